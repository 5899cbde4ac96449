"""The company's own details."""

from msgspec.structs import replace
from stdnum.jp import cn

from desk.model.company import Company, Letterhead
from desk.model.ids import COMPANY
from desk.model.parsing import narrow
from desk.model.refusal import Refusal
from desk.operations.operation import manager_operation
from desk.operations.work import Work


def checked_company(company: Company) -> Company:
    if not company.name.strip():
        raise Refusal("blank", "Enter the company's name.", field="name")
    number = narrow(company.invoice_number).upper().replace("-", "").replace(" ", "")
    if number and not (number.startswith("T") and cn.is_valid(number[1:])):
        raise Refusal(
            "bad_invoice_number",
            "“{number}” is not a valid invoice number: T and 13 digits, the first a check digit.",
            number=company.invoice_number,
            field="invoice_number",
        )
    return replace(company, invoice_number=number)


@manager_operation
def set_company(work: Work, company: Company) -> None:
    work.add(COMPANY, Letterhead(work.new_id(), checked_company(company)))
