"""Which actions an account's menu offers, and how one is begun."""

from collections.abc import Sequence
from functools import partial

from desk.base.language import tr
from desk.ui.shell.arrangement import MOST_IN_MENU, menu_keys, twins_of
from desk.ui.shell.feature import Action, Shell, possible_actions
from desk.ui.shell.form import Form
from desk.ui.widgets.host import Link


def menu_entries(possible: Sequence[Action], status: str, *, overdue: bool) -> dict[str, str]:
    """Titles by key. Where the usual one of some twins does not apply, the next stands in."""
    titles, entries = {action.key: action.title for action in possible}, {}
    for key in menu_keys(status, overdue=overdue):
        twins = twins_of(key)
        if keys := [one for one in (twins.keys if twins else (key,)) if one in titles]:
            entries[keys[0]] = twins.title if twins and keys[1:] else titles[keys[0]]
    return dict(list(entries.items())[:MOST_IN_MENU])


def begin(shell: Shell, account_id: int, action: Action) -> None:
    """On the account as it is now, not as it was drawn."""
    before = set(shell.main.findChildren(Form))
    action.run(shell, shell.desk.read(lambda work: work.account(account_id)))
    form = next((one for one in shell.main.findChildren(Form) if one not in before), None)
    if form and (twins := twins_of(action.key)):
        possible = shell.desk.read(lambda work: possible_actions(shell, work, work.account(account_id)))
        others = {one.key: one for one in possible if one is not action}
        fitting = [others[key] for key in twins.keys if key in others]
        form.offer_instead([Link(tr(one.title), partial(begin, shell, account_id, one)) for one in fitting])
