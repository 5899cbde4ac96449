"""A contract's parties, conditions and status."""

from datetime import date
from typing import Literal

from desk.model.facts import Fact, Value
from desk.model.parties import Addressee, BankAccount, Customer, Meter, Premises

# `vacant` is no contract: it is the register's entry for a home that has not had one yet, and holds its meters.
Status = Literal["draft", "applied", "accepted", "refused", "withdrawn", "active", "stopped", "closed", "vacant"]
Method = Literal["slip", "debit", "card", "invoice"]
Delivery = Literal["hand", "post", "none"]
Use = Literal["household", "commercial", "industrial", "other"]

LIVE: tuple[Status, ...] = ("active", "stopped")
PENDING: tuple[Status, ...] = ("draft", "applied", "accepted")


class HeldOption(Value, frozen=True):
    """A named discount, for the periods whose last day is within these days."""

    option: str
    since: date = date.min
    until: date | None = None

    def covers(self, day: date) -> bool:
        return self.since <= day <= (self.until or date.max)


class Contracted(Value, frozen=True):
    """A contracted quantity, for the periods that start from this day on."""

    quantity: str
    amount: int
    since: date = date.min


class Contract(Value, frozen=True):
    plan: str
    method: Method = "slip"
    delivery: Delivery = "hand"
    contract_max: int = 0  # m³/h, for plans with a flow charge
    bundle: bool = False
    electricity_day: int = 0  # day of the month of the obligation of an electricity bill that carries the gas
    campaign: str = ""
    use_since: date | None = None  # where unbroken use counts from before this contract's opening
    mail_to: Addressee | None = None  # where papers go, if not to the premises
    payer: Customer | None = None  # who pays, if not the holder
    bank: BankAccount | None = None
    monthly_items: tuple[tuple[str, int], ...] = ()  # (name, yen) that ride on each bill and are not gas
    earlier_plans: tuple[tuple[date, str, int], ...] = ()  # (last day, plan, contract maximum), oldest first
    use: Use | None = None  # where it has been stated; `Account.use` always has an answer
    confidential: bool = False  # the address must not reach anyone but the holder
    meters_apart: bool = False  # each meter is priced by itself, with its own basic charge
    options: tuple[HeldOption, ...] = ()
    quantities: tuple[Contracted, ...] = ()  # oldest first
    item_ends: tuple[tuple[str, str], ...] = ()  # (name, last month) of the monthly items that end

    def plan_on(self, day: date) -> tuple[str, int]:
        """The plan and contract maximum for a period that starts on this day."""
        earlier = ((plan, most) for last_day, plan, most in self.earlier_plans if day <= last_day)
        return next(earlier, (self.plan, self.contract_max))

    def quantities_on(self, day: date) -> dict[str, int]:
        """For a period that starts on this day. A quantity's first amount also stands for the time before it."""
        first = {one.quantity: one.amount for one in reversed(self.quantities)}
        return first | {one.quantity: one.amount for one in self.quantities if one.since <= day}

    def options_from(self, day: date) -> list[str]:
        """The discounts that are held on that day, or will be."""
        return list(dict.fromkeys(one.option for one in self.options if day <= (one.until or date.max)))


class Application(Value, frozen=True):
    customer: Customer
    premises: Premises
    contract: Contract
    meters: tuple[Meter, ...] = ()
    wanted_on: date | None = None


class Applied(Fact, frozen=True):
    """Starts an account. A later one replaces it until the tap is opened."""

    number: str
    home: int
    on: date
    application: Application


class StatusSet(Fact, frozen=True):
    status: Status
    on: date
    reason: str = ""


class HolderSet(Fact, frozen=True):
    customer: Customer
    reason: str = ""


class PremisesSet(Fact, frozen=True):
    premises: Premises


class ContractSet(Fact, frozen=True):
    contract: Contract
    reason: str = ""


class HomeSet(Fact, frozen=True):
    home: int
    reason: str = ""
