"""What a paper is printed on: whose it is, and how this office's printer and envelopes want it."""

from msgspec import Struct

from desk.model.company import Company
from desk.model.document import LAYOUT

OFFSET_LIMITS = ((-15.0, 25.0), (-8.0, 30.0))  # to the right and down; further would leave the sheet or its top third


class Stationery(Struct, frozen=True):
    company: Company
    practice: bool = False  # marks every page 練習用
    reprint: bool = False  # marks every page 再発行
    address_offset_mm: tuple[float, float] = (0, 0)  # to the right, and down
    logo: bytes | None = None  # the contents of a PNG or JPEG file
    seal: bytes | None = None
    layout: int = LAYOUT  # that a letter was issued under
