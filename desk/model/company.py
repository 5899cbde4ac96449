"""What head office sets for the whole company."""

from datetime import date
from decimal import Decimal

from desk.model.facts import Record, Task, Value


class Company(Value, frozen=True):
    name: str
    postcode: str = ""
    address: str = ""
    phone: str = ""
    emergency_phone: str = ""
    hardship_phone: str = ""  # whom to call when unable to pay; the main number if blank
    hours: str = ""
    retailer_number: str = ""
    invoice_number: str = ""  # T and 13 digits
    bank_account: str = ""  # where customers send transfers, as it is printed


class Letterhead(Record, frozen=True):
    """The company's details as they stood at one time. Papers name the one they were issued under."""

    id: int
    company: Company
    logo: int = 0  # these two name a picture
    seal: int = 0

    @property
    def key(self) -> str:
        return str(self.id)


class Picture(Record, frozen=True):
    id: int
    png: bytes

    @property
    def key(self) -> str:
        return str(self.id)


class Edition(Record, frozen=True):
    """One dated edition of the terms, whole: it depends on no shipped file."""

    id: int
    effective: date
    toml: str
    note: str = ""

    @property
    def key(self) -> str:
        return str(self.id)


class DistrictPrices(Value, frozen=True):
    district: str
    lng: Decimal | None = None
    lpg: Decimal | None = None
    adjustment: Decimal | None = None
    subsidy: Decimal | None = None  # None: the company's
    heat: Decimal | None = None


class MonthPrices(Record, frozen=True):
    """For periods ending in one month: the fuel averages, or the published adjustment in their place."""

    month: str
    lng: Decimal | None = None
    lpg: Decimal | None = None
    adjustment: Decimal | None = None
    subsidy: Decimal = Decimal(0)
    heat: Decimal | None = None  # the month's mean, MJ/m³
    districts: tuple[DistrictPrices, ...] = ()

    @property
    def key(self) -> str:
        return self.month


class Wording(Record, frozen=True):
    """The manager's own text for one part of a letter."""

    part: str
    text: str

    @property
    def key(self) -> str:
        return self.part


class PracticeDay(Record, frozen=True):
    """The date a practice ledger takes for today."""

    day: date


class PricesReplaced(Record, frozen=True):
    """Whether an office has corrected the bills that it may have made at a month's earlier prices."""

    any_office = True

    id: int  # of this change, so that correcting for an earlier one does not answer it
    office: int
    month: str
    on: date
    corrected: bool = False

    @property
    def key(self) -> str:
        return f"{self.office}/{self.month}/{self.id}"

    def task(self) -> Task | None:
        return None if self.corrected else Task("prices_replaced", self.on, note=self.month)


class GoingLive(Record, frozen=True):
    """Where a new company stands on its way to the first bill. A ledger without one counts its terms as confirmed."""

    terms_confirmed: bool = True
    finished: bool = False  # the checklist has been put away
