"""Moving within the area, and one customer following another at the premises."""

from desk.base.display import yen
from desk.base.language import tr
from desk.model.arrears_names import CARE
from desk.model.contract import LIVE
from desk.model.names import METHODS, name_of
from desk.operations.contracts.letters import address_text
from desk.operations.contracts.succession import Succession, change_name, move_within_area, succeed_after_death
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.ui.billing.billing_form import approval_flag
from desk.ui.contracts.applications import application_remarks
from desk.ui.contracts.fields import AddresseeFields, AnyCustomer, SlotFields, enable_while
from desk.ui.contracts.forms import letter_form
from desk.ui.contracts.party_fields import confidential_flag
from desk.ui.contracts.place_fields import AnyPlace
from desk.ui.contracts.tap_forms import last_bill, leaving_text, visit_text
from desk.ui.metering.index_fields import IndexFields
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Shell, in_status
from desk.ui.shell.form import Form
from desk.ui.widgets.entry import NEXT_COLUMN
from desk.ui.widgets.fields import Confirmation, Flag, date_field, reason_field


def _go_on(shell: Shell, old: Account, done: Succession) -> None:
    shell.open_account(done.account)
    show_papers(shell, old.id, done.papers)


def move(shell: Shell, account: Account) -> None:
    place, confirmed, was = AnyPlace(shell), Confirmation(), account.contract
    closing = SlotFields(shell, tr("Closing day"), None, "morning", "closing")
    opening = SlotFields(shell, tr("Opening day"), None, "afternoon", "opening")
    closing.on.required()
    opening.on.required()
    secret = confidential_flag(was.confidential)
    name_it = Flag("name_new_home", tr("Give the new address in the letter to the old home"))
    keep = Flag("keep_payer", tr("Keep the payer and the mailing address"))
    enable_while(secret, lambda: not secret.value, [name_it, *([] if was.confidential else [keep])])

    def effect(work: Work, done: Succession) -> str:
        new = work.account(done.account)
        texts = [leaving_text(work, account.id), visit_text(work, new.id)]
        texts.append(tr("Papers go to: {address}", address=address_text(new.addressee)))
        if new.contract.method != was.method:
            texts.append(tr("From the next bill: {method}", method=name_of(METHODS, new.contract.method)))
        return "\n".join([*texts, *_care_follows(new), *(text for text, _ in application_remarks(work, new))])

    Form(
        shell,
        tr("Move within the area"),
        [
            *(tr("New premises"), *place.parts, NEXT_COLUMN),
            *(tr("At the old premises"), closing.free_slots(), *closing.parts),
            *(tr("At the new premises"), *opening.parts),
            *(secret, name_it, *([keep] if was.payer or was.mail_to else []), confirmed),
        ],
        lambda work: move_within_area(
            work,
            account.id,
            place.premises.value,
            place.meters,
            closing.value,
            opening.value,
            confirmed=confirmed.value,
            confidential=secret.value,
            keep_payer=keep.value,
            name_new_home=name_it.value,
        ),
        account=account,
        note=tr("The plan and the way of paying go along. The last bill is sent to the new address."),
        effect=effect,
        done=lambda done: _go_on(shell, account, done),
        width=1100,
    )


def _care_follows(new: Account) -> list[str]:
    care = new.arrears.care
    return [tr("The care flag goes along: {reason}", reason=name_of(CARE, care.reason))] if care else []


def rename(shell: Shell, account: Account) -> None:
    customer, reason = AnyCustomer(shell), reason_field()
    keep = Flag("keep_payment", tr("Keep the bank account or card, the payer and the mailing address"))
    letter_form(
        shell,
        account,
        tr("Change the holder's name"),
        [tr("New holder"), *customer.parts, reason, keep],
        lambda work: change_name(work, account.id, customer.value, reason.value, keep_payment=keep.value),
        lambda work: tr(
            "{name} takes over {owed} owed and a deposit of {deposit}.",
            name=customer.name.value,
            owed=yen(account.book.owed),
            deposit=yen(account.deposit),
        ),
        note=tr("The new holder takes over the contract with its debts and deposit. Any warnings start again."),
        width=680,
    )


def after_death(shell: Shell, account: Account) -> None:
    customer, estate, meters = AnyCustomer(shell), AddresseeFields(), IndexFields(account)
    on, stop = date_field("on", tr("Reading day"), shell.desk.today).aside(), account.arrears.stop
    prorate = approval_flag()
    for field in estate.parts:
        field.aside()

    def effect(work: Work, done: Succession) -> str:
        old = work.account(account.id)
        left = tr(
            "{owed} owed and a deposit of {deposit} stay with the estate, and no warnings are sent for them.",
            owed=yen(old.book.owed),
            deposit=yen(old.deposit),
        )
        return "\n".join((last_bill(work, done.papers).text, left, *_care_follows(work.account(done.account))))

    Form(
        shell,
        tr("New contract after a death"),
        [
            *(tr("New holder"), *customer.parts, NEXT_COLUMN),
            *([] if stop else [tr("Meter"), *meters.parts, on, meters.rollover, prorate]),
            *(tr("The estate's address, if not the premises"), *estate.parts, meters.confirmed),
        ],
        lambda work: succeed_after_death(
            work,
            account.id,
            customer.value,
            None if stop else meters.indexes(work),
            on.value,
            estate.value,
            rollover=meters.rollover.value,
            prorate=prorate.value,
            confirmed=meters.confirmed.value,
        ),
        account=account,
        note=tr(
            "For someone who stays on without taking over the debts. An heir who takes them over changes the name."
        ),
        effect=effect,
        done=lambda done: _go_on(shell, account, done),
        width=1000,
    )


live = in_status(*LIVE)
