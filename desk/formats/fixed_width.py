"""The records of fixed length that banks and collection agents exchange."""

import codecs
from contextlib import suppress

from desk.base.decoding import as_text
from desk.base.refusal import Refusal

RECORD = 120


def split_records(data: bytes, length: int = RECORD) -> list[bytes]:
    """With any line ending or none. Trimmed spaces are put back. A longer record stays so: its fields may have moved."""
    data = data.removeprefix(codecs.BOM_UTF8).rstrip(b"\x1a\r\n")
    # An editor may have saved it as UTF-8. Bytes that are no text stay, so that the damaged record can be named.
    if text := as_text(data, ("ascii", "utf_8", "cp932")):
        with suppress(UnicodeEncodeError):
            data = text.encode("cp932")
    lines = data.splitlines()
    if len(lines) == 1:
        lines = [data[start : start + length] for start in range(0, len(data), length)]
    lines = [line for line in lines if line.strip()]
    if len(set(map(len, lines))) == 1:  # all padded alike, so nothing has moved
        lines = [line.rstrip(b" \t") for line in lines]
    return [line.ljust(length) for line in lines]


def zero_filled(value: int, width: int) -> str:
    if not 0 <= value < 10**width:
        raise Refusal("does_not_fit", "{value} does not fit a field of {width} digits.", value=value, width=width)
    return f"{value:0{width}}"
