"""One premises: its tenants and meters over the years, and what can be done there whoever lives in it."""

from collections.abc import Callable
from functools import partial

from desk.base.display import short_date
from desk.base.language import tr
from desk.model.contract import LIVE
from desk.model.names import STATUSES, name_of
from desk.operations.contracts.visits import slot_name, visit_name
from desk.operations.metering.register import site_notes
from desk.operations.premises.rooms import Event, Room, history_of, room_of
from desk.rules.account import Account
from desk.ui.contracts.applications import apply_at
from desk.ui.contracts.detail_forms import correct_the_premises
from desk.ui.contracts.looks import order_look
from desk.ui.premises.meter_forms import change_meter, fix_meter, uncross
from desk.ui.shell.feature import Shell
from desk.ui.widgets.basics import button, label
from desk.ui.widgets.dialogs import show_view
from desk.ui.widgets.flow import Flow
from desk.ui.widgets.grid import Grid


def holder_name(account: Account) -> str:
    """These lists are read out to landlords, and printed for them."""
    if account.status == "vacant":
        return ""
    return tr("(confidential)") if account.contract.confidential else account.customer.name


def state_of(room: Room) -> str:
    return name_of(STATUSES, room.keeper.status) if room.tenant else tr("Empty")


def coming_up(room: Room) -> str:
    closing, opening = (
        f"{visit.on.month}/{visit.on.day} {slot_name(visit)}" if visit else "" for visit in (room.closing, room.opening)
    )
    texts = [f"{closing} {visit_name(room.closing)}"] if room.closing else []
    if room.coming:
        what = visit_name(room.opening) if room.opening else name_of(STATUSES, room.coming.status)
        texts.append(f"{opening if opening != closing else ''} {what} {holder_name(room.coming)}".strip())
    return " → ".join(texts)


def show_premises(shell: Shell, account_id: int) -> None:
    """By any account that it has had."""
    room = shell.desk.read(room_of, account_id)
    keeper, premises = room.keeper, room.keeper.premises

    def leave_for(run: Callable[[Shell, Account], object], account: Account = keeper) -> None:
        dialog.accept()
        run(shell, shell.desk.read(lambda work: work.account(account.id)))

    def open_account(event: Event) -> None:
        if event.account.status != "vacant":
            leave_for(lambda _, account: shell.open_account(account.id), event.account)

    events: Grid[Event] = Grid(
        tr("Tenants and meters"),
        (tr("Date"), tr("Item"), tr("Name"), tr("Meter"), tr("Index")),
        lambda event: (
            *(short_date(event.on), event.what, holder_name(event.account) if _was_there(event) else ""),
            *(event.meter, "" if event.index is None else str(event.index)),
        ),
        numeric=(4,),
        stretch=2,
        empty=tr("These premises have had no contract and no meter yet."),
        chosen=open_account,
    )
    events.show_values(shell.desk.read(history_of, premises.id))
    meters = [
        f"{tr('Meter')} {one.meter.number} ({tr('Valid until')} {short_date(one.meter.expires) or '-'})"
        for one in keeper.metering.meters
    ]
    facts = (state_of(room), coming_up(room), *(meters or [tr("No meter")]), shell.desk.read(site_notes, premises))
    has_meter, known = bool(keeper.metering.meters), keeper.status in (*LIVE, "accepted", "closed", "vacant")
    choices = (
        ("apply_here", tr("New application"), apply_at, room.coming is None),
        ("exchange", tr("Meter work"), change_meter, True),
        ("fix_meter", tr("Correct a meter's details"), fix_meter, has_meter),
        ("uncross", tr("Put crossed meters right"), uncross, has_meter),
        ("look", tr("Order a look on site"), order_look, known),
        ("correct_premises", tr("Address and notes"), correct_the_premises, True),
    )
    buttons = [button(title, partial(leave_for, run), name=key) for key, title, run, offered in choices if offered]
    summary = label("　".join(filter(None, facts)), wrap=True)
    dialog = show_view(shell.main, premises.full_address, summary, events, Flow(*buttons), width=1100)
    events.setFocus()


def _was_there(event: Event) -> bool:
    """Work at an empty home is kept with its last contract, but was not done for that customer."""
    return not (event.on and event.account.closed_on and event.on > event.account.closed_on)
