"""The bill run: a preview against last month, the run itself, and what it set aside."""

from collections.abc import Callable
from decimal import Decimal

from PySide6.QtWidgets import QSizePolicy

from desk.base.display import month_name, short_date, volume, yen
from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.operations.billing.run import (
    Billed,
    Preview,
    Run,
    SetAside,
    Totals,
    Waiting,
    preview_run,
    run_bills,
    waiting_for_bills,
)
from desk.operations.core.work import Work
from desk.operations.office.today import due_counts
from desk.ui.billing.bill_output import OutputTab
from desk.ui.shell.feature import Page, Remark, Shell, task_kinds
from desk.ui.shell.form import Form
from desk.ui.shell.jobs import Job
from desk.ui.shell.tabbed import TabbedPage
from desk.ui.widgets.basics import button, column, label, restyle, row, show_text
from desk.ui.widgets.fields import Confirmation
from desk.ui.widgets.grid import Grid
from desk.ui.widgets.remarks import Remarks

_LEFT_OUT = ("held_reading", "unread")  # kinds of task whose accounts a run does not reach


def _comparison(run: Run) -> list[tuple[str, ...]]:
    measures: tuple[tuple[str, Callable[[Totals], int | Decimal], Callable[..., str]], ...] = (
        (tr("Number of bills"), lambda totals: totals.bills, "{:,}".format),
        (tr("Usage"), lambda totals: totals.usage, volume),
        (tr("Billed in all"), lambda totals: totals.total, yen),
        (tr("Tax in that"), lambda totals: totals.tax, yen),
        (tr("Mean bill"), lambda totals: totals.mean_bill, yen),
        (tr("Mean unit price"), lambda totals: totals.mean_unit_price, yen),
    )
    same, whole = (run.same_accounts, run.whole_month) if isinstance(run, Preview) else (Totals(), Totals())
    rows: list[tuple[str, ...]] = []
    for name, measure, show in measures:
        now, before = measure(run.made), measure(same)
        change = f"{Decimal(now - before) / before:+.1%}" if before else ""
        earlier = (show(measure(totals)) if totals.bills else "" for totals in (same, whole))
        rows.append((name, show(now), next(earlier), change, next(earlier), ""))
    return rows


class RunTab(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.waiting = self.previewed = Waiting([], ())
        self.shown: Run | None = None
        self.state, self.remarks = label("", "strong"), Remarks()
        self.look = button(tr("Preview the run"), self.preview, main=True, name="preview")
        self.issue = button(tr("Issue these bills"), self.confirm, name="issue")
        self.totals: Grid[tuple[str, ...]] = Grid(
            tr("Totals of the run"),
            (
                *(tr("Item"), tr("This run"), tr("Same accounts, month before"), tr("Up or down")),
                *(tr("Whole month before"), ""),
            ),
            lambda cells: cells,
            numeric=(1, 2, 3, 4),
            empty=tr("The preview shows the totals here. It saves nothing."),
        )
        self.totals.setFixedHeight(self.totals.verticalHeader().defaultSectionSize() * 7 + 8)
        self.aside: Grid[SetAside] = Grid(
            tr("Accounts set aside"),
            (tr("Customer number"), tr("Name"), tr("Reason")),
            lambda one: (one.number, one.name, one.reason),
            empty=tr("An account that cannot be billed is listed here with its reason."),
            chosen=lambda one: shell.open_account(one.account),
            moved=lambda: show_text(self.why, self.aside.current.reason if self.aside.current else ""),
        )
        self.why = label(wrap=True)
        self.why.hide()
        self.largest: Grid[Billed] = Grid(
            tr("The largest bills"),
            (tr("Customer number"), tr("Usage"), tr("Amount")),
            lambda one: (one.number, volume(one.bill.period.usage), yen(one.bill.total)),
            numeric=(1, 2),
            stretch=0,
            empty=tr("The preview lists them here."),
            chosen=lambda one: shell.open_account(one.account),
        )
        for grid in (self.aside, self.largest):
            # Beside wrapped labels the page would otherwise scroll rather than let these lists shrink.
            grid.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
            grid.setMinimumHeight(grid.verticalHeader().defaultSectionSize() * 3)
        aside = column(label(tr("Accounts set aside"), "heading"), self.aside, self.why)
        largest = column(label(tr("The largest bills"), "heading"), self.largest)
        for one in (aside, largest):
            one.setStretch(1, 1)
        lists = row(aside, largest)
        lists.setStretch(0, 2)
        lists.setStretch(1, 1)
        page = column(self.state, self.remarks, self.totals)
        page.addLayout(lists, 1)
        page.addLayout(row(self.look, self.issue, None))
        self.setLayout(page)
        self.first_focus = self.look

    def refresh(self) -> None:
        waiting = self.waiting = self.shell.desk.read(waiting_for_bills)
        if isinstance(self.shown, Preview) and (waiting.basis != self.previewed.basis or not waiting.days):
            self.shown = None
        run, days = self.shown, waiting.days
        self.state.setText(
            tr(
                "{count:,} accounts wait for a bill, read from {first} to {last}.",
                count=waiting.accounts,
                first=short_date(days[0][0]),
                last=short_date(days[-1][0]),
            )
            if days
            else tr("No reading waits for a bill. Enter or import readings first.")
        )
        ready = isinstance(run, Preview) and run.made.bills > 0
        self.look.setEnabled(bool(days))
        self.issue.setEnabled(ready)
        restyle(self.look, "role", "" if ready else "main")
        restyle(self.issue, "role", "main" if ready else "")
        self.remarks.show_remarks([*self._outcome(), *self.shell.desk.read(self._left_out)])
        self.totals.show_values(_comparison(run) if run and run.made.bills else [])
        self.aside.show_values(run.set_aside if run else [])
        self.largest.show_values(run.largest if isinstance(run, Preview) else [])

    def _outcome(self) -> list[Remark]:
        run = self.shown
        if isinstance(run, Preview):
            text = f"{run.summary} {tr('This was a preview. No bill was made.')}"
            if run.whole_month.bills:
                text += " " + tr("Compared with {month}.", month=month_name(run.last_month))
            remarks = (text, "info"), (run.doubt, "danger"), (self._drift, "caution"), (run.lateness, "caution")
            return [remark for remark in remarks if remark[0]]
        if run:
            text = tr("Issued: {summary} Print them on the next tab.", summary=run.summary)
            return [(text, "caution" if run.set_aside else "good")]
        return []

    @property
    def _drift(self) -> str:
        """Others may go on entering readings: that is said, and does not hold the run up."""
        if self.waiting.days == self.previewed.days:
            return ""
        return tr(
            "The readings have changed since the preview. The run takes all {count:,} accounts that wait now.",
            count=self.waiting.accounts,
        )

    def _left_out(self, work: Work) -> list[Remark]:
        kinds = task_kinds(self.shell)
        due = (one for one in due_counts(work) if one.kind in _LEFT_OUT)
        counts = [tr("{what}: {count:,} in all", what=tr(kinds[one.kind].title), count=one.tasks) for one in due]
        return (
            [(tr("Not in the run; see the today list: {what}", what=" / ".join(counts)), "caution")] if counts else []
        )

    def _show(self, run: Run) -> None:
        self.shown = run
        self.refresh()
        (self.issue if self.issue.isEnabled() else self.aside).setFocus()

    def preview(self) -> None:
        self.shown, self.previewed = None, self.shell.desk.read(waiting_for_bills)
        Job(self.shell, tr("Preview the run"), preview_run, self._show)

    def _run(self) -> None:
        self.shown = None
        Job(self.shell, tr("Issue the bills"), run_bills, self._show)

    def confirm(self) -> None:
        preview, checked = self.shown, Confirmation()
        assert isinstance(preview, Preview)

        def check(work: Work) -> None:
            if waiting_for_bills(work).basis != self.previewed.basis:
                raise Refusal("preview_stale", "Prices or terms have changed since the preview. Preview again.")
            if preview.doubt and not checked.value:
                raise Refusal("price_jump", "Not issued yet. {doubt}", doubt=preview.doubt, query=True)

        title = tr("Issue these bills")
        final = tr("Once issued, a bill can be corrected or cancelled, but never removed.")
        Form(
            self.shell,
            title,
            [checked],
            check,
            note="\n".join(filter(None, (preview.summary, self._drift, final))),
            done=lambda _: self._run(),
            verb=title,
            saves=False,
        )


def bill_run_page(shell: Shell) -> Page:
    tabs = [(tr("Issue the bills"), RunTab(shell)), (tr("Print or export"), OutputTab(shell))]
    return TabbedPage(shell, tr("Bill run"), tabs)
