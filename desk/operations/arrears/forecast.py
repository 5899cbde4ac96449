"""Letters, stops and fees on each coming day, if nobody pays."""

from collections.abc import Iterator
from datetime import date

from msgspec import Struct

from desk.base.display import long_date, yen
from desk.base.language import in_japanese
from desk.model.arrears import WarningSent
from desk.model.document import Document, Table, Text
from desk.model.money import Payment
from desk.operations.arrears.board import FREE
from desk.operations.arrears.policy import timetable
from desk.operations.core.progress import Progress, quietly
from desk.operations.core.work import Work
from desk.rules.calendar import DAY, business_day_from, is_closed
from desk.rules.proposals import Debtor, next_step
from desk.rules.reconnection import reconnection_fee
from desk.rules.warnings import Timetable, next_reminder, next_warning
from desk.store.debtors import debtor_ids, debtors_among
from desk.store.engine import batches

DAYS = 60


class ForecastDay(Struct):
    day: date
    closed: bool
    reminders: int = 0
    first_warnings: int = 0
    final_warnings: int = 0
    stops: int = 0
    unpaid: int = 0  # the warned bills behind that day's stops
    fees: int = 0  # what reconnecting them would bring

    @property
    def counts(self) -> tuple[int, int, int, int]:
        return self.reminders, self.first_warnings, self.final_warnings, self.stops


def forecast(work: Work, progress: Progress = quietly, *, overdue_only: bool = False) -> list[ForecastDay]:
    """For this office's accounts, from the bills issued so far. `overdue_only` leaves out those not yet in arrears.

    It steps through the rules behind the simulator without making papers, which is what lets it cover every account.
    """
    rules, last = timetable(work), work.today + DAY * (DAYS - 1)
    dates = (work.today + DAY * ahead for ahead in range(DAYS))
    days = {day: ForecastDay(day, is_closed(day, rules.terms.calendar)) for day in dates}
    ids, done = debtor_ids(work.queries.engine, work.today if overdue_only else last, FREE), 0
    for batch in batches(ids):
        progress(done, len(ids))
        done += len(batch)
        for debtor in debtors_among(work.queries.engine, batch):
            for day, level, owed in _course(debtor, rules, work.today, last) if debtor.home == work.site.site else ():
                line = days[day]
                line.reminders += level == 0
                line.first_warnings += level == 1
                line.final_warnings += level == 2
                if level is None:
                    line.stops, line.unpaid = line.stops + 1, line.unpaid + owed
                    line.fees += reconnection_fee(debtor, rules.terms)
    return list(days.values())


def _course(debtor: Debtor, rules: Timetable, day: date, last: date) -> Iterator[tuple[date, int | None, int]]:
    """Each letter with its level, then the stop with none. It changes `debtor` as it goes."""
    arrears, book = debtor.arrears, debtor.book
    while debtor.status == "active" and (step := next_step(debtor, rules, day)) and day <= last:
        if (due := business_day_from(max(step.due, day), rules.terms.calendar)) > day:
            day = due
        elif step.kind == "stop":
            yield day, None, step.yen
            return
        elif step.kind == "set_off":
            book.post(Payment(0, day, debtor.deposit, named=tuple(debt.id for debt in book.overdue(day))))
            debtor.deposit = 0
        else:
            waiting = arrears.prepared if step.kind == "send_warning" else None
            letter = waiting or (next_reminder if step.kind == "reminder" else next_warning)(arrears, book, rules, day)
            arrears.apply(letter)
            arrears.apply(WarningSent(letter.id, "post"))
            yield day, letter.level, letter.yen
            day += DAY


def forecast_total(days: list[ForecastDay]) -> ForecastDay:
    sums = (sum(column) for column in zip(*((*day.counts, day.unpaid, day.fees) for day in days), strict=True))
    return ForecastDay(days[0].day, False, *sums)


@in_japanese()
def forecast_report(days: list[ForecastDay]) -> Document:
    def cells(line: ForecastDay) -> tuple[str, ...]:
        return *(f"{count:,}" for count in line.counts), yen(line.unpaid), yen(line.fees)

    table = Table(
        ("日付", "ご案内", "1回目の予告", "最終予告", "供給停止", "停止分の未収額", "解除手数料"),
        tuple((long_date(line.day), *cells(line)) for line in days if any(line.counts)),
        numeric=(1, 2, 3, 4, 5, 6),
        total=("合計", *cells(forecast_total(days))),
    )
    note = Text("発行済みの料金に入金が1件もなく、手続きを最も早い日に行った場合の見込みです。", small=True)
    return Document("forecast", f"予告・供給停止の見込み({DAYS}日間)", days[0].day, (note, table))
