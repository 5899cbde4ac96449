"""The offices screen: how fresh each office's data is, and the exchange."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QMenu, QPushButton

from desk.base.language import tr
from desk.model.ids import HEAD_OFFICE
from desk.model.offices import OfficeEnrolled
from desk.operations.branches.exchange_folder import watch_folder, watched_folder
from desk.operations.branches.exchange_texts import OfficeLine, office_lines
from desk.operations.branches.office_notes import finish_recovery
from desk.operations.core.ledgers import open_ledger
from desk.operations.core.offices import is_recovering
from desk.operations.core.work import Work
from desk.operations.practice.branch import ensure_practice_branch
from desk.ui.branches import exchanging, folder_watch, office_forms
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.form import Form
from desk.ui.shell.frame import Frame
from desk.ui.shell.jobs import Job
from desk.ui.widgets.basics import button, card, column, label, literal, row, show_text
from desk.ui.widgets.fields import path_field
from desk.ui.widgets.flow import Flow
from desk.ui.widgets.grid import Grid

# days


class OfficesPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.at_head_office = shell.desk.read(lambda work: work.site.site == HEAD_OFFICE)
        self.watched = label("", "muted", wrap=True)
        self.recovery = _recovery_card(shell)
        self.exchanging = [
            button(tr("Exchange by stick"), partial(exchanging.exchange_by_stick, shell), main=True, name="stick"),
            button(tr("Import one bundle"), partial(exchanging.import_one, shell), name="import"),
            button(tr("Write bundles"), partial(exchanging.write_bundles, shell), name="write"),
            button(tr("Watched folder"), partial(choose_folder, shell), name="watch"),
        ]
        self.hand_over = button(tr("Hand accounts over"), partial(office_forms.hand_over_many, shell), name="hand_over")
        self.enrol = button(tr("Enrol a branch"), partial(office_forms.enrol, shell), name="enrol")
        self.chosen = QPushButton(f"{tr('The chosen office')} ")
        menu = QMenu(self)
        self.chosen.setMenu(menu)
        self.for_branches = []
        for key, title, run in (
            ("edit_office", tr("Office details"), office_forms.edit),
            ("take_over", tr("Take its accounts over"), office_forms.take_over),
            ("rebuild", tr("Write a rebuild file"), office_forms.rebuild),
        ):
            entry = menu.addAction(literal(title), partial(self._on_office, run))
            entry.setObjectName(key)
            self.for_branches += [] if key == "edit_office" else [entry]
        self.grid: Grid[OfficeLine] = Grid(
            tr("Offices"),
            (
                *(tr("Office number"), tr("Office name"), tr("Phone"), tr("Supplied accounts"), tr("Its data here")),
                *(tr("Complete up to"), tr("Last news"), tr("Not yet acknowledged")),
            ),
            OfficeLine.cells,
            numeric=(3, 7),
            stretch=1,
            empty=tr("This company has one office. To give a branch its own ledger, press “Enrol a branch”."),
            tone=lambda line: (
                "danger" if line.news.stale or line.must_upgrade else "muted" if line.news.office.closed else ""
            ),
            moved=self._follow_choice,
        )
        note = label(tr("A stop needs every office's work up to the last business day, or a phone check."), wrap=True)
        managing = Flow(*self.exchanging, None, self.hand_over, self.enrol, self.chosen)
        top = (label(tr("Offices and exchange"), "title"), self.recovery, self.watched)
        self.setLayout(column(*top, self.grid, note, managing))
        self.enrol.setVisible(self.at_head_office)
        self.chosen.setVisible(self.at_head_office)

    def refresh(self) -> None:
        self.shell.desk.read(self._show)

    def _show(self, work: Work) -> None:
        lines, folder = office_lines(work), watched_folder(work)
        self.grid.show_values(lines)
        for made in (*self.exchanging, self.hand_over, self.chosen):
            made.setEnabled(bool(lines))
        self.first_focus = self.exchanging[0] if lines else self.enrol
        self.recovery.setVisible(is_recovering(work))
        show_text(self.watched, tr("Exchanging automatically through {folder}", folder=folder) if folder else "")

    def _follow_choice(self) -> None:
        office = self.grid.current and self.grid.current.news.office
        for entry in self.for_branches:
            entry.setEnabled(bool(office and office.site != HEAD_OFFICE and not office.closed))

    def _on_office(self, run: Callable[[Shell, OfficeEnrolled], None]) -> None:
        if line := self.grid.current:
            run(self.shell, line.news.office)


def _recovery_card(shell: Shell) -> QFrame:
    def finish() -> None:
        note = tr(
            "Confirm that every receipt, bank file and promise since the backup is in. Warnings and stops rely on it."
        )
        Form(shell, tr("Finish the recovery"), [], finish_recovery, note=note, verb=tr("Finish the recovery"))

    steps = (
        tr("1. Read the bank and store files since the backup again. With branches, exchange until nothing new comes."),
        tr("2. For each receipt that is still missing, open the customer and choose Money → Re-enter a paper receipt."),
        tr("3. Enter again the readings, promises, holds and other work that is missing, then finish here."),
    )
    return card(
        label(tr("Recovering this office's ledger"), "heading"),
        *(label(step, wrap=True) for step in steps),
        row(button(tr("Finish the recovery"), finish, name="recovered"), None),
    )


def choose_folder(shell: Shell) -> None:
    folder = path_field("folder", tr("Watched folder"), "folder", initial=shell.desk.read(watched_folder) or "")
    Form(
        shell,
        tr("Watched folder"),
        [folder],
        lambda work: watch_folder(work, folder.optional),
        done=lambda _: folder_watch.look_now(shell),
        note=tr(
            "While this window is open, bundles in this folder are imported without a preview, and ours are written "
            "there. Let a program such as Syncthing carry it to the other offices. Leave it blank to watch none."
        ),
        width=680,
    )


def practise_as_branch(shell: Shell) -> None:
    def open_window(location: str) -> None:
        desk = open_ledger(location)
        desk.actor, desk.day = shell.desk.actor, shell.desk.day
        window = Frame(desk, shell.features)
        window.setParent(shell.main, Qt.WindowType.Window)
        window.destroyed.connect(lambda: desk.close())
        window.show_screen("offices")
        window.show_fitted()

    if opened := shell.main.findChild(Frame):
        opened.show()
        opened.activateWindow()
    else:
        Job(shell, tr("Practise as a branch"), ensure_practice_branch, open_window)
