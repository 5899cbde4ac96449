"""A pile of paper stubs: scan or type each, and enter them all once they add up to the cover sheet."""

from desk.base.display import short_date, yen
from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.formats.slip_barcode import looks_like_barcode
from desk.operations.collecting.stubs import Stub, enter_stubs, read_stub
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import button, label, show_text
from desk.ui.widgets.dialogs import Notice
from desk.ui.widgets.entry import NEXT_COLUMN, EnterKey, Entry
from desk.ui.widgets.fields import code_field, date_field, whole_field
from desk.ui.widgets.grid import Grid


class StubPile:
    def __init__(self, shell: Shell) -> None:
        self._shell, self.stubs = shell, list[Stub]()
        self.on = date_field("on", tr("Day it was paid"), shell.desk.today)
        self.count = whole_field("count", tr("Stubs on the cover sheet"))
        self.total = whole_field("total", tr("Total on the cover sheet (yen)")).required()
        self.code = code_field("code", tr("Barcode or number"), hint=tr("Scan, or type a customer or bill number"))
        self.amount = whole_field("yen", tr("Payment (yen)"), hint=tr("Blank for the amount asked"))
        self.next = Entry([self.code, NEXT_COLUMN, self.amount], self._add)
        self.grid: Grid[tuple[int, Stub]] = Grid(
            tr("Stubs"),
            (tr("Place in the pile"), tr("Customer number"), tr("Name"), tr("Day it was paid"), tr("Amount")),
            lambda each: (str(each[0]), each[1].number, each[1].name, short_date(each[1].on), yen(each[1].yen)),
            numeric=(0, 4),
            stretch=2,
            empty=tr("Each stub appears here, the latest first."),
            tone=lambda each: "danger" if self.stubs.count(each[1]) > 1 else "",
        )
        self.grid.setMinimumHeight(200)
        self.standing = label("", "info", wrap=True)
        # A scan holds its amount, so Enter goes straight on to the next stub.
        self.code.on_change(lambda: setattr(self.amount, "on_enter_path", not looks_like_barcode(self.code.value)))
        self.total.on_change(self._show)
        title = tr("Enter a pile of stubs")
        self.form = Form(
            shell,
            title,
            [self.on, self.count, self.total, self.next, self.next.message, self.grid, self.standing],
            lambda work: enter_stubs(work, self.stubs, self.total.value, self.count.optional),
            done=lambda tally: Notice(shell.main, str(tally), "good"),
            buttons=[button(tr("Take this stub out"), self._remove, name="remove")],
            verb=tr("Enter them"),
            width=820,
        )
        EnterKey(self.total.widget, self.next.focus_first)
        self.form.guard_escape(self.form.entry.message, lambda: bool(self.stubs))
        self._show()

    def _add(self) -> None:
        try:
            self.stubs.append(self._shell.desk.read(read_stub, self.code.value, self.amount.optional, self.on.value))
        except Refusal as refusal:
            self.next.complain(refusal)
            return
        self.code.set("")
        self.amount.set(None)
        self.next.focus_first()
        self._show()

    def _remove(self) -> None:
        if current := self.grid.current:
            del self.stubs[current[0] - 1]
            self.next.focus_first()
            self._show()

    def _show(self) -> None:
        self.grid.show_values(reversed(list(enumerate(self.stubs, 1))))
        self.grid.selectRow(0)
        summed = sum(stub.yen for stub in self.stubs)
        try:
            left = self.total.value - summed
        except Refusal:
            left = None
        text = tr("{count:,} stubs, {amount}.", count=len(self.stubs), amount=yen(summed))
        if left:
            text += " " + tr("The cover sheet differs by {amount}.", amount=yen(abs(left)))
        elif left == 0:
            text += " " + tr("This agrees with the cover sheet.")
        if len(set(self.stubs)) < len(self.stubs):
            text += " " + tr("Stubs in red are there twice.")
        show_text(self.standing, text, "good" if left == 0 else "info")
