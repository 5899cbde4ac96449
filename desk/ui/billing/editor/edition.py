"""The dialog in which a manager builds an edition: every key has a field, and nothing is saved before its review."""

import re
from collections.abc import Callable
from decimal import Decimal

from msgspec.structs import replace
from PySide6.QtWidgets import QWidget

from desk.base.display import long_date
from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.model.company import Edition
from desk.operations.billing.editions import edition_effect
from desk.operations.core.work import Work
from desk.terms.checking import require_sound
from desk.terms.loading import NEUTRAL, load_terms
from desk.terms.schema import Campaign, District, Option, Terms
from desk.ui.billing.editor.checks import ChecksPage
from desk.ui.billing.editor.keys import Keys, shown_text
from desk.ui.billing.editor.lists import ListEditor, complaint_in, tabs_of
from desk.ui.billing.editor.offers import campaign_sheet, district_sheet, option_sheet
from desk.ui.billing.editor.plans import PlanEditor
from desk.ui.billing.editor.review import review_edition
from desk.ui.billing.editor.rules import clause_fields, rule_tabs
from desk.ui.billing.editor.tables import TablesEditor
from desk.ui.shell.feature import Shell
from desk.ui.shell.jobs import Job
from desk.ui.widgets.basics import button, label, link_button, row, show_text
from desk.ui.widgets.dialogs import Dialog, show_view
from desk.ui.widgets.entry import Entry
from desk.ui.widgets.grid import Grid


class TermsEditor(Dialog):
    def __init__(
        self,
        shell: Shell,
        terms: Terms,
        source: Edition | None = None,
        done: Callable[[Edition], object] = lambda edition: None,
    ) -> None:
        super().__init__(shell.main, tr("New edition of the terms"))
        self.shell, self.terms, self.source, self._done = shell, terms, source, done
        used, today = shell.desk.read(_ids_ever_used), shell.desk.today
        self.districts = ListEditor(
            "district",
            tr("District"),
            terms.districts,
            lambda key, districts: district_sheet(districts[key]),
            lambda: District(tr("New district")),
            empty=tr("Add a district for an area with its own gas, such as a housing estate. Then give it a plan."),
            used_ids=used,
            may_remove=self._require_district_unused,
        )
        self.plans = PlanEditor(terms.plans, lambda: self.districts.names, used, self._require_plan_unused)
        self.options = ListEditor(
            "option",
            tr("Discount"),
            terms.options,
            lambda key, options: option_sheet(key, options, self.plans.names),
            lambda: Option(tr("New discount"), Decimal("0.05")),
            empty=tr("Add a discount that customers apply for, such as one for a gas dryer."),
            used_ids=used,
        )
        self.campaigns = ListEditor(
            "campaign",
            tr("Campaign"),
            {f"campaign-{at}": campaign for at, campaign in enumerate(terms.campaigns, 1)},
            lambda key, campaigns: campaign_sheet(campaigns[key], self.plans.names),
            lambda: Campaign(tr("Campaign"), tuple(self.plans.names), (today, today), (today, today), 6, Decimal(0)),
            empty=tr("A campaign lowers the first basic charges of everyone who joins within its days."),
        )
        self.checks = ChecksPage(shell, terms.checks, lambda: self.edited)
        self._keys, self._wheeling = (
            Keys(terms),
            TablesEditor(tr("Wheeling tables, to show that part of the charge"), terms.wheeling),
        )
        pages = {
            tr("Plans"): self.plans,
            **{title: Entry(parts) for title, parts in rule_tabs(self._keys, self._wheeling).items()},
            tr("Named discounts"): tabs_of(
                tr("Discounts"), {tr("By application"): self.options, tr("Campaign"): self.campaigns}
            ),
            tr("Districts"): self.districts,
            tr("Clauses"): Entry(clause_fields(self._keys)),
            tr("Check"): self.checks,
        }
        self.tabs = tabs_of(self.windowTitle(), pages)
        self.tabs.currentChanged.connect(lambda at: self._turned_to(list(pages.values())[at]))
        self.message = label("", "danger", wrap=True)
        self.message.hide()
        review = button(tr("Review the effect"), self.review, main=True, name="review")
        unusual = link_button(tr("Rules that are not the usual ones"), self.show_unusual, "unusual")
        buttons = row(unusual, None, review, button(tr("Cancel"), self.reject))
        origin = tr("From the edition of {day}", day=long_date(source.effective)) if source else terms.name
        heading = row(label(self.windowTitle(), "title"), None, label(origin, "muted"))
        self.present(heading, self.tabs, self.message, buttons, width=1280, height=700)
        self.guard_escape(self.message, self._changed)

    def _turned_to(self, page: QWidget) -> None:
        for editor in (self.plans, self.options, self.campaigns, self.checks):
            if page.isAncestorOf(editor):
                editor.show_again()

    def _require_district_unused(self, district: str) -> None:
        if plan := next((plan for plan in self.plans.entries.values() if plan.district == district), None):
            raise Refusal("bad_terms", "“{name}” still uses it. Change that first.", name=plan.name)

    def _require_plan_unused(self, plan: str) -> None:
        if len(self.plans.names) == 1:
            raise Refusal("bad_terms", "There must be at least one plan.")
        if option := next((option for option in self.options.entries.values() if plan in option.plans), None):
            raise Refusal("bad_terms", "“{name}” still uses it. Change that first.", name=option.name)

    def _changed(self) -> bool:
        try:
            return self.edited != self.terms
        except Refusal:
            return True

    @property
    def edited(self) -> Terms:
        """What referred to a plan or discount that has been removed goes with it."""
        plans, options = self.plans.entries, self.options.entries
        terms = self._keys.read(
            plans=plans,
            districts=self.districts.entries,
            options={
                key: replace(one, excludes=tuple(other for other in one.excludes if other in options))
                for key, one in options.items()
            },
            campaigns=list(self.campaigns.entries.values()),
            wheeling=self._wheeling.tables,
            checks=[check for check in self.checks.checks if check.plan in plans and {*check.options} <= {*options}],
        )
        try:
            require_sound(terms, tr("Supply terms"))
        except Refusal as refusal:
            faults = re.sub(
                r"(?<![“「\w])[a-z_]+(?:[.\[][\w.\[\]-]*[\w\]]|_[a-z_]+)", self._title, str(refusal.facts["faults"])
            )
            raise Refusal("bad_terms", "{source}: {faults}", source=tr("Supply terms"), faults=faults) from None
        return terms

    def _title(self, key: re.Match[str]) -> str:
        """What the screen calls a key of a terms file."""
        if key[0] in self._keys.fields:
            return tr("“{name}”", name=self._keys.fields[key[0]].title)
        section, _, rest = key[0].partition(".")
        entry, _, rest = rest.partition(".")
        named = {"plans": self.plans.names, "options": self.options.names, "districts": self.districts.names}.get(
            section
        )
        words = {
            "tables": tr("Price tables"),
            "season": tr("Season"),
            "seasons": tr("Season"),
            "months": tr("Months"),
            "by": tr("The month goes by"),
            "meter_sizes": tr("By meter size"),
            "quantities": tr("Contracted quantities"),
            "rate": tr("What it gives"),
            "basic": tr("Basic charge"),
            "unit": tr("Base unit price"),
            "flow": tr("Flow price (yen per m³/h)"),
        }
        own = self._keys.fields.get(rest)
        path = (
            own.title if own else re.sub(r"[a-z_]+", lambda word: words.get(word[0], word[0]), rest).replace(".", " › ")
        )
        return tr("“{name}”", name=" › ".join(filter(None, (named.get(entry, entry), path)))) if named else key[0]

    def show_unusual(self) -> None:
        """So that a company that starts from another's terms sees what it takes over."""
        usual = Keys(load_terms(NEUTRAL))
        rule_tabs(usual, QWidget())
        shown = (
            (field.title, shown_text(self._keys.fields[key]), shown_text(field))
            for key, field in usual.fields.items()
            if key != "name"
        )
        grid: Grid[tuple[str, str, str]] = Grid(
            tr("Rules that are not the usual ones"),
            (tr("Item"), tr("This edition"), tr("Usually")),
            lambda line: line,
            stretch=0,
            empty=tr("All its rules are the usual ones."),
        )
        grid.show_values([line for line in shown if line[1] != line[2]])
        show_view(self, tr("Rules that are not the usual ones"), grid)

    def review(self) -> None:
        try:
            terms = self.edited
        except Refusal as refusal:
            show_text(self.message, complaint_in(self, refusal), "danger")
            return
        self.message.hide()
        Job(
            self.shell,
            tr("Review the effect"),
            lambda desk, _: desk.read(edition_effect, terms),
            lambda effect: review_edition(self.shell, terms, self.source, effect, self._saved),
        )

    def _saved(self, edition: Edition) -> None:
        self.accept()
        self._done(edition)


def _ids_ever_used(work: Work) -> set[str]:
    editions = [work.terms_of(edition.id) for edition in work.records(Edition).values()]
    return {key for terms in editions for key in (*terms.plans, *terms.options, *terms.districts)}
