"""Taking money, reversing it, and fees."""

from desk.base.display import short_date, yen
from desk.base.language import tr
from desk.model.billing import Bill
from desk.model.ids import document_number
from desk.model.money import GAS_KINDS, LATE_KINDS, Charge
from desk.model.names import CHANNELS, CHARGES, charge_name, name_of
from desk.operations.core.offices import ring_home_office
from desk.operations.core.work import Work
from desk.operations.money.fees import ENTERED_KINDS, add_fee, forgo_charge, forgoable, listed_fee, waive_charge
from desk.operations.money.payments import Taken, record_failed_collection, reverse_payment, take_payment
from desk.operations.money.receipts import allocation
from desk.operations.printing.asking_for_money import asked_by
from desk.operations.printing.payment_slips import awaits_reconnection_money
from desk.rules.account import Account, standing_bills
from desk.rules.book import standing_payments
from desk.rules.reconnection import reconnection_price
from desk.ui.printing.preview import show_papers, title_of
from desk.ui.shell.feature import Shell, in_status
from desk.ui.shell.form import Form
from desk.ui.widgets.fields import Choice, Flag, date_field, named, reason_field, text_field, whole_field

COUNTER_CHANNELS = ("cash", "transfer", "store", "debit", "card")


def pay(shell: Shell, account: Account) -> None:
    book, bill_id = account.book, shell.scanned
    asked = shell.desk.read(asked_by, account, bill_id)
    on_slip = [debt for debt in book.debts if debt.bill in asked.debts or debt.id in asked.debts]
    slip = min(asked.yen, sum(debt.owed for debt in on_slip))
    price = shell.desk.read(lambda work: reconnection_price(account, work.terms, work.today))
    if (not slip or asked.reconnection) and awaits_reconnection_money(account) and price.needed:
        # A stopped customer has one form, which also books the visit.
        next(one for feature in shell.features for one in feature.actions if one.key == "clear").run(shell, account)
        return
    amount = whole_field("yen", tr("Payment (yen)"), slip or book.owed or None)
    tendered = whole_field("tendered", tr("Handed over (yen)"), hint=tr("Blank if exact")).aside()
    channel = Choice("channel", tr("Paid by"), named(CHANNELS, COUNTER_CHANNELS)).aside()
    on = date_field("on", tr("Day it was paid"), shell.desk.today).aside()
    ring = shell.desk.read(ring_home_office, account)
    bills = [(debt.id, f"{charge_name(debt.charge)} {yen(debt.owed)}") for debt in book.all_debts]
    if slip and all(debt.id != bill_id for debt in on_slip):
        bills.insert(0, (bill_id, tr("What the scanned slip asks for")))
    target = Choice("named", tr("Goes to"), [(0, tr("The oldest first")), *bills], bill_id).aside()
    excused = Flag("excused", tr("Late only because the company ran the debit or card late"))

    def run(work: Work) -> Taken:
        return take_payment(
            work,
            account.id,
            amount.value,
            tendered.optional,
            on.value,
            channel.value,
            named=[] if not target.value else list(asked.debts) if target.value == bill_id else [target.value],
            excused=excused.value,
        )

    def effect(work: Work, taken: Taken) -> str:
        lines = [
            f"{charge_name(debt.charge)}: {yen(share)}"
            for debt, share in allocation(work, account.id, taken.payment.id)
        ]
        lines = lines if len(lines) <= 4 else [*lines[:3], tr("and {count} more", count=len(lines) - 3)]
        late = sum(fact.yen for _, fact in work.added if isinstance(fact, Charge) and fact.kind in LATE_KINDS)
        if late:
            lines.append(tr("A late charge of {amount} arises; it is asked for later.", amount=yen(late)))
        if credit := work.account(account.id).book.credit:
            lines.append(tr("Credit {amount}", amount=yen(credit)))
        return "\n".join(filter(None, [change(taken), *lines]))

    def change(taken: Taken) -> str:
        given = tr("Change: {amount}", amount=yen(taken.change)) if taken.change else ""
        return f"{given}\n{ring}".strip()

    paid_slip = asked.yen and not slip
    if paid_slip:
        amount.set(None)
    Form(
        shell,
        tr("Take a payment"),
        [amount, tendered, channel, on, target, excused],
        run,
        account=account,
        effect=effect,
        done=lambda taken: show_papers(shell, account.id, [taken.receipt], change(taken)),
        verb=tr("Take the payment"),
        note=tr("Nothing is owed on this slip's bill: it has been paid or cancelled.") if paid_slip else "",
    )


def reverse(shell: Shell, account: Account) -> None:
    payments = standing_payments(shell.desk.read(lambda work: work.history(account.id)))
    options = [
        (paid.id, f"{short_date(paid.on)} {yen(paid.yen)} {name_of(CHANNELS, paid.channel)}")
        for paid in reversed(payments)
    ]
    payment, reason = Choice("payment", tr("Payment"), options), reason_field()
    Form(
        shell,
        tr("Reverse a payment"),
        [payment, reason],
        lambda work: reverse_payment(work, account.id, payment.value, reason.value),
        account=account,
    )


def bill_choice(shell: Shell, account: Account, *methods: str) -> Choice[Bill]:
    """The standing bills, latest first; with `methods`, only those paid that way."""
    bills = standing_bills(shell.desk.read(lambda work: work.history(account.id))).values()
    listed = sorted((bill for bill in bills if not methods or bill.method in methods), key=lambda bill: bill.period.end)
    options = [(bill, f"{title_of(bill)} {yen(bill.total)} {document_number(bill.id)}") for bill in reversed(listed)]
    return Choice("bill", tr("Bill"), options)


def collection_failed(shell: Shell, account: Account) -> None:
    bill, reason = bill_choice(shell, account, "debit", "card"), reason_field()
    Form(
        shell,
        tr("Record a failed debit or card charge"),
        [bill, reason],
        lambda work: record_failed_collection(work, account.id, bill.value.root, reason.value),
        account=account,
        effect=lambda work, _: (
            tr("The payment method becomes slip.") if work.account(account.id).contract.method == "slip" else ""
        ),
    )


def charge_fee(shell: Shell, account: Account) -> None:
    kind, amount = (
        Choice("kind", tr("Kind"), named(CHARGES, ENTERED_KINDS)),
        whole_field("yen", tr("Amount with tax (yen)")).required(),
    )
    what, now = text_field("label", tr("What for")), Flag("now", tr("Ask for it now, not with the next bill"))

    def fill() -> None:
        amount.set(shell.desk.read(listed_fee, kind.value) or None)

    kind.on_change(fill)
    fill()
    Form(
        shell,
        tr("Add a fee or other charge"),
        [kind, amount, what, now],
        lambda work: add_fee(
            work, account.id, kind.value, amount.value, what.value, "now" if now.value else "next_bill"
        ),
        account=account,
    )


def waive(shell: Shell, account: Account) -> None:
    standing = sorted(shell.desk.read(forgoable, account.id), key=lambda net: (net.kind == "gas", -net.id))
    options = [(net, f"{short_date(net.on)} {charge_name(net)} {yen(net.yen)}") for net in standing]
    charge, reason = Choice("charge", tr("Item"), options), reason_field()
    part = whole_field("yen", tr("Amount (yen)"), hint=tr("Blank for the whole of a fee or late charge"))

    def run(work: Work) -> None:
        if part.optional is None and charge.value.kind not in GAS_KINDS:  # gas is never given away by a blank
            waive_charge(work, account.id, charge.value.id, reason.value)
        else:
            forgo_charge(work, account.id, charge.value.id, part.value, reason.value)

    Form(
        shell,
        tr("Waive a charge, or part of it"),
        [charge, part, reason],
        run,
        account=account,
    )


has_ledger = in_status("accepted", "active", "stopped", "closed")
