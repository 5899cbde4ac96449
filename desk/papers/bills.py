"""A bill with its reading slip, on A4 for a window envelope or on a postcard."""

from collections.abc import Iterable
from typing import Literal

from desk.base.language import in_japanese
from desk.model.document import BillSheet
from desk.papers.bill_card import card_pages
from desk.papers.bill_sheet import sheet_pages
from desk.papers.bill_text import TITLE
from desk.papers.first_bills import first_postcard, first_sheet
from desk.papers.page import POSTCARD as POSTCARD
from desk.papers.page import Page
from desk.papers.pdf import Pdf
from desk.papers.stationery import Stationery

Form = Literal["a4", "postcard"]

_DRAWINGS = {
    1: {"a4": first_sheet, "postcard": first_postcard},
    2: {"a4": sheet_pages, "postcard": card_pages},
}


def render_bills(bills: Iterable[tuple[BillSheet, Stationery]], form: Form = "a4") -> bytes:
    """One PDF. A postcard is two pages, its address side and its back, for printing on both sides."""
    pdf = Pdf(TITLE)
    for bill, stationery in bills:
        pdf.add(bill_pages(bill, stationery, form))
    return pdf.finish()


def bill_pages(bill: BillSheet, stationery: Stationery, form: Form = "a4") -> list[Page]:
    with in_japanese():
        return _DRAWINGS[bill.layout][form](bill, stationery)
