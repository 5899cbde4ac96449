"""The forms that book the start and end of supply, and those that record it once the crew is back."""

from collections.abc import Sequence

from desk.base.display import long_date, yen
from desk.base.language import tr
from desk.model.billing import Bill
from desk.model.contract import LIVE
from desk.model.document import Paper
from desk.model.parties import Meter
from desk.operations.contracts.applications import booked_visit, open_tap
from desk.operations.contracts.closing import close_contract
from desk.operations.contracts.details import set_particulars
from desk.operations.contracts.one_call import book_call
from desk.operations.contracts.succession import Succession, hand_over, predecessor_of, successor_of
from desk.operations.contracts.visits import (
    book_closing,
    book_switch,
    cancel_booking,
    coming_visit,
    last_indexes,
    leaving_costs,
    proposed_switch_day,
    visit_name,
    visit_time,
)
from desk.operations.core.work import Work
from desk.operations.metering.register import meters_to_open
from desk.rules.account import Account
from desk.rules.calendar import DAY
from desk.ui.billing.billing_form import approval_flag, bill_effect
from desk.ui.contracts.fields import AddresseeFields, CallFields
from desk.ui.contracts.forms import letter_form
from desk.ui.contracts.party_fields import confidential_flag
from desk.ui.metering.index_fields import IndexFields
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Effect, Form
from desk.ui.widgets.dialogs import Notice
from desk.ui.widgets.entry import NEXT_COLUMN
from desk.ui.widgets.fields import Confirmation, Flag, date_field, text_field, whole_field
from desk.ui.widgets.meter_fields import MeterFields


def visit_text(work: Work, account_id: int) -> str:
    visit = coming_visit(work, work.account(account_id))
    return f"{visit_name(visit)}　{visit_time(visit)}　{visit.retailer}".strip() if visit else ""


def leaving_text(work: Work, account_id: int) -> str:
    costs = (f"{name} {yen(amount)}" for name, amount in leaving_costs(work, work.account(account_id)))
    return "\n".join((visit_text(work, account_id), *costs))


def book_the_opening(shell: Shell, account: Account) -> None:
    today, known = shell.desk.read(lambda work: (work.today, booked_visit(work, account.id, "opening")))
    visit, confirmed = CallFields(shell, tr("Opening day"), known), Confirmation()
    visit.on.set(max(account.wanted_on or today, today))
    letter_form(
        shell,
        account,
        tr("Book the opening visit"),
        [visit.free_slots(), *visit.parts, confirmed],
        lambda work: book_call(work, account.id, visit.call, confirmed=confirmed.value),
        lambda work: visit_text(work, account.id),
    )


def book_the_closing(shell: Shell, account: Account) -> None:
    terms, known = shell.desk.read(lambda work: (work.terms, booked_visit(work, account.id, "closing")))
    visit, confirmed = CallFields(shell, tr("Closing day"), known), Confirmation()
    visit.on.required()
    cost = whole_field("fee", tr("Cost of the work (yen)"), known.fee or None if known else None).rare()
    excuse = text_field("excuse", tr("Why the notice is late"), hint=tr("Only for a day that has passed")).rare()
    stays = Flag("stays", tr("The customer stays with us elsewhere: no early closing fee"), bool(known and known.stays))
    forward = AddresseeFields(known.forward_to if known else None, account.addressee.name, account.addressee.business)
    secret = confidential_flag(account.contract.confidential)

    def run(work: Work) -> Paper:
        if secret.value:
            set_particulars(work, account.id, confidential=True)
        return book_closing(
            work,
            account.id,
            *visit.value,
            visit.note.value,
            forward_to=forward.value,
            cost=cost.optional or 0,
            stays=stays.value,
            excuse=excuse.value,
            caller=visit.caller.value,
            present=visit.present.value,
            confirmed=confirmed.value,
        )

    letter_form(
        shell,
        account,
        tr("Book the closing visit"),
        [
            *(tr("Closing visit"), visit.free_slots(), *visit.parts, excuse),
            *([cost] if terms.clause("work_fee") else []),
            *([stays] if terms.fees.early_closing else []),
            *(confirmed, NEXT_COLUMN, tr("Send the last bill to"), *forward.parts, secret),
        ],
        run,
        lambda work: leaving_text(work, account.id),
        width=960,
    )


def book_the_switch(shell: Shell, account: Account) -> None:
    coming = account.status not in LIVE
    known = shell.desk.read(booked_visit, account.id, "opening" if coming else "closing")
    known = known if known and known.retailer else None
    retailer = text_field("retailer", tr("The other retailer"), known.retailer if known else "")
    on = date_field("on", tr("Reading day"), known.on if known else shell.desk.read(proposed_switch_day, account))
    fee = whole_field(
        "fee", tr("Reading fee (yen)"), known.fee or None if known else None, tr("Only off the regular day")
    )
    confirmed = Confirmation()

    def effect(work: Work) -> str:
        starts = tr("The new retailer supplies from {day}. The tap stays open.", day=long_date(on.value + DAY))
        return f"{visit_text(work, account.id) if coming else leaving_text(work, account.id)}\n{starts}"

    letter_form(
        shell,
        account,
        tr("Switch to us") if coming else tr("Switch to another retailer"),
        [retailer, on, *([fee.aside()] if coming else []), confirmed],
        lambda work: book_switch(
            work, account.id, retailer.value, on.value, fee.optional or 0, confirmed=confirmed.value
        ),
        effect,
    )


def move_booking(shell: Shell, account: Account) -> None:
    visit = shell.desk.read(coming_visit, account)
    if visit and visit.retailer:
        book_the_switch(shell, account)
    else:
        (book_the_closing if account.status in LIVE else book_the_opening)(shell, account)


def cancel_the_booking(shell: Shell, account: Account) -> None:
    Form(
        shell,
        tr("Cancel the booking"),
        [],
        lambda work: cancel_booking(work, account.id),
        account=account,
        note=shell.desk.read(visit_text, account.id),
        effect=lambda work, _: (
            tr("The contract goes on.") if account.status in LIVE else tr("The application stands, with no slot.")
        ),
        verb=tr("Cancel the booking"),
    )


def carry_out(shell: Shell, account: Account) -> None:
    (close_as_booked if account.status in LIVE else open_the_tap)(shell, account)


def index_fields(shell: Shell, account: Account, key: str = "", title: str = "") -> IndexFields:
    """Before an opening too, for the meters that the register has at its premises."""
    meters, last = shell.desk.read(lambda work: (meters_to_open(work, account), last_indexes(work, account)))
    return IndexFields(account, meters=meters, last=last, key=key, title=title)


def open_the_tap(shell: Shell, account: Account) -> None:
    leaving = shell.desk.read(predecessor_of, account)
    if leaving and shell.desk.read(_is_handover, leaving):
        hand_the_tap_over(shell, leaving)
        return
    today, visit = shell.desk.read(lambda work: (work.today, booked_visit(work, account.id, "opening")))
    on = date_field("on", tr("Opening day"), min(visit.on, today) if visit else today)
    known, last = shell.desk.read(lambda work: (meters_to_open(work, account), last_indexes(work, account)))
    # The first meter's details can be entered or replaced here; any others are as the register has them.
    first = MeterFields(known[0] if known else None)
    meters = IndexFields(account, meters=known or (Meter(""),), last=last)
    first.number.on_enter_path = first.expires.on_enter_path = not known
    switched = Flag("switched", tr("Switching from another retailer: use counts from the next day"))
    rebuilt = Flag("rebuilt", tr("Back after rebuilding: earlier unbroken use carries on"))

    def run(work: Work) -> None:
        found = (first.value, *known[1:])
        indexes = dict(zip((meter.number for meter in found), meters.indexes(work).values(), strict=True))
        flags = {"switched": switched.value, "rebuilt": rebuilt.value, "confirmed": meters.confirmed.value}
        open_tap(work, account.id, indexes, on.value, meters=found, **flags)

    def effect(work: Work, _: None) -> str:
        opened = work.account(account.id)
        moved = any(last.get(one.meter.number, one.index) != one.index for one in opened.metering.meters)
        unused = tr("The index differs from the last one recorded here. Check it.") if moved else ""
        return "\n".join(filter(None, (unused, _reopening_fee(opened))))

    Form(
        shell,
        tr("Open the tap"),
        [
            *(*first.parts, *meters.parts, on.aside()),
            *([] if visit and visit.retailer else [switched]),
            *([rebuilt] if shell.desk.read(lambda work: work.terms.discounts.long_use) else []),
            meters.confirmed,
        ],
        run,
        account=account,
        note=shell.desk.read(visit_text, account.id) if visit else "",
        effect=effect,
        verb=tr("Open the tap"),
    )


def close_as_booked(shell: Shell, account: Account) -> None:
    if shell.desk.read(_is_handover, account):
        hand_the_tap_over(shell, account)
        return
    today, visit = shell.desk.read(lambda work: (work.today, booked_visit(work, account.id, "closing")))
    meters, on = IndexFields(account), date_field("on", tr("Closing day"), min(visit.on, today) if visit else today)
    stop, reason = account.arrears.stop, "他社へ切替え" if visit and visit.retailer else "転出"
    prorate = approval_flag()
    Form(
        shell,
        tr("Close the contract"),
        [on] if stop else [*meters.parts, on.aside(), meters.rollover, prorate, meters.confirmed],
        lambda work: close_contract(
            work,
            account.id,
            None if stop else meters.indexes(work),
            on.value,
            reason,
            rollover=meters.rollover.value,
            prorate=prorate.value,
            confirmed=meters.confirmed.value,
        ),
        account=account,
        note=shell.desk.read(visit_text, account.id),
        effect=bill_effect,
        done=lambda bills: show_papers(shell, account.id, bills),
        verb=tr("Close the contract"),
        working=True,
    )


def hand_the_tap_over(shell: Shell, account: Account) -> None:
    if not (tenant := shell.desk.read(successor_of, account)):
        Notice(shell.main, tr("No accepted application is waiting for these premises."))
        return
    today, visit = shell.desk.read(lambda work: (work.today, booked_visit(work, account.id, "closing")))
    meters, on = IndexFields(account), date_field("on", tr("Date"), min(visit.on, today) if visit else today)
    prorate = approval_flag()

    def effect(work: Work, done: Succession) -> Effect:
        bill, coming = last_bill(work, done.papers), work.account(done.account)
        opens = tr("{name}'s contract opens on the same day, from the same index.", name=coming.customer.name)
        lost = account.arrears.care and not coming.arrears.care
        care = tr("The last contract here has a care flag. Ask whether that person is staying on.") if lost else ""
        return Effect("\n".join(filter(None, (bill.text, opens, care, _reopening_fee(coming)))), bill.working)

    Form(
        shell,
        tr("Hand over to the next tenant"),
        [*meters.parts, on.aside(), meters.rollover, prorate, meters.confirmed],
        lambda work: hand_over(
            work,
            account.id,
            meters.indexes(work),
            on.value,
            rollover=meters.rollover.value,
            prorate=prorate.value,
            confirmed=meters.confirmed.value,
        ),
        account=account,
        effect=effect,
        done=lambda done: show_papers(shell, account.id, done.papers),
        note=f"{tr('New holder')}: {tenant.customer.name}　{tenant.number}",
        verb=tr("Close and open"),
        working=True,
    )


def last_bill(work: Work, papers: Sequence[Bill | Paper]) -> Effect:
    return bill_effect(work, [paper for paper in papers if isinstance(paper, Bill)])


def _is_handover(work: Work, leaving: Account) -> bool:
    """Whether the next tenant is due on the day that this one leaves."""
    coming, visit = successor_of(work, leaving), booked_visit(work, leaving.id, "closing")
    return bool(leaving.status == "active" and coming and visit and not visit.retailer and coming.wanted_on == visit.on)


def _reopening_fee(account: Account) -> str:
    return "\n".join(
        tr("Take {amount} before opening: the last use here was short.", amount=yen(debt.owed))
        for debt in account.book.debts
        if debt.charge.kind == "reopening_fee"
    )
