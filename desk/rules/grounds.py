"""What must come before a stop or a termination on a ground other than the account's own arrears."""

from datetime import date

from desk.base.months import add_months
from desk.base.refusal import Refusal
from desk.model.arrears import ProceedingOpened, WarningPrepared
from desk.rules.arrears_state import Proceeding
from desk.rules.calendar import DAY
from desk.rules.warnings import Timetable, unlapsed
from desk.terms.schema import Terms

_USUAL_DEADLINE = 10 * DAY
OWN_DEBTS = ("arrears", "works")
DEBT_GROUNDS = (*OWN_DEBTS, "other_contract", "unremedied")


def grounds_for(terms: Terms, aim: str, *, stopped: bool) -> tuple[str, ...]:
    """Terms that end a contract for another's debt do so for its own too (中部電力ミライズ 15(1), まじめなガス 33.1)."""
    other = ("other_contract",) if terms.stop.other_contract == aim else ()
    if aim == "stop":
        return () if stopped else (*other, "theft", "breach", "refused_entry", "danger", "works")
    own = OWN_DEBTS if other else ()
    return (*(("unremedied",) if stopped else ()), *own, *other, "cannot_supply", "antisocial")


def needs_demand(opened: ProceedingOpened, terms: Terms) -> bool:
    return opened.ground in ("other_contract", "breach") or (
        opened.ground == "theft" and terms.stop.theft_needs_warning
    )


def needs_warnings(opened: ProceedingOpened) -> bool:
    return opened.aim == "termination" or opened.ground in DEBT_GROUNDS


def next_move(proceeding: Proceeding, timetable: Timetable, today: date) -> tuple[str, date]:
    """demand, first_warning, second_warning, stop or termination; and the day on which to take it."""
    opened, sent = proceeding.opened, unlapsed(proceeding.sent, timetable.terms, today)
    if needs_demand(opened, timetable.terms) and not proceeding.demand:
        return "demand", today
    earliest = max(today, proceeding.demand.stop_on if proceeding.demand else today)
    if needs_warnings(opened):
        if len(sent) < 2:
            return ("second_warning", max(today, sent[0].second_on or today)) if sent else ("first_warning", earliest)
        earliest = max(earliest, sent[-1].stop_on)
    return opened.aim, today if opened.ground == "danger" else timetable.stop_day_from(earliest)


def usual_deadline(timetable: Timetable, today: date) -> date:
    return today + DAY * timetable.postal_days + _USUAL_DEADLINE


def next_letter(
    proceeding: Proceeding, timetable: Timetable, today: date, deadline: date | None = None
) -> WarningPrepared:
    """The level and days of the letter that would go out today. `deadline` is a demand's."""
    opened, terms = proceeding.opened, timetable.terms
    if needs_demand(opened, terms) and not proceeding.demand:
        deadline = deadline or usual_deadline(timetable, today)
        if not today + DAY * timetable.postal_days < deadline <= add_months(today, 12):
            raise Refusal(
                "bad_date", "Choose a deadline after the letter arrives, and within a year.", field="deadline"
            )
        return WarningPrepared(0, today, 0, (), 0, deadline + DAY)
    if not needs_warnings(opened):
        raise Refusal("no_letter", "This ground needs no further letter.")
    _require_deadline_passed(proceeding, today)
    months = terms.stop.own_reasons_months if opened.ground == "cannot_supply" else 0
    not_before = add_months(today + DAY * timetable.postal_days, months) + DAY
    return timetable.warning_after(unlapsed(proceeding.sent, terms, today), today, not_before)


def require_ripe(proceeding: Proceeding, timetable: Timetable, today: date) -> None:
    """Danger waits for no letter and no business day."""
    opened = proceeding.opened
    if needs_demand(opened, timetable.terms) and not proceeding.demand:
        raise Refusal("not_warned", "This ground needs a written demand first.")
    _require_deadline_passed(proceeding, today)
    if needs_warnings(opened):
        sent = unlapsed(proceeding.sent, timetable.terms, today)
        if len(sent) < 2:
            raise Refusal("not_warned", "This needs two warnings first.")
        if today < sent[-1].stop_on:
            raise Refusal("too_early", "The letter names {day}. Nothing can be done before then.", day=sent[-1].stop_on)
    if opened.ground != "danger":
        timetable.require_stop_day(today)


def _require_deadline_passed(proceeding: Proceeding, today: date) -> None:
    if proceeding.demand and today < proceeding.demand.stop_on:
        raise Refusal("too_early", "The demand allows until {day}.", day=proceeding.demand.stop_on - DAY)
