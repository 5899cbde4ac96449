"""What if nothing is paid, or this is paid on that day."""

from desk.model.display import long_date, yen
from desk.model.language import phrase, tr
from desk.model.names import name_of
from desk.model.refusal import Refusal
from desk.operations.simulation import Course, Event, simulate
from desk.rules.account import Account
from desk.ui.feature import Action, Feature, Shell, in_status
from desk.ui.widgets.basics import label, show_text
from desk.ui.widgets.dialogs import show_view
from desk.ui.widgets.entry import NEXT_COLUMN, Entry
from desk.ui.widgets.fields import date_field, whole_field
from desk.ui.widgets.grid import Grid

EVENTS = {
    "early_ends": phrase("Early price ends"),
    "due": phrase("Due date"),
    "payment": phrase("Payment"),
    "late_charge": phrase("Late charge"),
    "first_warning": phrase("First warning"),
    "second_warning": phrase("Final warning"),
    "stop": phrase("Stop day"),
    "reconnection": phrase("Reconnection"),
}


def verdict(course: Course) -> tuple[str, str]:
    if course.stop_on:
        text = tr(
            "Supply would stop on {day}. {avoid} before then avoids it; reconnection would need {reconnect}.",
            day=long_date(course.stop_on),
            avoid=yen(course.to_avoid_stop),
            reconnect=yen(course.to_reconnect),
        )
        return text, "danger"
    if any(event.kind == "reconnection" for event in course.events):
        return tr("Supply would be reconnected."), "good"
    if course.to_reconnect:
        return tr("Supply stays stopped. Reconnection would need {amount}.", amount=yen(course.to_reconnect)), "danger"
    return tr("No stop would follow. The balance would be {amount}.", amount=yen(course.balance)), "good"


def what_if(shell: Shell, account: Account) -> None:
    amount = whole_field("yen", tr("If this is paid (yen)"), hint=tr("Blank: nothing is paid"))
    on = date_field("on", tr("On this day"), shell.desk.today)
    outcome = label(wrap=True)
    timeline: Grid[Event] = Grid(
        tr("Timeline"),
        (tr("Date"), tr("What happens"), tr("Item"), tr("Amount"), tr("Balance")),
        lambda event: (
            long_date(event.on),
            name_of(EVENTS, event.kind),
            event.detail,
            yen(event.yen),
            yen(event.balance),
        ),
        numeric=(3, 4),
        stretch=2,
        empty=tr("Nothing is owed."),
        tone=lambda event: {"stop": "danger", "payment": "good", "reconnection": "good"}.get(event.kind, ""),
    )

    def show() -> None:
        try:
            course = shell.desk.read(simulate, account.id, [(on.value, amount.value)] if amount.optional else [])
        except Refusal as refusal:
            course = Course()
            show_text(outcome, str(refusal), "caution")
        else:
            show_text(outcome, *verdict(course))
        timeline.show_values(course.events)

    entry = Entry([amount, NEXT_COLUMN, on])
    entry.on_change(show)
    note = label(tr("Nothing is changed. The office is supposed to act on the first day it may."), "muted", wrap=True)
    show_view(shell.main, f"{tr('Simulate')}: {account.customer.name}", note, entry, outcome, timeline, height=620)
    show()
    entry.focus_first()


FEATURE = Feature(
    actions=[
        Action("simulate", phrase("Simulate"), what_if, "arrears", in_status("active", "stopped", "closed"), 19, "F4")
    ]
)
