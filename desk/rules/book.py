"""Which payment settles which debt.

A book holds only what is open, so it stays small. Movements in date order are posted to it one by one; anything that
reaches into the past (a late entry, a reversal, a reduction) is handled by `replay`, which posts the same way.
"""

from collections import Counter
from collections.abc import Collection, Iterable
from datetime import date

import msgspec
from msgspec.structs import replace

from desk.model.arrears import ClearanceLapsed, HoldPlaced, HoldReleased, Reconnected, ReconnectionCleared, Stopped
from desk.model.billing import Bill, Deadlines
from desk.model.facts import Fact, Value
from desk.model.money import GAS_KINDS, Charge, Payment, Reduction, Reversal
from desk.model.relief import BankruptcyBegan, BankruptcyLifted, DeadlinesSet
from desk.rules.relief import frozen_charges, standing_bankruptcy

_DEFAULTS_KEPT = 4  # enough to look past the missed due dates that do not count yet
# These can be charged with no paper of their own.
_PAPERLESS = frozenset(
    ("carried", "reopening_fee", "paper_fee", "certificate_fee", "reading_fee", "work_fee", "test_fee", "item")
)
_CIRCUMSTANCES = (
    *(DeadlinesSet, BankruptcyBegan, BankruptcyLifted),
    *(Stopped, ReconnectionCleared, ClearanceLapsed, Reconnected),
)


class Part(Value, frozen=True):
    """Some of a payment."""

    payment: int
    on: date
    yen: int
    excused: bool = False


class Debt(msgspec.Struct, omit_defaults=True):
    charge: Charge  # less any reductions
    deadlines: Deadlines
    amount: int  # with the late charges and fees it carries
    bill: int  # the bill that asked for it: itself, unless it is a line that is not gas
    parts: list[Part]
    unasked: bool = False  # it can be paid, but is on no paper yet and so cannot be overdue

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
    def can_stop(self) -> bool:
        return self.charge.stoppable and not self.unasked

    @property
    def missed_due_date(self) -> bool:
        return self.charge.kind in GAS_KINDS and (self.paid_on or date.min) > self.due


class Book(msgspec.Struct, omit_defaults=True):
    debts: list[Debt] = msgspec.field(default_factory=list)
    waiting: list[Charge] = msgspec.field(default_factory=list)
    unspent: list[Part] = msgspec.field(default_factory=list)
    defaults: list[tuple[date, date]] = msgspec.field(default_factory=list)  # (due, paid) of the latest paid overdue
    as_of: date = date.min
    frozen: list[Debt] = msgspec.field(default_factory=list)  # by bankruptcy: asked of nobody, paid only when named
    bankrupt: bool = False
    disasters: list[tuple[int, date, date]] = msgspec.field(default_factory=list)  # (hold, first day, last day)
    stopped_on: date | None = None  # until reconnection has been paid for
    prepaid: list[tuple[date, int]] = msgspec.field(default_factory=list)  # since then, to what was not due: (due, yen)

    @property
    def all_debts(self) -> list[Debt]:
        return [*self.frozen, *self.debts]

    @property
    def owed(self) -> int:
        return sum(debt.owed for debt in self.debts)

    @property
    def unpaid(self) -> int:
        """What the window shows as owed. `owed` leaves out the frozen debts, which may not be asked for."""
        return sum(debt.owed for debt in self.all_debts)

    @property
    def credit(self) -> int:
        return sum(part.yen for part in self.unspent)

    @property
    def balance(self) -> int:
        balance = self.owed + sum(charge.yen for charge in self.waiting) - self.credit
        return balance + sum(debt.owed for debt in self.frozen) if self.frozen else balance

    def owed_on(self, debts: Iterable[int]) -> int:
        wanted = set(debts)
        return sum(debt.owed for debt in self.debts if debt.id in wanted)

    def overdue(self, day: date) -> list[Debt]:
        """What can lead to a stop on that day."""
        return [debt for debt in self.debts if debt.can_stop and debt.due < day]

    def is_in_order(self, movement: Charge | Payment) -> bool:
        if self.bankrupt:
            return False
        return movement.on >= self.as_of or (isinstance(movement, Charge) and not movement.deadlines)

    def is_changed_by(self, fact: Fact) -> bool:
        """Whether a fact that moves no money calls for a `replay`."""
        if isinstance(fact, HoldPlaced):
            return fact.reason == "disaster"
        if isinstance(fact, HoldReleased):
            return any(hold == fact.hold for hold, _, _ in self.disasters)
        return isinstance(fact, _CIRCUMSTANCES)

    def post(self, movement: Charge | Payment, *, asked: bool = False, freeze: Collection[int] = ()) -> list[Debt]:
        """Returns the debts that it paid off. `asked`: a letter has asked for this charge."""
        named: tuple[int, ...] = ()
        if isinstance(movement, Payment):
            self.unspent.append(Part(movement.id, movement.on, movement.yen, movement.excused))
            named = movement.named
        elif movement.deadlines:
            self._ask(movement, movement.deadlines, movement.kind in _PAPERLESS and not asked)
        else:
            if movement.yen:
                self.waiting.append(movement)
            return []
        self.as_of = movement.on
        if freeze:
            self.freeze(freeze)
        if self.unspent:
            self._allocate(named)
        closed = [debt for debt in self.all_debts if not debt.owed]
        if closed:
            for debt in closed:
                if debt in self.frozen or self._in_disaster(debt):
                    debt.parts = [replace(part, excused=True) for part in debt.parts]
            self.debts = [debt for debt in self.debts if debt.owed]
            self.frozen = [debt for debt in self.frozen if debt.owed]
            self.defaults = sorted([*self.defaults, *defaults_among(closed)])[-_DEFAULTS_KEPT:]
        return closed

    def freeze(self, charges: Collection[int]) -> None:
        self.frozen += [debt for debt in self.debts if debt.id in charges]
        self.frozen += [
            Debt(line, Deadlines(line.on, line.on), line.yen, line.id, [])
            for line in self.waiting
            if line.id in charges
        ]
        self.debts = [debt for debt in self.debts if debt.id not in charges]
        self.waiting = [line for line in self.waiting if line.id not in charges]

    def _in_disaster(self, paid_off: Debt) -> bool:
        """Whether a disaster hold stood on any day from its first deadline to its payment."""
        deadline = paid_off.deadlines.early_until or paid_off.due
        return any(deadline <= last and first <= self.as_of for _, first, last in self.disasters)

    def _ask(self, charge: Charge, deadlines: Deadlines, unasked: bool) -> None:
        carried = [waiting for waiting in self.waiting if waiting.id in charge.carries]
        self.waiting = [waiting for waiting in self.waiting if waiting.id not in charge.carries]
        amount = charge.yen + sum(line.yen for line in carried if line.stoppable)
        self.debts.append(Debt(charge, deadlines, amount, charge.id, [], unasked))
        # A line that is not gas is a debt of its own, so that it can neither make the gas late nor stop it.
        self.debts += [
            Debt(line, deadlines, line.yen, charge.id, [], unasked) for line in carried if not line.stoppable
        ]
        self.debts.sort(key=lambda debt: (debt.deadlines.obligation, not debt.charge.stoppable))

    def _allocate(self, named: tuple[int, ...]) -> None:
        def priority(debt: Debt) -> tuple[int, int, bool, bool, bool]:
            # A bill's own line comes before one that it only carries, so the sum on a warning pays the warned gas.
            by, ref = (0, debt.id) if debt.id in named else (1, debt.bill) if debt.bill in named else (2, 0)
            # What is not gas comes last, or it would take the money for later bills and so lead to a stop.
            gas, kind = debt.can_stop, debt.charge.kind
            due = gas and (debt.due <= self.as_of or kind == "reconnection_fee")
            return by, named.index(ref) if ref else 0, not gas, not due, kind == "gas_work"

        wanted = [debt for debt in self.frozen if debt.id in named or debt.bill in named]
        for debt in sorted([*wanted, *self.debts], key=priority):
            while self.unspent and (owed := debt.owed):
                money = self.unspent.pop(0)
                if money.yen > owed:
                    self.unspent.insert(0, replace(money, yen=money.yen - owed))
                    money = replace(money, yen=owed)
                debt.parts.append(money)
                if self.stopped_on and money.on >= self.stopped_on and debt.id not in named and debt.bill not in named:
                    self._note_prepaid(debt.due if debt.can_stop else date.max, money)

    def _note_prepaid(self, due: date, money: Part) -> None:
        if due > money.on:
            self.prepaid.append((due, money.yen))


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
        elif isinstance(fact, DeadlinesSet) and fact.charge in charges:
            charges[fact.charge] = replace(charges[fact.charge], deadlines=fact.deadlines)
    return charges


def standing_payments(facts: Iterable[Fact]) -> list[Payment]:
    movements = [fact for fact in facts if isinstance(fact, Payment | Reversal)]
    reversed_ids = {fact.payment for fact in movements if isinstance(fact, Reversal)}
    return [fact for fact in movements if isinstance(fact, Payment) and fact.id not in reversed_ids]


def replay(facts: list[Fact]) -> tuple[Book, list[Debt]]:
    """The book that an account's whole history gives, and the debts that were paid off on the way."""
    others = [fact for fact in facts if not isinstance(fact, Charge | Payment | Bill)]
    bankruptcy = standing_bankruptcy(others)
    frozen = frozen_charges(facts, bankruptcy.petition) if bankruptcy else set()
    asked = {fact.charge for fact in others if isinstance(fact, DeadlinesSet)}
    book = Book(bankrupt=bool(bankruptcy), disasters=_disasters(others), stopped_on=_unpaid_stop(others))
    paid_off: list[Debt] = []
    for day, movement in _in_order(facts, others):
        if movement.id in frozen and isinstance(movement, Charge) and not movement.deadlines:
            movement = replace(movement, stoppable=False)  # a debt of its own, should a later bill have carried it
        freeze = frozen if bankruptcy and day >= bankruptcy.on else ()
        paid_off += book.post(movement, asked=movement.id in asked, freeze=freeze)
    book.freeze(frozen)
    return book, paid_off


def _in_order(facts: list[Fact], others: list[Fact]) -> list[tuple[date, Charge | Payment]]:
    """By the day on which each takes effect.

    No charge comes after a bill that was issued later, as it would if it had been made with the clock ahead.
    """
    charges = net_charges(facts)
    standing = {payment.id for payment in standing_payments(facts)}
    fees = {fact.fee: fact.since for fact in others if isinstance(fact, ReconnectionCleared) and fact.since}
    dated: list[tuple[date, Charge | Payment]] = []
    next_bill = date.max
    for fact in reversed(facts):
        if isinstance(fact, Payment) and fact.id in standing:
            dated.append((fact.on, fact))
        elif isinstance(fact, Charge) and fact.id not in fees:
            dated.append((min(fact.on, next_bill) if fact.deadlines else date.min, charges[fact.id]))
            next_bill = min(fact.on, next_bill) if fact.kind == "gas" else next_bill
    first = [(since, charges[fee]) for fee, since in fees.items() if fee in charges]
    return sorted([*first, *reversed(dated)], key=lambda entry: entry[0])


def _disasters(facts: list[Fact]) -> list[tuple[int, date, date]]:
    released = {fact.hold: fact.on for fact in facts if isinstance(fact, HoldReleased)}
    holds = (fact for fact in facts if isinstance(fact, HoldPlaced) and fact.reason == "disaster")
    return [(hold.id, hold.on, released.get(hold.id, date.max)) for hold in holds]


def _unpaid_stop(facts: list[Fact]) -> date | None:
    stopped_on, unpaid = None, False
    for fact in facts:
        if isinstance(fact, Stopped):
            stopped_on = fact.on
        if isinstance(fact, Stopped | ClearanceLapsed | ReconnectionCleared | Reconnected):
            unpaid = isinstance(fact, Stopped | ClearanceLapsed)
    return stopped_on if unpaid else None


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
