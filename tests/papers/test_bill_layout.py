"""Bills of the present layout. Those of layout 1 are in test_bills."""

import re
from pathlib import Path

import pytest
from msgspec.structs import replace

import desk
from desk.model.document import LAYOUT
from desk.papers.bills import bill_pages, render_bills
from desk.papers.stationery import Stationery
from tests.papers.samples import BARCODE, BILL, COMPANY, LINES, LONG_BILL, PLAIN, assert_tidy, picture, squeezed, texts
from tests.support.collecting import barcodes_in

NEW, LONG = replace(BILL, layout=LAYOUT), replace(LONG_BILL, layout=LAYOUT)
FORMS = pytest.mark.parametrize("form", ["a4", "postcard"])


@FORMS
def test_a_bill_says_it_all_in_nine_points_or_more(form):
    pages = bill_pages(NEW, PLAIN, form)
    assert len(pages) == {"a4": 1, "postcard": 2}[form]
    assert min(words[3] for page in pages for part in (page, *page.fixed) for words in part.words) >= 9
    text = "".join(texts(render_bills([(NEW, PLAIN)], form)))
    facts = "適格請求書", "T7123456789012", "10%対象7,068円（うち消費税等642円）", "7,280円", "15,480円", "前年同月30㎥"
    assert all(fact in text for fact in (*facts, *(squeezed(line.label) for line in LINES), "第22条第9項"))


@pytest.mark.parametrize(("lines", "barcode"), [(24, ""), (14, BARCODE)])
def test_one_sheet_has_room_for_a_long_working(lines, barcode):
    pdf = render_bills([(replace(NEW, lines=(LINES[3:] * 5)[:lines], barcode=barcode), PLAIN)])
    assert len(texts(pdf)) == 1
    assert_tidy(pdf)


@FORMS
def test_a_longer_one_runs_on_whole_and_clear_of_its_slip(form):
    stationery = Stationery(COMPANY, True, True, (25, 30), picture("teal", (900, 100)), picture("red"))
    pdf = render_bills([(LONG, stationery)], form)
    assert all(f"項目{n:02}" in "".join(texts(pdf)) for n in range(30)) and barcodes_in(pdf) == [BARCODE]
    assert_tidy(pdf)
    bills = [(replace(NEW, lines=(LINES * 4)[:count], barcode=BARCODE), PLAIN) for count in range(5, 30, 6)]
    assert_tidy(render_bills(bills, form))


def test_every_card_is_addressed_and_shows_no_sum_on_that_side():
    pages = texts(render_bills([(LONG, PLAIN), (NEW, PLAIN)], "postcard"))
    assert ["〒503-0864" in page for page in pages] == [True, False] * (len(pages) // 2)
    assert len(pages) > 4 and not any("円" in page for page in pages[::2])


def test_only_one_module_reaches_into_reportlab():
    sources = {path.name: path.read_text("utf-8") for path in Path(desk.__file__).parent.rglob("*.py")}
    inside = re.compile(r"reportlab\.(pdfbase|pdfgen|graphics)|\._doc\b")
    assert [name for name, source in sources.items() if inside.search(source)] == ["embedding.py"]
