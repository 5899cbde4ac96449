"""A small company for dated stories: `office.on("2026-02-04").read(account, 120)`."""

from datetime import date
from decimal import Decimal

import pytest

from desk.base.months import month_of, shift_month
from desk.base.refusal import Refusal
from desk.model.company import Company, MonthPrices
from desk.model.contract import Application, Contract
from desk.model.parties import Customer, Meter, Premises
from desk.operations.billing.issuing import issue_bills
from desk.operations.billing.prices import set_prices
from desk.operations.contracts.applications import accept_application, open_tap, save_application
from desk.operations.metering.readings import record_reading
from desk.operations.money.payments import record_payment
from desk.operations.office.setting_up import create_ledger
from desk.operations.safekeeping.verifying import verify
from desk.terms.loading import load_terms

COMPANY = Company(
    name="みなと瓦斯株式会社",
    postcode="5030001",
    address="見本県みなと市中央1-1",
    phone="0584-00-0000",
    emergency_phone="0584-00-0119",
    retailer_number="X0000",
    invoice_number="T7123456789012",
    bank_account="見本銀行 本店 普通 1234567",
)


def day(text):
    return date.fromisoformat(text) if isinstance(text, str) else text


def refused(code):
    """`with refused("too_early"): ...`"""
    return pytest.raises(Refusal, check=lambda refusal: refusal.code == code)


class Office:
    def __init__(self, location, terms="ogaki", today="2026-01-05", mode="scratch", months=30):
        """Prices, with no adjustment, are entered from last month for `months` months."""
        self.terms = load_terms(terms) if isinstance(terms, str) else terms
        self.desk = create_ledger(location, COMPANY, self.terms, mode, day(today))
        self.customers = 0
        entered = [shift_month(month_of(day(today)), ahead - 1) for ahead in range(months)]
        self.do(lambda work: [set_prices(work, MonthPrices(month, adjustment=Decimal(0))) for month in entered])

    def on(self, today):
        self.desk.day = day(today)
        return self

    def do(self, operation, *args, **kwargs):
        return self.desk.do(operation, *args, **kwargs)

    def ask(self, question, *args, **kwargs):
        return self.desk.read(question, *args, **kwargs)

    def account(self, account_id):
        return self.ask(lambda work: work.account(account_id))

    def balance(self, account_id):
        return self.account(account_id).book.balance

    def facts(self, kind, account_id):
        return self.ask(lambda work: work.facts(kind, account_id))

    def tasks(self, account_id):
        return {task.kind: task.due for task in self.ask(lambda work: work.queries.tasks_of(account_id))}

    def application(self, name="山田 花子", plan=None, *, customer=None, premises=None, meters=None, **contract):
        self.customers += 1
        return Application(
            customer or Customer(0, name, "ヤマダ ハナコ", f"090-0000-{self.customers:04}"),
            premises or Premises(0, f"みなと市本町{self.customers}丁目2番3号", "5030002"),
            Contract(plan or next(iter(self.terms.plans)), **contract),
            meters or (Meter(f"M{self.customers:03}"),),
            self.desk.day,
        )

    def open(self, name="山田 花子", index=0, **details):
        """Applies, accepts and opens today. Returns the account's id."""
        application = self.application(name, **details)

        def steps(work):
            account_id = save_application(work, application)
            accept_application(work, account_id, confirmed=True)
            open_tap(work, account_id, {meter.number: index for meter in application.meters})
            return account_id

        return self.do(steps)

    def read(self, account_id, index, **options):
        """Reads and bills today. Returns the bill."""
        self.do(record_reading, account_id, index, confirmed=True, **options)
        return self.do(issue_bills, account_id)[-1]

    def pay(self, account_id, yen=None, on=None, **options):
        """By default, all that has been asked for."""
        return self.do(record_payment, account_id, yen or self.account(account_id).book.owed, day(on), **options)

    def assert_sound(self):
        assert verify(self.desk) == []
