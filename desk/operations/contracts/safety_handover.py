"""Safety duties belong to the premises: they rest while nobody is supplied, and pass to the next contract."""

from datetime import date
from typing import TypeVar

from msgspec.structs import replace

from desk.model.safety import INTERVALS, Duty, SafetyDefect, SafetyDuty
from desk.operations.core.work import Work
from desk.rules.account import Account

R = TypeVar("R", SafetyDuty, SafetyDefect)
_ON_APPLICATION: tuple[Duty, ...] = ("survey", "safety_notice")  # 施行規則 197, 200


def at_the_premises(work: Work, account: Account, kind: type[R]) -> dict[str, R]:
    """The account's own records, and for the rest those of the latest contract before it."""
    others = (other for other in work.accounts_with("premises", account.premises.id) if other.id != account.id)
    earlier: list[Account] = [other for other in others if other.opened_on]
    earlier.sort(key=lambda other: other.opened_on or date.min)
    return {key: record for holder in (*earlier, account) for key, record in work.records(kind, holder.id).items()}


def duties_of(work: Work, account: Account) -> dict[Duty, SafetyDuty]:
    known = at_the_premises(work, account, SafetyDuty)
    return {duty: known.get(duty) or SafetyDuty(duty, years[0]) for duty, years in INTERVALS.items()}


def open_defects(work: Work, account: Account) -> dict[Duty, SafetyDefect]:
    defects = at_the_premises(work, account, SafetyDefect).values()
    return {defect.duty: defect for defect in defects if not defect.mended_on}


def take_over_safety(work: Work, account: Account, on: date, *, opening: bool) -> None:
    """When supply begins. With `opening`, the survey and notice that the law wants for a new customer fall due."""
    own = work.records(SafetyDuty, account.id)
    for duty, standing in duties_of(work, account).items():
        if opening and duty in _ON_APPLICATION and not (duty in own and standing.last_on):
            standing = replace(standing, due=on, on_opening=True)
        if standing.due or standing.years != INTERVALS[duty][0]:
            work.add(account.id, replace(standing, vacant=False))
    work.add(account.id, *(replace(defect, vacant=False) for defect in open_defects(work, account).values()))


def rest_safety(work: Work, account: Account) -> None:
    """When supply ends."""
    for duty in work.records(SafetyDuty, account.id).values():
        if duty.task():
            work.add(account.id, replace(duty, vacant=True))
    for defect in work.records(SafetyDefect, account.id).values():
        if defect.task():
            work.add(account.id, replace(defect, vacant=True))
