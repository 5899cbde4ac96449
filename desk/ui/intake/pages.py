"""The round of readings, and moving in from an earlier system."""

from PySide6.QtWidgets import QTabWidget

from desk.base.display import long_date, short_date
from desk.base.language import tr
from desk.model.routes import HeldReading
from desk.operations.billing.reading_days import next_reading_day
from desk.operations.core.work import Work
from desk.operations.metering.review import count_waiting, waiting_readings
from desk.operations.metering.routes import place_on_route
from desk.rules.account import Account
from desk.store.queries import TaskRow
from desk.ui.metering.reading_round import ReadingRound
from desk.ui.metering.review_list import ReviewList, review_reading
from desk.ui.shell.feature import Page, Remark, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import column, label, link_button
from desk.ui.widgets.fields import code_field, whole_field


class ReadingsPage(Page):
    def __init__(self, shell: Shell) -> None:
        from desk.operations.intake.readings import Readings
        from desk.ui.intake.import_page import ImportPage

        super().__init__(shell)
        self.round, self.review, self.file = ReadingRound(shell), ReviewList(shell), ImportPage(shell, "", [Readings])
        self.tabs = QTabWidget()
        self.tabs.tabBar().setAccessibleName(tr("Reading round"))
        self._pages = (self.round, self.file, self.review)
        for page, title in zip(self._pages, (tr("Type by route"), tr("Read a file"), ""), strict=True):
            page.setContentsMargins(0, 8, 0, 0)
            self.tabs.addTab(page, title)
        self.tabs.currentChanged.connect(lambda: self.refresh())
        self.round.changed.connect(self._count)
        self.setLayout(column(label(tr("Reading round"), "title"), self.tabs))
        self.first_focus = self.round

    def refresh(self) -> None:
        page = self._pages[self.tabs.currentIndex()]
        self.first_focus = page
        page.refresh()
        self._count()

    def _count(self) -> None:
        waiting = self.shell.desk.read(count_waiting)
        self.tabs.setTabText(self.tabs.indexOf(self.review), f"{tr('Waiting for review')} ({waiting:,})")


def move_in_page(shell: Shell) -> Page:
    from desk.operations.core.ledgers import data_folder
    from desk.operations.intake.running import KINDS
    from desk.operations.practice.old_system import write_practice_export
    from desk.ui.intake.import_page import ImportPage

    def practise() -> None:
        data_folder().mkdir(parents=True, exist_ok=True)
        page.kind.set(KINDS["customers"])
        page.path.set(shell.desk.read(write_practice_export, data_folder()))
        page.check()

    practice = shell.desk.read(lambda work: work.site.mode) == "practice"
    more = [link_button(tr("Try a practice file"), practise, name="practise")] if practice else []
    page = ImportPage(
        shell, tr("Move in from another system"), [kind for kind in KINDS.values() if not kind.daily], more
    )
    return page


def trial_page(shell: Shell) -> Page:
    from desk.operations.intake.trial import Trial
    from desk.ui.intake.import_page import ImportPage

    return ImportPage(shell, tr("Trial month"), [Trial])


def change_route(shell: Shell, account: Account) -> None:
    route = code_field("route", tr("Route"), account.premises.route)
    order = whole_field("walk_order", tr("Walking order"), account.premises.walk_order or None)

    def effect(work: Work, changed: bool) -> str:
        return tr("The next reading is due on {day}.", day=long_date(next_reading_day(work, work.account(account.id))))

    Form(
        shell,
        tr("Route and walking order"),
        [route, order],
        lambda work: place_on_route(work, account.id, route.value, order.optional or 0),
        account=account,
        effect=effect if account.status == "active" else None,
    )


def review_task(shell: Shell, task: TaskRow) -> None:
    account, held = shell.desk.read(
        lambda work: (work.account(task.subject), work.record(HeldReading, task.key, task.subject))
    )
    if held:
        review_reading(shell, account, held)


def remarks(work: Work, account: Account) -> list[Remark]:
    return [
        (
            tr(
                "The reading of {day} ({index}) waits for review and is not billed.",
                day=short_date(held.on),
                index=held.indexes,
            ),
            "caution",
        )
        for held in waiting_readings(work, account.id)
    ]
