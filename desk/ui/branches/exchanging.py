"""Exchanging bundles by hand: through a stick, or one file at a time."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from desk.base.language import tr
from desk.operations.branches.exchange_folder import (
    Round,
    exchange_through,
    last_stick,
    preview_folder,
    remember_stick,
    require_folder,
)
from desk.operations.branches.exchange_texts import arrival_text, round_text, written_text
from desk.operations.branches.receiving import Arrival, import_bundle
from desk.operations.branches.sending import exchange_key, send_bundles
from desk.operations.core.desk import Desk
from desk.operations.core.offices import office_name, partners
from desk.operations.core.progress import Progress
from desk.operations.core.work import Work
from desk.ui.branches.joining import bundle_field
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.shell.jobs import Job
from desk.ui.widgets.basics import button, column, label, panel, row, scrolling
from desk.ui.widgets.dialogs import Dialog, Notice
from desk.ui.widgets.fields import Choice, Flag, Line, path_field


def _stick_field() -> Line[Path]:
    return path_field("folder", tr("Stick or folder"), "folder", initial=last_stick())


def _day_closed_flag() -> Flag:
    return Flag("day_closed", tr("The counter is closed: no more money will be taken here today"))


def _checked(work: Work, stick: Line[Path]) -> Path:
    exchange_key(work)
    require_folder(stick.value)
    return stick.value


def exchange_by_stick(shell: Shell) -> None:
    title, stick, closed = tr("Exchange by stick"), _stick_field(), _day_closed_flag()

    def look(given: tuple[Path, bool]) -> None:
        remember_stick(given[0])
        Job(shell, title, lambda desk, progress: preview_folder(desk, given[0], progress), partial(ask, *given))

    def ask(folder: Path, day_closed: bool, found: Round) -> None:
        def run(desk: Desk, progress: Progress) -> Round:
            return exchange_through(desk, folder, progress, day_closed=day_closed)

        verb = tr("Import, then write our bundles") if found.imported else tr("Write our bundles")
        _show_preview(shell, found, verb, lambda: Job(shell, title, run, report))

    def report(done: Round) -> None:
        Notice(shell.main, shell.desk.read(round_text, done), "danger" if done.problems else "good", title)

    Form(
        shell,
        title,
        [stick, closed],
        lambda work: (_checked(work, stick), closed.value),
        done=look,
        verb=tr("See what has come"),
        note=tr("Takes in the other offices' work from the stick, and puts this office's work on it."),
        saves=False,
        width=680,
    )


def import_one(shell: Shell) -> None:
    title, file = tr("Import one bundle"), bundle_field(tr("Bundle"))

    def look(path: Path) -> None:
        Job(shell, title, lambda desk, progress: import_bundle(desk, path, progress, preview=True), partial(ask, path))

    def ask(path: Path, arrival: Arrival) -> None:
        def run() -> None:
            Job(shell, title, lambda desk, progress: import_bundle(desk, path, progress), report)

        _show_preview(shell, Round([arrival]), tr("Import the bundle"), run)

    def report(arrival: Arrival) -> None:
        Notice(shell.main, f"{tr('The bundle was imported.')}\n{shell.desk.read(arrival_text, arrival)}", "good", title)

    Form(shell, title, [file], lambda work: file.value, done=look, verb=tr("See what has come"), saves=False, width=680)


def write_bundles(shell: Shell) -> None:
    title, stick, closed = tr("Write bundles"), _stick_field(), _day_closed_flag()
    receivers = shell.desk.read(lambda work: [(site, office_name(work, site)) for site in partners(work)])
    everyone = [(0, tr("Every branch"))] if len(receivers) > 1 else []
    to = Choice("office", tr("For office"), [*everyone, *receivers])
    everything = Flag("everything", tr("Everything, even what they have acknowledged (after their restore)"))

    def start(given: tuple[Path, int, bool, bool]) -> None:
        folder, site, day_closed, whole = given
        remember_stick(folder)
        Job(
            shell,
            title,
            lambda desk, progress: send_bundles(
                desk, folder, progress, to=site, day_closed=day_closed, everything=whole
            ),
            lambda paths: Notice(shell.main, written_text(paths), "good", title),
        )

    Form(
        shell,
        title,
        [stick, to, closed, everything],
        lambda work: (_checked(work, stick), to.value, closed.value, everything.value),
        done=start,
        verb=title,
        saves=False,
        width=680,
    )


def _show_preview(shell: Shell, found: Round, verb: str, go: Callable[[], object]) -> None:
    lines = [label(str(problem), "danger", wrap=True) for problem in found.problems]
    lines += [
        label(shell.desk.read(arrival_text, arrival), "caution" if arrival.warning else "info", wrap=True)
        for arrival in found.imported
    ]
    lines = lines or [label(tr("There is no bundle for this office in the folder."), "caution", wrap=True)]
    dialog = Dialog(shell.main, tr("What has come"))
    agree = button(verb, dialog.accept, main=True, name="save")
    dialog.accepted.connect(lambda: go())
    dialog.present(
        label(dialog.windowTitle(), "title"),
        label(tr("Nothing has been imported yet. Each bundle goes in whole or not at all."), wrap=True),
        scrolling(panel(column(*lines, None))),
        row(None, agree, button(tr("Cancel"), dialog.reject)),
        width=720,
        height=200 + 90 * len(lines),
    )
    agree.setFocus()
