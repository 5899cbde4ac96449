"""Money that clears a stopped account for reconnection: it goes to the bills due, then the fee, then the rest."""

from datetime import date

from desk.model.arrears import ReconnectionCleared
from desk.operations.core.work import Work
from desk.operations.money.charging import charge, reduce_charge
from desk.rules.account import Account
from desk.rules.book import net_charges
from desk.rules.reconnection import reconnection_price


def needed_to_clear(work: Work, account: Account, on: date) -> int:
    """What a payment on that day must come to. 0 where no payment here would bring the gas back any sooner."""
    arrears = account.arrears
    stop = arrears.stop if account.status == "stopped" and account.home == work.site.site else None
    if stop is None or on < stop.on or arrears.cleared or arrears.proceeding(stop.proceeding):
        return 0
    return reconnection_price(account, work.terms, on).needed


def clear_for_reconnection(work: Work, account: Account, on: date, waiver: str = "") -> list[int]:
    """Charges the fee unless there is a `waiver`. Returns the debts that the money must go to, in order."""
    price, stop = reconnection_price(account, work.terms, on), account.arrears.stop
    named = [debt.id for debt in price.debts]
    if stop is None or account.arrears.cleared:
        return named
    since = stop.on if price.credit > account.book.credit and not waiver else None
    fee = charge(work, account, "reconnection_fee", price.fee, "now", on=on).id if price.fee and not waiver else 0
    work.add(account.id, ReconnectionCleared(stop.id, on, fee, waiver, since))
    return [*named, fee] if fee else named


def take_back_fee(work: Work, account: Account, cleared: ReconnectionCleared, reason: str = "") -> None:
    if cleared.fee and (net := net_charges(work.history(account.id))[cleared.fee]).yen:
        reduce_charge(work, account, net, net.yen, "correction", reason)
