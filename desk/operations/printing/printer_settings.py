"""How this computer prints each kind of paper. Printers differ by desk, so none of this is in the ledger."""

from functools import lru_cache
from pathlib import Path
from typing import Literal

import msgspec

from desk.base.language import phrase
from desk.base.refusal import Refusal
from desk.formats.disk import write_file
from desk.model.billing import Bill
from desk.model.document import Document, Paper
from desk.operations.core.ledgers import data_folder
from desk.papers.stationery import OFFSET_LIMITS

PAPER_KINDS = {
    "bill": phrase("Customers' bills"),
    "letter": phrase("Warnings and other letters"),
    "receipt": phrase("Receipts"),
    "report": phrase("Lists and reports"),
}


class PrinterSettings(msgspec.Struct, frozen=True, omit_defaults=True):
    route: Literal["default", "named", "ask", "folder"] = "default"
    printer: str = ""
    folder: str = ""
    two_sided: bool = False
    right_mm: float = 0  # these two move the address, for the window of an envelope
    down_mm: float = 0
    roll_mm: int = 0  # receipts only: the width of the roll, or 0 for A4
    at_once: bool = False  # receipts only: no preview


def kind_of(item: Bill | Paper | Document) -> str:
    if isinstance(item, Bill):
        return "bill"
    document = item if isinstance(item, Document) else item.document
    return "receipt" if document.kind == "receipt" else "letter" if document.to else "report"


def settings_for(kind: str) -> PrinterSettings:
    path = _path(kind)
    try:
        status = path.stat()
        return _read(path, status.st_mtime_ns, status.st_ino)
    except (OSError, msgspec.DecodeError):
        return PrinterSettings()


def checked_settings(settings: PrinterSettings) -> PrinterSettings:
    for field, (least, most) in zip(("right_mm", "down_mm"), OFFSET_LIMITS, strict=True):
        if not least <= getattr(settings, field) <= most:
            raise Refusal("out_of_range", "Enter from {least:g} to {most:g} mm.", least=least, most=most, field=field)
    if settings.route == "folder" and not (settings.folder and Path(settings.folder).is_dir()):
        raise Refusal("no_folder", "Choose a folder that exists.", field="folder")
    return settings


def save_settings(kind: str, settings: PrinterSettings) -> None:
    write_file(_path(kind), msgspec.json.encode(checked_settings(settings)))


def _path(kind: str) -> Path:
    return data_folder() / "printers" / f"{kind}.json"


@lru_cache(maxsize=8)
def _read(path: Path, *version: int) -> PrinterSettings:
    """A bill run asks once for every bill."""
    return msgspec.json.decode(path.read_bytes(), type=PrinterSettings)
