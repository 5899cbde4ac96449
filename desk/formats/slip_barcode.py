"""The 44 digits under a convenience-store slip's GS1-128 barcode."""

import re
from datetime import date

from desk.base.parsing import narrow, parse_date, parse_digits
from desk.base.refusal import Refusal
from desk.formats.fixed_width import zero_filled
from desk.model.facts import Value

_NO_LAST_DAY = "999999"


class StoreSettings(Value, frozen=True):
    """What the collection agent has given the company."""

    issuer: str  # six digits: the GS1 company code without its leading 4
    client_code: str = ""  # five digits, where the agent gives one
    ceiling: int = 300_000  # the most a store takes, itself included


class SlipCode(Value, frozen=True):
    digits: str
    issuer: str
    client_code: str  # "00000" when there is none
    bill: int
    reissue: int
    last_day: date | None
    stamp: bool
    yen: int

    def issued_under(self, settings: StoreSettings) -> bool:
        """False for another company's slip, whose bill number means nothing here."""
        return self.issuer + self.client_code == _prefix(settings)


def build_barcode(
    settings: StoreSettings, bill: int, yen: int, *, last_day: date | None = None, reissue: int = 0, stamp: bool = False
) -> SlipCode:
    """Reissues past the ninth are all numbered 9."""
    if not 0 < yen <= settings.ceiling:
        raise Refusal(
            "over_store_ceiling",
            "Convenience stores take from 1 to {ceiling:,} yen a slip, so {yen:,} yen must be paid another way.",
            ceiling=settings.ceiling,
            yen=yen,
        )
    until = f"{last_day:%y%m%d}" if last_day else _NO_LAST_DAY
    numbered = zero_filled(bill, 16) + zero_filled(min(reissue, 9), 1)
    body = f"91{_prefix(settings)}{numbered}{until}{stamp:d}{zero_filled(yen, 6)}"
    return parse_barcode(body + _check_digit(body))


def looks_like_barcode(text: str) -> bool:
    """For a search box: whether this is a scanned slip at all, right or wrong."""
    return re.fullmatch("91[0-9]{42}", _bare(text)) is not None


def parse_barcode(text: str) -> SlipCode:
    """Takes it as a scanner sends it, as an agent's file has it, or as a clerk types the caption."""
    digits = _bare(text)
    if not looks_like_barcode(digits):
        raise Refusal("not_a_slip_barcode", "“{text}” is not a slip's barcode: 44 digits starting with 91.", text=text)
    if digits[43] != _check_digit(digits[:43]) or digits[36] not in "01":
        raise Refusal("barcode_misread", "The barcode {text} fails its check. Scan or type it again.", text=digits)
    return SlipCode(
        digits=digits,
        issuer=digits[2:8],
        client_code=digits[8:13],
        bill=int(digits[13:29]),
        reissue=int(digits[29]),
        last_day=None if digits[30:36] == _NO_LAST_DAY else parse_date(f"20{digits[30:36]}"),
        stamp=digits[36] == "1",
        yen=int(digits[37:43]),
    )


def _prefix(settings: StoreSettings) -> str:
    return parse_digits(settings.issuer, 6) + parse_digits(settings.client_code or "00000", 5)


def _bare(text: str) -> str:
    return re.sub(r"^(\]C1|EAN)|[\s\x1d()ー-]", "", narrow(text).upper())


def _check_digit(body: str) -> str:
    return str(-(3 * sum(map(int, body[::2])) + sum(map(int, body[1::2]))) % 10)
