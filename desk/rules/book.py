"""Which payment settles which debt.

A book holds only what is open, so it stays small. Movements in date order are posted to it one by one; anything that
reaches into the past (a late entry, a reversal, a reduction) is handled by `replay`, which posts the same way.
"""

from collections import Counter
from collections.abc import Iterable
from datetime import date

import msgspec
from msgspec.structs import replace

from desk.model.billing import Deadlines
from desk.model.facts import Fact, Value
from desk.model.money import GAS_KINDS, Charge, Payment, Reduction, Reversal

_DEFAULTS_KEPT = 4  # enough to look past the missed due dates that do not count yet


class Part(Value, frozen=True):
    """Some of a payment."""

    payment: int
    on: date
    yen: int
    excused: bool = False


class Debt(msgspec.Struct):
    charge: Charge  # less any reductions
    deadlines: Deadlines
    amount: int  # with the late charges and fees it carries
    bill: int  # the bill that asked for it: itself, unless it is a line that is not gas
    parts: list[Part]

    @property
    def id(self) -> int:
        return self.charge.id

    @property
    def due(self) -> date:
        return self.deadlines.due

    @property
    def owed(self) -> int:
        return self.amount - sum(part.yen for part in self.parts) if self.parts else self.amount

    @property
    def paid_on(self) -> date | None:
        """The day of the last part that the customer is answerable for."""
        return max((part.on for part in self.parts if not part.excused), default=None)

    @property
    def missed_due_date(self) -> bool:
        return self.charge.kind in GAS_KINDS and (self.paid_on or date.min) > self.due


class Book(msgspec.Struct, omit_defaults=True):
    debts: list[Debt] = msgspec.field(default_factory=list)
    waiting: list[Charge] = msgspec.field(default_factory=list)
    unspent: list[Part] = msgspec.field(default_factory=list)
    defaults: list[tuple[date, date]] = msgspec.field(default_factory=list)  # (due, paid) of the latest paid overdue
    as_of: date = date.min

    @property
    def owed(self) -> int:
        return sum(debt.owed for debt in self.debts)

    @property
    def credit(self) -> int:
        return sum(part.yen for part in self.unspent)

    @property
    def balance(self) -> int:
        return self.owed + sum(charge.yen for charge in self.waiting) - self.credit

    def owed_on(self, debts: Iterable[int]) -> int:
        wanted = set(debts)
        return sum(debt.owed for debt in self.debts if debt.id in wanted)

    def overdue(self, day: date) -> list[Debt]:
        """What can lead to a stop on that day."""
        return [debt for debt in self.debts if debt.charge.stoppable and debt.due < day]

    def is_in_order(self, movement: Charge | Payment) -> bool:
        return movement.on >= self.as_of or (isinstance(movement, Charge) and not movement.deadlines)

    def post(self, movement: Charge | Payment) -> list[Debt]:
        """Returns the debts that it paid off."""
        named: tuple[int, ...] = ()
        if isinstance(movement, Payment):
            self.unspent.append(Part(movement.id, movement.on, movement.yen, movement.excused))
            named = movement.named
        elif movement.deadlines:
            self._ask(movement, movement.deadlines)
        else:
            if movement.yen:
                self.waiting.append(movement)
            return []
        self.as_of = movement.on
        if self.unspent:
            self._allocate(named)
        closed = [debt for debt in self.debts if not debt.owed]
        if closed:
            self.debts = [debt for debt in self.debts if debt.owed]
            self.defaults = sorted([*self.defaults, *defaults_among(closed)])[-_DEFAULTS_KEPT:]
        return closed

    def _ask(self, charge: Charge, deadlines: Deadlines) -> None:
        carried = [waiting for waiting in self.waiting if waiting.id in charge.carries]
        self.waiting = [waiting for waiting in self.waiting if waiting.id not in charge.carries]
        amount = charge.yen + sum(line.yen for line in carried if line.stoppable)
        self.debts.append(Debt(charge, deadlines, amount, charge.id, []))
        # A line that is not gas is a debt of its own, so that it can neither make the gas late nor stop it.
        self.debts += [Debt(line, deadlines, line.yen, charge.id, []) for line in carried if not line.stoppable]
        self.debts.sort(key=lambda debt: (debt.deadlines.obligation, not debt.charge.stoppable))

    def _allocate(self, named: tuple[int, ...]) -> None:
        def priority(debt: Debt) -> tuple[int, bool, bool, bool]:
            place = next((named.index(ref) for ref in (debt.id, debt.bill) if ref in named), len(named))
            # What is not gas comes last, or it would take the money for later bills and so lead to a stop.
            gas = debt.charge.stoppable
            return place, not gas, not (gas and debt.due <= self.as_of), debt.charge.kind == "gas_work"

        for debt in sorted(self.debts, key=priority):
            while self.unspent and (owed := debt.owed):
                money = self.unspent.pop(0)
                if money.yen > owed:
                    self.unspent.insert(0, replace(money, yen=money.yen - owed))
                    money = replace(money, yen=owed)
                debt.parts.append(money)


def defaults_among(paid: Iterable[Debt]) -> list[tuple[date, date]]:
    return [(debt.due, debt.paid_on) for debt in paid if debt.missed_due_date and debt.paid_on]


def net_charges(facts: Iterable[Fact]) -> dict[int, Charge]:
    """Every charge as it should always have been. A cancelled bill lets go of what it carried."""
    charges: dict[int, Charge] = {}
    for fact in facts:
        if isinstance(fact, Charge):
            charges[fact.id] = fact
        elif isinstance(fact, Reduction):
            charge = charges[fact.charge]
            charges[fact.charge] = replace(
                charge,
                yen=charge.yen - fact.yen,
                base=charge.base - fact.base,
                tax=max(0, charge.tax - fact.tax),
                carries=() if fact.cause == "cancellation" else charge.carries,
            )
    return charges


def standing_payments(facts: Iterable[Fact]) -> list[Payment]:
    movements = [fact for fact in facts if isinstance(fact, Payment | Reversal)]
    reversed_ids = {fact.payment for fact in movements if isinstance(fact, Reversal)}
    return [fact for fact in movements if isinstance(fact, Payment) and fact.id not in reversed_ids]


def replay(facts: list[Fact]) -> tuple[Book, list[Debt]]:
    """The book that an account's whole history gives, and the debts that were paid off on the way."""
    charges = net_charges(facts)
    standing = {payment.id for payment in standing_payments(facts)}
    movements: list[Charge | Payment] = [
        charges[fact.id] if isinstance(fact, Charge) else fact
        for fact in facts
        if isinstance(fact, Charge) or (isinstance(fact, Payment) and fact.id in standing)
    ]
    movements.sort(key=lambda move: date.min if isinstance(move, Charge) and not move.deadlines else move.on)
    book = Book()
    return book, [debt for movement in movements for debt in book.post(movement)]


def summed_balance(facts: Iterable[Fact]) -> int:
    """The balance by plain addition, to check the book against."""
    reversals: Counter[int] = Counter()
    total = 0
    for fact in facts:
        if isinstance(fact, Reversal):
            # Two offices may each reverse one payment before they hear of each other.
            reversals[fact.payment] += 1
            total += fact.signed if reversals[fact.payment] == 1 else 0
        elif isinstance(fact, Charge | Reduction | Payment):
            total += fact.signed
    return total
