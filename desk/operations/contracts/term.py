"""A contract's term: it begins with the plan, renews by itself, and may cost something to end early."""

from datetime import date

from msgspec.structs import replace

from desk.base.display import long_date, month_name
from desk.base.language import in_japanese, tr
from desk.base.months import add_months, month_of, shift_month
from desk.base.refusal import Refusal
from desk.model.agreements import ContractTerm
from desk.model.contract import LIVE
from desk.model.document import Highlight, Paper, Text
from desk.model.money import Charge
from desk.model.routes import Route
from desk.operations.billing.reading_days import next_reading_day, reading_day
from desk.operations.contracts.letters import contract_date, identifiers, issue_change_letter
from desk.operations.core.guards import account_in
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.money.charging import charge
from desk.operations.printing.letters import issue_letter
from desk.rules.account import Account, true_periods
from desk.rules.calendar import DAY
from desk.rules.contract_terms import EarlyEnd, contract_year, early_end_settlement, first_term
from desk.terms.schema import Plan


def term_of(work: Work, account_id: int) -> ContractTerm | None:
    term = work.record(ContractTerm, "", account_id)
    return term if term and not term.over else None


def coming_reading(work: Work, account: Account) -> date:
    """The first regular reading from today on, even where an earlier one has been missed."""
    day = next_reading_day(work, account)
    while day < work.today:
        day = next_reading_day(work, account, day)
    return day


def begin_term(work: Work, account: Account, starts: date, *, after_reading: bool = False) -> None:
    route = work.record(Route, account.premises.route)
    usual_day = route.day if route else (starts - DAY if after_reading else starts).day
    term = first_term(work.terms.plan(account.contract.plan), starts, usual_day, after_reading=after_reading)
    if term:
        # A contract brought in from before has had its earlier renewals.
        work.add(account.id, replace(term, announced=term.renewals_by(work.today)))


def end_term(work: Work, account_id: int) -> None:
    if term := term_of(work, account_id):
        work.add(account_id, replace(term, over=True))


def term_end_text(term: ContractTerm, renewals: int) -> str:
    ends = term.end_after(renewals)
    return (
        tr("the regular reading of {month}", month=month_name(month_of(ends))) if term.by_reading else long_date(ends)
    )


def term_text(term: ContractTerm | None, day: date) -> str:
    """The end of the term in force on that day."""
    return tr("Until {end}", end=term_end_text(term, term.renewals_by(day))) if term else ""


def month_left_in(work: Work, account: Account, on: date) -> str:
    """The cycle month of a contract's last day, once its last reading is taken.

    A stopped supply is not read, but its months still turn on the reading day (中部電力ミライズ 14(2)).
    """
    last, month = account.metering.last, month_of(on)
    if last is None or on <= last.end:
        return max(last.cycle_month if last else "", month)
    if route := work.record(Route, account.premises.route):
        after_reading = on > reading_day(work, route, month)
    else:
        after_reading = last.cycle_month > last.month and on.day > (last.start - DAY).day
    return max(last.cycle_month, shift_month(month, 1) if after_reading else month)


def early_end(work: Work, account: Account, month: str, new_plan: Plan | None = None, new_maximum: int = 0) -> EarlyEnd:
    """For a plan that ends with the period of that cycle month."""
    term, contract = term_of(work, account.id), account.contract
    plan = work.terms.plans.get(contract.plan)
    if not (term and plan and (plan.settlement_basic or plan.settlement_flow)):
        return EarlyEnd()
    first = (period for period in true_periods(work.history(account.id)).values() if period.start == term.starts)
    first_month = next((period.cycle_month for period in first), shift_month(month_of(term.starts - DAY), 1))
    with in_japanese():
        months = contract_year(term, first_month, month)
        return early_end_settlement(plan, contract.contract_max, *months, new_plan, new_maximum)


def charge_early_end(
    work: Work, account: Account, month: str, new_plan: Plan | None = None, new_maximum: int = 0
) -> Charge | None:
    """It goes on the bill for the plan's last period."""
    due = early_end(work, account, month, new_plan, new_maximum)
    return charge(work, account, "settlement", due.yen, "next_bill", label=due.formula) if due.yen else None


@operation
def announce_renewal(work: Work, account_id: int) -> Paper:
    """Tells the customer of the coming end of the term, and of the term that follows."""
    account, term = account_in(work, account_id, *LIVE), _require_term(work, account_id)
    task = term.task()
    if task is None or task.due > work.today:
        raise Refusal("renewal_not_due", "No renewal notice is due on this contract yet.")
    # After a notice that was missed, the one that is still owed is of the renewal that last took place.
    at = max(term.announced, term.renewals_by(work.today) - 1)
    work.add(account_id, replace(term, announced=at + 1))
    with in_japanese():
        ends = [("契約期間の満了", term_end_text(term, at))]
        follows = "満了後のご契約について、当社までご相談ください。"
        if term.renewal_months:
            ends.append(("更新後の契約期間の満了", term_end_text(term, at + 1)))
            follows = (
                f"お申し出がない場合、ご契約は満了日の翌日から{term.renewal_months}か月間、同じ条件で更新されます。"
            )
        plan = "料金プラン", work.terms.plan_name(account.contract.plan)
        heading = identifiers(work, account, contract_date(work, account), plan)
        return issue_letter(work, account, "renewal", [Highlight(tuple(ends)), Text(follows), heading])


@operation
def set_term_end(work: Work, account_id: int, ends: date) -> Paper:
    """For a term that was agreed otherwise: one that follows the electricity contract, or came from an older system."""
    account, before = account_in(work, account_id, *LIVE), term_of(work, account_id)
    if before is None:
        begin_term(work, account, add_months(ends + DAY, -12 * ((ends - work.today).days // 365 + 1)))
    term = _require_term(work, account_id)
    if ends < work.today or ends < term.starts:
        raise Refusal("bad_period", "The term must end today or later.", field="ends")
    changed = replace(term, ends=ends, announced=0)
    work.add(account_id, changed)
    with in_japanese():
        return issue_change_letter(
            work, account, [("契約期間", term_text(before, work.today), term_text(changed, work.today))]
        )


def _require_term(work: Work, account_id: int) -> ContractTerm:
    term = term_of(work, account_id)
    if term is None:
        raise Refusal("no_term", "This contract's plan has no fixed term.")
    return term
