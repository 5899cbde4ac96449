"""Care flags, promises to pay and instalment plans."""

from collections.abc import Sequence
from datetime import date
from itertools import pairwise

from desk.base.display import long_date, yen
from desk.base.language import in_japanese
from desk.base.months import add_months
from desk.base.refusal import Refusal, require_reason
from desk.model.arrears import CareFlagSet, PromiseCancelled, PromiseMade
from desk.model.arrears_names import CARE
from desk.model.contract import LIVE, PENDING
from desk.model.document import Boxes, Highlight, Pairs, Paper, Table
from desk.operations.core.guards import account_in
from desk.operations.core.operation import manager_operation, operation
from desk.operations.core.work import Work
from desk.operations.printing.asking_for_money import Ask
from desk.operations.printing.letters import debts_table, issue_letter
from desk.rules.account import Account
from desk.rules.calendar import business_day_from

MOST_INSTALMENTS = 24


@operation
def set_care_flag(work: Work, account_id: int, reason: str, note: str = "") -> None:
    """A stop then needs a manager's approval; a stop order already out is withdrawn."""
    account_in(work, account_id, *PENDING, *LIVE)
    if reason not in CARE:
        raise Refusal("reason_needed", "Give a reason; it is kept with the record.", field="reason")
    work.add(account_id, CareFlagSet(work.today, reason, note))


@manager_operation
def clear_care_flag(work: Work, account_id: int, reason: str) -> None:
    """A manager's, or taking the flag down would be a way round the approval."""
    if not work.account(account_id).arrears.care:
        raise Refusal("no_flag", "This account has no care flag.")
    work.add(account_id, CareFlagSet(work.today, "", require_reason(reason)))


def monthly_instalments(work: Work, account_id: int, first: date, count: int) -> list[tuple[date, int]]:
    """All that has been asked for, in equal monthly parts on business days; odd yen go on the first."""
    owed = work.account(account_id).book.owed
    if not 1 <= count <= min(MOST_INSTALMENTS, owed or 1):
        raise Refusal("bad_count", "A plan has from 1 to {most} instalments.", most=MOST_INSTALMENTS, field="count")
    share, odd = divmod(owed, count)
    days = (business_day_from(add_months(first, at), work.terms.calendar) for at in range(1, count))
    return [(first, share + odd), *((day, share) for day in days)]


@operation
def make_promise(work: Work, account_id: int, instalments: Sequence[tuple[date, int]]) -> tuple[PromiseMade, Paper]:
    """For all that has been asked for. No warning or stop is possible while every instalment is met by its day."""
    account = account_in(work, account_id, *LIVE, "closed")
    days, owed = [day for day, _ in instalments], account.book.owed
    if not owed:
        raise Refusal("nothing_owed", "Nothing is owed.")
    if sum(part for _, part in instalments) != owed or any(part <= 0 for _, part in instalments):
        raise Refusal("bad_amount", "The instalments must add up to the {owed:,} yen owed.", owed=owed)
    in_order = days[0] >= work.today and all(earlier < later for earlier, later in pairwise(days))
    if not in_order or days[-1] > add_months(work.today, MOST_INSTALMENTS + 1):
        raise Refusal("bad_date", "The instalments must fall in order, from today to two years ahead.", field="on")
    promise = PromiseMade(work.new_id(), work.today, tuple(debt.id for debt in account.book.debts), tuple(instalments))
    work.add(account_id, promise)
    return promise, _issue_agreement(work, account, promise)


@operation
def cancel_promise(work: Work, account_id: int, reason: str) -> None:
    if not work.account(account_id).arrears.promise:
        raise Refusal("no_promise", "This account has no promise to pay.")
    work.add(account_id, PromiseCancelled(work.today, require_reason(reason)))


@in_japanese()
def _issue_agreement(work: Work, account: Account, promise: PromiseMade) -> Paper:
    rows = tuple((f"第{at}回", long_date(day), yen(part)) for at, (day, part) in enumerate(promise.instalments, 1))
    blocks = (
        Highlight((("お約束の総額", yen(account.book.owed)), ("最初のお支払日", long_date(promise.instalments[0][0])))),
        debts_table(account.book.debts),
        Table(("回", "お支払日", "金額"), rows, (2,), ("合計", "", yen(sum(part for _, part in promise.instalments)))),
        Pairs((("ご使用場所", account.premises.full_address),)),
        Boxes(("お客さまご署名", "当社担当")),
    )
    debts = [debt for debt in account.book.debts if debt.id in promise.bills]
    asks = [Ask(debts, part, day, label=f"お約束 第{at}回") for at, (day, part) in enumerate(promise.instalments, 1)]
    return issue_letter(work, account, "payment_agreement", blocks, promise.id, asks=asks)
