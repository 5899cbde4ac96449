"""Deposits: held apart from the balance, without interest."""

from copy import deepcopy

from desk.base.display import long_date, yen
from desk.base.language import in_japanese
from desk.base.months import month_of, shift_month
from desk.base.refusal import Refusal
from desk.model.arrears import DepositAgreed
from desk.model.contract import LIVE
from desk.model.document import Block, Boxes, Highlight, Pairs, Paper
from desk.model.money import DepositMoved
from desk.model.names import CHANNELS, name_of
from desk.model.volumes import Volume, cut_to_step
from desk.operations.arrears.policy import timetable
from desk.operations.billing.editions import sample_period
from desk.operations.billing.prices import latest_prices
from desk.operations.core.guards import account_in, require_yen
from desk.operations.core.operation import manager_operation, operation
from desk.operations.core.work import Work
from desk.operations.money.payments import record_payment
from desk.operations.printing.letters import cited, debts_table, filled, issue_letter
from desk.rules.account import Account
from desk.rules.book import Debt
from desk.rules.conditions import usual_conditions
from desk.rules.deadlines import end_of_months
from desk.rules.pricing import price
from desk.rules.proposals import deposit_deadline, set_off_day
from desk.rules.tax import stamp_duty

_RECENT_MONTHS = 3


def expected_usage(work: Work, account: Account) -> Volume | None:
    """A month's: the higher of the last three months' mean and that of the coming three a year ago."""
    months, step = account.monthly_usage(), work.terms.step_of(account.contract.plan)
    year_ago = (shift_month(month_of(work.today), ahead - 12) for ahead in range(1, _RECENT_MONTHS + 1))
    samples = (list(months.values())[-_RECENT_MONTHS:], [months[month] for month in year_ago if month in months])
    return max((cut_to_step(sum(sample), step, len(sample)) for sample in samples if sample), default=None)


def deposit_cap(work: Work, account: Account, usage: Volume | None = None) -> int:
    """`usage` is the clerk's estimate from the appliances, for a customer with no history."""
    if not work.terms.deposit.months:
        raise Refusal("no_deposit", "These terms do not provide for a deposit.")
    known = expected_usage(work, account)
    usage = usage if known is None else known
    if usage is None or usage < 0:
        raise Refusal("blank", "Enter the usage expected in a month.", field="usage")
    period = sample_period(work.today, usage)
    monthly = price(work.terms, period, usual_conditions(work.terms, account, period), latest_prices(work)).charge
    return monthly * work.terms.deposit.months


@operation
def take_deposit(work: Work, account_id: int, amount: int, channel: str = "cash", usage: Volume | None = None) -> Paper:
    """From an applicant or someone who has missed a due date; also to top one up. Returns the receipt."""
    account = account_in(work, account_id, "accepted", *LIVE)
    agreed = account.arrears.deposit
    require_yen(amount)
    if not agreed or account.deposit + amount > agreed.yen:
        cap = deposit_cap(work, account, usage)
        if account.status == "active" and not (account.book.defaults or account.book.overdue(work.today)):
            raise Refusal("no_ground", "A deposit is taken only from an applicant or after a missed due date.")
        if account.deposit + amount > cap:
            raise Refusal("above_cap", "The deposit may come to at most {cap:,} yen.", cap=cap, field="yen")
    longest = work.terms.deposit.longest_months
    until = agreed.until if agreed else end_of_months(work.today, longest) if longest else None
    if until and until < work.today:
        raise Refusal("deposit_expired", "The deposit could be held only until {day}. Return it.", day=until)
    moved = DepositMoved(work.new_id(), work.today, amount, "taken", channel)
    work.add(account_id, moved, DepositAgreed(max(agreed.yen if agreed else 0, account.deposit + amount), until))
    return _issue(work, account, "deposit_receipt", moved, [])


@operation
def set_off_deposit(work: Work, account_id: int) -> Paper:
    """Against overdue bills, or after closing against all. The notice asks for the top-up."""
    account = _holding(work, account_id)
    debts = _debts_to_cover(work, account, leaving=account.status == "closed")
    if not debts:
        raise Refusal("not_overdue", "Nothing is overdue on this account.")
    day = set_off_day(account, timetable(work))
    if day is None:
        raise Refusal("not_demanded", "These terms need a demand first. Send a reminder or a warning.")
    if work.today < day:
        raise Refusal("too_early", "The deposit can be set off from {day}.", day=day)
    if not account.arrears.deposit:  # one carried over from an earlier system
        work.add(account_id, DepositAgreed(account.deposit))
    table = debts_table(debts, "充当前の未払額")
    return _issue(work, account, "deposit_set_off", _set_off(work, account, debts), [table])


@manager_operation
def return_deposit(work: Work, account_id: int, channel: str = "cash") -> Paper:
    """What is left of it once overdue bills, or after closing all bills, are met."""
    account = work.account(account_id) if work.account(account_id).arrears.deposit else _holding(work, account_id)
    if account.status == "closed" and account.unbilled:
        raise Refusal("unbilled", "Issue the final bill before the deposit is returned.")
    held, met = account.deposit, []
    # After closing, paying a bill off may at once raise its late charge, which the deposit meets as well.
    while account.deposit and (debts := _debts_to_cover(work, account, leaving=account.status == "closed")):
        met += deepcopy(debts)
        _set_off(work, account, debts)
    blocks: list[Block] = (
        [debts_table(met, "充当前の未払額"), Pairs((("上記の料金に充当した額", yen(held - account.deposit)),))]
        if met
        else []
    )
    moved = DepositMoved(work.new_id(), work.today, -account.deposit, "returned", channel)
    work.add(account_id, moved, DepositAgreed(0))
    return _issue(work, account, "deposit_return", moved, blocks)


def _holding(work: Work, account_id: int) -> Account:
    account = work.account(account_id)
    if not account.deposit:
        raise Refusal("no_deposit", "No deposit is held for this account.")
    return account


def _debts_to_cover(work: Work, account: Account, *, leaving: bool) -> list[Debt]:
    book = account.book
    return [debt for debt in book.debts if debt.charge.stoppable] if leaving else book.overdue(work.today)


def _set_off(work: Work, account: Account, debts: list[Debt]) -> DepositMoved:
    amount = min(account.deposit, sum(debt.owed for debt in debts))
    moved = DepositMoved(work.new_id(), work.today, -amount, "set_off", "deposit")
    work.add(account.id, moved)
    record_payment(work, account.id, amount, channel="deposit", named=[debt.id for debt in debts])
    return moved


def _held_until(work: Work, account: Account) -> str:
    if last := deposit_deadline(account, work.terms):
        return long_date(last)
    days = work.terms.deposit.days_after_closing
    return f"ご契約の終了後{days}日まで" if days else ""


@in_japanese()
def _issue(work: Work, account: Account, kind: str, moved: DepositMoved, details: list[Block]) -> Paper:
    agreed, taken = account.arrears.deposit, moved.kind == "taken"
    short = agreed.yen - account.deposit if agreed and account.status != "closed" else 0
    caption = {"taken": "お預かりした額", "set_off": "料金に充当した額", "returned": "お返しした額"}[moved.kind]
    blocks = [
        Highlight(((caption, yen(abs(moved.yen))), ("保証金の残高", yen(account.deposit)))),
        *details,
        Pairs(
            filled(
                ("補充をお願いする額", yen(short) if short else ""),
                ("お預かりの期限", _held_until(work, account) if account.deposit else ""),
                ("方法", "" if moved.kind == "set_off" else name_of(CHANNELS, moved.channel)),
                ("ご使用場所", account.premises.full_address),
                ("根拠", cited(work, "deposit")),
            )
        ),
    ]
    if taken and stamp_duty(moved.yen, 0):
        blocks.append(Boxes(("収入印紙 200円",)))  # 印紙税法 別表第一 17号の2: flat, as it is not sales money
    elif moved.kind == "returned" and moved.yen:
        blocks.append(Boxes(("お客さま受領印",)))
    return issue_letter(work, account, kind, blocks, moved.id)
