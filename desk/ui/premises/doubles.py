"""Doors and meters that the register may hold twice."""

from collections.abc import Callable
from contextlib import suppress

from desk.base.language import phrase, tr
from desk.base.refusal import Refusal
from desk.model.contract import LIVE
from desk.model.names import STATUSES, name_of
from desk.operations.metering.register import doubles_are_noted
from desk.operations.premises.doubles import Double, doubles, keep_apart, merge_premises, note_doubles
from desk.rules.account import Account
from desk.ui.premises.history import show_premises
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import button, column, label, show_text
from desk.ui.widgets.fields import Choice, reason_field
from desk.ui.widgets.flow import Flow
from desk.ui.widgets.grid import Grid

_KINDS = {
    "door": phrase("Addresses that look alike"),
    "supply_point": phrase("The same supply point"),
    "meter": phrase("One meter in two places"),
}
_ADVICE = {
    "door": phrase("If it is one home, merge the entries. If they are different homes, say so and they stay apart."),
    "supply_point": phrase("If it is one home, merge the entries. Otherwise correct the number that is wrong."),
    "meter": phrase("Open the entry that is wrong, and correct its meter's number or record that it was removed."),
}


def _described(account: Account) -> str:
    return f"{account.premises.full_address}　{account.customer.name}　{name_of(STATUSES, account.status)}"


class Doubles(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.advice = label("", "info", wrap=True)
        self.grid: Grid[tuple[int, Double, Account]] = Grid(
            tr("Doubles to review"),
            (tr("Group"), tr("What is the matter"), tr("Address"), tr("Name"), tr("Status"), tr("Meter")),
            lambda line: (
                *(str(line[0]), tr(_KINDS[line[1].kind]), line[2].premises.full_address, line[2].customer.name),
                *(name_of(STATUSES, line[2].status), " / ".join(meter.number for meter in line[2].meters)),
            ),
            numeric=(0,),
            stretch=2,
            empty=tr("No door or meter is in the register twice."),
            moved=self._explain,
            chosen=lambda line: show_premises(shell, line[2].id),
        )
        self.buttons = (
            button(tr("It is one home"), lambda: self._on_double(self._merge), main=True, name="merge"),
            button(tr("They are different homes"), lambda: self._on_double(self._part), name="apart"),
            button(tr("Tenants and meters"), self.grid.choose, name="double_history"),
        )
        self.setLayout(column(self.grid, self.advice, Flow(*self.buttons)))
        self.first_focus = self.grid

    def refresh(self) -> None:
        found = self.shell.desk.read(doubles)
        self.grid.show_values((at, one, account) for at, one in enumerate(found, 1) for account in one.accounts)
        self._explain()
        with suppress(Refusal):  # someone who may only look
            if bool(found) != self.shell.desk.read(doubles_are_noted):
                self.shell.desk.do(note_doubles)

    def _explain(self) -> None:
        kind = self.grid.current[1].kind if self.grid.current else ""
        show_text(self.advice, tr(_ADVICE[kind]) if kind else "")
        for made, wanted in zip(self.buttons, (kind, kind == "door", kind), strict=True):
            made.setEnabled(bool(wanted))

    def _on_double(self, run: Callable[[list[Account]], None]) -> None:
        if line := self.grid.current:
            run(line[1].accounts)

    def _merge(self, accounts: list[Account]) -> None:
        options = [(one.id, _described(one)) for one in sorted(accounts, key=lambda one: one.status not in LIVE)]
        keep = Choice("keep", tr("The entry to keep"), options)
        other = Choice("other", tr("The entry to merge into it"), options, options[1][0])
        keep.on_change(lambda: other.set(next(one for one in other.values if one != keep.value)))
        Form(
            self.shell,
            tr("Merge two entries of one home"),
            [keep, other],
            lambda work: merge_premises(work, keep.value, other.value),
            note=tr("Both histories then stand under the address that is kept. No contract or money changes."),
            effect=lambda work, _: "",
            said=tr("The entries are merged."),
            width=820,
        )

    def _part(self, accounts: list[Account]) -> None:
        reason = reason_field()
        Form(
            self.shell,
            tr("They are different homes"),
            [reason],
            lambda work: keep_apart(work, [one.id for one in accounts], reason.value),
            note="\n".join(map(_described, accounts)),
            said=tr("They stay apart, and leave this list."),
        )
