"""Printer settings, pictures and wording, through the real dialogs and down to the printed pages."""

from unittest.mock import Mock

import pypdfium2
import pytest
from PIL import Image
from PySide6.QtPrintSupport import QPrinter
from PySide6.QtWidgets import QProgressDialog

from desk.model.audit import Actor
from desk.model.document import Demand
from desk.model.metering import Reading
from desk.operations.arrears.warnings import warn
from desk.operations.printing.letters import set_wording
from desk.operations.printing.payment_slips import issue_payment_slip
from desk.operations.printing.pdfs import pdf_of
from desk.operations.printing.printer_settings import PrinterSettings, save_settings, settings_for
from desk.ui.printing.printer import paint_pages
from tests.support.asking import with_agent
from tests.support.office import refused
from tests.support.reading_pdf import pdf_text
from tests.support.window import type_into

MM = 72 / 25.4


@pytest.fixture
def account(office):
    account = office.open()
    office.on("2026-02-04").read(account, 10)
    return account


@pytest.fixture
def tray(tmp_path):
    folder = tmp_path / "tray"
    folder.mkdir()
    return folder


def pictures_in(pdf):
    return sum(isinstance(one, pypdfium2.PdfImage) for one in pypdfium2.PdfDocument(pdf)[0].get_objects())


def test_an_exact_payment_and_its_printed_receipt_take_three_keys(office, account, sit_down, tray):
    save_settings("receipt", PrinterSettings("folder", folder=str(tray)))
    clerk = sit_down(office.desk)
    clerk.find("山田")
    for key in ("F2", "Return", "Return"):
        clerk.key(key)
    (receipt,) = tray.iterdir()
    assert "3,199円" in pdf_text(receipt.read_bytes()) and office.balance(account) == 0 and not clerk.dialog


def test_a_reading_takes_two_keys_beyond_its_digits(office, account, sit_down):
    clerk = sit_down(office.on("2026-03-05").desk)
    clerk.find("山田")
    for key in ("F3", "2", "0", "Return"):
        clerk.key(key)
    assert office.facts(Reading, account)[-1].on.isoformat() == "2026-03-05"


def test_a_small_receipt_prints_with_its_office_copy_and_no_preview(office, account, sit_down, tray):
    clerk = sit_down(office.desk)
    clerk.choose("printers")
    fields = clerk.dialog.kinds["receipt"]
    for field, value in ((fields.route, "PDF"), (fields.folder, tray), (fields.roll, "58"), (fields.at_once, True)):
        type_into(field.widget, value)
    clerk.save()
    clerk.find("山田")
    clerk.choose("pay")
    clerk.save(tendered=5000)
    assert "1,801円" in clerk.text and not hasattr(clerk.dialog, "pdfs")
    (receipt,) = tray.iterdir()
    assert [round(page.get_width() / MM) for page in pypdfium2.PdfDocument(receipt.read_bytes())] == [58, 58]
    assert "領収書（控）" in pdf_text(receipt.read_bytes())


def test_a_missing_printer_loses_no_receipt(office, account, sit_down):
    save_settings("receipt", PrinterSettings("named", "gone", at_once=True))
    clerk = sit_down(office.desk)
    clerk.find("山田")
    clerk.choose("pay")
    clerk.save()
    assert "「gone」が見つかりません" in clerk.text and "領収書" in clerk.take_papers()[0]


def test_an_offset_moves_the_address_of_that_kind_of_paper_alone(office, account, sit_down):
    def corner(item):
        text = pypdfium2.PdfDocument(office.ask(pdf_of, account, item))[0].get_textpage()
        return text.get_charbox(text.search("山田").get_next()[0])[:2]

    bill, (_, letter) = office.on("2026-03-05").read(account, 20), office.on("2026-03-27").do(warn, account)
    before = corner(letter), corner(bill)
    clerk = sit_down(office.desk)
    clerk.choose("printers")
    fields = clerk.dialog.kinds["letter"]
    type_into(fields.right.widget, "99")
    clerk.press("save")
    assert "-15～25mm" in clerk.text and settings_for("letter") == PrinterSettings()
    type_into(fields.right.widget, "４")
    type_into(fields.down.widget, "2.5")
    clerk.press("test")
    assert "+2.5mm" in clerk.take_papers()[0]
    clerk.save()
    assert corner(letter) == pytest.approx((before[0][0] + 4 * MM, before[0][1] - 2.5 * MM), abs=0.1)
    assert corner(bill) == before[1]


def test_pages_reach_a_printer_at_their_true_size(office, account, sit_down, tmp_path):
    printer = QPrinter()
    printer.setOutputFileName(str(tmp_path / "printed.pdf"))
    _, letter = office.on("2026-03-27").do(warn, account)
    assert paint_pages(sit_down(office.desk).window, printer, office.ask(pdf_of, account, letter))
    (page,) = pypdfium2.PdfDocument((tmp_path / "printed.pdf").read_bytes())
    assert page.get_size() == pytest.approx((210 * MM, 297 * MM), abs=1)
    assert next(page.get_objects()).get_bounds() == pytest.approx((0, 0, *page.get_size()), abs=1)


def test_a_logo_and_seal_go_on_new_papers_only(office, account, sit_down, tmp_path):
    old = office.on("2026-03-05").read(account, 20)
    for name, colour in (("logo.png", "blue"), ("seal.jpg", "red")):
        Image.new("RGB", (60, 60), colour).save(tmp_path / name)
    (tmp_path / "not.png").write_text("words")
    clerk = sit_down(office.desk)
    clerk.choose("pictures")
    clerk.fill(logo=tmp_path / "logo.png", seal=tmp_path / "not.png")
    clerk.press("save")
    assert "PNG" in clerk.text and not office.ask(lambda work: work.letterhead.logo)
    clerk.save(seal=tmp_path / "seal.jpg")
    clerk.choose("company")
    clerk.save(phone="0584-00-1111")
    new = office.on("2026-04-03").read(account, 30)
    assert [pictures_in(office.ask(pdf_of, account, bill)) for bill in (old, new)] == [0, 2]
    office.assert_sound()


def test_wording_changes_but_the_facts_stay(office, account, sit_down):
    clerk = sit_down(office.desk)
    clerk.choose("wording")
    clerk.fill(opening="<b>ご確認ください</b>", closing="")
    clerk.fill(kind="領収書")
    clerk.fill(kind="予告(1回目)")
    clerk.press("sample")
    assert "<b>ご確認ください</b>" in clerk.take_papers()[0]
    clerk.save()
    text = pdf_text(office.ask(pdf_of, account, office.on("2026-03-27").do(warn, account)[1]))
    assert "行き違い" not in text
    assert all(
        fact in text for fact in ("<b>ご確認ください</b>", "供給停止の予告", "3,199円", "3,300円", "0584-00-0000")
    )
    office.desk.actor = Actor("窓口", "clerk")
    with refused("manager_only"):
        office.do(set_wording, "receipt", "opening", "")


def test_a_cancelled_print_names_the_pages_that_cannot_be_taken_back(office, sit_down, tmp_path, monkeypatch):
    pages = pypdfium2.PdfDocument.new()
    for _ in range(4):
        pages.new_page(100, 100)
    pages.save(tmp_path / "four.pdf")
    printer = QPrinter()
    printer.setOutputFileName(str(tmp_path / "printed.pdf"))
    monkeypatch.setattr(QProgressDialog, "wasCanceled", Mock(side_effect=[False, False, True]))
    with refused("partly_printed") as caught:
        paint_pages(sit_down(office.desk).window, printer, (tmp_path / "four.pdf").read_bytes())
    assert (caught.value.facts["last"], len(pypdfium2.PdfDocument(tmp_path / "printed.pdf"))) == (2, 2)


def test_a_clerk_prints_a_slip_for_one_of_two_bills(office, account, sit_down):
    with_agent(office).on("2026-03-05").read(account, 30)
    clerk = sit_down(office.desk)
    clerk.find("山田")
    clerk.choose("slip")
    clerk.save(debt_0=False)
    assert [demand.yen for demand in office.facts(Demand, account)] == [5553]
    assert "コンビニ払込票" in pdf_text(clerk.dialog.pdfs[0].data)


def test_a_letters_slip_scanned_at_the_counter_is_taken_for_its_own_sum_and_debts(office, account, sit_down):
    later = with_agent(office).on("2026-03-05").read(account, 30)
    (slip,) = office.do(issue_payment_slip, account, [later.id], 2000).document.slips
    clerk = sit_down(office.desk)
    clerk.find(slip.barcode)
    clerk.choose("pay")
    clerk.save()
    assert [debt.owed for debt in office.account(account).book.debts] == [3199, 3553]
