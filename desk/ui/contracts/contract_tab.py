"""The account page's contract tab, and changes to a standing contract."""

from collections.abc import Callable
from functools import partial

from desk.base.display import long_date, short_date, yen
from desk.base.language import phrase, tr
from desk.model.agreements import TapVisit
from desk.model.contract import LIVE, PENDING
from desk.model.moving_in import LONG_STANDING, known_start
from desk.model.names import DELIVERIES, STATUSES, USES, name_of
from desk.operations.contracts.applications import at_premises
from desk.operations.contracts.letters import address_text, method_text
from desk.operations.contracts.payment_methods import waiting_method
from desk.operations.contracts.people import contracts_of
from desk.operations.contracts.plan_changes import change_is_waiting
from desk.operations.contracts.term import term_of, term_text
from desk.operations.core.work import Work
from desk.operations.printing.letters import filled
from desk.rules.account import Account
from desk.ui.contracts.detail_forms import (
    answer_for_method,
)
from desk.ui.contracts.plan_forms import (
    change_the_bundle,
    change_the_term,
    plan_change_text,
    present_plan,
    withdraw_the_change,
)
from desk.ui.contracts.tap_forms import cancel_the_booking, move_booking, visit_text
from desk.ui.shell.feature import AccountTab, Remark, Shell, in_status
from desk.ui.widgets.basics import button, column, row
from desk.ui.widgets.grid import Grid


def _is_booked(work: Work, account: Account) -> bool:
    return any(
        visit.state == "booked" and visit.kind != "look" for visit in work.records(TapVisit, account.id).values()
    )


def _has_term(work: Work, account: Account) -> bool:
    plan = work.terms.plans.get(account.contract.plan)
    return account.status in LIVE and plan is not None and plan.term != "none"


def _may_bundle(work: Work, account: Account) -> bool:
    return account.status in ("accepted", *LIVE) and bool(work.terms.discounts.bundle or account.contract.bundle)


# What applies only now and then has a button on the tab while it does, and so stays out of the menu.
_OCCASIONAL: dict[str, tuple[str, Callable[[Shell, Account], None], Callable[[Work, Account], object]]] = {
    "move_booking": (phrase("Move the booking"), move_booking, _is_booked),
    "cancel_booking": (phrase("Cancel the booking"), cancel_the_booking, _is_booked),
    "answer": (phrase("Enter the bank's answer"), answer_for_method, lambda work, a: waiting_method(work, a.id)),
    "withdraw_change": (phrase("Withdraw the change of plan"), withdraw_the_change, lambda _, a: change_is_waiting(a)),
    "term_end": (phrase("Set the end of the term"), change_the_term, _has_term),
    "bundle": (phrase("Electricity bundle discount"), change_the_bundle, _may_bundle),
}


def particulars(work: Work, account: Account) -> tuple[tuple[str, str], ...]:
    contract, term = account.contract, term_text(term_of(work, account.id), work.today)
    return filled(
        (tr("Plan"), present_plan(work.terms, account)),
        (tr("Contract term"), term or (tr("Not entered") if _has_term(work, account) else "")),
        (tr("Payment method"), method_text(contract.method, contract.bank)),
        (tr("Who pays"), f"{contract.payer.name}　{contract.payer.phone}" if contract.payer else ""),
        (tr("Mailing address"), address_text(contract.mail_to)),
        (tr("Bill delivery"), name_of(DELIVERIES, contract.delivery)),
        (
            tr("Discounts"),
            "、".join(filter(None, ((contract.bundle and tr("Electricity bundle discount")) or "", contract.campaign))),
        ),
        (tr("Class of use"), name_of(USES, account.use)),
        (tr("Meter"), tr("Each is billed by itself") if contract.meters_apart else ""),
        (tr("Supply point"), account.premises.supply_point),
        (tr("Applied on"), "" if account.opened_on == LONG_STANDING else long_date(account.applied_on)),
        (tr("Opening day"), long_date(opened) if (opened := known_start(account.opened_on)) else ""),
        (tr("Closing day"), long_date(account.closed_on) if account.closed_on else ""),
    )


class ContractTab(AccountTab):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.account_id = 0
        self.facts: Grid[tuple[str, str]] = Grid(tr("Contract"), (tr("Item"), tr("Contract")), lambda pair: pair)
        self.related: Grid[Account] = Grid(
            tr("Related contracts"),
            (tr("Related contracts"), tr("Status"), tr("Unpaid")),
            lambda other: (
                f"{other.customer.name}　{other.premises.full_address}",
                name_of(STATUSES, other.status),
                yen(other.book.unpaid),
            ),
            numeric=(2,),
            stretch=0,
            empty=tr("This customer and these premises have no other contract."),
            chosen=lambda other: shell.open_account(other.id),
        )
        self.buttons = {
            key: button(tr(title), partial(self._run, run), name=key) for key, (title, run, _) in _OCCASIONAL.items()
        }
        self.setLayout(column(row(self.facts, self.related), row(*self.buttons.values(), None)))

    def _run(self, run: Callable[[Shell, Account], None]) -> None:
        run(self.shell, self.shell.desk.read(lambda work: work.account(self.account_id)))

    def show_account(self, work: Work, account: Account) -> None:
        self.account_id = account.id
        self.facts.show_values(particulars(work, account))
        related = {other.id: other for other in (*contracts_of(work, account.customer), *at_premises(work, account))}
        self.related.show_values(other for other in related.values() if other.id != account.id)
        for key, (_, _, applies) in _OCCASIONAL.items():
            self.buttons[key].setVisible(bool(applies(work, account)))


def confidential_remarks(work: Work, account: Account) -> list[Remark]:
    text = tr("The address is confidential. Tell nobody but the holder, family included.")
    return [(text, "danger")] if account.contract.confidential else []


def waiting_remarks(work: Work, account: Account) -> list[Remark]:
    """On one line, so that the tabs keep their room."""
    texts = [tr("Booked: {visit}", visit=visit_text(work, account.id))] if _is_booked(work, account) else []
    if change_is_waiting(account):
        texts.append(plan_change_text(work, account))
    if waiting := waiting_method(work, account.id):
        method = method_text(waiting.method, waiting.bank)
        texts.append(tr("Waiting for confirmation since {day}: {method}", day=short_date(waiting.on), method=method))
    return [("　/　".join(texts), "info")] if any(texts) else []


standing, known = in_status("accepted", *LIVE, "closed"), in_status(*PENDING, *LIVE, "closed")
