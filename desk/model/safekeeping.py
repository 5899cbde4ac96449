"""What the ledger remembers about its own backups."""

from typing import ClassVar

from desk.model.facts import Fact, Record


class Restored(Fact, frozen=True):
    """The first fact of an epoch."""

    any_office: ClassVar[bool] = True

    backup: str  # the file's name
    last_operation: int  # this office's last one in the backup


class SecondPlace(Record, frozen=True):
    """Where one office's encrypted copies go. Making a copy needs no secret; opening one needs the passphrase."""

    any_office: ClassVar[bool] = True

    site: int
    folder: str = ""  # blank when there is none
    recipient: str = ""  # an age public key
    locked_key: bytes = b""  # its private key, encrypted with the passphrase

    @property
    def key(self) -> str:
        return str(self.site)
