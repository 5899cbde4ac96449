"""The forms for a contract's plan and term."""

from desk.base.display import long_date, yen
from desk.base.language import tr
from desk.model.agreements import PlanChange
from desk.model.names import CHARGES, name_of
from desk.operations.contracts.plan_changes import (
    change_is_waiting,
    change_plan,
    plan_text,
    set_bundle,
    withdraw_plan_change,
)
from desk.operations.contracts.term import announce_renewal, set_term_end, term_of, term_text
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.terms.schema import Terms
from desk.ui.contracts.fields import enable_while
from desk.ui.contracts.forms import letter_form
from desk.ui.contracts.party_fields import ContractFields
from desk.ui.shell.feature import Shell
from desk.ui.widgets.fields import Confirmation, date_field


def plan_change_text(work: Work, account: Account) -> str:
    change, contract = work.record(PlanChange, "", account.id), account.contract
    if change is None:
        return ""
    plan = plan_text(work.terms, contract.plan, contract.contract_max)
    return tr("{plan} applies after the reading of {day}.", plan=plan, day=long_date(change.reading_on))


def change_the_plan(shell: Shell, account: Account) -> None:
    terms, contract = shell.desk.read(lambda work: work.terms), account.contract
    fields, confirmed = ContractFields(terms, contract), Confirmation()
    plan, most = fields.plan, fields.contract_max
    enable_while(plan, lambda: terms.plan(plan.value).needs_contract_max, [most])
    most.on_enter_path = True

    def effect(work: Work) -> str:
        after = work.account(account.id)
        texts = [plan_change_text(work, after)]
        texts += [
            f"{name_of(CHARGES, line.kind)} {line.label} = {yen(line.yen)}"
            for line in after.book.waiting
            if line not in account.book.waiting
        ]
        if needs := terms.plan(plan.value).requires:
            texts.append(tr("Check that the customer has: {things}", things="、".join(needs)))
        return "\n".join(texts)

    letter_form(
        shell,
        account,
        tr("Change the plan"),
        [plan, *([most] if most in fields.parts else []), *fields.holdings.amounts.values(), confirmed],
        lambda work: change_plan(
            work,
            account.id,
            plan.value,
            most.optional or 0,
            confirmed=confirmed.value,
            quantities=fields.holdings.quantities,
        ),
        effect,
        note=tr("Now: {present}", present=present_plan(terms, account)),
        width=680,
    )


def present_plan(terms: Terms, account: Account) -> str:
    """That of the running period."""
    contract = account.contract
    running = contract.plan_on(account.metering.start) if change_is_waiting(account) else None
    return plan_text(terms, *(running or (contract.plan, contract.contract_max)))


def withdraw_the_change(shell: Shell, account: Account) -> None:
    letter_form(
        shell,
        account,
        tr("Withdraw the change of plan"),
        [],
        lambda work: withdraw_plan_change(work, account.id),
        note=shell.desk.read(plan_change_text, account),
        verb=tr("Withdraw the change of plan"),
    )


def change_the_bundle(shell: Shell, account: Account) -> None:
    fields = ContractFields(shell.desk.read(lambda work: work.terms), account.contract)
    letter_form(
        shell,
        account,
        tr("Electricity bundle discount"),
        [fields.bundle, fields.electricity_day],
        lambda work: set_bundle(work, account.id, fields.bundle.value, fields.electricity_day.optional or 0),
    )


def change_the_term(shell: Shell, account: Account) -> None:
    today, term = shell.desk.read(lambda work: (work.today, term_of(work, account.id)))
    ends = date_field("ends", tr("Last day of the term"), term.end_after(term.renewals_by(today)) if term else None)
    letter_form(
        shell,
        account,
        tr("Set the end of the term"),
        [ends],
        lambda work: set_term_end(work, account.id, ends.value),
        lambda work: term_text(term_of(work, account.id), work.today),
        note=tr("For a term that was agreed otherwise, follows the electricity contract, or began in an older system."),
    )


def announce_the_renewal(shell: Shell, account: Account) -> None:
    letter_form(
        shell,
        account,
        tr("Issue the renewal notice"),
        [],
        lambda work: announce_renewal(work, account.id),
        note=shell.desk.read(lambda work: term_text(term_of(work, account.id), work.today)),
        verb=tr("Issue the renewal notice"),
    )
