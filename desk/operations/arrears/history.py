"""An account's letters, protections, orders and stops in words, each with who entered it."""

from datetime import date
from typing import NamedTuple

from desk.base.display import short_date, yen
from desk.base.language import phrase, tr
from desk.model import arrears as facts
from desk.model.arrears_names import AIMS, CARE, CREW_JOBS, CREW_RESULTS, GROUNDS, LETTER_DELIVERIES, letter_name
from desk.model.doubts import DoubtCleared
from desk.model.facts import Fact
from desk.model.names import HOLDS, name_of
from desk.model.relief import BankruptcyBegan, BankruptcyLifted
from desk.operations.core.work import Work

_ENDINGS = {
    "paid": phrase("Paid off"),
    "closed": phrase("Contract closed"),
    "terminated": phrase("Termination by the company"),
    "error": phrase("Cut in error"),
    "name_change": phrase("Name change"),
    "bankruptcy": phrase("Bankruptcy"),
    "disaster": phrase("Disaster relief"),
    "clock": phrase("Entries dated in the future"),
}


class Happening(NamedTuple):
    on: date  # the day it was entered
    what: str
    detail: str
    clerk: str
    fact: Fact


def arrears_history(work: Work, account_id: int) -> list[Happening]:
    """Oldest first."""
    history = work.log.history(account_id)
    letters = {one.fact.id: one.fact for one in history if isinstance(one.fact, facts.WarningPrepared)}
    told = [
        (one, words)
        for one in history
        if (words := _letter(one.fact, letters) or _protection(one.fact) or _stop(one.fact))
    ]
    operations = work.log.operations(sorted({one.operation for one, _ in told}))
    return [
        Happening(one.posted, what, " ".join(filter(None, details)), operations[one.operation].clerk, one.fact)
        for one, (what, *details) in told
    ]


def _letter(fact: Fact, letters: dict[int, facts.WarningPrepared]) -> tuple[str, ...]:
    match fact:
        case facts.WarningSent() if letter := letters.get(fact.warning):
            named = tr("names {day}", day=short_date(letter.stop_on)) if letter.level else ""
            return (
                letter_name(letter),
                name_of(LETTER_DELIVERIES, fact.delivery),
                yen(letter.yen) if letter.yen else "",
                named,
            )
        case facts.WarningReturned() if letter := letters.get(fact.warning):
            return tr("Letter returned"), letter_name(letter), short_date(letter.on), fact.note
        case facts.CaseEnded():
            return tr("Warnings ended"), name_of(_ENDINGS, fact.reason)
        case facts.ProceedingOpened():
            return tr("Proceeding opened"), name_of(AIMS, fact.aim), name_of(GROUNDS, fact.ground), fact.note
        case facts.ProceedingEnded():
            return tr("Proceeding ended"), name_of(_ENDINGS, fact.reason)
    return ()


def _protection(fact: Fact) -> tuple[str, ...]:
    match fact:
        case facts.HoldPlaced():
            return tr("Hold begins"), name_of(HOLDS, fact.reason), fact.note
        case facts.HoldReviewed():
            return tr("Hold extended"), short_date(fact.review_on), fact.note
        case facts.HoldReleased():
            return (tr("Hold released"),)
        case facts.CareFlagSet():
            return tr("Care flag") if fact.reason else tr("Care flag removed"), name_of(CARE, fact.reason), fact.note
        case facts.PromiseMade():
            return tr("Promise to pay"), " / ".join(f"{short_date(day)} {yen(part)}" for day, part in fact.instalments)
        case facts.PromiseCancelled():
            return tr("Promise cancelled"), fact.reason
        case BankruptcyBegan():
            return tr("Bankruptcy"), short_date(fact.on), fact.note
        case BankruptcyLifted():
            return tr("Bankruptcy withdrawn"), fact.reason
        case DoubtCleared():
            return tr("Doubt cleared"), fact.note
        case facts.WrittenOff():
            return tr("Written off"), yen(fact.yen), fact.reason, _approved(fact.approved_by)
    return ()


def _stop(fact: Fact) -> tuple[str, ...]:
    match fact:
        case facts.CrewOrdered():
            return tr("Crew ordered"), name_of(CREW_JOBS, fact.job), short_date(fact.day), _approved(fact.approved_by)
        case facts.OrderChecked():
            return (tr("Passed the morning check"),)
        case facts.OrderWithdrawn():
            return tr("Order withdrawn"), fact.reason
        case facts.CrewTold():
            return tr("Crew told of the withdrawal"), fact.who
        case facts.CrewReturned():
            return name_of(CREW_RESULTS, fact.result), fact.note
        case facts.Stopped():
            details = short_date(fact.on), name_of(GROUNDS, fact.ground), fact.note, _approved(fact.approved_by)
            return tr("Stop of supply"), *details
        case facts.StopFoundWrong():
            return tr("Stop found to be in error"), fact.reason or tr("Its bills had already been paid.")
        case facts.ReconnectionCleared() if fact.waived:
            return tr("Reconnection fee waived"), fact.waived
        case facts.ClearanceLapsed():
            return (tr("The payment for reconnection was reversed"),)
        case facts.Reconnected():
            return (tr("Reconnection"),)
        case facts.UseWhileStopped():
            return tr("Meter moved while stopped"), fact.indexes, fact.finding
    return ()


def _approved(name: str) -> str:
    return tr("approved by {name}", name=name) if name else ""
