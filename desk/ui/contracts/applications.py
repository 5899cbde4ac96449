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
    lookalikes,
    other_arrears,
    refuse_application,
    withdraw_application,
)
from desk.operations.contracts.documents import is_owed, issue_contract_document
from desk.operations.contracts.one_call import Booked, Call, book_call, take_application
from desk.operations.contracts.payment_methods import waiting_method
from desk.operations.contracts.people import same_person
from desk.operations.contracts.signing import register_application, sign_contract
from desk.operations.core.work import Work
from desk.operations.metering.register import keeper_of, meter_in_use, places_of_meter
from desk.operations.services.contacts import log_contact
from desk.rules.account import Account
from desk.rules.explanation import blank_items
from desk.ui.contracts.fields import AnyCustomer, BankFields, CallFields, SlotFields, enable_while
from desk.ui.contracts.forms import letter_form
from desk.ui.contracts.party_fields import ContractFields
from desk.ui.contracts.place_fields import AnyPlace
from desk.ui.contracts.tap_forms import visit_text
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Remark, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.entry import NEXT_COLUMN
from desk.ui.widgets.fields import Confirmation, Flag, date_field, reason_field


def edit_application(shell: Shell, account: Account | None = None, at: Account | None = None) -> None:
    """With a day for the visit, one save accepts, books and prints. `at` is an account of the premises applied for."""
    terms, today = shell.desk.read(lambda work: (work.terms, work.today))
    asked, there = account.contract if account else None, account or at
    if account and (waiting := shell.desk.read(waiting_method, account.id)):
        asked = replace(account.contract, method=waiting.method, bank=waiting.bank)
    place = AnyPlace(shell, there.premises, there.meters) if there else AnyPlace(shell)
    customer, contract = AnyCustomer(shell, account.customer if account else None), ContractFields(terms, asked)
    bank = BankFields(contract.method, asked.bank if asked else None)
    booked = shell.desk.read(booked_visit, account.id, "opening") if account else None
    visit, confirmed = CallFields(shell, tr("Opening day")), Confirmation()
    visit.on.edit.setPlaceholderText(tr("Blank: decide later"))
    wanted = date_field("wanted_on", tr("Wanted opening day"), account.wanted_on if account else today).rare()
    draft = Flag("draft", tr("Save as a draft, to finish later"))
    for field in contract.parts:
        field.aside()

    def run(work: Work) -> Booked:
        wants, known = replace(contract.value, bank=bank.value), account.id if account else 0
        day = visit.on.optional or wanted.optional
        application = Application(customer.value, place.premises.value, wants, place.meters, day)
        if visit.on.optional and not draft.value:
            return take_application(work, application, visit.call, known, confirmed=confirmed.value)
        saved = register_application(work, application, known, draft=draft.value)
        # With no visit to hold them, these would be lost.
        if told := [
            f"{field.title}: {field.value}" for field in (visit.caller, visit.present, visit.note) if field.value
        ]:
            log_contact(work, saved, "call_in", " / ".join(told))
        return Booked(saved, [])

    def effect(work: Work, done: Booked) -> str:
        saved = work.account(done.account)
        texts = [text for text, _ in application_remarks(work, saved)]
        if saved.contract.method != contract.method.value:
            texts.append(
                tr(
                    "Bills go by “{method}” until the bank account or card is registered and confirmed.",
                    method=name_of(METHODS, saved.contract.method),
                )
            )
        if done.papers:
            texts.append(
                tr(
                    "Saving accepts it, books this visit and prints the papers: {visit}",
                    visit=visit_text(work, saved.id),
                )
            )
            if is_owed(work, saved.id, "explanation"):
                texts.append(
                    tr("The statutory documents are left for later: their wording is not complete.")
                    if saved.premises.supply_point
                    else tr("The statutory documents are left for later: there is no supply point number.")
                )
        return "\n".join(texts)

    def done(saved: Booked) -> None:
        shell.open_account(saved.account)
        show_papers(shell, saved.account, saved.papers)

    when = [] if booked else [tr("When"), visit.free_slots(), *visit.parts, wanted]
    form = Form(
        shell,
        tr("Application"),
        [
            *(tr("Where"), *place.parts, NEXT_COLUMN),
            *(tr("Who"), *customer.parts, tr("Contract"), *contract.parts, NEXT_COLUMN),
            *(*when, *bank.parts, draft, confirmed),
        ],
        run,
        account=account,
        effect=effect,
        done=done,
        said=tr("The application is saved."),
        width=1280,
    )

    def show_bank() -> None:
        form.entry.show_fields(bank.parts, contract.method.value == "debit")

    contract.method.on_change(show_bank)
    show_bank()


def apply_at(shell: Shell, account: Account) -> None:
    edit_application(shell, at=account)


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
    remarks += [(text, "caution") for text in _doubts_about_the_door(work, account)]
    plan = work.terms.plans.get(account.contract.plan)
    if plan and plan.requires:
        remarks.append((tr("Check that the customer has: {things}", things="、".join(plan.requires)), "info"))
    return remarks


def _doubts_about_the_door(work: Work, account: Account) -> list[str]:
    doubts = [
        tr("The register has a similar address: {address}. Is it the same door?", address=other.premises.full_address)
        for other in lookalikes(work, account.premises)[:2]
    ]
    doubts += [
        str(meter_in_use(meter.number, other))
        for meter in account.meters
        for other, _ in places_of_meter(work, meter.number)
        if other.status in LIVE and other.premises.id != account.premises.id
    ]
    before = keeper_of(work, account.premises.id)
    if (
        before
        and before.arrears.care
        and not account.arrears.care
        and not same_person(before.customer, account.customer)
    ):
        doubts.append(tr("The last contract here has a care flag. Ask whether that person is staying on."))
    return doubts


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
        papers = [book_call(work, account.id, Call(*time.value), confirmed=confirmed.value)] if book.value else []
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
