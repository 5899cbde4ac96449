"""Deposits, refunds and write-off."""

from collections.abc import Callable, Sequence

from desk.base.display import long_date, yen
from desk.base.language import tr
from desk.model.document import Paper
from desk.model.names import CHANNELS
from desk.operations.arrears.deposits import deposit_cap, expected_usage, return_deposit, set_off_deposit, take_deposit
from desk.operations.arrears.refunds import refund_credit, refundable
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.rules.proposals import deposit_deadline
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Remark, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.entry import Part
from desk.ui.widgets.fields import Choice, named, text_field, volume_field, whole_field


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
    usage, channel = volume_field("usage", tr("Usage expected in a month (m³)")), _channel()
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


def remarks(work: Work, account: Account) -> list[Remark]:
    last = deposit_deadline(account, work.terms) if account.deposit else None
    if last is None or not (account.closed_on or last <= work.today):
        return []
    return [(tr("Return the deposit by {day}.", day=long_date(last)), "danger" if last <= work.today else "caution")]


def held(account: Account) -> bool:
    return bool(account.deposit)
