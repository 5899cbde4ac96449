"""What a counted day and a locked month forbid."""

from desk.base.display import month_name
from desk.base.months import month_of
from desk.base.refusal import Refusal
from desk.model.books import CashCount, LockedThrough
from desk.model.ids import split_id
from desk.model.money import Payment
from desk.operations.core.operation import role_of
from desk.operations.core.work import Work


def locked_through(work: Work) -> str:
    """The latest locked month, or blank."""
    lock = work.record(LockedThrough)
    return lock.month if lock else ""


def require_open_month(work: Work) -> None:
    """For every write. Only a month that has ended can be locked, so this can fail only on a clock set back."""
    if month_of(work.today) <= locked_through(work):
        raise Refusal(
            "month_locked",
            "This computer says it is {day}, but the books are locked through {month}. Put its clock right. "
            "If the clock is right, a manager confirms today's date (gas-desk confirm-date).",
            day=work.today,
            month=month_name(locked_through(work)),
        )


def clerk_named(signature: str) -> str:
    """Cash is the clerk's even where the audit trail adds the manager who approved."""
    return signature.partition("（承認: ")[0]


def require_open_day(work: Work, payment_id: int) -> None:
    """Only a manager reverses a payment once its clerk's cash is counted for that day, or its month is locked.

    Another office's count may still be on its way, so its payments always need one.
    """
    if work.scratch or role_of(work) == "manager":
        return
    for posted in work.log.by_ref(payment_id):
        if isinstance(posted.fact, Payment):
            signature = work.log.operations([posted.operation])[posted.operation].clerk
            taker = split_id(posted.operation)[0], clerk_named(signature)
            counts = work.queries.records(CashCount, posted.posted.isoformat())
            counted = any((count.fact.office, count.fact.clerk) == taker for count in counts)
            if counted or month_of(posted.posted) <= locked_through(work):
                raise Refusal("manager_only", "{day} has been closed, so this needs a manager.", day=posted.posted)
            if taker[0] != work.site.site:
                raise Refusal("manager_only", "Another office took this payment, so reversing it needs a manager.")
