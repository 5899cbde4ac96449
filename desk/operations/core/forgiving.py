"""Whatever lowers a debt with no money behind it needs a manager.

Every operation of a clerk's is judged here by the facts it added, so a new operation is covered without knowing it.
"""

from collections import Counter
from collections.abc import Iterator, Sequence

from msgspec.structs import replace

from desk.base.months import month_of
from desk.base.refusal import Refusal
from desk.model.books import LockedThrough
from desk.model.facts import Fact
from desk.model.money import GAS_KINDS, MONEY_CHANNELS, Charge, DepositMoved, Payment, Reduction, Reversal
from desk.model.staff import StaffMember
from desk.operations.core.work import Work
from desk.rules.book import replay
from desk.rules.clashes import is_reentry
from desk.rules.late import late_charge

Added = Sequence[tuple[int, Fact]]
STUB = "stub:"  # starts the source of a payment from a pile of stubs
_BANKED = ("transfer", "debit", "card", "store")


def require_money_behind(work: Work, added: Added) -> None:
    """What the terms attach to today's money is not the clerk's doing; what follows from anything else is."""
    judged = [(subject, fact) for subject, fact in added if id(fact) not in work.with_evidence]
    own = [(subject, fact) for subject, fact in judged if id(fact) not in work.consequences]
    changes_the_past = any(
        isinstance(fact, Reduction) or (isinstance(fact, Payment) and fact.on < work.today) for _, fact in own
    )
    follows_money = not own or any(isinstance(fact, Payment | Reversal) for _, fact in own)
    changes = Counter[int]()
    for subject, fact in own if follows_money and not changes_the_past else judged:
        changes[subject] += _change_without_money(fact)
    if forgiven := -sum(yen for yen in changes.values() if yen < 0):
        raise Refusal(
            "manager_only",
            "This lowers what is owed by {yen:,} yen with no money coming in, so it needs a manager.",
            yen=forgiven,
        )
    for subject, fact in own:
        for doubt in _doubts(work, subject, fact):
            raise doubt


def _change_without_money(fact: Fact) -> int:
    match fact:
        case Charge() | Reduction():
            return fact.signed
        case Payment() | Reversal() if fact.channel not in MONEY_CHANNELS:
            return fact.signed
        case DepositMoved() if fact.kind == "set_off" or fact.channel not in MONEY_CHANNELS:
            return -fact.yen
    return 0


def _has_no_bank_line(fact: Fact) -> bool:
    """Money that is said to be in a bank, and that no file and no pile of stubs has reported."""
    match fact:
        case Payment():
            return fact.channel in _BANKED and not fact.source.startswith(STUB)
        case DepositMoved():
            return fact.channel in _BANKED and fact.kind == "taken"
    return False


def _doubts(work: Work, account_id: int, fact: Fact) -> Iterator[Refusal]:
    # A ledger without staff accounts has a clerk only where a program calls itself one, and the first release let it.
    if _has_no_bank_line(fact) and work.records(StaffMember):
        yield Refusal("manager_only", "No bank's or agent's file shows this money, so entering it needs a manager.")
    if isinstance(fact, Payment):
        lock = work.record(LockedThrough)
        if is_reentry(fact):
            yield Refusal("manager_only", "This receipt was not lost in a restore, so entering it needs a manager.")
        if lock and month_of(fact.on) <= lock.month:
            yield Refusal("manager_only", "{day} has been closed, so this needs a manager.", day=fact.on)
        if fact.excused or (fact.channel == "cash" and fact.on < work.today and _is_cheaper(work, account_id, fact)):
            yield Refusal("manager_only", "Entered like this, it escapes a late charge, so it needs a manager.")
    elif isinstance(fact, Reduction) and fact.cause == "cancellation" and _was_late(work, account_id, fact.charge):
        yield Refusal("manager_only", "A new bill would start this late one's time again, so it needs a manager.")


def _is_cheaper(work: Work, account_id: int, payment: Payment) -> bool:
    """Than had it been dated today, when the cash enters the drawer."""
    book, paid_off = replay(work.history(account_id))
    for debt in (*paid_off, *book.debts):
        if (
            debt.charge.kind in GAS_KINDS
            and debt.charge.base
            and any(part.payment == payment.id for part in debt.parts)
        ):
            today = [replace(part, on=work.today) if part.payment == payment.id else part for part in debt.parts]
            terms = work.terms_of(debt.charge.edition)
            dated, now = (late_charge(terms, debt.charge.base, debt.deadlines, parts) for parts in (debt.parts, today))
            if now > dated:
                return True
    return False


def _was_late(work: Work, account_id: int, charge_id: int) -> bool:
    """Unpaid past its early price or its due date, before this work cancelled it."""
    book, _ = replay([posted.fact for posted in work.log.history(account_id)])
    return any(debt.id == charge_id and (debt.deadlines.early_until or debt.due) < work.today for debt in book.debts)
