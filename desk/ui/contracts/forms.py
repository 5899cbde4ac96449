"""The form that ends with a letter for the customer."""

from collections.abc import Callable, Iterable, Sequence

from desk.model.document import Paper
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import Item
from desk.ui.widgets.entry import Part


def letter_form(
    shell: Shell,
    account: Account,
    title: str,
    parts: Iterable[Part],
    run: Callable[[Work], Paper],
    effect: Callable[[Work], str] = lambda work: "",
    *,
    note: str = "",
    verb: str = "",
    buttons: Sequence[Item] = (),
    width: int = 600,
) -> Form[Paper]:
    """`effect` sees the ledger as it would be afterwards."""
    return Form(
        shell,
        title,
        parts,
        run,
        account=account,
        effect=lambda work, _: effect(work),
        done=lambda paper: show_papers(shell, account.id, [paper]),
        note=note,
        verb=verb,
        buttons=buttons,
        width=width,
    )
