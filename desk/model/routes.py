"""Reading routes, and readings that wait for a person to look at them."""

from datetime import date
from typing import Literal

from desk.base.language import phrase
from desk.model.facts import Record, Task
from desk.model.metering import Dial

Verdict = Literal["waiting", "accepted", "discarded", "replaced"]

DOUBTS = {
    "lower_index": phrase("Below the last index"),
    "unusual_usage": phrase("Far from the usual usage"),
    "beyond_meter": phrase("More than the meter can pass"),
    "long_period": phrase("Very long since the last reading"),
    "still_index": phrase("The index has stopped moving"),
    "not_supplied": phrase("Use while not supplied"),
    "already_read": phrase("Differs from the reading of that day"),
    "earlier_reading": phrase("Earlier than the last reading"),
    "too_soon": phrase("Only days after the last reading"),
    "bad_index": phrase("Too many digits for the meter"),
    "wrong_meters": phrase("Not the meters in place"),
    "no_price": phrase("Fuel prices are missing"),
}


class Route(Record, frozen=True):
    """Premises name their route; this says when it is read."""

    any_office = True

    name: str
    day: int  # of the month; a shorter month's last day stands in
    reader: str = ""
    on_closed_days: bool = False  # read on that day even when the office is closed

    @property
    def key(self) -> str:
        return self.name


class ReadingLimits(Record, frozen=True):
    """Beyond these, a reading waits for a person to look at it."""

    times_usual: int = 4  # a cold month can be three times a mild one
    small_change: int = 30  # m³ a month; below this nothing is worth a second visit
    without_history: int = 2_000  # m³ a month
    full_flow_hours: int = 12  # a day, at the meter's capacity
    longest_period: int = 100  # days
    still_periods: int = 2  # in a row with no use; 0 never asks


class HeldReading(Record, frozen=True):
    """A doubtful reading. It makes no period, so it cannot be billed.

    It is kept once decided, so that the same file brought in again does not raise it again.
    """

    on: date
    dials: tuple[Dial, ...]
    doubt: str  # the code of the refusal that it met
    source: str = ""  # the file and row, or blank where it was typed
    verdict: Verdict = "waiting"
    reason: str = ""

    @property
    def indexes(self) -> str:
        return " / ".join(str(dial.index) for dial in self.dials)

    @property
    def key(self) -> str:
        return f"{self.on} {self.indexes}"

    @property
    def tag(self) -> str:
        return self.verdict

    def task(self) -> Task | None:
        return Task("held_reading", self.on, note=self.indexes) if self.verdict == "waiting" else None


class ReaderRemark(Record, frozen=True):
    """What the reader noticed on a day. It stays on the today list until someone has seen it."""

    on: date
    text: str
    seen: bool = False

    @property
    def key(self) -> str:
        return self.on.isoformat()

    def task(self) -> Task | None:
        return None if self.seen else Task("reader_remark", self.on, note=self.text)
