"""An account's current state, folded from its facts. It stays small however long the history grows."""

from collections.abc import Iterator
from datetime import date

import msgspec

from desk.model.arrears import ArrearsFact, Reconnected, Stopped
from desk.model.billing import Bill, BillCancelled, Debited
from desk.model.contract import Applied, Contract, ContractSet, HolderSet, HomeSet, PremisesSet, Status, StatusSet, Use
from desk.model.facts import Fact
from desk.model.metering import Interruption, MeterError, PastUsage, Period, Reading, ReadingCorrected, ReadingLeftOut
from desk.model.money import Charge, DepositMoved, Payment, Reduction, Reversal
from desk.model.parties import Addressee, Customer, Meter, Premises
from desk.model.volumes import Volume, plain
from desk.rules.book import Book, Debt, replay
from desk.rules.metering import Metering
from desk.rules.warnings import Arrears

_PERIODS_KEPT = 16  # thirteen months, with room for the short periods around a stop
_INTERRUPTIONS_KEPT = 12
_DEBITS_KEPT = 3
_REACHES_BACK = (Reduction, Reversal, ReadingCorrected, ReadingLeftOut, MeterError, BillCancelled)


class Account(msgspec.Struct, omit_defaults=True):
    id: int
    number: str
    home: int
    customer: Customer
    premises: Premises
    contract: Contract
    applied_on: date
    wanted_on: date | None
    planned_meters: tuple[Meter, ...]  # those of the application, until the tap is opened
    metering: Metering
    book: Book
    arrears: Arrears
    version: int = 0  # the number of its facts
    status: Status = "draft"
    opened_on: date | None = None
    closed_on: date | None = None
    unbilled: list[Period] = msgspec.field(default_factory=list)
    billed: list[tuple[int, str, Volume]] = msgspec.field(default_factory=list)  # the latest (period, month, usage)
    bills_made: int = 0
    ever_cancelled: bool = False
    interruptions: list[Interruption] = msgspec.field(default_factory=list)
    deposit: int = 0
    discounted: dict[str, list[int]] = msgspec.field(default_factory=dict)  # the periods that used a discount's bills
    debits: tuple[Debited, ...] = ()  # since the last bill

    @property
    def meters(self) -> tuple[Meter, ...]:
        return tuple(counting.meter for counting in self.metering.meters) or self.planned_meters

    @property
    def addressee(self) -> Addressee:
        customer, premises = self.customer, self.premises
        return self.contract.mail_to or Addressee(
            customer.print_name or customer.name, premises.postcode, premises.full_address, customer.business
        )

    @property
    def use(self) -> Use:
        return self.contract.use or ("commercial" if self.customer.business else "household")

    def monthly_usage(self) -> dict[str, Volume]:
        months: dict[str, Volume] = {}
        for _, month, usage in self.billed:
            months[month] = plain(months[month] + usage) if month in months else usage
        return dict(sorted(months.items()))

    def needs_history(self, fact: Fact) -> bool:
        """Whether the fact changes the past, so that `rebuild` must take the place of `apply`."""
        if isinstance(fact, Charge | Payment):
            return not self.book.is_in_order(fact)
        return isinstance(fact, _REACHES_BACK) or self.book.is_changed_by(fact)

    def apply(self, fact: Fact) -> list[Debt]:
        """Returns the debts that the fact paid off."""
        self.version += 1
        if isinstance(fact, Charge | Payment):
            self.note_debit(fact)
            return self.book.post(fact)
        self._apply_other(fact)
        return []

    def note_debit(self, movement: Charge | Payment) -> None:
        if isinstance(movement, Payment) and movement.channel == "debit":
            self.debits = (*self.debits[1 - _DEBITS_KEPT :], Debited(movement.on, movement.yen))

    def _apply_other(self, fact: Fact) -> None:
        match fact:
            case Bill():
                self._apply_bill(fact)
            case Reading():
                self._apply_reading(fact)
            case Applied(application=application):
                self.customer, self.premises = application.customer, application.premises
                self.contract, self.wanted_on = application.contract, application.wanted_on
                self.planned_meters = application.meters
            case StatusSet():
                self.status = fact.status
                if fact.status == "active":
                    # After a switch, supply starts on the day after the reading. An import gives a reason.
                    starts = fact.on if fact.reason else max(fact.on, self.metering.start)
                    self.opened_on, self.planned_meters = self.opened_on or starts, ()
                self.closed_on = fact.on if fact.status == "closed" else None
            case HolderSet():
                self.customer = fact.customer
            case PremisesSet():
                self.premises = fact.premises
            case ContractSet():
                self.contract = fact.contract
            case HomeSet():
                self.home = fact.home
            case PastUsage():
                self.billed = [*((0, month, usage) for month, usage in fact.months), *self.billed][-_PERIODS_KEPT:]
            case Interruption():
                others = [known for known in self.interruptions if known.id != fact.id]
                self.interruptions = [*others, fact][-_INTERRUPTIONS_KEPT:]
            case DepositMoved():
                self.deposit += fact.yen
            case BillCancelled():
                self.ever_cancelled = True
            case _ if isinstance(fact, ArrearsFact):
                self.arrears.apply(fact)
                if isinstance(fact, Stopped | Reconnected):
                    self.status = "stopped" if isinstance(fact, Stopped) else "active"

    def _apply_reading(self, reading: Reading) -> None:
        periods = {period.id: period for period in self.metering.take(reading)}
        self.unbilled = [periods.get(period.id, period) for period in self.unbilled]
        if reading.id in periods:
            self.unbilled.append(periods[reading.id])

    def _apply_bill(self, bill: Bill) -> None:
        period = bill.period
        entry = (period.id, period.month, period.usage)
        if self.discounted or bill.conditions.counted:
            for key in {*self.discounted, *bill.conditions.counted}:
                others = [known for known in self.discounted.get(key, ()) if known != period.id]
                self.discounted[key] = [*others, period.id] if key in bill.conditions.counted else others
        if bill.corrects:
            self.billed = [entry if known[0] == period.id else known for known in self.billed]
        else:
            self.unbilled = [waiting for waiting in self.unbilled if waiting.id != period.id]
            self.billed = [*self.billed[1 - _PERIODS_KEPT :], entry]
            self.bills_made, self.debits = self.bills_made + 1, ()


def begin_account(account_id: int, applied: Applied) -> Account:
    """The state before any fact has been applied, `applied` itself included."""
    application = applied.application
    return Account(
        account_id,
        applied.number,
        applied.home,
        application.customer,
        application.premises,
        application.contract,
        applied.on,
        application.wanted_on,
        application.meters,
        Metering(),
        Book(),
        Arrears(),
    )


def rebuild(account_id: int, facts: list[Fact]) -> Account:
    account = begin_account(account_id, next(fact for fact in facts if isinstance(fact, Applied)))
    account.metering.errors = _meter_errors(facts)
    reversed_ids = {fact.payment for fact in facts if isinstance(fact, Reversal)}
    for fact in standing_facts(facts):
        if not isinstance(fact, Charge | Payment):
            account.apply(fact)
        elif fact.id not in reversed_ids:
            account.note_debit(fact)
    account.book, _ = replay(facts)
    account.version = len(facts)
    return account


def standing_facts(facts: list[Fact]) -> Iterator[Fact]:
    """The history with corrected readings in place, and without left-out readings or cancelled bills."""
    amendments = [fact for fact in facts if isinstance(fact, ReadingCorrected | ReadingLeftOut | BillCancelled)]
    corrected = {fact.reading.id: fact.reading for fact in amendments if isinstance(fact, ReadingCorrected)}
    left_out = {fact.reading for fact in amendments if isinstance(fact, ReadingLeftOut)}
    cancelled = {fact.bill for fact in amendments if isinstance(fact, BillCancelled)}
    for fact in facts:
        if isinstance(fact, Reading):
            if fact.id not in left_out:
                yield corrected.get(fact.id, fact)
        elif not (isinstance(fact, Bill) and fact.root in cancelled):
            yield fact


def standing_readings(facts: list[Fact]) -> list[Reading]:
    return [fact for fact in standing_facts(facts) if isinstance(fact, Reading)]


def standing_bills(facts: list[Fact]) -> dict[int, Bill]:
    """The latest revision of each bill that was not cancelled, by period."""
    return {fact.period.id: fact for fact in standing_facts(facts) if isinstance(fact, Bill)}


def true_periods(facts: list[Fact]) -> dict[int, Period]:
    """Every period as the readings now give it."""
    metering = Metering(errors=_meter_errors(facts))
    return {period.id: period for reading in standing_readings(facts) for period in metering.take(reading)}


def meters_at(facts: list[Fact], reading_id: int) -> tuple[Meter, ...]:
    metering = Metering()
    for reading in standing_readings(facts):
        metering.take(reading)
        if reading.id == reading_id:
            break
    return tuple(counting.meter for counting in metering.meters)


def _meter_errors(facts: list[Fact]) -> list[MeterError]:
    return list({fact.meter: fact for fact in facts if isinstance(fact, MeterError)}.values())
