"""The day's cash: each clerk's drawer, and counting it."""

from datetime import date, timedelta
from typing import NamedTuple

from desk.base.display import long_date, yen
from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.model.books import CashCount
from desk.operations.books.cash import PIECES, Drawer, count_cash, drawer_of, drawers, usual_float
from desk.operations.books.cash_report import cash_document, drawer_state, lines_section
from desk.operations.books.sections import as_text, place_name
from desk.operations.core.locks import clerk_named
from desk.operations.core.work import Work
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import button, column, label, row
from desk.ui.widgets.entry import NEXT_COLUMN, EnterKey
from desk.ui.widgets.fields import Choice, date_field, text_field, whole_field
from desk.ui.widgets.grid import Grid


class Listed(NamedTuple):
    drawer: Drawer
    office: str


def count_drawer(shell: Shell, day: date) -> None:
    """One's own comes first; the others are those of this office through which cash went that day."""

    def clerks(work: Work) -> list[str]:
        others = (drawer.clerk for drawer in drawers(work, day, day) if drawer.office == work.site.site)
        return list(dict.fromkeys((clerk_named(work.actor.name), *others)))

    clerk = Choice("clerk", tr("Whose drawer"), [(name, name) for name in shell.desk.read(clerks)]).aside()
    change = whole_field("float", tr("Float (yen)"), shell.desk.read(usual_float, clerk.value)).aside()
    clerk.on_change(lambda: change.set(shell.desk.read(usual_float, clerk.value)))
    pieces = {
        piece: whole_field(f"piece{piece}", f"{yen(piece)} ×", hint=tr("How many notes or coins")) for piece in PIECES
    }
    total = whole_field("total", tr("Or the sum (yen)"), hint=tr("With the float"))
    reason = text_field("reason", tr("Why it differs"))

    def run(work: Work) -> CashCount:
        many, summed = {piece: field.optional or 0 for piece, field in pieces.items()}, total.optional
        if summed is None and all(field.optional is None for field in pieces.values()):
            raise Refusal("blank", "Enter how many of each note and coin there are, or the sum.", field="total")
        if summed is not None and any(many.values()):
            raise Refusal("counted_twice", "Enter the notes and coins, or the sum, but not both.", field="total")
        return count_cash(
            work, clerk.value, many if summed is None else summed, change.optional or 0, day, reason.value
        )

    def effect(work: Work, count: CashCount) -> str:
        return tr(
            "Counted {counted} − float {float} − net cash {takings} = over or short {over}",
            counted=yen(count.counted),
            float=yen(count.float_yen),
            takings=yen(count.takings),
            over=yen(count.over),
        )

    recount = shell.desk.read(drawer_of, day, clerk.value).count is not None
    Form(
        shell,
        tr("Count the cash of {day}", day=long_date(day)),
        [*pieces.values(), NEXT_COLUMN, clerk, change, total, reason],
        run,
        effect=effect,
        note=tr("This replaces the earlier count, which stays in the audit trail.")
        if recount
        else tr("Count all that is in the drawer. Afterwards, reversing one of the day's payments needs a manager."),
        width=780,
    )


def _cells(listed: Listed) -> tuple[str, ...]:
    drawer, count = listed.drawer, listed.drawer.count
    counted = (*map(yen, (count.float_yen, count.counted, count.over)), count.reason) if count else ("",) * 4
    return listed.office, drawer.clerk, drawer_state(drawer), yen(drawer.takings), *counted


def _tone(listed: Listed) -> str:
    count = listed.drawer.count
    return "caution" if not (count and listed.drawer.settled) else "danger" if count.over else ""


class CashTab(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.chosen_day: date | None = None  # None follows today
        self.date = date_field("day", tr("Date"))
        self.date.edit.setFixedWidth(130)
        EnterKey(self.date.edit, self._typed)
        self.date.edit.editingFinished.connect(self._typed)
        self.lines: Grid[tuple[str, ...]] = Grid(
            tr("Cash entries"),
            (tr("Time of day"), tr("Customer number"), tr("Name"), tr("Item"), tr("Amount (yen)")),
            lambda cells: cells,
            numeric=(4,),
            stretch=2,
        )
        self.drawers: Grid[Listed] = Grid(
            tr("Cash by clerk"),
            (
                *(tr("Office in charge"), tr("Whose drawer"), tr("State of the count"), tr("Net cash"), tr("Float")),
                *(tr("Cash counted"), tr("Over or short"), tr("Why it differs")),
            ),
            _cells,
            numeric=(3, 4, 5, 6),
            empty=tr("No cash was taken or paid out on this day."),
            tone=_tone,
            moved=self._show_lines,
        )
        count = button(tr("Count the cash"), lambda: count_drawer(shell, self.day), main=True, name="count")
        buttons = row(count, button(tr("Day's cash report"), self.report, name="cash_report"), None)
        days = row(
            button(tr("Day before"), lambda: self._go(self.day - timedelta(days=1)), name="day_before"),
            self.date.edit,
            button(tr("Day after"), lambda: self._go(self.day + timedelta(days=1)), name="day_after"),
            None,
        )
        layout = column(
            days, self.date.complaint, self.drawers, label(tr("Cash entries"), "heading"), self.lines, buttons
        )
        layout.setStretchFactor(self.drawers, 2)
        layout.setStretchFactor(self.lines, 3)
        self.setLayout(layout)
        self.first_focus = count

    @property
    def day(self) -> date:
        return self.chosen_day or self.shell.desk.today

    def _typed(self) -> None:
        try:
            self._go(self.date.value)
        except Refusal as refusal:
            self.date.complain(str(refusal))

    def _go(self, day: date) -> None:
        self.chosen_day = day if day < self.shell.desk.today else None
        self.date.set(self.day)
        self.date.complain("")
        self.refresh()

    def refresh(self) -> None:
        day = self.day
        if not self.date.edit.isModified():
            self.date.set(day)
        self.drawers.show_values(
            self.shell.desk.read(
                lambda work: [Listed(drawer, place_name(work, drawer.office)) for drawer in drawers(work, day, day)]
            )
        )

    def _show_lines(self) -> None:
        current = self.drawers.current
        rows = self.shell.desk.read(lines_section, [current.drawer]).rows if current else []
        self.lines.show_values(as_text(cells)[1:] for cells in rows)

    def report(self) -> None:
        show_papers(self.shell, 0, [self.shell.desk.read(cash_document, self.day)])
