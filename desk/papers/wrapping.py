"""Line breaking: between Japanese characters under the kinsoku rules, and between words elsewhere."""

import re
from functools import lru_cache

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


@lru_cache(maxsize=4096)
def wrap(text: str, width: float, size: float) -> tuple[str, ...]:
    """At least one line, none wider than `width` mm. Newlines are kept, and nothing is cut off."""
    room = width / size + _SLACK
    return tuple(line for paragraph in text.splitlines() or [""] for line in _break(paragraph, room))


@lru_cache(maxsize=1024)
def fit(text: str, width: float, height: float, size: float) -> tuple[tuple[str, ...], float]:
    """The lines, and the largest size up to `size` at which they stay inside a box."""
    while len(lines := wrap(text, width, size)) * size * LEADING > height + _SLACK:
        size *= 0.95
    return lines, size


def widest_line(text: str) -> float:
    """In mm at a size of one point."""
    return max(map(text_width, text.splitlines()), default=0)


def _break(paragraph: str, room: float) -> list[str]:
    paragraph = printable(_APOSTROPHE.sub("'", paragraph))
    if text_width(paragraph) <= room:
        return [paragraph]
    lines, line, used = [], "", 0.0
    for unit in _UNBREAKABLE.findall(paragraph):
        for piece in (unit,) if text_width(unit.rstrip()) <= room else unit:
            if line and used + text_width(piece.rstrip()) > room and piece.strip():
                lines.append(line.rstrip())
                line, used = "", 0.0
            line += piece
            used += text_width(piece)
    return [*lines, line.rstrip()]
