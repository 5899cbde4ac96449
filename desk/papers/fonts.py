"""Which characters can be printed, in which font and how wide. ReportLab loads only when a font must be read."""

import os
import re
import unicodedata
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from desk.base.resources import RESOURCES

if TYPE_CHECKING:
    from desk.papers.embedding import EmbeddedFont

REGULAR_FILE = RESOURCES / "fonts" / "BIZUDGothic-Regular.ttf"
BOLD_FILE = RESOURCES / "fonts" / "BIZUDGothic-Bold.ttf"
MISSING = "〓"  # the printer's mark for a character that could not be set
POINT = 25.4 / 72  # in mm

_SELECTORS = "\ufe00-\ufe0f\U000e0100-\U000e01ef"
_INVISIBLE = re.compile(f"[{_SELECTORS}\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]")
_BLANK = re.compile("[\x00-\x1f\x7f-\x9f\u2000-\u200a\u2028\u2029\u202f]")
_PRIVATE_USE = re.compile("[\ue000-\uf8ff]")
_COMBINED = re.compile(".[\u0300-\u036f\u3099\u309a]+")
_VARIANT_OR_SINGLE = re.compile(".[\ufe00-\ufe02\U000e0100-\U000e01ef]?", re.DOTALL)


def unprintable(text: str) -> str:
    """What will not come out as typed, each once: characters no available font has, and variant forms of a kanji."""
    if _in_cp932(text):
        return ""
    found = (
        unit
        for unit in _VARIANT_OR_SINGLE.findall(_compose(text))
        if len(unit) > 1 or not (_in_cp932(unit) or MISSING not in printable(unit))
    )
    return "".join(dict.fromkeys(found))


@lru_cache(maxsize=4096)
def printable(text: str) -> str:
    """One line as it will be drawn: every character of the result has a glyph."""
    if _plain_characters().issuperset(text):
        return text
    tidy = _compose(_BLANK.sub(" ", _INVISIBLE.sub("", text)))
    return "".join(character if font_for(character) else MISSING for character in tidy)


@lru_cache(maxsize=4096)
def text_width(text: str) -> float:
    """In mm at a size of one point. Bold is as wide as regular."""
    text = printable(text)
    try:
        thousandths = sum(map(_widths().__getitem__, text))
    except KeyError:
        thousandths = sum(font.stringWidth(character, 1000) for character in text if (font := font_for(character)))
    return thousandths * POINT / 1000


def font_runs(text: str, bold: bool) -> list[tuple["EmbeddedFont", str]]:
    """Printable text, cut wherever the font changes."""
    main = main_font(bold)
    if _plain_characters().issuperset(text):
        return [(main, text)]
    return [(font_for(character, bold) or main, character) for character in text]


def font_for(character: str, bold: bool = False) -> "EmbeddedFont | None":
    if character in _widths():
        return main_font(bold)
    return next((font for font in _fallback_fonts() if font.has_glyph(character)), None)


@cache
def main_font(bold: bool) -> "EmbeddedFont":
    from desk.papers.embedding import load_font

    return load_font(BOLD_FILE if bold else REGULAR_FILE)


@cache
def _fallback_fonts() -> tuple["EmbeddedFont", ...]:
    """The office's own font, then IPAmj明朝. They are large, so they are read only once a character needs them."""
    from desk.papers.embedding import load_usable_fonts

    names = (os.environ.get("GAS_DESK_FALLBACK_FONT", ""), "ipamjm.ttf")
    return load_usable_fonts(path for name in names if name and (path := _find_font(name)))


def _find_font(name: str) -> Path | None:
    """By path, or by file name in the system's font folders."""
    if Path(name).is_file():
        return Path(name)
    folders = (
        Path(os.environ.get("WINDIR", "C:/Windows")) / "Fonts",
        Path.home() / "AppData/Local/Microsoft/Windows/Fonts",
        Path.home() / ".local/share/fonts",
        Path.home() / ".fonts",
        Path("/usr/local/share/fonts"),
        Path("/usr/share/fonts"),
    )
    installed = (path for folder in folders for path in sorted(folder.rglob("*")))
    return next((path for path in installed if path.name.lower() == name.lower()), None)


@cache
def _widths() -> dict[str, float]:
    return main_font(False).glyph_widths()


@cache
def _plain_characters() -> frozenset[str]:
    """Those that the main font draws as they stand."""
    return frozenset(
        character
        for character in _widths()
        if not (unicodedata.combining(character) or _INVISIBLE.match(character) or _BLANK.match(character))
    )


def _compose(text: str) -> str:
    # Only letters with a combining mark: normalising the whole text would change kanji such as U+FA19.
    return _COMBINED.sub(lambda match: unicodedata.normalize("NFC", match[0]), text)


def _in_cp932(text: str) -> bool:
    """The main font has all of CP932 but its user-defined area, so ordinary names are checked without reading it."""
    try:
        text.encode("cp932")
    except UnicodeEncodeError:
        return False
    return not _PRIVATE_USE.search(text)
