"""The narrow rows that lists and statistics read in place of the facts."""

from collections.abc import Iterable
from datetime import date
from typing import NamedTuple

from desk.model.billing import Bill, BillCancelled
from desk.model.facts import Fact
from desk.rules.account import Account
from desk.rules.book import Debt
from desk.store.engine import Row
from desk.store.log import FactRow


class Sale(NamedTuple):
    """One bill or revision of a bill. It stands from the operation that `made` it to the one that has it `undone`."""

    month: str  # in which its period ends
    subject: int
    bill: int
    corrects: int
    made: int
    undone: int  # 0 while it stands
    edition: int
    plan: str
    day: int  # of the month, on which its period ends
    days: int
    tenths: int  # of a m³, so that sums are exact
    charge: int
    by_method: int  # the discount or surcharge for the way of paying, which the books count as gas too
    carried: int  # earlier charges that it asks for
    tax: int
    subsidy: str  # yen for each m³
    estimated: int


DEBT_COLUMNS = ("subject", "charge", "bill", "due", "yen")
PROFILE_COLUMNS = (
    *("id", "use_class", "confidential", "delivery", "discounts", "opened_on", "closed_on", "stopped_on"),
    *("meters", "meter_numbers", "meter_expires", "read_on", "read_month"),
)


def sale_of(subject: int, operation: int, bill: Bill) -> Sale:
    period, pricing = bill.period, bill.pricing
    carried = sum(extra.yen for extra in bill.extras if extra.charge) if bill.extras else 0
    return Sale(
        period.month,
        subject,
        bill.id,
        bill.corrects,
        operation,
        0,
        bill.edition,
        bill.conditions.plan,
        period.end.day,
        period.days,
        int(period.usage * 10),
        pricing.charge,
        bill.total - pricing.charge - carried,
        carried,
        bill.tax,
        f"{pricing.subsidy.normalize():f}" if pricing.subsidy else "0",
        int(period.estimated),
    )


def sales_of(rows: Iterable[FactRow], facts: Iterable[Fact]) -> list[Sale]:
    """From all of one account's facts."""
    undone: list[Sale] = []
    standing: dict[int, Sale] = {}
    cancelled: set[int] = set()
    for row, fact in zip(rows, facts, strict=True):
        if isinstance(fact, Bill | BillCancelled):
            root = fact.root if isinstance(fact, Bill) else fact.bill
            if isinstance(fact, Bill):
                undone += [standing[root]._replace(undone=row.operation)] if root in standing else []
                standing[root] = sale_of(row.subject, row.operation, fact)
            else:
                cancelled.add(root)
            if root in cancelled and root in standing:  # another office may correct a bill that this one cancelled
                undone.append(standing.pop(root)._replace(undone=row.operation))
    return [*undone, *standing.values()]


def bill_of(debt: Debt) -> int:
    """The first bill of the period that it is owed for."""
    return debt.charge.about if debt.charge.kind == "supplement" else debt.bill


def debt_rows(account: Account) -> list[Row]:
    """They add up to the balance. A charge that waits for a bill has no due date, and credit is charge 0."""
    book, subject = account.book, account.id
    rows: list[Row] = [(subject, debt.id, bill_of(debt), debt.due.isoformat(), debt.owed) for debt in book.all_debts]
    if book.waiting:
        rows += [(subject, charge.id, 0, "", charge.yen) for charge in book.waiting]
    if book.unspent:
        rows.append((subject, 0, 0, "", -book.credit))
    return rows


def profile_mark(account: Account) -> tuple[object, ...]:
    """Cheap, and with the listing's own mark it changes whenever the profile does."""
    metering = account.metering
    return account.opened_on, account.closed_on, account.arrears.stop, metering.last_on, metering.cycle_read


def profile_row(account: Account) -> Row:
    contract, meters, stop = account.contract, account.meters, account.arrears.stop
    return (
        account.id,
        account.use,
        int(contract.confidential),
        contract.delivery,
        discounts_of(account),
        _day(account.opened_on),
        _day(account.closed_on),
        _day(stop.on if stop and account.status == "stopped" else None),
        len(meters),
        " ".join(meter.number for meter in meters),
        _day(min((meter.expires for meter in meters if meter.expires), default=None)),
        _day(account.metering.last_on if account.metering.last_on > date.min else None),
        account.metering.cycle_read,
    )


def discounts_of(account: Account) -> str:
    """A line for each: its last day, then its key."""
    contract = account.contract
    held = [(one.until or date.max, one.option) for one in contract.options]
    held += [(date.max, key) for key, has in (("bundle", contract.bundle), ("campaign", contract.campaign)) if has]
    return "\n".join(f"{until} {key}" for until, key in held)


def held_on(discounts: str, day: date) -> list[str]:
    """The keys of those that have not ended."""
    return [line.partition(" ")[2] for line in discounts.splitlines() if line >= day.isoformat()]


def _day(day: date | None) -> str | None:
    return day.isoformat() if day else None
