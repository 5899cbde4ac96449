"""Who the crews are, and the numbered receipts that they carry."""

from desk.base.display import short_date, yen
from desk.base.language import phrase, tr
from desk.model.audit import Posted
from desk.model.crews import DoorReceipt
from desk.model.ids import document_number
from desk.operations.arrears.crew_roster import account_for_receipt, crew_name, crews, door_receipts, set_crews
from desk.operations.core.work import Work
from desk.rules.calendar import DAY
from desk.store.queries import TaskRow
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import button, column, row
from desk.ui.widgets.fields import Choice, text_field, whole_field
from desk.ui.widgets.grid import Grid
from desk.ui.widgets.row_field import Cell, RowField

CREWS, ACCOUNT_FOR = phrase("Crews"), phrase("Account for the receipt")
_KEPT_IN_VIEW = 400 * DAY
_STATES = {
    "out": phrase("With the crew"),
    "used": phrase("Paid at the door"),
    "unused": phrase("It came back unused"),
    "lost": phrase("Lost"),
}
_Line = tuple[Posted[DoorReceipt], str, str, str]  # with the customer's number and name, and the crew


def edit_crews(shell: Shell) -> None:
    known = [(crew.name, crew.phone) for crew in shell.desk.read(crews)]
    listed = RowField("crews", tr(CREWS), (Cell(tr("Name of the crew")), Cell(tr("Phone"))), known, least=4)
    note = tr("Orders are given to one of these, and a recall shows the number to ring.")
    Form(shell, tr(CREWS), [listed], lambda work: set_crews(work, listed.value), note=note)


def crew_choice(shell: Shell, initial: int = 0) -> Choice[int]:
    """Worth showing only with more than one value."""
    return Choice("crew", tr("Crew"), [(crew.id, str(crew)) for crew in shell.desk.read(crews)] or [(0, "")], initial)


def account_for(shell: Shell, account_id: int, paper: int) -> None:
    amount = whole_field("yen", tr("Taken at the door (yen)"), hint=tr("Blank if it came back unused"))
    lost = text_field("reason", tr("If it is lost, how"), hint=tr("This needs a manager.")).aside()
    Form(
        shell,
        tr(ACCOUNT_FOR),
        [amount, lost],
        lambda work: account_for_receipt(work, account_id, paper, amount.optional or 0, lost.value or None),
        account=shell.desk.read(lambda work: work.account(account_id)),
        note=f"{tr('Number on the receipt')}: {document_number(paper)}",
    )


def account_for_task(shell: Shell, task: TaskRow) -> None:
    account_for(shell, task.subject, int(task.key))


class ReceiptsPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.grid: Grid[_Line] = Grid(
            tr("Door receipts"),
            (tr("Number"), tr("Date"), tr("Crew"), tr("Customer number"), tr("Name"), tr("Status"), tr("Amount")),
            _cells,
            numeric=(6,),
            totals=(6,),
            stretch=5,
            empty=tr("The morning check prints a numbered receipt with each order. None has been printed yet."),
            tone=lambda line: {"out": "caution", "lost": "danger"}.get(line[0].fact.state, ""),
            chosen=lambda line: account_for(shell, line[0].subject, line[0].fact.paper),
            several=True,
            identity=lambda line: line[0].fact.paper,
        )
        actions = row(
            button(tr(ACCOUNT_FOR), self.grid.choose, main=True, name="account_for"),
            button(tr("The marked came back unused"), self._unused, name="unused"),
            None,
        )
        self.setLayout(column(self.grid, actions))
        self.first_focus = self.grid

    def refresh(self) -> None:
        self.grid.show_values(self.shell.desk.read(_lines))

    def _unused(self) -> None:
        if out := [line[0] for line in self.grid.selected if line[0].fact.state == "out"]:
            Form(
                self.shell,
                tr(ACCOUNT_FOR),
                [],
                lambda work: [account_for_receipt(work, one.subject, one.fact.paper) for one in out],
                note="、".join(document_number(one.fact.paper) for one in out),
                verb=tr("It came back unused"),
            )


def _lines(work: Work) -> list[_Line]:
    found = ((one, work.account(one.subject)) for one in door_receipts(work, work.today - _KEPT_IN_VIEW))
    return [(one, account.number, account.customer.name, crew_name(work, one.fact.crew)) for one, account in found]


def _cells(line: _Line) -> tuple[str, ...]:
    posted, number, name, crew = line
    receipt = posted.fact
    state, amount = f"{tr(_STATES[receipt.state])} {receipt.note}".strip(), yen(receipt.yen) if receipt.yen else ""
    return document_number(receipt.paper), short_date(receipt.day), crew, number, name, state, amount
