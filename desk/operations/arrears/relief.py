"""Bankruptcy, and relief for an area after a disaster."""

from datetime import date

from msgspec.structs import replace

from desk.base.months import add_months
from desk.base.refusal import Refusal, require_reason
from desk.model.arrears import CaseEnded, HoldPlaced, HoldReleased, PromiseCancelled
from desk.model.contract import LIVE
from desk.model.facts import Fact
from desk.model.ids import COMPANY
from desk.model.relief import (
    BankruptcyBegan,
    BankruptcyLifted,
    DeadlinesSet,
    DisasterRelief,
    HolderBankruptcy,
    ReliefGranted,
)
from desk.operations.arrears.stop_consequences import flag_wrong_stop, sound_stops
from desk.operations.core.desk import Desk
from desk.operations.core.guards import account_in, day_until_today
from desk.operations.core.operation import manager_operation, operation
from desk.operations.core.progress import Progress, in_chunks, quietly
from desk.operations.core.work import Work
from desk.operations.money.charging import reduce_charge
from desk.operations.services.area_interruptions import in_area
from desk.rules.account import Account, standing_bills
from desk.rules.book import Debt, net_charges
from desk.rules.relief import has_free_basic, put_off

MOST_MONTHS = 12


@operation
def record_bankruptcy(work: Work, account_id: int, petition: date, on: date, note: str = "") -> list[Debt]:
    """`on` is the day of the court's order. Returns the debts that it freezes, on all the holder's contracts here.

    The letters that asked for them no longer count, and a stop for them since that day was wrong.
    Other offices follow when the exchange reaches them.
    """
    account, on = account_in(work, account_id, *LIVE, "closed"), day_until_today(work, on)
    if petition > on:
        raise Refusal("bad_period", "The petition comes before the order.", field="petition")
    bankruptcy = HolderBankruptcy(account.customer.id, BankruptcyBegan(petition, on, note.strip()))
    work.add(COMPANY, bankruptcy)
    return [debt for one in _follow_bankruptcy(work, bankruptcy) for debt in one.book.frozen]


def _follow_bankruptcy(work: Work, bankruptcy: HolderBankruptcy) -> list[Account]:
    """Returns the holder's contracts here."""
    held = work.accounts_with("customer", bankruptcy.customer)
    contracts = [one for one in held if work.owns(one.home) and one.status in (*LIVE, "closed")]
    for one in contracts:
        if bankruptcy.lifted and one.arrears.bankruptcy:
            work.add(one.id, BankruptcyLifted(work.today, bankruptcy.lifted))
        elif not bankruptcy.lifted and one.arrears.bankruptcy != bankruptcy.began:
            _freeze(work, one, bankruptcy.began)
    return contracts


def follow_protection(work: Work, arrived: Fact) -> None:
    """Takes what another office entered, as it stands now, to this office's accounts."""
    with work.evidenced():
        if isinstance(arrived, HolderBankruptcy):
            _follow_bankruptcy(work, work.records(HolderBankruptcy)[arrived.key])
        elif isinstance(arrived, DisasterRelief):
            relief = work.records(DisasterRelief)[arrived.key]
            for account_id in accounts_under(work, relief):
                relieve_account(work, account_id, relief)


def _freeze(work: Work, account: Account, began: BankruptcyBegan) -> None:
    account_id, on = account.id, began.on
    work.add(account_id, began)
    arrears, frozen = account.arrears, {debt.id for debt in account.book.frozen}
    if any(letter and frozen & set(letter.bills) for letter in (arrears.prepared, arrears.reminded, *arrears.sent)):
        work.add(account_id, CaseEnded(work.today, "bankruptcy"))
    if arrears.promise and frozen & set(arrears.promise.bills):
        work.add(account_id, PromiseCancelled(work.today, "破産手続開始"))
    for stop in sound_stops(work.history(account_id)):
        if stop.on >= on and stop.bills and frozen >= set(stop.bills):
            flag_wrong_stop(work, account, stop, "破産手続開始後の停止")


@manager_operation
def lift_bankruptcy(work: Work, account_id: int, reason: str) -> None:
    account = work.account(account_id)
    if not account.arrears.bankruptcy:
        raise Refusal("no_bankruptcy", "No bankruptcy is recorded for this account.")
    lifted = HolderBankruptcy(account.customer.id, account.arrears.bankruptcy, require_reason(reason))
    work.add(COMPANY, lifted)
    _follow_bankruptcy(work, lifted)


@manager_operation
def declare_relief(
    work: Work, name: str, route: str, street: str, began: date, until: date, months: int, *, free_basic: bool = False
) -> DisasterRelief:
    """`apply_relief` then takes it to this office's accounts, and the exchange to those of the others."""
    if not name.strip():
        raise Refusal("blank", "Fill this in.", field="name")
    if not day_until_today(work, began) <= until <= add_months(began, 2 * MOST_MONTHS):
        raise Refusal("bad_period", "Relief ends within two years of the disaster.", field="until")
    if not 0 <= months <= MOST_MONTHS:
        raise Refusal(
            "bad_count", "Enter a number from {least:,} to {most:,}.", least=0, most=MOST_MONTHS, field="months"
        )
    relief = DisasterRelief(
        work.new_id(), work.site.site, name.strip(), route.strip(), street.strip(), began, until, months, free_basic
    )
    if not in_area(work, relief.route, relief.street):
        raise Refusal("nobody_there", "There is no account there. Check the route and the street.", field="street")
    work.add(COMPANY, relief)
    return relief


@manager_operation
def end_relief(work: Work, relief_id: int) -> None:
    """`apply_relief` then releases its holds. Deadlines that were put off stay so."""
    work.add(COMPANY, replace(_relief(work, relief_id), ended=True, applied=False))


def accounts_under(work: Work, relief: DisasterRelief) -> list[int]:
    """This office's."""
    if relief.ended:
        granted = work.accounts([one.subject for one in work.log.tagged(ReliefGranted, relief.key)])
        return [account.id for account in granted if account.home == work.site.site]
    return [row.id for row in in_area(work, relief.route, relief.street) if row.home == work.site.site]


def apply_relief(desk: Desk, relief_id: int, progress: Progress = quietly) -> int:
    """Returns how many accounts it changed. Safe to repeat, so a run that was cancelled is simply started again."""
    relief = desk.read(_relief, relief_id)
    ids = desk.read(accounts_under, relief)

    def relieve(work: Work, account_id: int) -> bool:
        with work.evidenced():  # a manager declared it
            return relieve_account(work, account_id, relief)

    changed = sum(in_chunks(desk, ids, relieve, progress))
    desk.do(finish_relief, relief)
    return changed


@operation
def relieve_account(work: Work, account_id: int, relief: DisasterRelief) -> bool:
    account = work.account(account_id)
    granted = next((one for one in account.arrears.relief if one.relief == relief.id), None)
    if relief.ended:
        held = [hold for hold in account.arrears.holds if granted and hold.id == granted.hold]
        work.add(account_id, *(HoldReleased(hold.id, work.today) for hold in held))
        return bool(held)
    if granted or (account.status == "closed" and not account.book.debts):
        return False
    hold = HoldPlaced(work.new_id(), relief.began, "disaster", relief.name)
    # Offices that were cut off from each other may each have declared it for the one disaster.
    months = relief.months - max((one.months for one in account.arrears.relief if one.began == relief.began), default=0)
    later = [debt for debt in account.book.debts if months > 0 and not debt.unasked and debt.due >= relief.began]
    work.add(
        account_id,
        ReliefGranted(relief.id, hold.id, relief.began, relief.until, relief.months, relief.free_basic),
        *(
            DeadlinesSet(debt.id, work.today, put_off(work.terms, debt.deadlines, months))
            for debt in later
            if debt.id == debt.bill
        ),
        hold,
    )
    if account.arrears.sent and any(debt.id in account.arrears.sent[-1].bills for debt in later):
        work.add(account_id, CaseEnded(work.today, "disaster"))
    for bill in standing_bills(work.history(account_id)).values() if relief.free_basic else ():
        if has_free_basic(bill.period, account.arrears.relief[-1:]):
            net = net_charges(work.history(account_id))[bill.root]
            if basic := min(net.yen, net.base):  # with no use, the whole gas charge is the basic charge
                reduce_charge(work, account, net, basic, "waiver", relief.name)
    return True


@operation
def finish_relief(work: Work, relief: DisasterRelief) -> None:
    if _relief(work, relief.id) == relief and not relief.applied:
        work.add(COMPANY, replace(relief, applied=True))


def _relief(work: Work, relief_id: int) -> DisasterRelief:
    relief = work.record(DisasterRelief, str(relief_id))
    if relief is None or relief.office != work.site.site:
        raise Refusal("no_relief", "That relief was not declared at this office.")
    return relief
