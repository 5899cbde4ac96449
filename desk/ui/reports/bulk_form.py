"""One change to every account of a list: choose it, see what it would do to each, then do it."""

from collections.abc import Callable, Sequence
from typing import Any

from desk.base.language import tr
from desk.model.contacts import WAYS
from desk.model.contract import Use
from desk.model.names import HOLDS, USES
from desk.operations.core.offices import offices
from desk.operations.reports import bulk
from desk.operations.reports.bulk import Change, Outcome, change_all, tally
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.shell.jobs import Job
from desk.ui.shell.manager_job import manager_job
from desk.ui.widgets.basics import button, label, row
from desk.ui.widgets.dialogs import Dialog
from desk.ui.widgets.fields import Choice, Field, date_field, named, reason_field, text_field
from desk.ui.widgets.grid import Grid
from desk.ui.widgets.showing import show_while


def change_listed(shell: Shell, ids: Sequence[int]) -> None:
    others = shell.desk.read(
        lambda work: [
            (site, one.name) for site, one in offices(work).items() if site != work.site.site and not one.closed
        ]
    )
    route, office, reason = (
        text_field("route", tr("Route")),
        Choice("office", tr("Home office"), others),
        reason_field(),
    )
    uses: list[Use] = ["household", "commercial", "industrial", "other"]
    use = Choice("use", tr("Class of use"), named(USES, uses))
    hold = Choice("hold", tr("Reason for the hold"), named(HOLDS, HOLDS), "disaster")
    note, review = text_field("note", tr("Note")), date_field("review_on", tr("Review on"))
    way, text = Choice("way", tr("How"), named(WAYS, WAYS), "writing"), text_field("text", tr("What was said"))
    changes: dict[str, tuple[list[Field[Any]], Callable[[], Change]]] = {
        tr("Move to a route"): ([route], lambda: bulk.to_route(route.value)),
        tr("Set the class of use"): ([use], lambda: bulk.to_class(use.value)),
        tr("Put on hold"): ([hold, note, review], lambda: bulk.on_hold(hold.value, note.value, review.optional)),
        tr("Release a hold"): ([hold], lambda: bulk.off_hold(hold.value)),
        tr("Note a contact"): ([way, text], lambda: bulk.noted(way.value, text.value)),
    }
    if others:
        changes[tr("Hand to another office")] = [office, reason], lambda: bulk.to_office(office.value, reason.value)
    what = Choice("what", tr("What to do"), [(name, name) for name in changes])
    fields = list(dict.fromkeys(field for own, _ in changes.values() for field in own))

    def preview(chosen: tuple[str, Change]) -> None:
        title, change = chosen
        Job(
            shell,
            title,
            lambda desk, progress: change_all(desk, ids, change, progress, preview=True),
            lambda outcomes: _show(shell, title, outcomes, change),
        )

    form = Form(
        shell,
        tr("Change all on this list"),
        [what, *fields],
        lambda work: (what.value, changes[what.value][1]()),
        done=preview,
        saves=False,
        verb=tr("Preview"),
        note=tr("{count:,} accounts. Nothing is saved until you have seen what would happen to each.", count=len(ids)),
    )
    for field in fields:
        show_while(form.entry, [field], lambda field=field: field in changes[what.value][0])  # type: ignore[misc]
    form.fit(form.width(), 380)


def _show(shell: Shell, title: str, outcomes: list[Outcome], pending: Change | None = None) -> None:
    """With `pending`, this is the preview of that change."""
    changed, same, refused = tally(outcomes)
    done = tr("Will be changed") if pending else tr("Has been changed")
    grid: Grid[Outcome] = Grid(
        title,
        (tr("Customer number"), tr("Name"), tr("Result")),
        lambda one: (one.number, one.name, one.refusal or (done if one.changed else tr("Is so already"))),
        tone=lambda one: "danger" if one.refusal else "" if one.changed else "muted",
    )
    grid.show_values(sorted(outcomes, key=lambda one: (not one.refusal, not one.changed)))
    summary = tr(
        "{done}: {changed:,}. So already: {same:,}. Not possible: {refused:,}.",
        done=done,
        changed=changed,
        same=same,
        refused=refused,
    )
    dialog = Dialog(shell.main, title)

    def go_ahead() -> None:
        assert pending
        ids = [one.account for one in outcomes if one.changed]
        dialog.accept()
        manager_job(
            shell,
            title,
            [],
            lambda work: None,
            lambda desk, progress, _: change_all(desk, ids, pending, progress),
            lambda results: _show(shell, title, results),
            tr("{count:,} accounts will be changed. This needs a manager.", count=len(ids)),
        )

    going = [button(tr("Go ahead…"), go_ahead, main=True, name="go_ahead")] if pending and changed else []
    choices = row(None, *going, button(tr("Close"), dialog.reject))
    dialog.present(label(title, "title"), label(summary, "info", wrap=True), grid, choices, width=820, height=560)
