"""Registering, deciding and opening an application."""

from msgspec.structs import replace

from desk.base.display import long_date, yen
from desk.base.language import tr
from desk.model.contract import LIVE, PENDING, Application
from desk.model.document import Paper
from desk.model.names import METHODS, name_of
from desk.operations.contracts.applications import (
    at_premises,
    booked_visit,
    other_arrears,
    refuse_application,
    withdraw_application,
)
from desk.operations.contracts.documents import is_owed, issue_contract_document
from desk.operations.contracts.payment_methods import waiting_method
from desk.operations.contracts.signing import register_application, sign_contract
from desk.operations.contracts.visits import book_opening
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.rules.explanation import blank_items
from desk.ui.contracts.fields import AnyCustomer, AnyPlace, BankFields, SlotFields, enable_while
from desk.ui.contracts.forms import letter_form
from desk.ui.contracts.party_fields import ContractFields
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Remark, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.entry import NEXT_COLUMN
from desk.ui.widgets.fields import Confirmation, Flag, date_field, reason_field


def edit_application(shell: Shell, account: Account | None = None) -> None:
    terms, today = shell.desk.read(lambda work: (work.terms, work.today))
    asked = account.contract if account else None
    if account and (waiting := shell.desk.read(waiting_method, account.id)):
        asked = replace(account.contract, method=waiting.method, bank=waiting.bank)
    customer = AnyCustomer(shell, account.customer if account else None)
    place = AnyPlace(shell, account.premises, account.meters) if account else AnyPlace(shell)
    contract = ContractFields(terms, asked)
    bank = BankFields(contract.method, asked.bank if asked else None)
    wanted = date_field("wanted_on", tr("Wanted opening day"), account.wanted_on if account else today)
    wanted.widget.setEnabled(not (account and shell.desk.read(booked_visit, account.id, "opening")))
    draft = Flag("draft", tr("Save as a draft, to finish later"))

    def run(work: Work) -> int:
        wants = replace(contract.value, bank=bank.value)
        application = Application(customer.value, place.premises.value, wants, place.meters, wanted.optional)
        return register_application(work, application, account.id if account else 0, draft=draft.value)

    def effect(work: Work, saved: int) -> str:
        texts = [text for text, _ in application_remarks(work, work.account(saved))]
        if (meanwhile := work.account(saved).contract.method) != contract.method.value:
            texts.append(
                tr(
                    "Bills go by “{method}” until the bank account or card is registered and confirmed.",
                    method=name_of(METHODS, meanwhile),
                )
            )
        return "\n".join(texts)

    Form(
        shell,
        tr("Application"),
        [
            *(tr("Customer"), *customer.parts, NEXT_COLUMN),
            *(tr("Premises"), *place.parts, tr("Meter"), *place.meter.parts, NEXT_COLUMN),
            *(tr("Contract"), *contract.parts, *bank.parts, wanted, draft),
        ],
        run,
        account=account,
        effect=effect,
        done=shell.open_account,
        width=1280,
    )


def application_remarks(work: Work, account: Account) -> list[Remark]:
    if account.status not in PENDING:
        return []
    remarks = [
        (
            tr("{amount} is overdue on contract {number} of this customer.", amount=yen(owed), number=other.number),
            "danger",
        )
        for other, owed in other_arrears(work, account.customer, account.id)
    ]
    remarks += [
        (
            tr(
                "{name} is still at these premises. The tap opens once that contract is closed.",
                name=other.customer.name,
            ),
            "caution",
        )
        for other in at_premises(work, account)
        if other.status in LIVE
    ]
    plan = work.terms.plans.get(account.contract.plan)
    if plan and plan.requires:
        remarks.append((tr("Check that the customer has: {things}", things="、".join(plan.requires)), "info"))
    return remarks


def accept(shell: Shell, account: Account) -> None:
    today, booked = shell.desk.read(lambda work: (work.today, booked_visit(work, account.id, "opening")))
    book, confirmed = Flag("book", tr("Book the opening visit now")), Confirmation()
    time = SlotFields(shell, tr("Opening day"), max(account.wanted_on or today, today))
    enable_while(book, lambda: book.value, time.parts)
    worded = shell.desk.read(lambda work: not blank_items(work.terms, work.company))
    documents = Flag(
        "documents", tr("Issue the statutory documents now"), worded and bool(account.premises.supply_point)
    )

    def run(work: Work) -> list[Paper]:
        sign_contract(work, account.id, confirmed=confirmed.value)
        papers = [book_opening(work, account.id, *time.value, confirmed=confirmed.value)] if book.value else []
        return [
            *(issue_contract_document(work, account.id, confirmed=confirmed.value) if documents.value else ()),
            *papers,
        ]

    def effect(work: Work, papers: list[Paper]) -> str:
        day = work.account(account.id).wanted_on or work.today
        texts = [tr("The opening goes on the list for {day}.", day=long_date(day))]
        if is_owed(work, account.id, "explanation"):
            texts.append(tr("The explanation before signing has not been handed over yet."))
        return "\n".join(texts)

    Form(
        shell,
        tr("Accept the application"),
        [*([] if booked else [book, *time.parts]), documents, confirmed],
        run,
        account=account,
        effect=effect,
        done=lambda papers: show_papers(shell, account.id, papers),
        verb=tr("Accept the application"),
    )


def refuse(shell: Shell, account: Account) -> None:
    reason = reason_field()
    letter_form(
        shell,
        account,
        tr("Refuse the application"),
        [reason],
        lambda work: refuse_application(work, account.id, reason.value),
        note=tr("The reason is printed in the letter to the applicant."),
    )


def withdraw(shell: Shell, account: Account) -> None:
    reason = reason_field()
    Form(
        shell,
        tr("Withdraw the application"),
        [reason],
        lambda work: withdraw_application(work, account.id, reason.value),
        account=account,
    )
