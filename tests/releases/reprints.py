"""One paper of each kind and form, as text and positions."""

import ctypes
import hashlib
from itertools import groupby

import pypdfium2

from desk.model.billing import Bill
from desk.operations.printing.bill_sheets import bill_sheet
from desk.operations.printing.pdfs import papers_of, pdf_of, stationery_for
from desk.operations.printing.printer_settings import PrinterSettings, save_settings
from desk.papers.bills import render_bills


def papers_in(work):
    """By a name for its kind and form: the account, the paper and the form."""
    found = {}
    for account in work.queries.ids_where():
        for paper in papers_of(work, account):
            if isinstance(paper, Bill):
                slip = " with store slip" if bill_sheet(work, "", paper).barcode else ""
                kind, forms = f"{'corrected ' * bool(paper.corrects)}bill by {paper.method}{slip}", ("a4", "postcard")
            else:
                kind = paper.document.kind
                forms = ("a4", "58", "80") if kind == "receipt" else ("a4",)
            for form in forms:
                found.setdefault(f"{kind}, {form}", (account, paper.id, form))
    return found


def reprint(work, account, paper_id, form):
    """A form that is a number is the width of a roll."""
    paper = next(paper for paper in papers_of(work, account) if paper.id == paper_id)
    save_settings("receipt", PrinterSettings(roll_mm=int(form) if form.isdigit() else 0))
    if form == "postcard":
        sheet = bill_sheet(work, work.account(account).number, paper)
        pdf = render_bills([(sheet, stationery_for(work, paper))], form)
    else:
        pdf = pdf_of(work, account, paper)
    pages = [(page.get_size(), sorted(_characters(page))) for page in pypdfium2.PdfDocument(pdf)]
    return {
        "text": [
            "".join(character for *_, character in line)
            for _, characters in pages
            for _, line in groupby(characters, lambda one: one[0])
        ],
        "positions": [
            hashlib.sha256(repr((round(w), round(h), found)).encode()).hexdigest()[:12] for (w, h), found in pages
        ],
    }


def _characters(page):
    """Each with its depth, its left edge and its size, to a tenth of a point."""
    text, x, y = page.get_textpage(), ctypes.c_double(), ctypes.c_double()
    for index in range(text.count_chars()):
        character = chr(pypdfium2.raw.FPDFText_GetUnicode(text, index))
        if not character.isspace():
            pypdfium2.raw.FPDFText_GetCharOrigin(text, index, x, y)
            size = pypdfium2.raw.FPDFText_GetFontSize(text, index)
            yield -round(y.value * 10), round(x.value * 10), round(size * 10), character
