"""The forms for how a contract pays, who pays it, and putting details right."""

from collections.abc import Sequence

from desk.base.language import tr
from desk.model.contract import Delivery
from desk.model.document import Paper
from desk.model.names import DELIVERIES, METHODS
from desk.operations.contracts.details import (
    correct_customer,
    correct_premises,
    merge_customers,
    set_particulars,
    set_payer_and_address,
)
from desk.operations.contracts.letters import address_text, method_text
from desk.operations.contracts.payment_methods import (
    NEEDS_CONFIRMATION,
    change_method,
    confirm_method,
    decline_method,
    waiting_method,
    withdraw_method,
)
from desk.operations.core.work import Work
from desk.operations.office.finding import find_accounts
from desk.rules.account import Account
from desk.ui.contracts.applications import application_remarks
from desk.ui.contracts.fields import AddresseeFields, AnyCustomer, BankFields, enable_while
from desk.ui.contracts.forms import letter_form
from desk.ui.contracts.party_fields import CustomerFields, PremisesFields, confidential_flag, use_choice
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.entry import NEXT_COLUMN
from desk.ui.widgets.fields import Choice, Confirmation, Flag, named, reason_field, text_field


def _paying(work: Work, account_id: int) -> str:
    contract, waiting = work.account(account_id).contract, waiting_method(work, account_id)
    present = method_text(contract.method, contract.bank)
    if waiting:
        return tr("Until the answer comes, bills go by: {method}", method=present)
    return tr("From the next bill: {method}", method=present)


def change_the_method(shell: Shell, account: Account) -> None:
    offered = shell.desk.read(lambda work: work.terms.payment.methods)
    method = Choice("method", tr("Payment method"), named(METHODS, offered), account.contract.method)
    bank = BankFields(method)
    bank.holder.set(account.customer.kana if account.contract.payer is None else account.contract.payer.kana)
    registered = Flag("registered", tr("The bank or card company has already confirmed it"))
    enable_while(method, lambda: method.value in NEEDS_CONFIRMATION, [registered])
    letter_form(
        shell,
        account,
        tr("Change the payment method"),
        [method, *bank.parts, registered],
        lambda work: change_method(work, account.id, method.value, bank.value, registered=registered.value),
        lambda work: _paying(work, account.id),
        note=tr("Now: {present}", present=method_text(account.contract.method, account.contract.bank)),
    )


def answer_for_method(shell: Shell, account: Account) -> None:
    waiting = shell.desk.read(waiting_method, account.id)
    answers = [
        ("yes", tr("Registration confirmed")),
        ("no", tr("Could not be registered")),
        ("off", tr("The customer withdrew it")),
    ]
    answer, reason = Choice("answer", tr("Answer"), answers), reason_field()
    enable_while(answer, lambda: answer.value == "no", [reason])

    def run(work: Work) -> list[Paper]:
        if answer.value == "off":
            withdraw_method(work, account.id)
            return []
        return [
            confirm_method(work, account.id)
            if answer.value == "yes"
            else decline_method(work, account.id, reason.value)
        ]

    Form(
        shell,
        tr("Enter the bank's answer"),
        [answer, reason],
        run,
        account=account,
        note=method_text(waiting.method, waiting.bank) if waiting else "",
        effect=lambda work, _: _paying(work, account.id),
        done=lambda papers: show_papers(shell, account.id, papers),
    )


def change_payer(shell: Shell, account: Account) -> None:
    contract = account.contract
    other = Flag("other_payer", tr("Somebody else pays"), contract.payer is not None)
    payer, to = (
        AnyCustomer(shell, contract.payer),
        AddresseeFields(contract.mail_to, account.addressee.name, account.addressee.business),
    )
    enable_while(other, lambda: other.value, payer.parts)
    ways: tuple[Delivery, ...] = ("hand", "post", "none")
    delivery, confirmed = (
        Choice("delivery", tr("Bill delivery"), named(DELIVERIES, ways), contract.delivery),
        Confirmation(),
    )
    letter_form(
        shell,
        account,
        tr("Payer and mailing address"),
        [
            *(tr("Who pays"), other, *payer.parts, NEXT_COLUMN),
            *(tr("Mailing address, if not the premises"), *to.parts, delivery, confirmed),
        ],
        lambda work: set_payer_and_address(
            work, account.id, payer.value if other.value else None, to.value, delivery.value, confirmed=confirmed.value
        ),
        lambda work: tr("Papers go to: {address}", address=address_text(work.account(account.id).addressee)),
        note=tr("Whoever pays, the holder still owes the bills."),
        width=1000,
    )


def _reach(work: Work, elsewhere: Sequence[Account]) -> str:
    changed = [account.number for account, _ in work.changed_accounts()]
    texts = [tr("Contracts that change: {numbers}", numbers=", ".join(changed))]
    if elsewhere:
        numbers = ", ".join(account.number for account in elsewhere)
        texts.append(tr("Another office must do the same for: {numbers}", numbers=numbers))
    return "\n".join(texts)


def correct_the_customer(shell: Shell, account: Account) -> None:
    customer, reason = CustomerFields(account.customer), reason_field()
    for field in customer.parts:
        field.is_rare = False
    Form(
        shell,
        tr("Correct the customer's details"),
        [*customer.parts, reason],
        lambda work: correct_customer(work, account.id, customer.value, reason.value),
        account=account,
        note=tr("For the same person: a spelling, a new phone, a new surname. For another person, change the name."),
        effect=_reach,
    )


def correct_the_premises(shell: Shell, account: Account) -> None:
    premises = PremisesFields(account.premises)
    Form(
        shell,
        tr("Address and notes"),
        premises.parts,
        lambda work: correct_premises(work, account.id, premises.value),
        account=account,
        note=tr("For the same place, written wrongly or renumbered."),
        effect=lambda work, left: "\n".join((_reach(work, left), *_occupants(work, account.id))),
        said=tr("The address and notes are saved."),
    )


def _occupants(work: Work, account_id: int) -> list[str]:
    return [text for text, _ in application_remarks(work, work.account(account_id))]


def change_particulars(shell: Shell, account: Account) -> None:
    contract = account.contract
    use, secret = use_choice(account.use), confidential_flag(contract.confidential)
    apart = Flag("meters_apart", tr("Bill each meter by itself, from the next bill"), contract.meters_apart)

    def effect(work: Work, changed: bool) -> str:
        if secret.value and not contract.confidential and (contract.payer or contract.mail_to):
            return tr("Check the payer and the mailing address too. Papers sent elsewhere will leave the address out.")
        return ""

    Form(
        shell,
        tr("Class of use and confidential address"),
        [use, secret, *([apart] if len(account.meters) > 1 or contract.meters_apart else [])],
        lambda work: set_particulars(
            work, account.id, use=use.value, confidential=secret.value, meters_apart=apart.value
        ),
        account=account,
        effect=effect,
        said=tr("The contract's particulars are saved."),
    )


def other_customers(work: Work, account: Account, query: str) -> list[tuple[int, str]]:
    """One contract of each."""
    found = work.accounts([one.listing.id for one in find_accounts(work, query)])
    others = {one.customer.id: one for one in reversed(found) if one.customer.id != account.customer.id}
    return [
        (one.id, f"{one.customer.name}　{one.customer.phone}　{one.number}　{one.premises.full_address}")
        for one in reversed(others.values())
    ]


def merge_the_customer(shell: Shell, account: Account) -> None:
    query, reason, confirmed = text_field("query", tr("Find the other entry")), reason_field(), Confirmation()
    keep: Choice[int] = Choice("keep", tr("The entry to keep"), [])
    query.on_change(lambda: keep.offer(shell.desk.read(other_customers, account, query.value)))
    query.set(account.customer.kana or account.customer.name)
    Form(
        shell,
        tr("Merge a duplicate customer"),
        [query, keep, reason, confirmed],
        lambda work: merge_customers(work, account.id, keep.value, reason.value, confirmed=confirmed.value),
        account=account,
        note=tr("This customer's contracts take the name and phone of the entry that is kept. No money moves."),
        effect=_reach,
        width=860,
    )
