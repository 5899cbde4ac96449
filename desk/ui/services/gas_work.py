"""Gas work and requested tests on the account page and the today list."""

from collections.abc import Callable
from functools import partial
from typing import Any

from desk.base.display import short_date, yen
from desk.base.language import phrase, tr
from desk.model.contract import LIVE
from desk.model.facts import Record
from desk.model.gas_work import STAGES, GasWork, Inspection
from desk.operations.core.work import Work
from desk.operations.services.gas_work import gas_works_of, never_supplied
from desk.operations.services.inspections import inspections_of
from desk.rules.account import Account
from desk.store.queries import TaskRow
from desk.ui.services import inspection_forms as tests
from desk.ui.services import work_forms as works
from desk.ui.shell.feature import AccountTab, Remark, Shell, in_status
from desk.ui.widgets.basics import button, column, row
from desk.ui.widgets.grid import Grid

Job = GasWork | Inspection
Step = Callable[[Shell, Account, Any], object]
can_apply = in_status("accepted", *LIVE, "closed")


def _staged(*stages: str) -> Callable[[Job], bool]:
    return lambda job: isinstance(job, GasWork) and job.stage in stages


def _waiting(job: Job) -> bool:
    return isinstance(job, Inspection) and job.waiting


# The first that applies to a job is what Enter does.
_STEPS: tuple[tuple[str, str, Step, Callable[[Job], bool]], ...] = (
    ("order", phrase("Take the order"), works.order, _staged("estimated")),
    ("estimate", phrase("Give an estimate"), works.estimate, _staged("applied", "estimated")),
    ("complete", phrase("Complete and settle"), works.complete, _staged("ordered")),
    (
        "check",
        phrase("Check the payment"),
        works.check_payment,
        lambda job: isinstance(job, GasWork) and bool(job.pay_by),
    ),
    ("move", phrase("Move the completion day"), works.move, _staged("ordered")),
    ("cancel", phrase("Call the work off"), works.cancel, _staged("applied", "estimated", "ordered")),
    ("result", phrase("Record the result"), tests.record, _waiting),
    ("withdraw", phrase("Withdraw the request"), tests.withdraw, _waiting),
    (
        "correct",
        phrase("Exchange and correct"),
        tests.correct,
        lambda job: isinstance(job, Inspection) and job.to_correct,
    ),
)


class WorkTab(AccountTab):
    account: Account
    own = False

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.steps = [
            button(tr(title), partial(self._take, step), name=f"work_{key}") for key, title, step, _ in _STEPS
        ]
        self.grid: Grid[Job] = Grid(
            tr("Work and tests"),
            (tr("Applied on"), tr("Item"), tr("Status"), tr("Planned or done"), tr("Amount"), tr("Unpaid")),
            self._cells,
            numeric=(4, 5),
            stretch=1,
            empty=tr("No gas work or test has been asked for."),
            tone=lambda job: "" if job.task() else "muted",
            moved=self._show_steps,
            chosen=self._take_next_step,
        )
        self.apply = button(tr("New gas work"), lambda: works.apply(shell, self.account), name="new_work")
        self.request = button(tr("New test"), lambda: tests.request(shell, self.account), name="new_test")
        self.setLayout(column(self.grid, row(*self.steps, self.apply, self.request, None)))

    def _cells(self, job: Job) -> tuple[str, ...]:
        if isinstance(job, Inspection):
            tested = (
                tr("Test of meter {meter}", meter=job.meter) if job.meter else tr("Test of {what}", what=job.equipment)
            )
            fee = "" if job.withdrawn or (job.meter and not job.passed) else yen(job.fee)
            return (
                short_date(job.requested_on),
                tested,
                tests.state_of(job),
                short_date(job.tested_on or job.planned_on),
                fee,
                "",
            )
        owed = self.account.book.owed_on(job.charges)
        stage = "settled" if job.stage == "completed" and not owed else job.stage
        price = yen(job.price.total) if job.price else ""
        return (
            short_date(job.applied_on),
            job.what,
            tr(STAGES[stage]),
            short_date(job.finish_on),
            price,
            yen(owed) if owed else "",
        )

    def _take(self, step: Step) -> None:
        step(self.shell, self.account, self.grid.current)

    def _take_next_step(self, job: Job) -> None:
        if step := next((step for _, _, step, applies in _STEPS if applies(job)), None):
            self._take(step)

    def _show_steps(self) -> None:
        job = self.grid.current
        for made, (_, _, _, applies) in zip(self.steps, _STEPS, strict=True):
            made.setVisible(bool(self.own and job and applies(job)))

    def show_account(self, work: Work, account: Account) -> None:
        self.account, self.own = account, account.home == work.site.site
        jobs: list[Job] = [*gas_works_of(work, account.id), *inspections_of(work, account.id)]
        self.grid.show_values(sorted(jobs, key=lambda job: (bool(job.task()), job.id), reverse=True))
        self.apply.setEnabled(self.own and can_apply(account))
        self.request.setEnabled(self.own and account.status in LIVE)


def _on_record(kind: type[Record], step: Step, shell: Shell, task: TaskRow) -> None:
    account, job = shell.desk.read(
        lambda work: (work.account(task.subject), work.records(kind, task.subject)[task.key])
    )
    step(shell, account, job)


def has_jobs(work: Work, account: Account) -> bool:
    return bool(gas_works_of(work, account.id) or inspections_of(work, account.id))


def remarks(work: Work, account: Account) -> list[Remark]:
    if never_supplied(account) and gas_works_of(work, account.id):
        return [(tr("This account is for gas work only. It is never read or billed for gas."), "info")]
    return []


on_gas_work, on_test = partial(_on_record, GasWork), partial(_on_record, Inspection)
