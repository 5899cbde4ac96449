"""A new company's first real bill, by keyboard alone and led by the checklist."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTableWidgetItem, QWidget

from desk.model.company import Company
from desk.operations.billing.bills import numbered_bills
from desk.operations.office.going_live import confirm_own_terms, go_live_steps
from desk.operations.office.setting_up import create_ledger
from desk.terms.loading import load_terms
from desk.ui.office.first_run import FirstRun
from desk.ui.office.go_live import confirm_terms
from tests.support.office import day, refused
from tests.support.window import type_into

COMPANY = Company(
    "みなと瓦斯",
    address="みなと市中央1-1",
    phone="0584-00-0000",
    emergency_phone="0584-00-0119",
    invoice_number="T7123456789012",
)


@pytest.fixture
def clerk(tmp_path, sit_down):
    location = str(tmp_path / "ledger.sqlite")
    with create_ledger(location, COMPANY, load_terms("ogaki"), "live", day("2026-05-11"), own_terms=False) as desk:
        yield sit_down(desk)


def next_step(clerk):
    """The checklist has the focus, on the first step that is not done."""
    clerk.key("1", Qt.KeyboardModifier.ControlModifier)
    clerk.key("Return")


def enter_until_closed(clerk):
    form = clerk.dialog
    for _ in range(40):
        if clerk.dialog is not form:
            return
        clerk.key("Return")
    pytest.fail(clerk.text)


def test_the_checklist_leads_to_the_first_bill(clerk, tmp_path):
    customers = tmp_path / "お客さま.csv"
    customers.write_text(
        "お客さま番号,氏名,住所,支払方法,メーター番号,前回検針日,前回指針\n1,見本 花子,みなと市本町1-2,請求書,M1,2026/4/10,100",
        "cp932",
    )
    with clerk.counting_forms() as forms:
        next_step(clerk)
        enter_until_closed(clerk)
        next_step(clerk)
        clerk.type("", 83000, 83000)  # they average to the base price
        next_step(clerk)
        clerk.type("", customers)
        clerk.let_it_work()
        clerk.key("Return")
        clerk.let_it_work()
        next_step(clerk)
        clerk.type("", "", 125)  # the route, its day, the index
        next_step(clerk)
        clerk.key("Return")
        clerk.let_it_work()
        clerk.key("Return")
        enter_until_closed(clerk)
        clerk.let_it_work()
    assert len(forms) == 3  # the prices as the company's own, the month's fuel, and the run
    ((number, bill),) = clerk.window.desk.read(lambda work: list(numbered_bills(work, "2026-05")))
    assert (number, bill.total) == ("1", 6538)  # 1,615.90 + 196.90 × 25
    steps = clerk.window.desk.read(go_live_steps)
    assert [step for step, done in steps.items() if not done] == ["wording", "staff", "backups"]
    assert clerk.window.desk.read(lambda work: work.terms.name) == "みなと瓦斯 ガス供給約款"


def test_a_new_company_starts_with_nobodys_prices_and_must_enter_its_own(qtbot, tmp_path, sit_down):
    set_up = FirstRun(str(tmp_path / "ledger.sqlite"))
    qtbot.addWidget(set_up)
    for key, value in (("name", "みなと瓦斯"), ("assumptions", True)):
        type_into(set_up.findChild(QWidget, key), value)
    set_up.submit()
    with set_up.desk as desk:
        with refused("no_tariff"):
            desk.do(confirm_own_terms, "みなと瓦斯 ガス供給約款")
        clerk = sit_down(desk)
        confirm_terms(clerk.window)
        assert "「一般料金」の料金表を入力" in clerk.text
        for at, price in ((2, "759"), (3, "174.81")):
            clerk.dialog.plans.tables.setItem(0, at, QTableWidgetItem(price))
        clerk.press("review")
        clerk.let_it_work()
        clerk.fill(assumptions=True)
        clerk.press("save")
        assert "174.81円" in clerk.dialog.findChild(QWidget, "prices").toPlainText()
        clerk.save()
        assert desk.read(go_live_steps)["terms"]
