"""Turning a file's bytes into text."""

from collections.abc import Sequence

# What Excel, Notepad and Japanese office systems save. Left to choose among all encodings, the library garbles Shift_JIS.
OFFICE_ENCODINGS = ("ascii", "utf_8", "cp932", "utf_16", "utf_16_le", "utf_16_be", "utf_32")
# The default of 0.2 suits prose. A sound table of codes and marks can pass 1; a damaged file taken for UTF-16 mostly passes 2.
_MOST_MESS = 2.0


def as_text(data: bytes, encodings: Sequence[str] = OFFICE_ENCODINGS) -> str | None:
    """Without any byte-order mark. None if the bytes are in none of the encodings."""
    from charset_normalizer import from_bytes  # slow to import, and most commands read no file

    match = from_bytes(data, cp_isolation=list(encodings), threshold=_MOST_MESS, preemptive_behaviour=False).best()
    return None if match is None else str(match)
