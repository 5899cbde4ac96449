"""Gas work: application, estimate, order, advance payment and final settlement."""

from datetime import date

from msgspec.structs import replace

from desk.base.language import tr
from desk.base.refusal import Refusal, require_reason
from desk.model.billing import Deadlines
from desk.model.contract import Application, Contract, StatusSet
from desk.model.document import Paper
from desk.model.gas_work import STAGES, GasWork, Schedule, Stage, WorkEstimate, WorkPrice
from desk.model.money import Charge, Reduction
from desk.model.parties import Customer, Premises
from desk.operations.contracts.applications import save_application
from desk.operations.core.guards import MOST_YEN, account_in, day_until_today, require_yen
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.money.charging import require_statutory_tax
from desk.operations.services.gas_work_papers import (
    issue_estimate,
    issue_work_cancellation,
    issue_work_invoice,
    issue_work_settlement,
)
from desk.rules.account import Account
from desk.rules.book import net_charges
from desk.rules.calendar import DAY
from desk.rules.deadlines import deadlines
from desk.rules.gas_work import SMALL_WORK, price_work
from desk.rules.tax import tax_contained


def never_supplied(account: Account) -> bool:
    """An account that exists only to hold gas work and its money."""
    return account.status == "closed" and account.opened_on is None


def gas_works_of(work: Work, account_id: int) -> list[GasWork]:
    return sorted(work.records(GasWork, account_id).values(), key=lambda job: job.id)


@operation
def register_work_applicant(work: Work, customer: Customer, premises: Premises) -> int:
    """For a builder or owner with no supply. The account is never read or billed, but takes money like any other."""
    if not premises.address.strip():
        raise Refusal("blank", "Enter the address of the work.", field="address")
    application = Application(customer, premises, Contract(next(iter(work.terms.plans))))
    account_id = save_application(work, application, draft=True)
    work.add(account_id, StatusSet("closed", work.today, "ガス工事のみ"))
    return account_id


@operation
def apply_for_work(work: Work, account_id: int, what: str) -> GasWork:
    account_in(work, account_id, "accepted", "active", "stopped", "closed")
    if not what.strip():
        raise Refusal("blank", "Say what work is wanted.", field="what")
    return _save(work, account_id, GasWork(work.new_id(), work.today, what.strip()))


@operation
def estimate_work(work: Work, account_id: int, job_id: int, estimate: WorkEstimate) -> Paper:
    """It may be given again until the work is ordered."""
    job = _job(work, account_id, job_id, "applied", "estimated")
    job = replace(job, stage="estimated", since=work.today, estimate=estimate, price=_priced(work, estimate))
    return issue_estimate(work, work.account(account_id), _save(work, account_id, job))


@operation
def order_work(
    work: Work,
    account_id: int,
    job_id: int,
    start_on: date,
    finish_on: date,
    schedule: Schedule = "before_finish",
    advance: int = 0,
    *,
    safety: bool = False,
) -> Paper:
    """`safety`: the customer's own pipes are replaced for safety, which may be paid afterwards at any price."""
    job, account = _job(work, account_id, job_id, "estimated"), work.account(account_id)
    price = _price_of(job)
    if start_on < work.today:
        raise Refusal("past_date", "{day} has already passed.", day=start_on, field="start_on")
    if finish_on < start_on:
        raise Refusal("bad_period", "The end is before the beginning.", field="finish_on")
    if schedule == "after_finish" and price.total > SMALL_WORK and not safety:
        raise Refusal(
            "not_small",
            "Only work of up to {most:,} yen, or safety work, may be paid afterwards.",
            most=SMALL_WORK,
            field="schedule",
        )
    if schedule == "instalments" and not 0 < advance < price.total:
        raise Refusal(
            "bad_advance", "The advance must be part of the price, {total:,} yen.", total=price.total, field="advance"
        )
    first = {"instalments": advance, "before_start": price.total}.get(schedule, 0)
    rest = 0 if schedule == "after_finish" else price.total - first
    first_tax = price.tax * first // price.total if first else 0
    parts = (
        (first, first_tax, start_on, "ガス工事着手金" if rest else "ガス工事費"),
        (rest, price.tax - first_tax, finish_on, "ガス工事費"),
    )
    asked = [
        _ask(work, account, job, yen, tax, max(work.today, day - DAY), name) for yen, tax, day, name in parts if yen
    ]
    job = replace(job, stage="ordered", since=work.today, start_on=start_on, finish_on=finish_on, schedule=schedule)
    job = _save(work, account_id, replace(job, charges=tuple(made.id for made in asked)))
    return issue_work_invoice(work, account, job, asked)


@operation
def move_work(work: Work, account_id: int, job_id: int, finish_on: date) -> None:
    """The work is delayed. What was asked for keeps its due date."""
    job = _job(work, account_id, job_id, "ordered")
    if finish_on < work.today:
        raise Refusal("past_date", "{day} has already passed.", day=finish_on, field="finish_on")
    _save(work, account_id, replace(job, finish_on=finish_on))


@operation
def check_work_payment(work: Work, account_id: int, job_id: int) -> GasWork:
    """Takes the job off the today list once what has fallen due is paid."""
    job = _job(work, account_id, job_id, *STAGES)
    if owed := sum(
        debt.owed for debt in work.account(account_id).book.debts if debt.id in job.charges and debt.due <= work.today
    ):
        raise Refusal("work_unpaid", "{owed:,} yen for this work is still unpaid.", owed=owed)
    return _save(work, account_id, job)


@operation
def complete_work(
    work: Work,
    account_id: int,
    job_id: int,
    actual: WorkEstimate | None = None,
    on: date | None = None,
    *,
    tight: bool,
    confirmed: bool = False,
) -> Paper:
    """`actual` is the work as done, where it differs markedly. `tight`: the pipes passed the tightness test."""
    job, account = _job(work, account_id, job_id, "ordered"), work.account(account_id)
    on, before = day_until_today(work, on), _price_of(job)
    if job.since and on < job.since:
        raise Refusal("before_order", "{day} is before the work was ordered.", day=on, field="on")
    estimate = actual or job.estimate
    if estimate.lines and not tight:
        raise Refusal("not_tight", "The pipes are handed over only after they pass the tightness test.", field="tight")
    if not confirmed and (owed := account.book.owed_on(job.charges)):
        raise Refusal("work_unpaid", "{owed:,} yen for this work is still unpaid.", owed=owed, query=True)
    price = before if estimate == job.estimate else _priced(work, estimate)
    asked_yen, asked_tax = (0, 0) if job.schedule == "after_finish" else (before.total, before.tax)
    yen, tax = price.total - asked_yen, price.tax - asked_tax
    if yen > 0:
        extra = _ask(work, account, job, yen, tax, _usual_due(work), "ガス工事費(精算)" if asked_yen else "ガス工事費")
        job = replace(job, charges=(*job.charges, extra.id))
    elif yen < 0:
        _give_back(work, account, job, -yen, -tax, "工事費の精算")
    job = replace(job, stage="completed", since=on, finish_on=on, estimate=estimate, price=price)
    return issue_work_settlement(work, account, _save(work, account_id, job), asked_yen, asked_tax)


@operation
def cancel_work(work: Work, account_id: int, job_id: int, reason: str, costs: int = 0, damages: int = 0) -> Paper:
    """`costs`, with tax, are what the design and the work done have cost; `damages` are outside the tax."""
    job, account = _job(work, account_id, job_id, "applied", "estimated", "ordered"), work.account(account_id)
    reason = require_reason(reason)
    for name, yen in (("costs", costs), ("damages", damages)):
        if not 0 <= yen <= MOST_YEN:
            raise Refusal("bad_amount", "The amount must be from 1 to 99,999,999 yen.", field=name)
        if yen and not (job.start_on and job.start_on <= work.today):
            raise Refusal("not_begun", "Costs are asked for only once the work has begun.", field=name)
    taken_back = _give_back(work, account, job, MOST_YEN, MOST_YEN, reason)
    due, asked = _usual_due(work), []
    if costs:
        asked.append(
            _ask(work, account, job, costs, tax_contained(costs, work.terms.tax_rate), due, "ガス工事の既施工分")
        )
    if damages:
        asked.append(_ask(work, account, job, damages, None, due, "ガス工事中止の損害賠償"))
    job = replace(job, stage="cancelled", since=work.today, charges=(*job.charges, *(made.id for made in asked)))
    return issue_work_cancellation(work, account, _save(work, account_id, job), reason, taken_back, asked)


def _job(work: Work, account_id: int, job_id: int, *stages: Stage) -> GasWork:
    job = work.record(GasWork, str(job_id), account_id)
    if job is None:
        raise Refusal("no_gas_work", "This account has no such gas work.")
    if job.stage not in stages:
        raise Refusal("wrong_stage", "This cannot be done while the work is “{stage}”.", stage=tr(STAGES[job.stage]))
    return job


def _save(work: Work, account_id: int, job: GasWork) -> GasWork:
    dues = [debt.due for debt in work.account(account_id).book.debts if debt.id in job.charges]
    job = replace(
        job, pay_by=min(dues, default=None), stage="settled" if job.stage == "completed" and not dues else job.stage
    )
    work.add(account_id, job)
    return job


def _priced(work: Work, estimate: WorkEstimate) -> WorkPrice:
    if not (estimate.lines or estimate.mains):
        raise Refusal("blank", "Enter at least one line of work, or the cost of the mains.", field="lines")
    require_statutory_tax(work, work.terms, work.today, work.today)
    price = price_work(work.terms, estimate)
    if price.total:
        require_yen(price.total)
    return price


def _price_of(job: GasWork) -> WorkPrice:
    assert job.price, "every stage after the application has a price"
    return job.price


def _usual_due(work: Work) -> date:
    return deadlines(work.terms, work.today, "slip").due


def _ask(work: Work, account: Account, job: GasWork, yen: int, tax: int | None, due: date, name: str) -> Charge:
    """Never a ground for a stop: most of it is asked for before anything has been done."""
    if tax:
        require_statutory_tax(work, work.terms, work.today, work.today)
    made = Charge(
        id=work.new_id(),
        kind="gas_work",
        on=work.today,
        yen=yen,
        deadlines=Deadlines(work.today, due),
        tax=tax or 0,
        taxed=tax is not None,
        edition=work.edition_on(work.today).id,
        about=job.id,
        label=name,
        stoppable=False,
    )
    work.add(account.id, made)
    return made


def _give_back(work: Work, account: Account, job: GasWork, yen: int, tax: int, reason: str) -> list[Reduction]:
    """From the latest charge backwards, as far as any still stands. Money already paid becomes credit."""
    net, cuts = net_charges(work.history(account.id)), []
    for charge in (net[charge_id] for charge_id in reversed(job.charges)):
        cut = Reduction(
            charge.id, charge.kind, work.today, min(yen, charge.yen), "correction", reason, min(tax, charge.tax)
        )
        if cut.yen:
            work.add(account.id, cut)
            cuts.append(cut)
            yen, tax = yen - cut.yen, tax - cut.tax
    return cuts
