"""Customers, premises and meters. Each has its own identity; a contract joins them."""

from datetime import date
from decimal import Decimal

from desk.model.facts import Value


class Addressee(Value, frozen=True):
    name: str
    postcode: str = ""  # seven digits
    address: str = ""
    business: bool = False  # addressed as 御中 rather than 様


class Customer(Value, frozen=True):
    id: int  # 0 until the ledger gives one
    name: str
    kana: str = ""
    phone: str = ""
    business: bool = False
    print_name: str = ""  # a spelling for paper, where the font lacks a character of the name
    second_phone: str = ""
    email: str = ""
    contact: str = ""  # the person to ask for
    note: str = ""  # for whoever serves this customer


class Premises(Value, frozen=True):
    id: int  # 0 until the ledger gives one
    address: str
    postcode: str = ""
    building: str = ""
    room: str = ""
    supply_point: str = ""
    route: str = ""
    walk_order: int = 0
    note: str = ""  # for the reader and the crew: where the meter is, a dog

    @property
    def full_address(self) -> str:
        return " ".join(part for part in (self.address, self.building, self.room) if part)


class Meter(Value, frozen=True):
    number: str
    digits: int = 4
    capacity: Decimal | None = None  # m³/h
    expires: date | None = None  # last day of its legal life
    pressure: Decimal | None = None  # gauge kPa, where gas is supplied above the normal maximum


def masked_number(number: str) -> str:
    return f"****{number[-3:]}"


class BankAccount(Value, frozen=True):
    bank: str
    branch: str
    number: str
    holder: str  # kana
    kind: str = "1"  # 預金種目: 1 ordinary, 2 current

    @property
    def masked(self) -> str:
        return f"{self.bank}-{self.branch} {masked_number(self.number)}"

    def __repr__(self) -> str:
        # Keeps the number out of logs and tracebacks.
        return f"BankAccount({self.masked})"
