"""A slip for the debts that the clerk ticks."""

from desk.base.display import short_date, yen
from desk.base.language import tr
from desk.model.document import Demand, Paper
from desk.model.names import charge_name
from desk.operations.core.work import Work
from desk.operations.printing.payment_slips import (
    awaits_reconnection_money,
    issue_payment_slip,
    issue_reconnection_request,
)
from desk.rules.account import Account
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.fields import Flag, whole_field


def can_ask(account: Account) -> bool:
    return bool(account.book.debts) or awaits_reconnection_money(account)


def print_slip(shell: Shell, account: Account) -> None:
    stopped, collected = awaits_reconnection_money(account), account.contract.method in ("debit", "card")
    reconnection = Flag("reconnection", tr("All that reconnection needs, with any fee"), stopped)
    # What the bank or the card company is still to collect is left out, or it would be paid twice.
    ticks = {
        debt.id: Flag(
            f"debt_{at}",
            tr(
                "{name}: {amount}, due {day}",
                name=charge_name(debt.charge),
                amount=yen(debt.owed),
                day=short_date(debt.due),
            ),
            not collected or debt.due < shell.desk.today,
        )
        for at, debt in enumerate(account.book.debts)
    }
    amount = whole_field("yen", tr("Only this much (yen)"), hint=tr("Blank for all that is ticked"))

    def offer() -> None:
        for holder in (*(tick.holder for tick in ticks.values()), amount.holder):
            holder.setEnabled(not reconnection.value)

    def run(work: Work) -> Paper:
        if reconnection.value:
            return issue_reconnection_request(work, account.id)
        return issue_payment_slip(
            work, account.id, [debt for debt, tick in ticks.items() if tick.value], amount.optional
        )

    def effect(work: Work, paper: Paper) -> str:
        asked = yen(sum(fact.yen for _, fact in work.added if isinstance(fact, Demand)))
        if paper.document.slips:
            return tr("A store slip for {amount}.", amount=asked)
        return tr(
            "A request for {amount} with no store slip: there is no agent, or it takes no sum so large.", amount=asked
        )

    reconnection.on_change(offer)
    offer()
    Form(
        shell,
        tr("Print a slip"),
        [*([reconnection] if stopped else []), *ticks.values(), amount],
        run,
        account=account,
        effect=effect,
        done=lambda paper: show_papers(shell, account.id, [paper]),
        verb=tr("Issue"),
        note=tr("What is unpaid may also be taken by debit or card. Tell the customer.") if collected else "",
        said=tr("The slip has been issued."),
    )
