"""The manager's terms screen: the editions, and the ways into the editor."""

from datetime import date
from pathlib import Path

from msgspec.structs import replace

from desk.base.display import long_date, percent
from desk.base.language import tr
from desk.base.months import month_of
from desk.formats.disk import safe_name, write_file
from desk.model.company import Edition
from desk.operations.core.work import Work
from desk.terms.loading import terms_from_text, terms_to_text
from desk.ui.billing.editor.edition import TermsEditor
from desk.ui.billing.prices import rebill_month
from desk.ui.billing.terms_source import TermsSource
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import button, column, label, row
from desk.ui.widgets.fields import month_field, path_field
from desk.ui.widgets.grid import Grid


class TermsPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.statuses: dict[int, str] = {}
        self.grid: Grid[Edition] = Grid(
            tr("Editions"),
            (tr("In force from"), tr("Supply terms"), tr("Tax rate"), tr("Status"), tr("Note")),
            lambda edition: (
                long_date(edition.effective),
                terms_from_text(edition.toml).name,
                percent(terms_from_text(edition.toml).tax_rate),
                self.statuses.get(edition.id, tr("Replaced")),
                edition.note,
            ),
            chosen=lambda edition: TermsEditor(shell, terms_from_text(edition.toml), edition, self._saved),
        )
        buttons = row(
            button(tr("New edition from this one"), self.grid.choose, main=True, name="edit"),
            button(tr("Start from shipped terms or a file"), self.start_from_other, name="other"),
            button(tr("Save as a terms file"), self.export, name="export"),
            button(tr("Correct bills"), self.rebill, name="rebill"),
            None,
        )
        self.setLayout(column(label(tr("Supply terms"), "title"), self.grid, buttons))
        self.first_focus = self.grid

    def refresh(self) -> None:
        self.shell.desk.read(self._show)

    def _show(self, work: Work) -> None:
        standing = work.editions_after(date.min)
        self.statuses = {one.id: tr("To come") if one.effective > work.today else "" for one in standing}
        self.statuses[work.edition_on(work.today).id] = tr("In force")
        editions = reversed(work.records(Edition).values())
        self.grid.show_values(sorted(editions, key=lambda edition: edition.effective, reverse=True))

    def _saved(self, edition: Edition) -> None:
        self.shell.show_screen("terms")
        self.grid.selectRow(self.grid.values.index(edition))

    def rebill(self) -> None:
        month = month_field("month", tr("Periods ending in"), month_of(self.shell.desk.today))
        Form(
            self.shell,
            tr("Correct bills made under a mistyped edition"),
            [month],
            lambda work: month.value,
            note=tr(
                "First save the right edition under the same day. The bills from this month on are then priced by the edition that stands for each. You see the differences before anything is saved."
            ),
            saves=False,
            done=lambda chosen: rebill_month(self.shell, chosen, edition_anew=True),
            verb=tr("Review the effect"),
        )

    def start_from_other(self) -> None:
        source, title = TermsSource(), tr("Start from shipped terms or a file")
        Form(
            self.shell,
            title,
            source.parts,
            lambda work: source.value,
            saves=False,
            done=lambda terms: TermsEditor(self.shell, terms, done=self._saved),
            verb=tr("Start"),
        )

    def export(self) -> None:
        if edition := self.grid.current:
            terms = terms_from_text(edition.toml)
            path = path_field(
                "path", tr("Terms file"), "save", "TOML (*.toml)", Path.home() / f"{safe_name(terms.id)}.toml"
            )
            text = terms_to_text(replace(terms, effective=edition.effective)).encode()
            Form(self.shell, tr("Save as a terms file"), [path], lambda work: write_file(path.value, text), saves=False)
