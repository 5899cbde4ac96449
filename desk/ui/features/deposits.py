"""Deposits, refunds and write-off."""

from collections.abc import Callable, Sequence

from desk.model.contract import LIVE
from desk.model.display import long_date, yen
from desk.model.document import Paper
from desk.model.language import phrase, tr
from desk.model.names import CHANNELS
from desk.operations.arrears.deposits import deposit_cap, expected_usage, return_deposit, set_off_deposit, take_deposit
from desk.operations.arrears.refunds import refund_credit, refundable, write_off
from desk.operations.work import Work
from desk.rules.account import Account
from desk.rules.proposals import deposit_deadline
from desk.ui.feature import Action, Feature, Remark, Shell, TaskKind, in_status, on_account
from desk.ui.form import Form
from desk.ui.preview import show_papers
from desk.ui.widgets.entry import Part
from desk.ui.widgets.fields import Choice, named, reason_field, text_field, whole_field


def _channel(*, out: bool = False) -> Choice[str]:
    return Choice(
        "channel", tr("Handed back by") if out else tr("Paid by"), named(CHANNELS, ("cash", "transfer"))
    ).aside()


def _deposit_form(
    shell: Shell, account: Account, title: str, parts: Sequence[Part], run: Callable[[Work], Paper], note: str = ""
) -> None:
    def effect(work: Work, paper: Paper) -> str:
        after = work.account(account.id).deposit
        return tr("Deposit: {before} → {after}", before=yen(account.deposit), after=yen(after))

    Form(
        shell,
        title,
        parts,
        run,
        account=account,
        effect=effect,
        done=lambda paper: show_papers(shell, account.id, [paper]),
        note=note,
        verb=title,
    )


def take(shell: Shell, account: Account) -> None:
    agreed, known = account.arrears.deposit, shell.desk.read(expected_usage, account) is not None
    amount = whole_field("yen", tr("Deposit (yen)"), (agreed.yen - account.deposit or None) if agreed else None)
    usage, channel = whole_field("usage", tr("Usage expected in a month (m³)")), _channel()
    cap = tr("The deposit may come to at most {cap:,} yen.", cap=shell.desk.read(deposit_cap, account)) if known else ""
    _deposit_form(
        shell,
        account,
        tr("Take a deposit"),
        [*([] if known else [usage]), amount, channel],
        lambda work: take_deposit(work, account.id, amount.value, channel.value, usage.optional),
        cap,
    )


def set_off(shell: Shell, account: Account) -> None:
    _deposit_form(shell, account, tr("Set off the deposit"), [], lambda work: set_off_deposit(work, account.id))


def give_back(shell: Shell, account: Account) -> None:
    channel = _channel(out=True)
    note = tr("Overdue bills, or after closing all bills, are met from it first.")
    _deposit_form(
        shell,
        account,
        tr("Return the deposit"),
        [channel],
        lambda work: return_deposit(work, account.id, channel.value),
        note,
    )


def refund(shell: Shell, account: Account) -> None:
    amount, channel = whole_field("yen", tr("Refund (yen)"), refundable(account) or None), _channel(out=True)
    reason = text_field("reason", tr("Reason")).aside()
    Form(
        shell,
        tr("Refund the credit"),
        [amount, channel, reason],
        lambda work: refund_credit(work, account.id, amount.value, channel.value, reason.value),
        account=account,
        done=lambda paper: show_papers(shell, account.id, [paper]),
        verb=tr("Refund the credit"),
    )


def give_up(shell: Shell, account: Account) -> None:
    reason = reason_field()
    Form(
        shell,
        tr("Write off the debt"),
        [reason],
        lambda work: write_off(work, account.id, reason.value),
        account=account,
        note=tr("All that is past its due date, with a manager's approval. Money that comes later is still taken."),
        verb=tr("Write off the debt"),
    )


def remarks(work: Work, account: Account) -> list[Remark]:
    last = deposit_deadline(account, work.terms) if account.deposit else None
    if last is None or not (account.closed_on or last <= work.today):
        return []
    return [(tr("Return the deposit by {day}.", day=long_date(last)), "danger" if last <= work.today else "caution")]


def _held(account: Account) -> bool:
    return bool(account.deposit)


_TAKE, _SET_OFF = phrase("Take a deposit"), phrase("Set off the deposit")
_RETURN, _REFUND = phrase("Return the deposit"), phrase("Refund the credit")
FEATURE = Feature(
    actions=[
        Action("refund", _REFUND, refund, "money", lambda account: bool(refundable(account)), 40),
        Action("deposit", _TAKE, take, "money", in_status("accepted", *LIVE), 70),
        Action("set_off", _SET_OFF, set_off, "money", lambda account: _held(account) and bool(account.book.debts), 71),
        Action(
            "return_deposit",
            _RETURN,
            give_back,
            "money",
            lambda account: _held(account) or bool(account.arrears.deposit),
            72,
        ),
        Action(
            "write_off",
            phrase("Write off the debt"),
            give_up,
            "money",
            lambda account: account.status in ("active", "closed") and bool(account.book.debts),
            80,
        ),
    ],
    tasks=[
        TaskKind("set_off", phrase("Deposit to set off"), 71, _SET_OFF, on_account(set_off)),
        TaskKind("deposit_return", phrase("Deposit to return"), 75, _RETURN, on_account(give_back)),
        TaskKind("deposit_top_up", phrase("Deposit to top up"), 75, _TAKE, on_account(take)),
        TaskKind("refund", phrase("Credit to refund"), 76, _REFUND, on_account(refund)),
    ],
    remarks=remarks,
    withholds=lambda work, account, action: action.key == "deposit" and not work.terms.deposit.months,
)
