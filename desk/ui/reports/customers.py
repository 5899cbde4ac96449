"""The customers screen: any list of accounts, bills or events, and what is done with one."""

import html
from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from msgspec.structs import replace
from PySide6.QtWidgets import QWidget

from desk.base.language import tr
from desk.model.lists import ListSpec
from desk.operations.core.operation import role_of
from desk.operations.core.work import Work
from desk.operations.reports.conditions import in_words
from desk.operations.reports.fields import Choices, depends_on_months
from desk.operations.reports.lists import Answer, Line, accounts_of, cell_text, run_list
from desk.operations.reports.saved_lists import own_lists, remove_list, saved_lists
from desk.operations.reports.spans import Span
from desk.ui.reports.asking import Asker, SpanChoice, put_alone
from desk.ui.reports.bulk_form import change_listed
from desk.ui.reports.list_forms import edit_columns, edit_condition, name_list
from desk.ui.reports.list_output import export_list, make_labels, print_list, write_letter
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import button, column, label, link_button, panel, row, show_text
from desk.ui.widgets.fields import Choice, Flag
from desk.ui.widgets.grid import Grid
from desk.ui.widgets.host import Taking

_CONDITIONS_A_LINE = 3
_LONGEST_WORDS = 22


class ListGrid(Grid[Line]):
    """Its export and print carry the list's conditions and totals."""

    def __init__(self, page: "CustomersPage", answer: Answer) -> None:
        super().__init__(
            tr("List of customers"),
            answer.headings,
            lambda line: [cell_text(cell) for cell in line[1:]],
            numeric=answer.numeric,
            stretch=next(
                (answer.columns.index(one) for one in ("address", "note", "name") if one in answer.columns), -1
            ),
            chosen=lambda line: page.shell.open_account(line[0]),
            several=True,
            totals=[at for at, key in enumerate(answer.columns) if key in answer.totals],
        )
        self._page = page

    @property
    def taken(self) -> list[Line]:
        """The selected rows if there are several, otherwise all that are shown."""
        return selected if len(selected := self.selected) > 1 else self.shown

    def take(self, how: Taking) -> None:
        page = self._page
        if how == "copy":
            super().take(how)
        elif page.answer and self.taken:
            (export_list if how == "export" else print_list)(page.shell, page.list_name, page.answer, self.taken)


class CustomersPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.spec = next(iter(shell.desk.read(saved_lists).values()))
        self.answer: Answer | None = None  # None while another list is on its way
        self.grid: ListGrid | None = None
        self.asker = Asker(shell, self._show_answer, self._show_trouble)
        self._asked: object = None
        self._worded: object = None
        self._drawn: object = None
        self._links: list[QWidget] = []
        self._lists: dict[str, ListSpec] = {}
        self.saved: Choice[str] = Choice("list", tr("Saved lists"), [])
        self.saved.box.setMinimumContentsLength(26)
        self.saved.box.setMaxVisibleItems(24)
        self.saved.on_change(lambda: self.show_list(self._lists.get(self.saved.value, self.spec)))
        self.span, self.reveal = SpanChoice(tr("Months of the list")), Flag("reveal", tr("Show confidential addresses"))
        for field in (self.span, self.reveal):
            field.on_change(self.refresh)
        self.keep = link_button(tr("Save this list"), self._save, "save_list")
        self.remove = link_button(tr("Remove this list"), self._remove, "remove_list")
        self.state = label("", "muted", wrap=True)
        self._conditions, self._table = column(), column()
        self._outputs = [
            button(tr("Open the account"), lambda: self._grid.choose(), main=True, name="open"),
            button(tr("Save as Excel"), lambda: self._grid.take("export"), name="export"),
            button(tr("Print"), lambda: self._grid.take("print"), name="print"),
            button(tr("Address labels"), lambda: make_labels(shell, self._accounts, self.reveal.value), name="labels"),
            button(tr("Write a letter"), lambda: write_letter(shell, self._accounts, self.reveal.value), name="letter"),
            button(tr("Change all"), lambda: change_listed(shell, self._accounts), name="change_all"),
        ]
        choices = row(
            *(self.saved.box, self.span.box),
            button(
                tr("Add a condition"), lambda: edit_condition(shell, self.spec, None, self.show_list), name="narrow"
            ),
            button(tr("Rows and columns"), lambda: edit_columns(shell, self.spec, self.show_list), name="columns"),
            *(self.keep, self.remove, None),
        )
        whole = column(label(tr("Customer lists"), "title"), choices, self._conditions, self.state)
        whole.addWidget(panel(self._table), 1)
        whole.addLayout(row(*self._outputs, None, self.reveal.box))
        self.setLayout(whole)
        self.first_focus = self.saved.box

    @property
    def list_name(self) -> str:
        return self.saved.value or tr("List of customers")

    @property
    def _grid(self) -> ListGrid:
        """For the buttons, which wait for an answer."""
        assert self.grid
        return self.grid

    @property
    def _accounts(self) -> list[int]:
        return accounts_of(self._grid.taken)

    def show_list(self, spec: ListSpec, span: Span | None = None) -> None:
        self.spec = spec
        self.shell.desk.read(self.span.follow, span)
        self.refresh()

    def refresh(self) -> None:
        self.shell.desk.read(self._show_choices)
        asked = spec, span, reveal = self.spec, self.span.value, self.reveal.value
        if self.asker.ask(asked, partial(run_list, spec=spec, span=span, reveal=reveal)) and asked != self._asked:
            self._show_trouble(tr("Working through the list…"), "muted")
        self._asked = asked

    def _show_choices(self, work: Work) -> None:
        self.span.follow(work)
        self.span.box.setEnabled(depends_on_months(self.spec))
        self._lists, manager = saved_lists(work), role_of(work) == "manager"
        alike = [name for name, spec in self._lists.items() if spec == self.spec]
        name = self.saved.value if self.saved.values and self.saved.value in alike else next(reversed(alike), "")
        offered = [*self._lists, *([] if name else [""])]
        for box in (self.saved.box, self.reveal.box):
            box.blockSignals(True)
        if offered != self.saved.values:
            self.saved.offer((one, one or tr("(not saved)")) for one in offered)
        self.saved.set(name)
        self.reveal.box.setChecked(manager and self.reveal.value)
        for box in (self.saved.box, self.reveal.box):
            box.blockSignals(False)
        self.reveal.box.setVisible(manager)
        self.keep.setVisible(not name)
        self.remove.setVisible(name in own_lists(work))
        if self.spec.conditions != self._worded:
            self._worded, choices = self.spec.conditions, Choices(work)
            self._show_conditions([in_words(condition, choices) for condition in self.spec.conditions])

    def _show_conditions(self, words: Sequence[str]) -> None:
        links: list[QWidget] = []
        for at, text in enumerate(words):
            short = text if len(text) <= _LONGEST_WORDS else f"{text[:_LONGEST_WORDS]}…"
            change = link_button(short, partial(self._edit, at), f"condition{at}")
            drop = link_button("×", partial(self._drop, at), f"drop{at}")
            change.setToolTip(f"<p>{html.escape(text)}</p>")
            drop.setAccessibleName(tr("Take away “{condition}”", condition=text))
            links += change, drop
        step = 2 * _CONDITIONS_A_LINE
        lines = [row(*links[first : first + step], None) for first in range(0, len(links), step)]
        put_alone(self._conditions, panel(column(*lines)))
        self._links = links
        self._order_tabs()

    def _order_tabs(self) -> None:
        """What is made later would come last for Tab."""
        for one, following in pairwise([self.remove, *self._links, *filter(None, [self.grid])]):
            self.setTabOrder(one, following)

    def _edit(self, at: int) -> None:
        edit_condition(self.shell, self.spec, at, self.show_list)

    def _drop(self, at: int) -> None:
        self.saved.box.setFocus()
        self.show_list(replace(self.spec, conditions=self.spec.conditions[:at] + self.spec.conditions[at + 1 :]))

    def _show_trouble(self, text: str, role: str = "danger") -> None:
        self.answer = None
        show_text(self.state, text, role)
        if self.grid:
            self.grid.show_values([])
        for output in self._outputs:
            output.setEnabled(False)

    def _show_answer(self, answer: Answer) -> None:
        if not self.grid or answer.columns != self._drawn:
            self.grid, self._drawn = ListGrid(self, answer), answer.columns
            put_alone(self._table, self.grid)
            self._order_tabs()
        self.answer = answer
        self.grid.show_values(answer.rows)
        show_text(self.state, answer.why_empty, "caution")
        for output in self._outputs:
            output.setEnabled(bool(answer.rows))

    def _save(self) -> None:
        name_list(self.shell, self.spec, "", lambda name: self.saved.set(name))

    def _remove(self) -> None:
        name = self.saved.value
        note = tr("“{name}” leaves the saved lists of every office. No account is changed.", name=name)
        Form(self.shell, tr("Remove this list"), [], lambda work: remove_list(work, name), note=note)


def show_list(shell: Shell, spec: ListSpec, span: Span) -> None:
    page = shell.show_screen("customers")
    assert isinstance(page, CustomersPage)
    page.show_list(spec, span)
