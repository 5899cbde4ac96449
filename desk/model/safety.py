"""The law's three safety duties, the defects they find, leak calls and area interruptions."""

from datetime import date
from typing import Literal

from desk.base.language import phrase
from desk.base.months import add_months
from desk.model.facts import Fact, Record, Task, Value

Duty = Literal["survey", "leak_test", "safety_notice"]
Finding = Literal["ok", "defect", "absent", "refused"]

DUTIES: dict[Duty, str] = {
    "survey": phrase("Appliance survey"),
    "leak_test": phrase("Leak inspection"),
    "safety_notice": phrase("Safety notice"),
}
FINDINGS: dict[Finding, str] = {
    "ok": phrase("Done, nothing wrong"),
    "defect": phrase("Defect found"),
    "absent": phrase("Nobody at home"),
    "refused": phrase("Entry refused"),
}
# The usual interval first (ガス事業法施行規則 197, 200; 技術基準省令 51).
INTERVALS: dict[Duty, tuple[int, ...]] = {"survey": (4,), "leak_test": (4, 6, 1), "safety_notice": (2, 1)}
EARLY_MONTHS = 4  # work done this long before the due date counts as done on it


def fiscal_year(day: date) -> int:
    return day.year - (day.month < 4)


def _deadline(day: date) -> str:
    """A task's note is stored, so it holds no words."""
    return f"～{day:%Y/%m/%d}"


class SafetyDuty(Record, frozen=True):
    """Where one duty stands at the premises. Each contract there takes it over from the one before."""

    duty: Duty
    years: int
    due: date | None = None  # None while the last date is unknown
    last_on: date | None = None
    on_opening: bool = False  # due because a new customer came, not because the interval ran out
    vacant: bool = False

    @property
    def key(self) -> str:
        return self.duty

    def task(self) -> Task | None:
        if self.vacant or not self.due:
            return None
        opens = self.due if self.on_opening else add_months(self.due, -EARLY_MONTHS)
        return Task(self.duty, opens, note=_deadline(self.due))


class Appliance(Value, frozen=True):
    name: str
    maker: str = ""
    model: str = ""
    made: str = ""  # the month


class SafetyCheck(Fact, frozen=True):
    """One line of the survey ledger (施行規則 205)."""

    id: int
    duty: Duty
    on: date
    finding: Finding
    by: str
    note: str = ""
    appliances: tuple[Appliance, ...] = ()
    owner: str = ""  # of the appliances, if not the customer
    on_opening: bool = False

    @property
    def tag(self) -> str:
        return f"{self.duty}/{fiscal_year(self.on)}"


class SafetyDefect(Record, frozen=True):
    duty: Duty
    found_on: date
    what: str
    remedy: str
    notified_on: date
    checked_again: bool = False
    mended_on: date | None = None
    vacant: bool = False

    @property
    def key(self) -> str:
        return self.duty

    @property
    def window(self) -> tuple[date, date]:
        """For the re-survey: the five months that begin one month after the notice (施行規則 200)."""
        return add_months(self.found_on, 1), add_months(self.found_on, 6)

    def task(self) -> Task | None:
        if self.vacant or self.mended_on:
            return None
        if self.duty == "leak_test":
            return Task("leak_repair", self.found_on, note=self.what)
        if self.checked_again:
            return Task("defect_notice", date(fiscal_year(self.notified_on) + 1, 4, 1), note=self.what)
        return Task("resurvey", self.window[0], note=f"{_deadline(self.window[1])} {self.what}")


class NoticeReport(Record, frozen=True):
    """A fiscal year in which safety notices were given, to be reported within 30 days after it (施行規則 197)."""

    any_office = True

    year: int
    filed_on: date | None = None

    @property
    def key(self) -> str:
        return str(self.year)

    def task(self) -> Task | None:
        ended = date(self.year + 1, 4, 1)
        return None if self.filed_on else Task("notice_report", ended, note=_deadline(ended.replace(day=30)))


class LeakCall(Record, frozen=True):
    """Kept on the account if one is known, otherwise with the company."""

    any_office = True

    id: int
    on: date
    at: str  # the time of day, 14:05
    taken_by: str
    place: str
    phone: str = ""
    caller: str = ""
    what: str = ""
    crew: str = ""
    sent_at: str = ""
    outcome: str = ""
    ended_on: date | None = None

    @property
    def key(self) -> str:
        return str(self.id)

    @property
    def tag(self) -> str:
        return "" if self.ended_on else "open"

    def task(self) -> Task | None:
        note = " ".join(filter(None, (self.at, self.place, self.phone, self.crew and f"→{self.crew}")))
        return None if self.ended_on else Task("leak_call", self.on, note=note)


class AreaInterruption(Record, frozen=True):
    """One interruption of many accounts. Each of them holds an `Interruption` with this id."""

    any_office = True

    id: int
    office: int
    route: str
    street: str
    began: date
    ended: date | None  # as planned, until gas is confirmed back
    reason: str
    hours: str = ""
    restored: bool = False
    applied: bool = False  # every account has these dates
    premises: tuple[int, ...] = ()  # where only some rooms are cut off; `street` then names them

    @property
    def key(self) -> str:
        return str(self.id)

    @property
    def area(self) -> str:
        return " ".join(filter(None, (self.route, self.street)))

    def task(self) -> Task | None:
        if self.applied and self.restored:
            return None
        note = f"{self.area} {self.reason}"
        return Task("interruption", self.ended or self.began, note=note)
