"""What was brought over from an earlier system."""

from datetime import date

from desk.model.facts import Record

# The opening day of a contract whose start is not known: too long ago for anything that favours or charges newcomers.
LONG_STANDING = date(1900, 1, 1)


def known_start(opened_on: date | None) -> date | None:
    """For showing."""
    return None if opened_on == LONG_STANDING else opened_on


class MovedIn(Record, frozen=True):
    assumed_digits: tuple[str, ...] = ()  # the meters whose number of digits the file did not give


class OldBill(Record, frozen=True):
    """An unpaid bill or a credit, remembered so that it is brought over once."""

    identity: str  # its old number, or else its month and due date
    yen: int
    due: date | None

    @property
    def key(self) -> str:
        return self.identity


class FileMapping(Record, frozen=True):
    """What a person has said about how to read one system's files. What it does not say is read as usual."""

    any_office = True  # a branch has its own handhelds

    kind: str = ""  # of import
    name: str = ""
    columns: tuple[tuple[str, str], ...] = ()  # (heading, column key or "" to leave it out); one key twice joins them
    codes: tuple[tuple[str, str, str], ...] = ()  # (column key, the cell as written, what it stands for)
    dates: str = ""  # a key of `formats.cell_dates.DATE_STYLES`
    sheets: tuple[str, ...] = ()
    all_sheets: bool = False
    no_headings: bool = False  # the columns are then called (A), (B) and so on
    removed: bool = False

    @property
    def key(self) -> str:
        return f"{self.kind} {self.name}"
