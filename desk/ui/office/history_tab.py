"""The account page's timeline."""

from collections.abc import Callable
from functools import partial

from desk.base.display import short_date, yen
from desk.base.language import tr
from desk.base.stored_words import in_own_language
from desk.model.arrears import StopFoundWrong, Stopped
from desk.model.contacts import Contact
from desk.model.document import Paper
from desk.operations.arrears.evidence import evidence_pdf
from desk.operations.core.work import Work
from desk.operations.office.timeline import TOPICS, Event, timeline
from desk.rules.account import Account
from desk.ui.printing.preview import Pdf, Preview, show_papers
from desk.ui.services.contacts import note_contact
from desk.ui.shell.feature import AccountTab, Shell
from desk.ui.widgets.basics import button, column, label, row, show_text
from desk.ui.widgets.fields import Choice, named
from desk.ui.widgets.grid import Grid

_ROUTINE = ("meter", "money")  # the bills tab sums these up, and they would bury the rest


class HistoryTab(AccountTab):
    account: Account

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.events: list[Event] = []
        views = [("story", tr("All but readings and money")), ("all", tr("Everything")), *named(TOPICS, TOPICS)]
        self.topic: Choice[str] = Choice("topic", tr("Show"), views)
        self.topic.on_change(self._show_events)
        self.topic.box.setMinimumContentsLength(22)
        self.whole = label(wrap=True)
        self.follow = button("", self._follow, name="follow")
        self.follow.setAccessibleName(tr("Next action"))
        self.grid: Grid[Event] = Grid(
            tr("History"),
            (tr("Date"), tr("Event"), tr("Details"), tr("Amount"), tr("Balance"), tr("Entered by")),
            _cells,
            numeric=(3, 4),
            stretch=2,
            empty=tr("Nothing of this kind has happened."),
            tone=lambda event: "danger" if _is_alarming(event) else "",
            moved=self._show_current,
            chosen=lambda event: self._follow(),
        )
        adding = button(tr("Note a contact"), lambda: note_contact(shell, self.account), name="add_contact")
        self.first_focus = self.grid
        self.setLayout(column(self.grid, self.whole, row(self.topic.widget, adding, self.follow, None)))

    def show_account(self, work: Work, account: Account) -> None:
        before = self.events[:1]
        self.account, self.events = account, timeline(work, account.id)[::-1]
        self._show_events()
        if self.events[:1] != before:
            self.grid.selectRow(0)

    def _show_events(self) -> None:
        topic = self.topic.value
        wanted = {"all": TOPICS, "story": TOPICS.keys() - _ROUTINE}.get(topic, (topic,))
        self.grid.show_values(event for event in self.events if event.topic in wanted)
        self.grid.show_columns((3, 4), "money" in wanted)
        self._show_current()

    def _show_current(self) -> None:
        event, step = self.grid.current, self._step()
        show_text(self.whole, event.detail if event and event.topic == "contact" else "")
        self.follow.setText(step[0] if step else "")
        self.follow.setVisible(bool(step))

    def _step(self) -> tuple[str, Callable[[], object]] | None:
        """What can be done from the current line."""
        match fact := self.grid.current and self.grid.current.fact:
            case Contact() if fact.task():
                return tr("Record the call-back"), partial(note_contact, self.shell, self.account, fact)
            case Paper():
                return tr("View or reprint"), partial(show_papers, self.shell, self.account.id, [fact], reprint=True)
            case Stopped():
                return tr("Evidence for the stop"), partial(self._show_evidence, fact.id)
        return None

    def _follow(self) -> None:
        if step := self._step():
            step[1]()

    def _show_evidence(self, stop: int) -> None:
        data = self.shell.desk.read(evidence_pdf, self.account.id, stop)
        Preview(self.shell, [Pdf(tr("Evidence for the stop"), data, "report")])


def _cells(event: Event) -> tuple[str, ...]:
    entered = event.clerk if event.posted == event.on else f"{event.clerk} ({short_date(event.posted)})"
    detail = event.detail if event.topic == "contact" else in_own_language(event.detail)
    amounts = ("" if amount is None else yen(amount) for amount in (event.yen, event.balance))
    return short_date(event.on), event.what, " ".join(detail.split()), *amounts, in_own_language(entered)


def _is_alarming(event: Event) -> bool:
    fact = event.fact
    return isinstance(fact, Stopped | StopFoundWrong) or (isinstance(fact, Contact) and bool(fact.task()))
