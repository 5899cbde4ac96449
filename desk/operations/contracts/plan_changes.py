"""Changing the plan from the next reading, correcting it for the past, and the electricity bundle."""

from collections.abc import Mapping
from datetime import date

from msgspec.structs import replace

from desk.base.display import long_date, yen
from desk.base.language import in_japanese, tr
from desk.base.months import month_of
from desk.base.refusal import Refusal
from desk.model.agreements import PlanChange
from desk.model.contract import LIVE, Contract, ContractSet
from desk.model.document import Pairs, Paper, Text
from desk.operations.billing.corrections import Difference, restate
from desk.operations.contracts.applications import objections_to_plan
from desk.operations.contracts.discounts import with_quantities
from desk.operations.contracts.letters import issue_change_letter
from desk.operations.contracts.term import begin_term, charge_early_end, coming_reading, end_term, term_of, term_text
from desk.operations.core.guards import account_in
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.money.charging import reduce_charge
from desk.operations.printing.letters import cited, filled
from desk.rules.account import Account, true_periods
from desk.rules.book import net_charges
from desk.rules.calendar import DAY
from desk.rules.contract_terms import ends_early
from desk.rules.discounts import options_text, require_sound_holdings
from desk.rules.eligibility import require_contract_max, require_sound_contract
from desk.rules.explanation import plan_facts
from desk.terms.schema import Terms


def plan_text(terms: Terms, plan: str, maximum: int) -> str:
    return terms.plan_name(plan) + (f" ({maximum} m³/h)" if maximum else "")


def _discounts_text(terms: Terms, contract: Contract, day: date) -> str:
    held = contract.options_from(day)
    return options_text(
        terms, (key for key, one in terms.options.items() if key in held and one.goes_with(contract.plan))
    )


def change_is_waiting(account: Account) -> bool:
    """Whether the running period is still on the plan before."""
    earlier = account.contract.earlier_plans
    return account.status in LIVE and bool(earlier) and earlier[-1][0] >= account.metering.start


def _require_no_waiting_change(account: Account) -> None:
    if change_is_waiting(account):
        raise Refusal("change_waiting", "A change of plan is already waiting for its reading. Withdraw that first.")


@operation
def change_plan(
    work: Work,
    account_id: int,
    plan_id: str,
    contract_max: int = 0,
    *,
    confirmed: bool = False,
    quantities: Mapping[str, int] | None = None,
) -> Paper:
    """It applies from the day after the first reading from today on. A running campaign goes on where it covers both.

    `confirmed`: the clerk has seen what speaks against the plan, and goes ahead.
    """
    account, terms = account_in(work, account_id, *LIVE), work.terms
    old, plan, term = account.contract, terms.plan(plan_id), term_of(work, account_id)
    _require_no_waiting_change(account)
    new = replace(old, plan=plan_id, contract_max=contract_max if plan.needs_contract_max else 0)
    if (new.plan, new.contract_max) == (old.plan, old.contract_max):
        raise Refusal("no_change", "Nothing has been changed.")
    new = with_quantities(new, quantities or {}, work.today + DAY)
    require_sound_contract(terms, new, account.customer, old)
    reading_on = work.today if account.metering.start > work.today else coming_reading(work, account)
    early = bool(term and ends_early(term, reading_on, month_of(reading_on)))
    objections = objections_to_plan(work, account, plan_id, reading_on + DAY) if plan_id != old.plan else []
    if early and plan.waiting_months and terms.plan(old.plan).waiting_months:
        objections.append(tr("The present plan's term is not up yet."))
    if plan.waiting_months and account.book.overdue(work.today):
        objections.append(tr("This contract has overdue bills."))
    if objections and not confirmed:
        raise Refusal("plan_objection", "Check the plan. {objections}", objections=" ".join(objections), query=True)
    settlement = charge_early_end(work, account, month_of(reading_on), plan, new.contract_max)
    earlier = (*old.earlier_plans, (work.today, old.plan, old.contract_max))
    work.add(account_id, ContractSet(replace(new, earlier_plans=earlier)))
    work.add(
        account_id,
        PlanChange(work.today, reading_on, term, settlement.id if settlement else 0, old.plan if early else ""),
    )
    end_term(work, account_id)
    begin_term(work, account, reading_on + DAY, after_reading=True)
    with in_japanese():
        changes = (
            ("料金プラン", plan_text(terms, old.plan, old.contract_max), plan_text(terms, plan_id, new.contract_max)),
            ("割引", _discounts_text(terms, old, work.today), _discounts_text(terms, new, work.today)),
            ("契約期間", term_text(term, work.today), term_text(term_of(work, account_id), reading_on)),
        )
        facts = plan_facts(terms, plan_id)
        rows = filled(
            ("適用開始", f"{long_date(reading_on)}(予定)の検針の翌日から"),
            ("精算額", f"{yen(settlement.yen)}\n{settlement.label}\n{cited(work, 'settlement')}" if settlement else ""),
            ("変更後の料金", facts["charges"]),
            ("変更後の適用条件", facts["limits"]),
            ("変更後の解約時の費用", facts["penalties"]),
        )
        return issue_change_letter(work, account, changes, [Pairs(rows)])


@operation
def withdraw_plan_change(work: Work, account_id: int) -> Paper:
    account = account_in(work, account_id, *LIVE)
    asked = account.contract
    if not take_back_plan_change(work, account):
        raise Refusal("nothing_waiting", "No change of plan is waiting for its reading.")
    with in_japanese():
        before, after = (plan_text(work.terms, c.plan, c.contract_max) for c in (asked, account.contract))
        note = Text("お申込みの料金プランの変更は取り消しました。")
        return issue_change_letter(work, account, [("料金プラン", before, after)], [note])


def take_back_plan_change(work: Work, account: Account) -> bool:
    """Returns whether one was waiting."""
    change = work.record(PlanChange, "", account.id) if change_is_waiting(account) else None
    if change is None:
        return False
    *earlier, (_, plan, maximum) = account.contract.earlier_plans
    restored = replace(account.contract, plan=plan, contract_max=maximum, earlier_plans=tuple(earlier))
    work.add(account.id, ContractSet(restored), replace(change, withdrawn=True))
    end_term(work, account.id)
    if change.term_before:
        work.add(account.id, change.term_before)
    if change.settlement and (net := net_charges(work.history(account.id))[change.settlement]).yen:
        reduce_charge(work, account, net, net.yen, "correction", "プラン変更の取消し")
    return True


@operation
def correct_plan(
    work: Work,
    account_id: int,
    plan: str,
    since: date,
    reason: str,
    contract_max: int = 0,
    quantities: Mapping[str, int] | None = None,
) -> list[Difference]:
    """For a plan or contract maximum that the customer should not have had: from the period in which `since` falls."""
    account, terms = account_in(work, account_id, *LIVE, "closed"), work.terms
    _require_no_waiting_change(account)
    contract, most = (
        account.contract,
        (contract_max or account.contract.contract_max) if terms.plan(plan).needs_contract_max else 0,
    )
    starts = [period.start for period in true_periods(work.history(account_id)).values() if period.end >= since]
    last_day = min(starts, default=account.metering.start) - DAY
    kept = [entry for entry in contract.earlier_plans if entry[0] < last_day]
    earlier = (*kept, (last_day, *contract.plan_on(last_day)))
    corrected = replace(contract, plan=plan, contract_max=most, earlier_plans=earlier)
    corrected = with_quantities(corrected, quantities or {}, last_day + DAY)
    require_contract_max(terms, corrected)
    require_sound_holdings(terms, corrected, contract)
    if corrected != contract:
        work.add(account_id, ContractSet(corrected, reason))
    was = terms.plans.get(contract.plan)
    if account.status in LIVE and not (was and was.term == terms.plan(plan).term):
        end_term(work, account_id)
        begin_term(work, account, last_day + DAY, after_reading=last_day + DAY != account.opened_on)
    return restate(work, account_id, reason, since, (plan, most))


@operation
def set_bundle(work: Work, account_id: int, bundle: bool, electricity_day: int = 0) -> Paper:
    """From the next bill that is issued."""
    account = account_in(work, account_id, "accepted", *LIVE)
    old = account.contract
    new = replace(old, bundle=bundle, electricity_day=electricity_day)
    if not work.terms.discounts.bundle and not old.bundle:
        raise Refusal("no_bundle", "These terms have no electricity bundle.", field="bundle")
    if new == old:
        raise Refusal("no_change", "Nothing has been changed.")
    require_sound_contract(work.terms, new, account.customer, old)
    if bundle and not electricity_day:
        raise Refusal(
            "blank",
            "The discount needs gas to be paid with the electricity bill. Enter its day.",
            field="electricity_day",
        )
    work.add(account_id, ContractSet(new))
    days = [f"あり(毎月{c.electricity_day}日)" if c.electricity_day else "" for c in (old, new)]
    changes = (
        ("電気・ガスセット割引", "あり" if old.bundle else "", "あり" if bundle else ""),
        ("電気料金とあわせたお支払い", days[0], days[1]),
    )
    with in_japanese():
        return issue_change_letter(work, account, changes, [Text("次に発行する請求書から適用します。")])
