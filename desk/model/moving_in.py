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
