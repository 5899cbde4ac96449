"""Moving a payment from the wrong account to the right one."""

from desk.base.display import short_date, yen
from desk.base.language import tr
from desk.model.document import Paper
from desk.model.names import CHANNELS, name_of
from desk.operations.collecting.moving_payments import movable, move_payment
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.ui.collecting.suspense import account_finder, balance_becomes
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.fields import Choice, reason_field


def move(shell: Shell, account: Account) -> None:
    options = [
        (paid.id, f"{short_date(paid.on)} {yen(paid.yen)} {name_of(CHANNELS, paid.channel)} {paid.note}".strip())
        for paid in shell.desk.read(movable, account.id)
    ]
    payment, reason = Choice("payment", tr("Payment"), options), reason_field(tr("Entered on the wrong customer"))
    query, target = account_finder(shell)
    target.title = tr("The right customer")

    def run(work: Work) -> tuple[int, list[Paper]]:
        return target.value, move_payment(work, account.id, payment.value, target.value, reason.value)

    Form(
        shell,
        tr("Move a payment to another account"),
        [payment, query, target, reason],
        run,
        account=account,
        effect=lambda work, moved: balance_becomes(work.account(moved[0])),
        done=lambda moved: show_papers(shell, *moved) if moved[1] else None,
        width=720,
    )
