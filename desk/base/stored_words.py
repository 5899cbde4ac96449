"""Labels are stored in Japanese, as the papers print them. The English window reads the catalogue backwards."""

import re
from collections import defaultdict
from functools import cache, lru_cache
from string import Formatter

from desk.base.language import japanese_catalogue, language

_JAPANESE = re.compile("[ぁ-ヶ一-龥]")
_LONGEST = 300  # characters; a longer text is someone's own
_FORMS = (  # what display.py writes
    (re.compile(r"([0-9]{4})年([0-9]{1,2})月([0-9]{1,2})日(?:\(.\))?"), lambda m: f"{m[1]}-{m[2]:0>2}-{m[3]:0>2}"),
    (re.compile(r"([0-9]{4})年([0-9]{1,2})月分?"), lambda m: f"{m[1]}-{m[2]:0>2}"),
    (re.compile(r"(?<=[0-9])円"), lambda m: " yen"),
    (re.compile(r"(?<=[0-9])日間?"), lambda m: " days"),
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
