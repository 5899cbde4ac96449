"""A customer's bank account number is on no tab, form or paper."""

from PySide6.QtWidgets import QComboBox, QLabel, QLineEdit, QPlainTextEdit

from desk.model.billing import Bill
from desk.model.document import Paper
from desk.model.parties import BankAccount, Premises
from desk.operations.contracts.documents import issue_contract_document
from desk.operations.contracts.payment_methods import change_method, confirm_method
from desk.operations.printing.pdfs import pdf_of
from desk.ui.shell.jobs import Job
from desk.ui.widgets.grid import Grid
from tests.support.contracts import word_the_items
from tests.support.intake import BASIC, Files
from tests.support.reading_pdf import pdf_text

FIRST, SECOND, THIRD = (BankAccount("0001", "001", f"8642{end}", "ヤマダ ハナコ") for end in (975, 976, 977))


def all_text(window):
    texts = [one.text() for kind in (QLabel, QLineEdit) for one in window.findChildren(kind)]
    texts += [one.placeholderText() for one in window.findChildren(QLineEdit)]
    texts += [one.toPlainText() for one in window.findChildren(QPlainTextEdit)]
    texts += [box.itemText(at) for box in window.findChildren(QComboBox) for at in range(box.count())]
    return str([texts, [grid.texts for grid in window.findChildren(Grid)]])


def test_the_account_page_its_forms_and_its_papers(office, sit_down):
    word_the_items(office)
    account = office.open(method="debit", bank=FIRST, premises=Premises(0, "本町1-2", supply_point="0" * 17))
    office.do(issue_contract_document, account)
    office.on("2026-02-04").read(account, 20)
    office.do(change_method, account, "debit", SECOND)
    office.do(confirm_method, account)
    office.do(change_method, account, "debit", THIRD)
    papers = [*office.facts(Bill, account), *office.facts(Paper, account)]
    printed = "".join(pdf_text(office.ask(pdf_of, account, paper)) for paper in papers)
    assert "****976" in printed and "8642" not in printed

    clerk, shown = sit_down(office.desk), ""
    clerk.window.open_account(account)
    page = clerk.page
    for at in range(page.tabs.count()):
        page.tabs.setCurrentIndex(at)
        shown += all_text(clerk.window)
    for action in page.offered:
        if action.when(office.account(account)):
            clerk.window.open_account(account)
            page.run_action(action.key)
            if isinstance(clerk.dialog, Job):
                clerk.wait_for_job()
            shown += all_text(clerk.window)
            while clerk.dialog:
                clerk.dialog.done(0)
    assert "****976" in shown and "864297" not in shown


def test_the_preview_of_an_import(office, sit_down, tmp_path):
    path = Files(office, tmp_path).write(
        f"{BASIC},金融機関コード,支店コード,口座番号,口座名義",
        "1,山田 花子,口座振替,2026/1/5,100,0001,001,8642975,ﾔﾏﾀﾞ ﾊﾅｺ",
    )
    clerk = sit_down(office.desk)
    clerk.choose("move_in")
    clerk.fill(path=path)
    clerk.page.check()
    clerk.wait_for_job()
    assert "****975" in all_text(clerk.window) and "864297" not in all_text(clerk.window)
