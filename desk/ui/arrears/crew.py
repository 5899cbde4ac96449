"""The crew's stops and reconnections: order, check and print, enter the results."""

from collections.abc import Callable

from desk.base.display import short_date, yen
from desk.base.language import phrase, tr
from desk.base.refusal import Refusal
from desk.model.arrears_names import CREW_JOBS
from desk.model.names import name_of
from desk.operations.arrears.crew import CrewLine, crew_lines, crew_sheet, morning_check, order_reconnection, order_stop
from desk.operations.arrears.crew_roster import crew_name, equip_crews
from desk.operations.arrears.doubts import Doubts, read_first
from desk.operations.arrears.letter_batch import Passed
from desk.operations.arrears.policy import timetable
from desk.operations.core.work import Work
from desk.operations.printing.pdfs import documents_pdf
from desk.rules.account import Account
from desk.rules.calendar import DAY
from desk.ui.arrears import doubts
from desk.ui.arrears import orders as crew
from desk.ui.arrears.crew_roster import crew_choice
from desk.ui.arrears.letters import show_passed
from desk.ui.printing.preview import Pdf, Preview, as_pdf
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import button, column, label, restyle, row, show_text
from desk.ui.widgets.fields import Choice
from desk.ui.widgets.flow import Flow
from desk.ui.widgets.grid import Grid

_STATES = {
    "withdrawn": (phrase("Withdrawn: tell the crew"), "danger"),
    "to_reconnect": (phrase("Not yet ordered"), "danger"),
    "out": (phrase("Crew's result awaited"), "accent"),
    "unchecked": (phrase("Morning check due"), "caution"),
    "ordered": (phrase("Crew ordered"), ""),
    "to_stop": (phrase("Not yet ordered"), ""),
}
_UNORDERED = ("to_reconnect", "to_stop")


def check_and_print(shell: Shell) -> None:
    failed, carried = shell.desk.do(lambda work: (morning_check(work), equip_crews(work)))
    shell.refresh()
    passed = [Passed(account.number, account.customer.name, reason) for account, reason in failed]

    doubted = shell.desk.read(lambda work: [one for one, _ in failed if Doubts(work).about(work.account(one.id))])
    look = button(tr(doubts.CHECK), lambda: doubts.check(shell, doubted[0]), main=True, name="doubts")

    def report() -> None:
        if passed:
            note = tr("These failed the check. The crew must not go there.")
            view = show_passed(shell, tr("Morning check"), note, passed, *([look] if doubted else []))
            look.clicked.connect(view.accept)

    try:
        pdfs = [as_pdf(shell, 0, shell.desk.read(crew_sheet))]
    except Refusal as refusal:
        shell.notify(str(refusal))
        report()
        return
    if carried:
        pdfs.append(Pdf(tr("Door notices and receipts"), shell.desk.read(documents_pdf, carried)))
    Preview(shell, pdfs).finished.connect(lambda: report())


class CrewPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.when = Choice(
            "when",
            tr("Day of the visit"),
            [(False, tr("Stops allowed today")), (True, tr("Stops allowed on the next stop day"))],
        )
        self.when.box.setMinimumContentsLength(32)
        self.when.on_change(self.refresh)
        self.day = shell.desk.today
        self.crews: dict[int, str] = {}
        self.grid: Grid[CrewLine] = Grid(
            tr("Crew orders"),
            (
                *(tr("Status"), tr("Work"), tr("Date"), tr("Route"), tr("Customer number"), tr("Name")),
                *(tr("Address"), tr("To collect"), tr("Crew"), tr("Note")),
            ),
            lambda line: (
                tr(_STATES[line.state][0]),
                name_of(CREW_JOBS, line.job),
                short_date(line.day)[5:],
                *(line.door.route, line.door.number, line.door.name, line.door.address),
                yen(line.yen) if line.yen else "",
                self.crews.get(line.order.crew, "") if line.order else "",
                tr("Care flag") if line.care else "",
            ),
            numeric=(7,),
            stretch=6,
            sparse=True,
            empty=tr("There is nothing to stop or to reconnect."),
            tone=lambda line: _STATES[line.state][1],
            chosen=self._deal_with,
            moved=self._offer,
            several=True,
            identity=lambda line: line.door.id,
        )
        self.order = button(tr("1. Order the marked"), self.order_marked, name="order")
        self.check = button(tr("2. Morning check, and print"), lambda: check_and_print(shell), name="check")
        self.outcome = button(tr("3. Enter the result"), lambda: self._on_line(crew.result), name="result")
        self.told = button(tr("Confirm that the crew was told"), lambda: self._on_line(crew.told), name="told")
        self.withdraw = button(tr("Withdraw the order"), lambda: self._on_line(crew.withdraw), name="withdraw")
        opening = button(tr("Open the account"), lambda: self._on_line(lambda shell, one: shell.open_account(one.id)))
        hint = label(
            tr("Ctrl+A marks every line. Only orders that pass the morning check are printed."), "muted", wrap=True
        )
        heading = row(self.when.widget, hint)
        heading.setStretch(1, 1)
        actions = Flow(self.order, self.check, self.outcome, None, self.told, self.withdraw, opening)
        self.unread = label("", "caution", wrap=True)
        self.setLayout(column(heading, self.unread, self.grid, actions))
        self.first_focus = self.grid
        self._offer()  # with every button showing, this tab would widen the others

    def refresh(self) -> None:
        def read(work: Work) -> list[CrewLine]:
            self.day = timetable(work).stop_day_from(work.today + DAY) if self.when.value else work.today
            lines = crew_lines(work, self.day)
            self.crews = {line.order.crew: crew_name(work, line.order.crew) for line in lines if line.order}
            return lines

        self.grid.show_values(self.shell.desk.read(read))
        unchecked = any((line.job, line.state) == ("stop", "unchecked") for line in self.grid.values)
        show_text(self.unread, self.shell.desk.read(read_first) if unchecked else "")
        self._offer()

    def _offer(self) -> None:
        states, state = {line.state for line in self.grid.values}, self.grid.current and self.grid.current.state
        self.order.setEnabled(bool(states.intersection(_UNORDERED)))
        self.check.setEnabled(bool(states & {"unchecked", "out", "withdrawn"}))
        self.outcome.setEnabled(state in ("out", "unchecked"))
        self.told.setVisible(state == "withdrawn")
        self.withdraw.setVisible(state in ("out", "unchecked", "ordered"))
        nexts = {"withdrawn": self.told, "unchecked": self.check, "out": self.outcome} | dict.fromkeys(
            _UNORDERED, self.order
        )
        for made in nexts.values():
            restyle(made, "role", "main" if made is nexts.get(state or "") else "")

    def _on_line(self, run: Callable[[Shell, Account], object]) -> None:
        if line := self.grid.current:
            run(self.shell, self.shell.desk.read(lambda work: work.account(line.door.id)))

    def _deal_with(self, line: CrewLine) -> None:
        if line.state in _UNORDERED:
            self.order_marked()
        elif line.state == "unchecked":
            check_and_print(self.shell)
        else:
            self._on_line({"withdrawn": crew.told, "out": crew.result}.get(line.state, crew.withdraw))

    def order_marked(self) -> None:
        lines, day = [line for line in self.grid.selected if line.state in _UNORDERED], self.day
        # A home with a care flag is approved by itself, never as one of many.
        cared = [line for line in lines if line.care and line.job == "stop"] if len(lines) > 1 else []
        lines, chosen = [line for line in lines if line not in cared], crew_choice(self.shell)

        def run(work: Work) -> None:
            if not lines:
                raise Refusal(
                    "nothing_marked",
                    "Mark the lines that are not yet ordered. Order a home with a care flag by itself.",
                )
            for line in lines:
                try:
                    if line.job == "stop":
                        order_stop(work, line.door.id, day, crew=chosen.value)
                    else:
                        order_reconnection(work, line.door.id, work.today, chosen.value)
                except Refusal as refusal:
                    raise Refusal(refusal.code, "{name}: {reason}", name=line.door.name, reason=str(refusal)) from None

        stops = sum(line.job == "stop" for line in lines)
        notes = [
            tr(
                "Stops on {day}: {stops:,}. Reconnections today: {others:,}.",
                day=short_date(day),
                stops=stops,
                others=len(lines) - stops,
            )
        ]
        if cared:
            notes.append(tr("Left out for their care flags, to be ordered one by one: {count:,}.", count=len(cared)))
        elif any(line.care and line.job == "stop" for line in lines):
            notes.append(tr("{name} has a care flag. This needs a manager's approval.", name=lines[0].door.name))
        Form(
            self.shell,
            tr("Order the crew"),
            [chosen] if len(chosen.values) > 1 else [],
            run,
            effect=lambda work, _: "\n".join(notes),
            verb=tr("Order the crew"),
        )
