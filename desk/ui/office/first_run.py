"""The short set-up of a new ledger."""

from PySide6.QtCore import Qt

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.model.company import Company
from desk.operations.core.desk import Desk
from desk.operations.office.setting_up import create_ledger
from desk.terms.assumptions import assumptions_of
from desk.terms.checking import queries
from desk.ui.billing.terms_source import TermsSource
from desk.ui.office.company_fields import CompanyFields
from desk.ui.widgets.basics import button, label, row, scrolling
from desk.ui.widgets.dialogs import Dialog
from desk.ui.widgets.entry import NEXT_COLUMN, Entry
from desk.ui.widgets.fields import Flag, Memo


class FirstRun(Dialog):
    def __init__(self, location: str) -> None:
        super().__init__(None, tr("Set up Gas Desk"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose, False)
        self.location = location
        self.desk: Desk | None = None
        self.company, self.source = CompanyFields(Company("")), TermsSource()
        self.listed = Memo("listed", tr("Assumptions"), lines=15).aside()
        self.listed.edit.setReadOnly(True)
        self.confirmed = Flag("assumptions", tr("I have read the assumptions and confirm them"))
        self.confirmed.on_enter_path = True
        self.entry = Entry(
            [
                tr("Company"),
                *self.company.parts,
                NEXT_COLUMN,
                tr("Supply terms"),
                *self.source.parts,
                self.listed,
                self.confirmed,
            ],
            self.submit,
        )
        for field in self.source.parts:
            field.on_change(self._show_assumptions)
        self._show_assumptions()
        self.present(
            label(self.windowTitle(), "title"),
            label(
                tr("These details are printed on every paper. All of them can be changed later in the settings."),
                wrap=True,
            ),
            scrolling(self.entry),
            self.entry.message,
            label(tr("The ledger will be kept in {path}.", path=location), "muted", wrap=True),
            row(None, button(tr("Start"), self.submit, main=True, name="save"), button(tr("Cancel"), self.reject)),
            width=1120,
            height=600,
        )
        self.entry.focus_first()
        self.guard_escape(self.entry.message, lambda: self.entry.much_typed)

    def _show_assumptions(self) -> None:
        try:
            terms = self.source.value
            lines = [*queries(terms), *assumptions_of(terms)]
        except Refusal as refusal:
            lines = [str(refusal)]
        self.listed.edit.setPlainText("\n".join(f"・{line}" for line in lines))
        self.confirmed.box.setChecked(False)

    def submit(self) -> None:
        try:
            company, terms = self.company.value, self.source.value
            if not self.confirmed.value:
                raise Refusal("unconfirmed", "Read the assumptions and confirm them first.", field="assumptions")
            self.desk = self.desk or create_ledger(self.location, company, terms, own_terms=False)
        except Refusal as refusal:
            self.entry.complain(refusal)
        else:
            self.accept()
