"""The meters of a route in walking order: for the screen, on paper, and as a file for a handheld."""

from collections.abc import Iterator, Sequence
from datetime import date
from pathlib import Path

from msgspec import Struct

from desk.base.display import long_date
from desk.base.language import in_japanese
from desk.base.months import month_of
from desk.base.refusal import Refusal
from desk.formats.writing import Encoding, Sheet, Written, write_table
from desk.model.document import Document, Pairs, Table
from desk.model.metering import Index, Period
from desk.model.routes import HeldReading, Route
from desk.model.volumes import Volume
from desk.operations.billing.reading_days import next_reading_day, reading_day
from desk.operations.core.desk import Desk
from desk.operations.core.operation import require_manager
from desk.operations.core.progress import CHUNK, Progress, quietly
from desk.operations.core.work import Work
from desk.operations.metering.reading_columns import INDEX, METER, MISSED, NUMBER, READ_ON, REMARK
from desk.operations.metering.register import door_notes
from desk.operations.metering.review import waiting_readings
from desk.rules.account import Account
from desk.store.engine import batches
from desk.store.intake import route_names
from desk.store.register import keepers_on_route

MOST_ON_PAPER = 5000


class RouteLine(Struct, frozen=True):
    name: str  # blank for the premises that are on no route
    route: Route | None  # None until it is given a day
    day: date | None  # this month's


class House(Struct, frozen=True):
    """One meter to read."""

    account: Account
    meter: str
    index: Index  # the last one recorded
    read: Period | None  # the period that this month's regular reading ended
    held: HeldReading | None

    @property
    def key(self) -> tuple[int, str]:
        return self.account.id, self.meter

    @property
    def old_index(self) -> Index:
        """What the meter showed before this month's reading."""
        lines = self.read.meters if self.read else ()
        return next((line.previous for line in lines if line.meter == self.meter), self.index)

    @property
    def new_index(self) -> Index | None:
        if self.held:
            return next((dial.index for dial in self.held.dials if dial.meter == self.meter), None)
        return self.index if self.read and not self.read.estimated else None


def route_lines(work: Work) -> list[RouteLine]:
    routes, month = work.records(Route), month_of(work.today)
    lines = [
        RouteLine(name, route, reading_day(work, route, month) if route else None)
        for name in {*route_names(work.queries.engine), *routes}
        for route in [routes.get(name)]
    ]
    return sorted(lines, key=lambda line: (line.day or date.max, not line.name, line.name))


def route_accounts(work: Work, route: str, skip: int = 0, limit: int = 10**9) -> list[int]:
    """Empty premises are visited too, under their last contract, so that use without one is seen."""
    return keepers_on_route(work.queries.engine, route, work.site.site, skip, limit)


def houses(work: Work, ids: Sequence[int], month: str = "") -> list[House]:
    """With their readings of `month`, by default this one."""
    found = []
    for account in work.accounts(ids):
        metering, month = account.metering, month or month_of(work.today)
        read = metering.last if metering.last and metering.cycle_read == metering.last.month == month else None
        held = next(reversed(waiting_readings(work, account.id)), None)
        found += [House(account, one.meter.number, one.index, read, held) for one in metering.meters]
    return found


@in_japanese()
def route_sheet(work: Work, route: str) -> Document:
    ids = route_accounts(work, route, limit=MOST_ON_PAPER + 1)
    if not ids:
        raise _nobody(route)
    if len(ids) > MOST_ON_PAPER:
        raise Refusal(
            "route_too_long", "A route sheet holds at most {limit:,} customers. Divide the route.", limit=MOST_ON_PAPER
        )
    listed, record = houses(work, ids), work.record(Route, route)
    rows = tuple(
        (
            str(house.account.premises.walk_order or ""),
            # Two lines to a row leave room for handwriting.
            f"{house.account.number}\n{house.meter}",
            f"{house.account.customer.print_name or house.account.customer.name}\n{house.account.premises.full_address}",
            str(house.index),
            "" if (usage := _last_usage(house.account)) is None else str(usage),
            "",
            door_notes(work, house.account),
        )
        for house in listed
    )
    due = [next_reading_day(work, house.account) for house in listed if house.account.status == "active"]
    planned = long_date(max(set(due), key=due.count)) if due else ""
    details = (
        ("検針予定日", planned),
        ("検針員", record.reader if record else ""),
        ("検針した日", "　　年　　月　　日"),
    )
    headings = (
        "順",
        "お客さま番号\nメーター番号",
        "氏名\n住所",
        "前回\n指針",
        "前回\n使用量",
        "今回指針（記入）",
        "備考",
    )
    blocks = (Pairs(details), Table(headings, rows, numeric=(0, 3, 4)))
    return Document("route_sheet", f"検針順路表 {route}".strip(), work.today, blocks)


def save_route_file(
    desk: Desk, route: str | None, path: Path, encoding: Encoding = "utf-8", progress: Progress = quietly
) -> int:
    """With its last columns filled in, it is a readings file. `None` is every route. Returns the accounts written."""
    names = [line.name for line in desk.read(route_lines)] if route is None else [route]
    ids = [account for name in names for account in desk.read(route_accounts, name)]
    if not ids:
        raise _nobody(route or "")
    if route is None or len(ids) > MOST_ON_PAPER:  # as good as an export of the customers
        desk.do(require_manager)

    def rows() -> Iterator[Sequence[Written]]:
        for number, chunk in enumerate(batches(ids, CHUNK)):
            progress(number * CHUNK, len(ids))
            yield from desk.read(_file_rows, chunk)

    known = (
        "順路",
        "巡回順",
        NUMBER.heading,
        "氏名",
        "住所",
        METER.heading,
        "前回検針日",
        "前回指針",
        "前回使用量",
        "予定日",
        "備考",
    )
    to_fill = (column.heading for column in (REMARK, READ_ON, INDEX, MISSED))
    write_table(path, Sheet("検針", (*known, *to_fill), rows()), encoding)
    return len(ids)


def _file_rows(work: Work, ids: Sequence[int]) -> list[Sequence[Written]]:
    return [
        (
            *(account.premises.route, account.premises.walk_order, account.number, account.customer.name),
            *(account.premises.full_address, house.meter, account.metering.last_on, house.index, _last_usage(account)),
            next_reading_day(work, account) if account.status == "active" else None,
            *(door_notes(work, account), None, None, None, None),
        )
        for house in houses(work, ids)
        for account in [house.account]
    ]


def _last_usage(account: Account) -> Volume | None:
    last = account.metering.last
    return last.usage if last else next(reversed(account.monthly_usage().values()), None)


def _nobody(route: str) -> Refusal:
    return Refusal("empty_route", "This office has no meter to read on the route “{route}”.", route=route)
