"""What a list asks of the ledger, and the lists and letters that an office keeps."""

from typing import Literal

from desk.model.facts import Record, Value

RowKind = Literal["accounts", "bills", "payments", "supply", "stops", "warnings"]


class Condition(Value, frozen=True):
    """A choice has `values`, a text has one that it must contain, and a number or day has bounds, both included."""

    field: str
    values: tuple[str, ...] = ()
    least: str = ""  # a day is ISO, or so many days from today: -30, +180
    most: str = ""
    negated: bool = False


class ListSpec(Value, frozen=True):
    """It names no month: that is chosen each time it is asked."""

    rows: RowKind = "accounts"
    conditions: tuple[Condition, ...] = ()
    columns: tuple[str, ...] = ()  # none: the usual ones for its rows
    largest_first: str = ""  # a column; blank for the order of the rows' kind


class SavedList(Record, frozen=True):
    any_office = True

    name: str
    spec: ListSpec | None  # None once it has been removed

    @property
    def key(self) -> str:
        return self.name


class SavedLetter(Record, frozen=True):
    """The company's own words for a letter to a list, with its fields still in braces."""

    any_office = True

    title: str
    text: str

    @property
    def key(self) -> str:
        return self.title
