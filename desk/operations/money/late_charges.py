"""Brings an account's late charges in line with its payments."""

from collections import Counter

from desk.model.facts import Fact
from desk.model.money import GAS_KINDS, LATE_KINDS, Charge, Reduction
from desk.operations.core.work import Work
from desk.operations.money.charging import ask_for_waiting, reduce_charge
from desk.rules.account import Account
from desk.rules.book import Debt, net_charges, standing_payments
from desk.rules.late import late_charge


def settle_late_charges(work: Work, account: Account, history: list[Fact], paid_off: list[Debt]) -> None:
    net = net_charges(history)
    late = [charge for charge in net.values() if charge.kind in LATE_KINDS]
    difference: Counter[int] = Counter()
    for charge in late:
        difference[charge.about] -= charge.yen
    for fact in history:
        # What was waived stays waived: it counts as charged.
        if isinstance(fact, Reduction) and fact.charge_kind in LATE_KINDS and fact.cause == "waiver":
            difference[net[fact.charge].about] -= fact.yen

    given_up = write_offs(history) if account.arrears.written_off else {}
    for debt in paid_off:
        bill = debt.charge
        if any(part.payment in given_up for part in debt.parts):
            continue  # it was never paid off
        if bill.kind in GAS_KINDS and bill.base > 0 and debt.paid_on:
            terms = work.terms_of(bill.edition)
            difference[bill.id] += late_charge(terms, bill.base, debt.deadlines, debt.parts)
            if difference[bill.id] > 0:
                surcharge = terms.late.scheme == "surcharge"
                kind = "late_surcharge" if surcharge else "late_interest"
                owed = difference[bill.id]
                made = Charge(
                    work.new_id(),
                    kind,
                    debt.paid_on,
                    owed,
                    taxed=surcharge,
                    edition=bill.edition,
                    month=bill.month,
                    about=bill.id,
                )
                work.add(account.id, made)

    for charge in reversed(late):
        if (excess := min(charge.yen, -difference[charge.about])) > 0:
            difference[charge.about] += excess
            reduce_charge(work, account, charge, excess, "correction", "")


def write_offs(history: list[Fact]) -> dict[int, int]:
    """The yen of each that stands, by its payment."""
    return {paid.id: paid.yen for paid in standing_payments(history) if paid.channel == "write_off"}


def ask_when_no_bill_follows(work: Work, account: Account, history: list[Fact], paid_off: list[Debt]) -> None:
    if account.status == "closed" and account.book.waiting and not account.unbilled:
        ask_for_waiting(work, account)
