"""Lives the practice company's history day by day."""

from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from datetime import date
from decimal import Decimal
from functools import partial
from random import Random

from msgspec import Struct
from msgspec.structs import replace

from desk.base import clock
from desk.base.months import add_months, day_in, month_of, shift_month
from desk.base.refusal import Refusal
from desk.model.company import MonthPrices
from desk.model.routes import Route
from desk.operations.arrears.stops import pay_for_reconnection, reconnect, stop_supply
from desk.operations.arrears.warnings import place_hold, warn
from desk.operations.billing.editions import save_edition
from desk.operations.billing.issuing import issue_bills
from desk.operations.billing.prices import set_prices
from desk.operations.contracts.applications import accept_application, open_tap, save_application
from desk.operations.contracts.closing import close_contract
from desk.operations.core.desk import Desk
from desk.operations.core.progress import Progress, quietly
from desk.operations.core.work import Work
from desk.operations.metering.readings import record_missed_reading, record_reading
from desk.operations.metering.routes import set_route
from desk.operations.money.payments import record_payment
from desk.operations.office.setting_up import create_ledger, move_practice_day
from desk.operations.practice.people import COMPANY, ROUTES, invent_application
from desk.operations.practice.scenes import (
    arrears,
    collecting,
    contracts,
    premises,
    reports,
    routes,
    services,
    tariffs,
    working_month,
)
from desk.operations.staff.own_name import UNNAMED
from desk.rules.calendar import DAY, business_day_from, business_day_until
from desk.rules.reconnection import reconnection_price
from desk.terms.loading import load_terms, practice_terms_id

_SEASON = (1.7, 1.65, 1.4, 1.1, 0.85, 0.65, 0.55, 0.45, 0.5, 0.7, 1.0, 1.4)
_SUBSIDIES = {2: 10, 3: 10, 4: 5}  # yen for each m³, by the month of the year
_TAX_RISE = date(2019, 10, 1)
_STOPS_PAYING = 125  # days before today
# What the office did about each kind of debtor, so many days before today. Together they fill every stage.
_SCRIPTS: tuple[tuple[tuple[int, str], ...], ...] = (
    (),
    ((3, "warn"),),
    ((13, "warn"),),
    ((14, "warn"), (2, "warn")),
    ((28, "warn"), (16, "warn")),
    ((40, "warn"), (28, "warn"), (9, "stop")),
    ((40, "warn"), (28, "warn"), (3, "stop"), (1, "clear")),
    ((44, "warn"), (34, "warn"), (20, "stop"), (12, "reconnect")),
    ((20, "warn"), (10, "hold")),
    ((35, "close"),),
)
_ONE_IN = 13  # customers has a script
_SCENES = (arrears, collecting, contracts, premises, reports, routes, services, tariffs, working_month)
_APPLICATIONS = 6
_READERS = ("森 恵子", "岡田 誠")


class Household(Struct):
    account: int
    meter: str
    index: int
    appetite: float  # m³ in an average month
    pays_until: date


class History:
    def __init__(self, desk: Desk, today: date) -> None:
        self.desk, self.today = desk, today
        self.chance = Random(2026)
        self.unbilled_from = today  # readings from this day on are left for the user's bill run
        self.terms = desk.read(lambda work: work.terms)
        self.plan = next(iter(self.terms.plans))
        self.agenda: dict[date, list[Callable[[Work], object]]] = defaultdict(list)

    def live(self, first: date, progress: Progress) -> None:
        days = (self.today - first).days + 1
        for offset in range(days):
            progress(offset, days)
            self.desk.day = first + DAY * offset
            self.desk.do(self._live_day)

    def latest_reading_day(self) -> date:
        months = [shift_month(month_of(self.today), -back) for back in (0, 1)]
        days = (self._reading_day(month, route) for month in months for route in range(len(ROUTES)))
        return max(day for day in days if day < self.today)

    def _reading_day(self, month: str, route: int) -> date:
        return business_day_from(day_in(month, 3 + 3 * route), self.terms.calendar)

    def _live_day(self, work: Work) -> None:
        for step in self.agenda.pop(work.today, ()):
            # A script can be out of place in a short history, and is then refused like any other mistake.
            with suppress(Refusal):
                step(work)

    def set_routes(self, work: Work) -> None:
        for at in range(len(ROUTES)):
            set_route(work, Route(f"{at + 1:02}", 3 + 3 * at, _READERS[at % len(_READERS)]))

    def enter_prices(self, work: Work) -> None:
        month, lng = month_of(work.today), 88_000
        while month <= shift_month(month_of(self.today), 6):
            lng = min(99_000, max(78_000, lng + self.chance.randrange(-250, 251) * 10))
            subsidy = Decimal(_SUBSIDIES.get(int(month[5:]), 0))
            set_prices(work, MonthPrices(month, Decimal(lng), Decimal(lng - 4_210), subsidy=subsidy))
            month = shift_month(month, 1)

    def move_in(self, serial: int, script: int | None, work: Work) -> None:
        application = invent_application(self.chance, serial, self.plan, work.today, None if script is None else "slip")
        home = Household(
            account=save_application(work, application),
            meter=application.meters[0].number,
            index=self.chance.randrange(100, 5000),
            appetite=self.chance.uniform(150, 400) if application.customer.business else self.chance.uniform(8, 48),
            pays_until=date.max if script is None else self.today - DAY * _STOPS_PAYING,
        )
        accept_application(work, home.account, confirmed=True)
        open_tap(work, home.account, {home.meter: home.index})
        month = shift_month(month_of(work.today), 1)
        while month <= month_of(self.today):
            day = self._reading_day(month, serial % len(ROUTES))
            if day < self.today:
                self.agenda[day].append(partial(self._read, home))
            month = shift_month(month, 1)
        for ago, action in () if script is None else _SCRIPTS[script]:
            day = business_day_until(self.today - DAY * ago, self.terms.calendar)
            self.agenda[day].append(partial(self._act, home, action))

    def apply(self, serial: int, work: Work) -> None:
        stage = serial % 3
        application = invent_application(self.chance, serial, self.plan, work.today + DAY * (serial % 2 * 4))
        account = save_application(work, application, draft=stage == 0)
        if stage == 2:
            accept_application(work, account, confirmed=True)

    def _use(self, home: Household, work: Work) -> int:
        metering = work.account(home.account).metering
        share = (work.today - metering.last_on).days / 30 * _SEASON[work.today.month - 1]
        home.index += round(home.appetite * share * self.chance.uniform(0.88, 1.12))
        return home.index % int(10 ** metering.meters[0].meter.digits)

    def _read(self, home: Household, work: Work) -> None:
        if work.account(home.account).status != "active":
            return
        index = self._use(home, work)
        if self.chance.random() < 0.01 and home.pays_until == date.max:
            record_missed_reading(work, home.account)
        else:
            record_reading(work, home.account, index, rollover=True, confirmed=True)
        if work.today >= self.unbilled_from and home.pays_until == date.max:
            return
        for bill in issue_bills(work, home.account):
            late = bill.method == "slip" and self.chance.random() < 0.12
            day = work.today + DAY * (self.chance.randrange(25, 45) if late else self.chance.randrange(5, 15))
            if work.today < home.pays_until:
                channel = {"slip": self.chance.choice(("store", "cash")), "invoice": "transfer"}.get(
                    bill.method, bill.method
                )
                pay = partial(
                    record_payment, account_id=home.account, yen=bill.total - bill.credit_used, channel=channel
                )
                self.agenda[business_day_from(day, self.terms.calendar)].append(pay)

    def _act(self, home: Household, action: str, work: Work) -> None:
        needed = reconnection_price(work.account(home.account), self.terms, work.today).needed
        match action:
            case "warn":
                warn(work, home.account, "post")
            case "hold":
                place_hold(work, home.account, "illness", "ご家族から入院中との連絡あり", self.today)
            case "stop":
                stop_supply(work, home.account, self._use(home, work), rollover=True, confirmed=True)
            case "clear":
                pay_for_reconnection(work, home.account, needed)
            case "reconnect":
                reconnect(work, home.account, work.account(home.account).metering.meters[0].index, needed)
                home.pays_until = date.max
            case "close":
                close_contract(work, home.account, self._use(home, work), reason="転居", rollover=True, confirmed=True)


def build_demo(
    location: str,
    customers: int = 300,
    months: int = 12,
    progress: Progress = quietly,
    today: date | None = None,
    *,
    extras: bool = True,
) -> None:
    """The same company every time, with `months` of history up to today."""
    today = today or clock.today()
    first = add_months(today, -months - 1).replace(day=1)
    terms = load_terms(practice_terms_id())
    at_first = replace(terms, tax_rate=Decimal("0.08"), effective=first) if first < _TAX_RISE else terms
    with create_ledger(location, COMPANY, at_first, "practice", first) as desk:
        desk.actor = UNNAMED
        if at_first is not terms:
            desk.do(save_edition, terms, _TAX_RISE, "消費税率の改定", assumptions_confirmed=True, confirmed=True)
        history = History(desk, today)
        desk.do(history.enter_prices)
        if extras:
            desk.do(history.set_routes)
        applying = min(_APPLICATIONS, customers // 5)
        every = max(1, min(_ONE_IN, (customers - applying) // len(_SCRIPTS)))
        for serial in range(customers - applying):
            script = serial // every % len(_SCRIPTS) if serial % every == 0 else None
            day = business_day_from(first + DAY * (2 + 3 * (serial % len(ROUTES))), history.terms.calendar)
            history.agenda[day].append(partial(history.move_in, serial, script))
        history.agenda[today] += [partial(history.apply, serial) for serial in range(customers - applying, customers)]
        if extras and months > 1:
            history.unbilled_from = history.latest_reading_day()
        history.live(first, progress)
        for scene in _SCENES if extras else ():
            scene.enrich(desk, Random(scene.__name__))
        desk.do(move_practice_day, today)
