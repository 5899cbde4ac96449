"""Line breaking: between Japanese characters under the kinsoku rules, and between words elsewhere."""

import re
from collections.abc import Callable
from functools import cache, lru_cache
from itertools import accumulate

from desk.papers.fonts import POINT, printable, text_width

LEADING = 1.35 * POINT  # mm from line to line for each point of size

_OPENING = re.escape("([{（［｛「『【〔〈《“‘〒¥￥※")
_CLOSING = re.escape(
    ")]},.:;!?%）］｝」』】〕〉》”’、。，．・：；！？％…‥ー〜～々ゝゞヽヾ"
    "ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶｧｨｩｪｫｬｭｮｯｰﾞﾟ｡､｣"
)
_DAY = r"(?:[0-9]+年)?[0-9]+月[0-9]+日(?:\(.\))?"
_WORD = r"第?[!-~\xa1-\u024f\u1e00-\u1eff−]+[円㎥年月日条項号件]?"
_UNIT = f"[{_OPENING}]*(?:{_DAY}|{_WORD}|.)[{_CLOSING}]*"
_UNBREAKABLE = re.compile(f"{_UNIT}(?:\xa0{_UNIT})*[ \u3000]*")  # a no-break space joins its neighbours
_APOSTROPHE = re.compile("(?<=[A-Za-z])’(?=[A-Za-z])")  # the font's curly one is as wide as a kanji
_SLACK = 1e-6  # so that text fits a column measured from that same text
_DIGIT = re.compile("[1-9]")

_Units = Callable[[str, float], list[str]]  # cuts a paragraph wherever a line with that much room may end


@lru_cache(maxsize=4096)
def wrap(text: str, width: float, size: float) -> tuple[str, ...]:
    """At least one line, none wider than `width` mm. Newlines are kept, and nothing is cut off."""
    return _wrap(text, width / size + _SLACK, lambda paragraph, room: _UNBREAKABLE.findall(paragraph))


@lru_cache(maxsize=4096)
def wrap_prose(text: str, width: float, size: float) -> tuple[str, ...]:
    """As `wrap`, but only between phrases, unless one phrase is wider than the line."""
    return _wrap(text, width / size + _SLACK, _phrases)


def _wrap(text: str, room: float, units: _Units) -> tuple[str, ...]:
    return tuple([line for paragraph in text.splitlines() or [""] for line in _break(paragraph, room, units)])


def _phrases(paragraph: str, room: float) -> list[str]:
    ends, at = _phrase_ends(_DIGIT.sub("0", paragraph)), 0
    phrases: list[str] = []
    units: list[str] = []
    for unit in _UNBREAKABLE.findall(paragraph):
        units.append(unit)
        at += len(unit)
        if at in ends or unit[-1] in " \u3000、。":
            phrase = "".join(units)
            phrases += [phrase] if text_width(phrase.rstrip()) <= room else units
            units = []
    return phrases + units


@lru_cache(maxsize=1024)
def _phrase_ends(paragraph: str) -> frozenset[int]:
    """Parsing takes most of a millisecond, so it is given zeros for digits: a month's bills then share a few results."""
    return frozenset(accumulate(map(len, _parser()(paragraph))))


@cache
def _parser() -> Callable[[str], list[str]]:
    import budoux

    return budoux.load_default_japanese_parser().parse


@lru_cache(maxsize=1024)
def fit(text: str, width: float, height: float, size: float) -> tuple[tuple[str, ...], float]:
    """The lines, and the largest size up to `size` at which they stay inside a box."""
    while len(lines := wrap(text, width, size)) * size * LEADING > height + _SLACK:
        size *= 0.95
    return lines, size


def widest_line(text: str) -> float:
    """In mm at a size of one point."""
    return max(map(text_width, text.splitlines()), default=0)


def _break(paragraph: str, room: float, units: _Units) -> list[str]:
    paragraph = printable(_APOSTROPHE.sub("'", paragraph) if "’" in paragraph else paragraph)
    if text_width(paragraph) <= room:
        return [paragraph]
    lines, line, used = [], "", 0.0
    found = units(paragraph, room)
    for unit, width in zip(found, map(text_width, found), strict=True):
        if used + width <= room:
            line, used = line + unit, used + width
            continue
        for piece in (unit,) if text_width(unit.rstrip()) <= room else unit:
            if line and used + text_width(piece.rstrip()) > room and piece.strip():
                lines.append(line.rstrip())
                line, used = "", 0.0
            line += piece
            used += text_width(piece)
    return [*lines, line.rstrip()]
