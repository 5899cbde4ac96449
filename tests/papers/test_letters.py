from concurrent.futures import ThreadPoolExecutor
from datetime import date

import pypdfium2.raw
import pytest
from msgspec.structs import replace

from desk.base import language
from desk.base.refusal import Refusal
from desk.model.company import Company
from desk.model.document import Bars, Boxes, Document, Heading, Highlight, NewPage, Pairs, Table, Text
from desk.model.parties import Addressee
from desk.papers.alignment import render_alignment_page
from desk.papers.letters import render_documents
from desk.papers.small_receipt import render_small_receipt
from desk.papers.stationery import Stationery
from tests.papers.samples import (
    COMPANY,
    LONG,
    MM,
    PERSON,
    PLAIN,
    RECEIPT,
    assert_tidy,
    pages_of,
    picture,
    squeezed,
    text_in,
    texts,
    warning,
)


def report(*blocks, landscape=False):
    return Document("report", "一覧", date(2026, 5, 11), blocks, landscape=landscape)


def test_a_warning_fits_one_a4_page_and_is_japanese_whatever_the_screen(monkeypatch):
    monkeypatch.setattr(language, "_chosen", "en")
    pdf = render_documents([(warning(), PLAIN)])
    (text,) = texts(pdf)
    for fact in ("ガス供給停止の予告", "2026年5月11日(月)", "1-01-0004522", "1-01-0000318", "21,006円", "0584-00-9999"):
        assert fact in text
    assert "練習用" not in text and "再発行" not in text
    assert [round(side / MM) for side in pages_of(pdf)[0].get_size()] == [210, 297]
    assert b"/FontFile2" in pdf and b"Helvetica" not in pdf


@pytest.mark.parametrize("offset", [(0, 0), (-15, -8), (25, 30), (4.5, -2)])
@pytest.mark.parametrize(("to", "honorific"), [(PERSON, "様"), (LONG, "御中")])
def test_the_window_shows_the_whole_address_and_nothing_else(to, honorific, offset):
    pdf = render_documents([(warning(to), Stationery(COMPANY, address_offset_mm=offset))])
    shown = text_in(pages_of(pdf)[0], 15 + offset[0], 10 + offset[1], 90, 45)
    assert shown == squeezed(f"〒503-0864{to.address}{to.name}{honorific}")
    assert_tidy(pdf)


def test_an_offset_off_the_sheet_stops_at_the_limit():
    far, limit = (Stationery(COMPANY, address_offset_mm=offset) for offset in ((-500, 500), (-15, 30)))
    assert render_documents([(warning(), far)]) == render_documents([(warning(), limit)])


def test_each_document_flows_on_with_its_own_page_numbers_and_marks():
    marked = Stationery(COMPANY, practice=True, reprint=True)
    pages = texts(render_documents([(warning(LONG, 40), marked), (warning(unpaid=40), PLAIN)]))
    assert len(pages) == 4
    assert all(f"{n % 2 + 1}/2" in page and "ご請求月お支払期限未払い額" in page for n, page in enumerate(pages))
    assert [("練習用" in page, "再発行" in page) for page in pages] == [(True, True)] * 2 + [(False, False)] * 2
    assert all(f"{7001 + n:,}円" in pages[0] + pages[1] for n in range(40))


def test_a_long_report_keeps_every_row_under_its_headings():
    rows = tuple((f"[{n:04}]", (LONG if n % 50 == 0 else PERSON).address, f"{n * 991:,}") for n in range(2000))
    table = Table(("番号", "住所", "金額"), rows, (2,), ("合計", "", "9,999"))
    pdf = render_documents([(report(table, landscape=True), PLAIN)])
    pages = texts(pdf)
    assert all("番号住所金額" in page for page in pages)
    whole = "".join(pages)
    assert all(squeezed("".join(row)) in whole for row in rows)
    assert "[1999]" in pages[-1] and "合計9,999" in pages[-1]
    assert [round(side / MM) for side in pages_of(pdf)[0].get_size()] == [297, 210]


def test_a_cell_taller_than_a_page_is_divided_not_cut():
    lines = [f"<{n}>" for n in range(200)]
    pdf = render_documents([(report(Pairs((("記録", "\n".join(lines)),))), PLAIN)])
    whole = "".join(texts(pdf))
    assert all(line in whole for line in lines)
    assert_tidy(pdf)


@pytest.mark.parametrize("text", ["<b>太字</b>&amp;(x)\\{0}%s", "長い文。" * 150, ""])
def test_any_text_in_any_block_stays_text_and_stays_on_the_paper(text):
    blocks = (
        Heading(text), Text(text), Text(text, small=True), Highlight(((text, text),) * 5), Pairs(((text, text),)),
        Table((text[:40], "b"), ((text,), ("1", "2", text)), (1,), ("計",)), Bars(text, ((text[:40], -5), ("b", 0))),
        Boxes((text[:40], "署名") * 4), Table((), ()), Pairs(()), Highlight(()), Bars("", ()), Boxes(()),
    )  # fmt: skip
    stationery = Stationery(Company(text[:40], address=text[:80]))
    letter = replace(report(*blocks), to=Addressee(text[:80], text[:8], text[:200]), title=text[:80])
    for pdf in (
        render_documents([(letter, stationery), (report(*blocks), stationery)]),
        render_small_receipt(letter, stationery, 58),
    ):
        assert text[:24] in "".join(texts(pdf))
        assert_tidy(pdf)


def test_page_breaks_never_leave_a_blank_page():
    blocks = NewPage(), Text("甲"), NewPage(), NewPage(), Text("乙"), NewPage()
    first, second = texts(render_documents([(report(*blocks), PLAIN)]))
    assert "甲" in first and "乙" in second


def test_the_same_input_gives_the_same_bytes_on_any_thread():
    stationery = Stationery(COMPANY, True, logo=picture("teal"), seal=picture("red"))
    with ThreadPoolExecutor(4) as threads:
        results = set(threads.map(lambda _: render_documents([(warning(), stationery)] * 2), range(8)))
    (pdf,) = results
    assert len(list(pages_of(pdf)[1].get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]))) == 2
    assert pdf.count(b"/Subtype /Image") == 2


@pytest.mark.parametrize("content", [b"not a picture", picture("red")[:200]], ids=["text", "cut short"])
def test_a_logo_that_cannot_be_read_is_refused(content):
    with pytest.raises(Refusal) as refused:
        render_documents([(warning(), Stationery(COMPANY, logo=content))])
    assert refused.value.code == "not_a_picture"


def test_nothing_to_print_is_refused():
    with pytest.raises(Refusal) as refused:
        render_documents([])
    assert refused.value.code == "nothing_to_print"


@pytest.mark.parametrize("width", [58, 80])
def test_a_small_receipt_has_a_customer_copy_and_an_office_copy(width):
    pdf = render_small_receipt(RECEIPT, Stationery(COMPANY, practice=True), width)
    customer, office = texts(pdf)
    assert office.replace("（控）", "") == customer != office
    assert all(fact in customer for fact in ("髙橋さくら様", "57,068円", "T7123456789012", "収入印紙", "練習用"))
    assert all(round(page.get_width() / MM) == width and page.get_height() < 200 * MM for page in pages_of(pdf))
    assert_tidy(pdf)


def test_a_roll_too_narrow_is_refused():
    with pytest.raises(Refusal) as refused:
        render_small_receipt(RECEIPT, PLAIN, 8)
    assert refused.value.code == "roll_width"


def test_the_alignment_page_follows_and_states_the_offset():
    pdf = render_alignment_page(Stationery(COMPANY, address_offset_mm=(6, -2.5)))
    (page,) = pages_of(pdf)
    assert "見本太郎様" in text_in(page, 27, 7.5, 80, 30)
    assert "右への調整+6mm" in texts(pdf)[0] and "下への調整-2.5mm" in texts(pdf)[0]
