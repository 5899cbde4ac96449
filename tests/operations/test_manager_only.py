"""Each of these is refused to a clerk, leaving no entry and no file, and then succeeds for a manager."""

from decimal import Decimal
from types import SimpleNamespace

import pytest

from desk.model.company import MonthPrices
from desk.operations.arrears.deposits import return_deposit, take_deposit
from desk.operations.arrears.refunds import refund_credit, write_off
from desk.operations.billing.editions import save_edition
from desk.operations.billing.output import Selection, export_bills
from desk.operations.billing.prices import set_prices
from desk.operations.books.cash import count_cash
from desk.operations.books.journal_export import write_journal
from desk.operations.books.reports import write_month_workbook
from desk.operations.collecting.requests import make_request
from desk.operations.metering.route_sheets import save_route_file
from desk.operations.money.fees import add_fee, waive_charge
from desk.operations.money.payments import reverse_payment, take_payment
from desk.operations.safekeeping.backups import back_up
from tests.support.collecting import agree_with_bank, debit_customer
from tests.support.contracts import accepted
from tests.support.office import day, refused
from tests.support.staff import CLERK, MANAGER, act_as, hire

GUARDED = {
    "bills": lambda o, s: export_bills(o.desk, Selection("2026-02"), s.file),
    "journal": lambda o, s: o.ask(write_journal, "2026-02", s.file),
    "month's report": lambda o, s: o.ask(write_month_workbook, "2026-02", s.file),
    "every route": lambda o, s: save_route_file(o.desk, None, s.file),
    "debit request": lambda o, s: make_request(o.desk, "debit", day("2026-04-10"), s.file),
    "backup": lambda o, s: back_up(o.desk, s.file),
    "terms": lambda o, s: o.do(save_edition, o.terms, day("2026-06-01"), assumptions_confirmed=True),
    "prices": lambda o, s: o.do(set_prices, MonthPrices("2026-07", adjustment=Decimal(1)), confirmed=True),
    "waiver": lambda o, s: o.do(waive_charge, s.debtor, s.fee.id, "案内誤り"),
    "refund": lambda o, s: o.do(refund_credit, s.creditor, 300),
    "deposit": lambda o, s: o.do(return_deposit, s.creditor),
    "closed day": lambda o, s: o.do(reverse_payment, s.creditor, s.payment.id, "二重入力"),
    "write-off": lambda o, s: o.do(write_off, s.debtor, "所在不明"),
    "excused payment": lambda o, s: o.do(take_payment, s.debtor, 5553, excused=True),
}


def test_what_needs_a_manager(make_office, tmp_path):
    office = make_office(months=6)
    agree_with_bank(office)
    scene = SimpleNamespace(debtor=debit_customer(office), creditor=accepted(office))
    office.on("2026-02-04").read(scene.debtor, 20)
    scene.fee = office.do(add_fee, scene.debtor, "item", 1100, "警報器", "now")
    office.do(take_deposit, scene.creditor, 1000, usage=20)
    hire(office)
    scene.payment = act_as(office, CLERK).pay(scene.creditor, 500)
    office.do(count_cash, CLERK, 500)
    clerk, manager = office.on("2026-04-01").desk.actor, act_as(office, MANAGER).desk.actor

    def entries():
        return office.ask(lambda work: work.site.last_operation)

    for name, attempt in GUARDED.items():
        scene.file, before = tmp_path / f"{name}.xlsx", entries()
        office.desk.actor = clerk
        with refused("manager_only"):
            attempt(office, scene)
            pytest.fail(f"A clerk was allowed: {name}")
        assert entries() == before and not scene.file.exists(), name
        office.desk.actor = manager
        attempt(office, scene)
        assert entries() > before or scene.file.exists(), name
    office.assert_sound()
