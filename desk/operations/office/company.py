"""The company's own details."""

import io

from msgspec.structs import replace

from desk.base.parsing import narrow
from desk.base.refusal import Refusal
from desk.model.company import Company, Letterhead, Picture
from desk.model.ids import COMPANY
from desk.operations.core.operation import manager_operation
from desk.operations.core.work import Work


def checked_company(company: Company) -> Company:
    from stdnum.jp import cn  # slow to load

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
    before = work.letterhead if work.records(Letterhead) else Letterhead(0, company)
    work.add(COMPANY, replace(before, id=work.new_id(), company=checked_company(company)))


@manager_operation
def set_picture(work: Work, which: str, content: bytes) -> None:
    """`which` is logo or seal. Empty content removes it; papers already issued keep theirs."""
    from desk.papers.embedding import read_picture

    picture_id = 0
    if content:
        picture_id, png = work.new_id(), io.BytesIO()
        read_picture(content).save(png, "PNG", optimize=True)
        work.add(COMPANY, Picture(picture_id, png.getvalue()))
    work.add(COMPANY, replace(work.letterhead, id=work.new_id(), **{which: picture_id}))
