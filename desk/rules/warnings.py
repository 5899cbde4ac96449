"""The guards before a warning and a stop, and the days that they give."""

from dataclasses import dataclass, field
from datetime import date

from msgspec.structs import replace

from desk.base.refusal import Refusal
from desk.model.arrears import ArrearsPolicy, PromiseMade, WarningPrepared
from desk.model.facts import Task
from desk.rules.arrears_state import Arrears as Arrears
from desk.rules.book import Book
from desk.rules.calendar import DAY, business_day_from, business_day_until, is_closed
from desk.terms.schema import Terms

# The stored tasks that find every debtor. Which step is really due depends on the day and on the company's policy.
DEBTOR_KINDS = ("first_warning", "second_warning", "stop", "left_owing", "in_arrears")
_DEMAND_AGAIN_AFTER = 60  # days


@dataclass
class Timetable:
    """The terms' gaps and calendar, with the company's policy on top."""

    terms: Terms
    policy: ArrearsPolicy
    _stop_days: dict[date, date] = field(default_factory=dict)

    @property
    def postal_days(self) -> int:
        return max(self.terms.stop.postal_days, self.policy.postal_days)

    def is_spared(self, day: date) -> bool:
        if self.policy.winter:
            (first, last), yearly = self.policy.winter, day.isoformat()[5:]
            if first <= yearly <= last if first <= last else not last < yearly < first:
                return True
        return self.policy.spare_eves and is_closed(day + DAY, self.terms.calendar)

    def stop_day_from(self, earliest: date) -> date:
        if earliest not in self._stop_days:
            day = business_day_from(earliest, self.terms.calendar)
            while self.is_spared(day):
                day = business_day_from(day + DAY, self.terms.calendar)
            self._stop_days[earliest] = day
        return self._stop_days[earliest]

    def warning_after(self, sent: list[WarningPrepared], today: date, not_before: date = date.min) -> WarningPrepared:
        """The level and days of the next letter. The gaps are whole days lying between letter and stop."""
        final_notice = DAY * (self.postal_days + self.terms.stop.second_gap + 1)
        if not sent:
            first_notice = DAY * (self.postal_days + self.terms.stop.first_gap + 1)
            stop_on = self.stop_day_from(max(today + first_notice, today + DAY + final_notice, not_before))
            second_on = max(business_day_until(stop_on - final_notice, self.terms.calendar), today + DAY)
            return WarningPrepared(0, today, 1, (), 0, stop_on, second_on)
        if today <= sent[-1].on:
            raise Refusal("too_early", "A warning went out on {day}. The next one needs a later day.", day=sent[-1].on)
        return WarningPrepared(
            0, today, 2, (), 0, self.stop_day_from(max(self.earliest_stop(sent), today + final_notice))
        )

    def earliest_stop(self, sent: list[WarningPrepared]) -> date:
        """The day that the latest letter names, unless an edition has lengthened the gaps since."""
        gaps = self.terms.stop
        return max(sent[-1].stop_on, sent[0].on + DAY * (gaps.first_gap + 1), sent[-1].on + DAY * (gaps.second_gap + 1))

    def require_warned(self, sent: list[WarningPrepared], today: date) -> None:
        if len(sent) < 2:
            raise Refusal("not_warned", "Supply cannot be stopped before two warnings have gone out for these bills.")
        if today < (day := sent[-1].stop_on):
            raise Refusal("too_early", "Supply cannot be stopped before {day}, as the letter says.", day=day)
        if today < (day := self.earliest_stop(sent)):
            raise Refusal(
                "too_early", "The terms now ask for longer notice. Supply cannot be stopped before {day}.", day=day
            )

    def require_stop_day(self, today: date) -> None:
        if is_closed(today, self.terms.calendar):
            raise Refusal("holiday", "Supply is not stopped on a closed day.")
        if self.is_spared(today):
            raise Refusal(
                "no_stop_day",
                "The company makes no stops on this day. The next possible day is {day}.",
                day=self.stop_day_from(today),
            )


def unlapsed(sent: list[WarningPrepared], terms: Terms, today: date) -> list[WarningPrepared]:
    return sent if sent and (today - sent[-1].stop_on).days <= terms.stop.lapse_days else []


def open_case(arrears: Arrears, book: Book, terms: Terms, today: date) -> list[WarningPrepared]:
    """The letters that count today: none once their bills are paid or they have lapsed."""
    sent = unlapsed(arrears.sent, terms, today)
    return sent if sent and book.owed_on(sent[-1].bills) else []


def next_instalment(promise: PromiseMade | None, book: Book) -> tuple[date, int] | None:
    """The first one not yet met, and what it lacks. The promise is kept until that day is over."""
    if promise is None:
        return None
    owed, later = book.owed_on(promise.bills), sum(yen for _, yen in promise.instalments)
    for day, yen in promise.instalments:
        later -= yen
        if owed > later:
            return day, owed - later
    return None


def next_reminder(
    arrears: Arrears, book: Book, timetable: Timetable, today: date, *, left: bool = False
) -> WarningPrepared:
    """`left`: the contract has ended, and this is a demand."""
    _require_overdue_and_free(arrears, book, today)
    if open_case(arrears, book, timetable.terms, today):
        raise Refusal("already_warned", "A warning has already gone out for these bills. Issue the next warning.")
    bills = tuple(debt.id for debt in book.overdue(today))
    wait = _DEMAND_AGAIN_AFTER if left else timetable.policy.reminder_days
    return WarningPrepared(0, today, 0, bills, book.owed_on(bills), today + DAY * wait, left=left)


def next_warning(arrears: Arrears, book: Book, timetable: Timetable, today: date) -> WarningPrepared:
    """The letter that would go out today, without its id. A later one names only bills that every earlier one did."""
    _require_overdue_and_free(arrears, book, today)
    case = open_case(arrears, book, timetable.terms, today)
    bills = tuple(debt.id for debt in book.overdue(today) if not case or debt.id in case[-1].bills)
    return replace(timetable.warning_after(case, today), bills=bills, yen=book.owed_on(bills))


def require_stop_allowed(arrears: Arrears, book: Book, timetable: Timetable, today: date) -> tuple[int, ...]:
    """Returns the warned bills that are still owed."""
    _require_overdue_and_free(arrears, book, today)
    case = open_case(arrears, book, timetable.terms, today)
    if arrears.returned:
        raise Refusal("not_warned", "A letter came back undelivered. Deliver a new warning before any stop.")
    timetable.require_warned(case, today)
    timetable.require_stop_day(today)
    return tuple(debt.id for debt in book.debts if debt.id in case[-1].bills)


def require_no_hold(arrears: Arrears) -> None:
    if arrears.holds:
        raise Refusal("on_hold", "This account is on hold. No warning or stop is possible until the hold is released.")


def _require_overdue_and_free(arrears: Arrears, book: Book, today: date) -> None:
    if not book.overdue(today):
        raise Refusal("not_overdue", "Nothing is overdue on this account.")
    require_unprotected(arrears, book, today)


def require_unprotected(arrears: Arrears, book: Book, today: date) -> None:
    require_no_hold(arrears)
    if (instalment := next_instalment(arrears.promise, book)) and today <= instalment[0]:
        raise Refusal(
            "promised",
            "A promise to pay is being kept. No warning or stop is possible unless the payment of {day} is missed.",
            day=instalment[0],
        )


def awaits_reconnection(arrears: Arrears, book: Book) -> bool:
    """The cause of the stop is gone, even if the fee or a bill that fell due since is still to be collected."""
    stop = arrears.stop
    if stop is None:
        return False
    if stop.in_error or arrears.cleared:
        return True
    if stop.proceeding:
        return not arrears.proceeding(stop.proceeding)
    return not (book.overdue(stop.on) or book.owed_on(stop.bills))


def dunning_tasks(
    arrears: Arrears, book: Book, *, supplied: bool, closed_on: date | None = None, deposit: int = 0
) -> list[Task]:
    order, stop = arrears.order, None if closed_on else arrears.stop
    tasks = [Task("hold_review", hold.review_on, note=hold.note) for hold in arrears.holds if hold.review_on]
    tasks += [Task("order_withdrawn", gone.on) for gone in (*arrears.withdrawn, order if closed_on else None) if gone]
    if order and not closed_on:
        tasks.append(Task("crew_result" if arrears.order_checked else "morning_check", order.day))
    if stop and awaits_reconnection(arrears, book):
        since = arrears.cleared.on if arrears.cleared and not stop.in_error else stop.on
        tasks.append(Task("urgent_reconnection" if stop.in_error else "reconnection", since))
    if not closed_on:
        tasks += [
            Task("proceeding", _next_look(arrears, one.opened.id), note=one.opened.note) for one in arrears.proceedings
        ]
    tasks += _deposit_tasks(arrears, book, closed_on, deposit)

    if unasked := [debt for debt in book.debts if debt.unasked]:
        tasks.append(Task("unasked", min(debt.charge.on for debt in unasked), sum(debt.owed for debt in unasked)))

    oldest = min(book.overdue(date.max), key=lambda debt: debt.due, default=None)
    if stop:
        tasks.append(Task("in_arrears", stop.on))
    elif oldest and closed_on and not arrears.holds:
        tasks.append(Task("left_owing", oldest.due + DAY))
    elif oldest and (arrears.holds or not supplied):
        tasks.append(Task("in_arrears", oldest.due + DAY))
    elif oldest:
        owed = book.owed_on(arrears.sent[-1].bills) if arrears.sent else 0
        kind = ("stop" if len(arrears.sent) > 1 else "second_warning") if owed else "first_warning"
        tasks.append(Task(kind, oldest.due + DAY, owed or oldest.owed))
    elif book.frozen:
        tasks.append(Task("in_arrears", book.frozen[0].due))
    return tasks


def _next_look(arrears: Arrears, proceeding_id: int) -> date:
    proceeding = arrears.proceeding(proceeding_id)
    assert proceeding
    if arrears.stop and arrears.stop.proceeding == proceeding_id:
        return arrears.stop.on  # nothing but a clerk can notice that this ground is gone
    last = proceeding.sent[-1] if proceeding.sent else proceeding.demand
    return last.second_on or last.stop_on if last else proceeding.opened.on


def _deposit_tasks(arrears: Arrears, book: Book, closed_on: date | None, held: int) -> list[Task]:
    agreed = arrears.deposit
    until = closed_on or (agreed.until if agreed else None)
    tasks = [Task("deposit_return", until, held)] if held and until else []
    if agreed and not closed_on and held < agreed.yen:
        tasks.append(Task("deposit_top_up", book.as_of, agreed.yen - held))
    return tasks
