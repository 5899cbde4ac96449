"""Puts a charge other than gas on an account, or takes one down. For operations to call."""

from datetime import date
from typing import Literal

from desk.base.display import percent
from desk.base.refusal import Refusal
from desk.model.billing import Deadlines
from desk.model.money import GAS_KINDS, Charge, Reduction
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.rules.deadlines import deadlines
from desk.rules.tax import statutory_rates, tax_contained
from desk.terms.schema import Terms

When = Literal["next_bill", "now", "usual_deadline"]


def charge(
    work: Work,
    account: Account,
    kind: str,
    yen: int,
    when: When,
    *,
    label: str = "",
    taxed: bool = True,
    stoppable: bool = True,
    about: int = 0,
    on: date | None = None,
) -> Charge:
    """`on` is the day it arose, where that is before today."""
    asked, on = None, on or work.today
    if when == "now":
        asked = Deadlines(on, on)
    elif when == "usual_deadline":
        asked = _usual_deadlines(work, account)
    if asked and taxed:
        require_statutory_tax(work, work.terms, work.today, work.today)
    made = Charge(
        id=work.new_id(),
        kind=kind,
        on=on,
        yen=yen,
        deadlines=asked,
        tax=tax_contained(yen, work.terms.tax_rate) if asked and taxed else 0,
        taxed=taxed,
        edition=work.edition_on(work.today).id,
        about=about,
        label=label,
        stoppable=stoppable,
    )
    work.add(account.id, made)
    if account.status == "closed":
        work.unsettled.add(account.id)
    return made


def ask_for_waiting(work: Work, account: Account) -> Charge:
    """Asks for the waiting charges by themselves, when no bill will follow to carry them."""
    waiting = account.book.waiting
    asked = Charge(
        id=work.new_id(),
        kind="carried",
        on=work.today,
        yen=0,
        deadlines=_usual_deadlines(work, account),
        tax=tax_contained(sum(line.yen for line in waiting if line.taxed), work.terms.tax_rate),
        edition=work.edition_on(work.today).id,
        carries=tuple(line.id for line in waiting),
    )
    work.add(account.id, asked)
    return asked


def reduce_charge(
    work: Work, account: Account, net: Charge, yen: int, cause: Literal["correction", "waiver"], reason: str
) -> None:
    """Lowers a fee or late charge, given as it now stands. Tax comes back only where an invoice has stated it."""
    invoiced = all(waiting.id != net.id for waiting in account.book.waiting)
    rate = work.terms_of(net.edition).tax_rate if net.edition else work.terms.tax_rate
    tax = tax_contained(yen, rate) if invoiced and net.taxed else 0
    tax = min(tax, net.tax) if net.kind in GAS_KINDS else tax
    base = net.base if yen == net.yen else min(yen, net.base)
    work.add(account.id, Reduction(net.id, net.kind, work.today, yen, cause, reason, tax, base))


def require_statutory_tax(work: Work, terms: Terms, start: date, end: date) -> None:
    """Before an invoice states a tax amount for what was supplied between those days."""
    rates = statutory_rates(start, end)
    if work.site.mode != "scratch" and terms.tax_rate not in rates:
        raise Refusal(
            "wrong_tax_rate",
            "The terms in force on {day} have {rate} tax, but the law says {statutory}. "
            "Save a new edition with that rate and its prices on the terms screen.",
            day=end,
            rate=percent(terms.tax_rate),
            statutory=percent(max(rates)),
        )


def _usual_deadlines(work: Work, account: Account) -> Deadlines:
    return Deadlines(work.today, deadlines(work.terms, work.today, account.contract.method).due)
