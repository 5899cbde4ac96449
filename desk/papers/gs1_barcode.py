"""The GS1-128 symbol of a convenience-store slip."""

import re

from stdnum import ean

from desk.base.refusal import Refusal
from desk.papers.embedding import gs1_128_bars
from desk.papers.page import Bar, Page

_MODULE = 25.4 / 150  # mm: two dots at 300 dpi, four at 600
_QUIET = 2.6
_BAR_HEIGHT = 10.5


def require_sound(digits: str, paper_number: str) -> None:
    if not re.fullmatch("91[0-9]{42}", digits) or ean.calc_check_digit(digits[:43]) != digits[43]:
        raise Refusal(
            "bad_slip_barcode",
            "The payment barcode of bill {number} is not valid. Check the collection agent's settings.",
            number=paper_number,
        )


def printed_figures(digits: str) -> tuple[int, str, bool]:
    """The yen, the last day, and whether a revenue stamp is needed. A slip shows the very figures that a till reads."""
    until = "なし" if digits[30:36] == "999999" else f"20{digits[30:32]}年{int(digits[32:34])}月{int(digits[34:36])}日"
    return int(digits[37:43]), until, digits[36] == "1"


def draw_barcode(page: Page, x: float, top: float, digits: str) -> None:
    """54 by 16.5 mm with its quiet zones and caption."""
    left = round((x + _QUIET) / _MODULE) * _MODULE
    page.stripes.append((left, top, _MODULE, _BAR_HEIGHT, _bars(digits)))
    page.text(left, top + _BAR_HEIGHT + 1.7, f"(91){digits[2:8]}-{digits[8:30]}", 7)
    page.text(left, top + _BAR_HEIGHT + 4.4, f"{digits[30:36]}-{digits[36]}-{digits[37:43]}-{digits[43]}", 7)


def _bars(digits: str) -> tuple[Bar, ...]:
    return tuple((left, 0, width, 1) for left, width in gs1_128_bars(digits))
