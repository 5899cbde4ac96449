"""Labels are stored in Japanese, as the papers print them. The English window reads the catalogue backwards."""

import re
from collections import defaultdict
from functools import cache, lru_cache
from string import Formatter

from desk.base.language import japanese_catalogue, language, phrase

_JAPANESE = re.compile("[ぁ-ヶ一-龥]")
_LONGEST = 300  # characters; a longer text is someone's own
_FORMS = (  # what display.py writes
    (re.compile(r"([0-9]{4})年([0-9]{1,2})月([0-9]{1,2})日(?:\(.\))?"), lambda m: f"{m[1]}-{m[2]:0>2}-{m[3]:0>2}"),
    (re.compile(r"([0-9]{4})年([0-9]{1,2})月分?"), lambda m: f"{m[1]}-{m[2]:0>2}"),
    (re.compile(r"(?<=[0-9])円"), lambda m: " yen"),
    (re.compile(r"(?<=[0-9])日間?"), lambda m: " days"),
)
# Written in Japanese by the operations themselves. Changing a translation here would lose its English.
_STORED = (
    phrase("Gas charges from before the move"),
    phrase("Other charges from before the move"),
    phrase("Gas work costs"),
    phrase("Gas work only"),
    phrase("Tap closed"),
    phrase("Gas work, first instalment"),
    phrase("Gas work, settlement"),
    phrase("A debit or card charge failed"),
    phrase("Awaiting a debit's or card's result"),
    phrase("Reading left out under the terms"),
    phrase("Terminated by the company"),
    phrase("Receipt {number} entered again"),
    phrase("{clerk} (approved by {manager})"),
)


@cache
def _backwards() -> tuple[dict[str, str], list[tuple[str, str, str]]]:
    """Whole phrases; and those with slots, the most particular first, each with its longest fixed part."""
    whole, slotted = {}, []
    for key, japanese in vars(japanese_catalogue())["_catalog"].items():
        english = (key if isinstance(key, str) else key[0]).rpartition("\x04")[2]
        parts = list(Formatter().parse(japanese)) if english else []
        names = [name for _, name, _, _ in parts if name]
        if english and not names:
            whole[japanese] = english
        elif len(set(names)) == len(names) and _JAPANESE.search(
            fixed := max((one[0] for one in parts), key=len, default="")
        ):
            pattern = "".join(re.escape(text) + (f"(?P<{name}>.+?)" if name else "") for text, name, _, _ in parts)
            slotted.append((fixed, pattern, re.sub(r":[^{}]*}", "}", english)))
    return whole, sorted(slotted, key=lambda one: -len(one[0]))


def in_own_language(stored: str) -> str:
    """A stored label in the screen's language. What the catalogue does not know stays as it is."""
    return _in_english(stored) if language() == "en" and len(stored) <= _LONGEST else stored


def paper_title(kind: str, title: str) -> str:
    """A title that the catalogue does not know gives way to the paper's kind, which is English already."""
    known = in_own_language(title)
    return kind.replace("_", " ").capitalize() if language() == "en" and _JAPANESE.search(known) else known


@lru_cache(maxsize=2000)
def _in_english(stored: str) -> str:
    if not _JAPANESE.search(stored):
        return stored
    whole, slotted = _backwards()
    if stored in whole:
        return whole[stored]
    for fixed, pattern, english in slotted:
        if fixed in stored and (match := re.fullmatch(pattern, stored)):
            values = {name: _in_english(value) for name, value in match.groupdict().items()}
            # A short pattern also fits a person's own words, which are left whole.
            if len(fixed) > 2 or not _JAPANESE.search("".join(values.values())):
                return english.format_map(defaultdict(str, values))
    words = re.split(r"([\s、:：()（）/・]+)", stored)
    text = "".join(whole.get(word, word) for word in words)
    for form, write in _FORMS:
        text = form.sub(write, text)
    return text
