"""Steps that the contract stories share."""

from desk.operations.contracts.documents import save_explanation
from desk.operations.contracts.signing import register_application, sign_contract
from desk.operations.printing.pdfs import pdf_of
from tests.support.reading_pdf import pdf_text

GAS_ITEMS = {"contact": "本社 平日9時から17時", "heat": "標準熱量45MJ", "pressure": "1.0から2.5kPa", "gas_group": "13A"}


def printed(office, paper):
    """As the PDF reads, without spaces."""
    return pdf_text(office.ask(pdf_of, 0, paper))


def accepted(office, name="次野 太郎", **details):
    account = office.do(register_application, office.application(name, **details))
    office.do(sign_contract, account, confirmed=True)
    return account


def word_the_items(office):
    office.do(save_explanation, GAS_ITEMS)
