"""How a paper asks for money: the ways to pay with their last days, a store slip, and a record of what was asked."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from msgspec import Struct

from desk.base.display import long_date
from desk.model.billing import Bill, Deadlines
from desk.model.document import Block, Demand, Pairs, Slip, Table
from desk.model.names import charge_name
from desk.model.relief import DeadlinesSet
from desk.operations.core.work import Work
from desk.operations.printing.payment_details import BANK_CALENDAR, store_barcode
from desk.rules.account import Account
from desk.rules.book import Debt
from desk.rules.calendar import DAY, business_day_until
from desk.rules.deadlines import deadlines
from desk.terms.words import early_deadline_name, early_price_name


class Ask(Struct, frozen=True):
    """One sum that a letter asks for. With a collection agent it gets a slip."""

    debts: Sequence[Debt]
    yen: int = 0  # where it is not all that is owed on them
    by: date | None = None
    stop_on: date | None = None  # supply stops that day, so each way of paying is given its own last day
    reconnection: bool = False  # `yen` is all that reconnection needs, the fee included
    label: str = ""  # on the slip, in place of the debts' names
    account: int = 0  # whose debts they are, if not the letter's own account's

    @property
    def amount(self) -> int:
        return self.yen or sum(debt.owed for debt in self.debts)


def last_days_before(work: Work, stop_on: date) -> tuple[date, date]:
    """At the counter or a store, and at a bank. Before a stop, files are read up to the last business day."""
    office = business_day_until(stop_on - DAY, work.terms.calendar)
    return office, business_day_until(office, BANK_CALENDAR)


def last_day_to_pay(work: Work, stop_on: date) -> date:
    """The one that holds for every way on offer."""
    office, bank = last_days_before(work, stop_on)
    return bank if work.company.bank_account else office


def next_deadline(work: Work, debts: Sequence[Debt]) -> tuple[str, date | None]:
    """The first to come, by the name that the terms give it. No day once any of the debts is overdue."""
    due = min(debt.due for debt in debts)
    early = [until for debt in debts if (until := debt.deadlines.early_until) and work.today <= until < due]
    if early and due >= work.today:
        return early_deadline_name(early_price_name(work.terms)), min(early)
    return "お支払期限", due if due >= work.today else None


def give_deadlines(work: Work, account: Account, debts: Sequence[Debt]) -> None:
    """A charge that no paper had asked for has its time to pay from the first one that does."""
    if (first := sorted({debt.bill for debt in debts if debt.unasked})) and work.owns(account.home):
        usual = Deadlines(work.today, deadlines(work.terms, work.today, account.contract.method).due)
        work.add(account.id, *(DeadlinesSet(charge, work.today, usual) for charge in first))


def record_asks(work: Work, account: Account, paper_id: int, asks: Sequence[Ask]) -> tuple[Slip, ...]:
    """Returns the slips of those that a store can take."""
    slips = []
    for ask in asks:
        debtor = work.account(ask.account) if ask.account else account
        debts = tuple(debt.id for debt in ask.debts)
        demand = Demand(work.new_id(), paper_id, work.today, debts, ask.amount, ask.reconnection)
        work.add(debtor.id, demand)
        give_deadlines(work, debtor, ask.debts)
        pay_by = last_day_to_pay(work, ask.stop_on) if ask.stop_on else ask.by
        # A till goes on taking it well after that day: late money is better than none.
        if barcode := store_barcode(work, work.today, demand.id, demand.yen, max(pay_by or work.today, work.today)):
            slips.append(Slip(barcode, debtor.number, ask.label or _subject(ask), pay_by))
    return tuple(slips)


def _subject(ask: Ask) -> str:
    if ask.reconnection:
        return "供給再開に必要な金額"
    return charge_name(ask.debts[0].charge) + (f" ほか{len(ask.debts) - 1}件" if len(ask.debts) > 1 else "")


def ways_to_pay(work: Work, account: Account, asks: Sequence[Ask], slips: Sequence[Slip]) -> Block:
    """With the last day of each, before a stop or where the counter or the banks are shut on the day asked for."""
    company, stop_on, by = work.company, asks[0].stop_on, asks[0].by if len(asks) == 1 else None
    office, bank = last_days_before(work, stop_on or (by or work.today) + DAY)
    store = by if by and not stop_on else office
    numbers = {work.account(ask.account).number if ask.account else account.number for ask in asks}
    number = f"「{numbers.pop()}」" if len(numbers) == 1 else "お客さま番号"
    some = "（払込票のある分）" if len(slips) < len(asks) else ""
    ways = (
        ("コンビニ", f"本書の払込票をレジへお持ちください{some}" if slips else "", long_date(store)),
        ("当社窓口", " ".join(filter(None, (company.address, company.hours))) or company.name, long_date(office)),
        (
            "銀行振込",
            company.bank_account and f"{company.bank_account}\nご名義の前に{number}をお入れください",
            f"{long_date(bank)}15時",
        ),
    )
    offered = [way for way in ways if way[1]]
    if stop_on or (by and work.today <= bank < by):
        return Table(("お支払い方法", "場所", "この日まで"), tuple(offered))
    return Pairs(tuple((f"{way}でお支払い", place) for way, place, _ in offered))


class Asked(NamedTuple):
    debts: Sequence[int]
    yen: int = 0  # 0 where the number is of no paper that asks for money
    reconnection: bool = False


def asked_by(work: Work, account: Account, number: int) -> Asked:
    """What stands behind the number in a barcode."""
    for posted in work.log.by_ref(number):
        match posted.fact:
            case Demand() as demand:
                return Asked(demand.debts, demand.yen, demand.reconnection)
            case Bill() as bill:
                charges = (debt.charge for debt in account.book.debts) if bill.corrects else ()
                added = [charge.id for charge in charges if charge.kind == "supplement" and charge.about == bill.root]
                return Asked([bill.root, *added], bill.total - bill.credit_used)
    return Asked([number])
