"""The form for a contract's named discounts and contracted quantities, and their line beside the account."""

from datetime import date

from desk.base.display import short_date, yen
from desk.base.language import tr
from desk.model.document import Paper
from desk.operations.billing.corrections import Difference
from desk.operations.contracts.discounts import set_discounts, usual_day
from desk.operations.core.work import Work
from desk.operations.printing.pdfs import papers_of
from desk.rules.account import Account
from desk.rules.discounts import option_text, quantities_text
from desk.terms.schema import Terms
from desk.ui.billing.holding_fields import HoldingFields
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Action, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import literal
from desk.ui.widgets.fields import date_field, text_field


def change_discounts(shell: Shell, account: Account) -> None:
    contract = account.contract
    terms, day = shell.desk.read(lambda work: (work.terms, usual_day(work, account)))
    fields = HoldingFields(terms, contract.plan, contract.options_from(day), contract.quantities_on(date.max))
    for key, flag in fields.flags.items():
        flag.box.setText(literal(f"{flag.title}　{option_text(terms, key)}"))
    since = date_field("since", tr("For periods ending from"), day)
    reason = text_field("reason", tr("Reason"), hint=tr("Needed if bills already made change")).aside()
    known = len(shell.desk.read(papers_of, account.id))

    def effect(work: Work, result: tuple[Paper, list[Difference]]) -> str:
        needs = [
            thing
            for key in fields.options
            if key not in contract.options_from(day)
            for thing in terms.options[key].requires
        ]
        corrected = tr(
            "{count:,} bills change, by {amount} in all.",
            count=len(result[1]),
            amount=yen(sum(one.yen for one in result[1])),
        )
        checks = tr("Check that the customer has: {things}", things="、".join(needs))
        return "\n".join(text for text, wanted in ((corrected, result[1]), (checks, needs)) if wanted)

    Form(
        shell,
        tr("Discounts and contracted quantities"),
        [*fields.parts, since, reason],
        lambda work: set_discounts(work, account.id, fields.options, since.value, fields.quantities, reason.value),
        account=account,
        effect=effect,
        done=lambda _: show_papers(shell, account.id, shell.desk.read(papers_of, account.id)[known:]),
        width=720,
    )


def withholds(work: Work, account: Account, action: Action) -> bool:
    if action.key != "discounts":
        return False
    terms, plan = work.terms, account.contract.plan
    offered = any(option.goes_with(plan) for option in terms.options.values())
    return plan not in terms.plans or not (offered or terms.plans[plan].quantities)


def facts(work: Work, account: Account) -> list[tuple[str, str]]:
    terms, contract = work.terms, account.contract
    held = (_held_text(terms, account, key, work.today) for key in contract.options_from(work.today))
    lines = (
        (tr("District"), terms.district_name(terms.district_of(contract.plan))),
        (tr("Discounts"), "\n".join(held)),
        (tr("Contracted quantities"), quantities_text(terms, contract.plan, contract.quantities_on(date.max))),
    )
    return [line for line in lines if line[1]]


def _held_text(terms: Terms, account: Account, key: str, today: date) -> str:
    option, held = terms.options.get(key), [one for one in account.contract.options if one.option == key][-1]
    if option is None or not option.goes_with(account.contract.plan):
        state = tr("not on this plan")
    elif option.bills:
        state = tr(
            "{left} of {count} bills left",
            left=max(0, option.bills - len(account.discounted.get(key, ()))),
            count=option.bills,
        )
    else:
        first, last = short_date(held.since) if held.since > today else "", short_date(held.until)
        state = f"{first}～{last}" if first or last else ""
    return terms.option_name(key) + (tr(" ({detail})", detail=state) if state else "")
