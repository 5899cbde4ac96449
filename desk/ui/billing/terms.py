"""The manager's terms screen: editions, an editor, and what a new edition would do."""

from datetime import date
from pathlib import Path

from msgspec.structs import replace
from PySide6.QtWidgets import QTabWidget

from desk.base.display import long_date, month_name, percent, yen
from desk.base.language import tr
from desk.base.months import day_in, month_of, shift_month
from desk.base.refusal import Refusal
from desk.formats.disk import safe_name, write_file
from desk.model.company import Edition
from desk.operations.billing.editions import Effect, Sample, edition_effect, save_edition
from desk.operations.core.work import Work
from desk.rules.tax import statutory_rates
from desk.terms.assumptions import assumptions_of
from desk.terms.loading import terms_from_text, terms_from_tree, terms_to_text, terms_to_tree
from desk.terms.schema import Terms
from desk.ui.billing.plan_editor import PlanEditor
from desk.ui.billing.prices import rebill_month
from desk.ui.billing.terms_fields import terms_tabs
from desk.ui.billing.terms_source import TermsSource
from desk.ui.shell.feature import Page, Remark, Shell
from desk.ui.shell.form import Form
from desk.ui.shell.jobs import Job
from desk.ui.widgets.basics import button, column, label, row, scrolling, show_text
from desk.ui.widgets.dialogs import Dialog
from desk.ui.widgets.entry import NEXT_COLUMN, Entry
from desk.ui.widgets.fields import Flag, Memo, date_field, month_field, path_field, text_field
from desk.ui.widgets.grid import Grid


class TermsEditor(Dialog):
    def __init__(self, shell: Shell, terms: Terms, source: Edition | None = None) -> None:
        super().__init__(shell.main, tr("New edition of the terms"))
        self.shell, self.terms, self.source = shell, terms, source
        self.plans, self.tabs = PlanEditor(terms.plans), QTabWidget()
        self.tabs.tabBar().setAccessibleName(self.windowTitle())
        self.entries = [self.plans.entry]
        pages = {tr("Price tables"): self.plans} | {title: Entry(parts) for title, parts in terms_tabs(terms).items()}
        for title, page in pages.items():
            page.setContentsMargins(0, 10, 0, 0)
            self.tabs.addTab(scrolling(page), title)
            self.entries += [page] if isinstance(page, Entry) else []
        self.message = label("", "danger", wrap=True)
        self.message.hide()
        review = button(tr("Review the effect"), self.review, main=True, name="review")
        buttons = row(None, review, button(tr("Cancel"), self.reject))
        origin = tr("From the edition of {day}", day=long_date(source.effective)) if source else terms.name
        heading = row(label(self.windowTitle(), "title"), None, label(origin, "muted"))
        self.present(heading, self.tabs, self.message, buttons, width=1040, height=640)
        self.guard_escape(self.message, self._changed)

    def _changed(self) -> bool:
        try:
            return self.edited != self.terms
        except Refusal:
            return True

    @property
    def edited(self) -> Terms:
        tree = terms_to_tree(replace(self.terms, plans=self.plans.plans))
        for entry in self.entries[1:]:
            for field in entry.fields:
                section, _, key = field.key.rpartition(".")
                (tree.setdefault(section, {}) if section else tree)[key] = field.value
        return terms_from_tree(tree, tr("Supply terms"))

    def review(self) -> None:
        try:
            terms = self.edited
        except Refusal as refusal:
            self._complain(refusal)
            return
        self.message.hide()
        Job(
            self.shell,
            tr("Review the effect"),
            lambda desk, _: desk.read(edition_effect, terms),
            lambda effect: self._confirm(terms, effect),
        )

    def _complain(self, refusal: Refusal) -> None:
        show_text(self.message, str(refusal))
        for at, entry in enumerate(self.entries):
            for field in entry.fields:
                if field.key == refusal.facts.get("key") and (fault := refusal.facts.get("fault")):
                    refusal = Refusal(refusal.code, "“{key}” {fault}", key=field.title, fault=fault, field=field.key)
                if field.key == refusal.facts.get("field"):
                    self.tabs.setCurrentIndex(at)
                    entry.complain(refusal)
                    self.message.hide()

    def _confirm(self, terms: Terms, effect: Effect) -> None:
        next_month = day_in(shift_month(month_of(self.shell.desk.today), 1), 1)
        # An edition that is still to come is amended on its own day, not brought forward.
        coming = self.source.effective if self.source and self.source.effective > self.shell.desk.today else None
        effective = date_field("effective", tr("For periods ending from"), coming or next_month)
        note = text_field("note", tr("Note"))
        listed = Memo("listed", tr("Assumptions"), "\n".join(f"・{line}" for line in assumptions_of(terms)), 11).aside()
        listed.edit.setReadOnly(True)
        confirmed = Flag("assumptions", tr("I have read the assumptions and confirm them"))
        carry = Flag("carry", tr("Make the same changes in later editions"), True)
        several = self.shell.desk.read(lambda work: len(work.editions_after(date.min)) > 1)
        total = tr(
            "{month}: {count:,} bills came to {before}, and would come to {after}.",
            month=month_name(effect.month),
            count=effect.bills,
            before=yen(effect.total_before),
            after=yen(effect.total_after),
        )
        queries = [label("\n".join(effect.queries), "caution", wrap=True)] if effect.queries else []
        Form(
            self.shell,
            tr("Save the edition"),
            [
                _samples(effect.samples),
                label(total, "info", wrap=True),
                *queries,
                NEXT_COLUMN,
                effective,
                note,
                *([carry] if several else []),
                listed,
                confirmed,
            ],
            lambda work: save_edition(
                work, terms, effective.value, note.value, assumptions_confirmed=confirmed.value, carry=carry.value
            ),
            effect=lambda work, edition: _later_editions(work, edition, carried=carry.value),
            done=self._saved,
            note=tr("Bills already made keep their edition."),
            width=1180,
        )

    def _saved(self, edition: Edition) -> None:
        self.accept()
        if isinstance(page := self.shell.show_screen("terms"), TermsPage):
            page.grid.selectRow(page.grid.values.index(edition))


def _later_editions(work: Work, edition: Edition, *, carried: bool) -> str:
    days = "、".join(long_date(later.effective) for later in work.editions_after(edition.effective))
    if not carried:
        return days and tr("Later editions stay as they are, so these changes end there: {days}", days=days)
    return days and tr(
        "Later editions get these changes too, wherever they agree with the edition before: {days}", days=days
    )


def _samples(samples: list[Sample]) -> Grid[Sample]:
    grid: Grid[Sample] = Grid(
        tr("Sample bills"),
        (tr("Plan"), "m³", tr("Present edition"), tr("New edition"), tr("Difference")),
        lambda one: (
            one.plan,
            str(one.usage),
            "" if one.before is None else yen(one.before),
            yen(one.after),
            "" if one.before is None else yen(one.after - one.before),
        ),
        numeric=(1, 2, 3, 4),
        stretch=0,
    )
    grid.setMinimumHeight(260)
    grid.show_values(samples)
    return grid


class TermsPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.statuses: dict[int, str] = {}
        self.grid: Grid[Edition] = Grid(
            tr("Editions"),
            (tr("For periods ending from"), tr("Supply terms"), tr("Tax rate"), tr("Status"), tr("Note")),
            lambda edition: (
                long_date(edition.effective),
                terms_from_text(edition.toml).name,
                percent(terms_from_text(edition.toml).tax_rate),
                self.statuses.get(edition.id, tr("Replaced")),
                edition.note,
            ),
            chosen=lambda edition: TermsEditor(shell, terms_from_text(edition.toml), edition),
        )
        buttons = row(
            button(tr("New edition from this one"), self.grid.choose, main=True, name="edit"),
            button(tr("Start from shipped terms or a file"), self.start_from_other, name="other"),
            button(tr("Save as a terms file"), self.export, name="export"),
            button(tr("Correct bills"), self.rebill, name="rebill"),
            None,
        )
        self.setLayout(column(label(tr("Supply terms"), "title"), buttons, self.grid))
        self.first_focus = self.grid

    def refresh(self) -> None:
        self.shell.desk.read(self._show)

    def _show(self, work: Work) -> None:
        standing = work.editions_after(date.min)
        self.statuses = {one.id: tr("To come") if one.effective > work.today else "" for one in standing}
        self.statuses[work.edition_on(work.today).id] = tr("In force")
        editions = reversed(work.records(Edition).values())
        self.grid.show_values(sorted(editions, key=lambda edition: edition.effective, reverse=True))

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
            done=lambda terms: TermsEditor(self.shell, terms),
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


def banners(work: Work) -> list[Remark]:
    if work.site.mode == "scratch" or work.terms.tax_rate in statutory_rates(work.today, work.today):
        return []
    text = tr(
        "The terms' tax rate, {rate}, is not today's. Nothing can be billed until a new edition is saved (Settings → Supply terms).",
        rate=percent(work.terms.tax_rate),
    )
    return [(text, "danger")]
