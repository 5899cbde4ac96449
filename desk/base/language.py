"""Translation. The source is English; Qt Linguist files hold the Japanese.

They are read here rather than by QTranslator, so that commands and papers share them without loading Qt.
"""

import locale
import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from typing import Literal
from xml.etree import ElementTree

from desk.base.resources import RESOURCES

Language = Literal["ja", "en"]

_chosen: Language | None = None
_override: ContextVar[Language | None] = ContextVar("language", default=None)


@cache
def system_language() -> Language:
    """Japanese, unless the system names another language."""
    variables = ("GAS_DESK_LANGUAGE", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
    name = next((os.environ[key] for key in variables if os.environ.get(key)), None) or locale.getlocale()[0] or "C"
    names_none = name.split(".")[0] in ("C", "POSIX")
    return "ja" if names_none or name.lower().startswith("ja") else "en"


def set_language(chosen: Language | None) -> None:
    global _chosen
    _chosen = chosen
    system_language.cache_clear()


def language() -> Language:
    return _override.get() or _chosen or system_language()


@contextmanager
def in_japanese() -> Iterator[None]:
    """Papers are Japanese whatever the screen's language."""
    token = _override.set("ja")
    try:
        yield
    finally:
        _override.reset(token)


@cache
def japanese_catalogue() -> dict[str, str]:
    return {
        message.findtext("source", ""): translation
        for path in sorted((RESOURCES / "translations").glob("*_ja.ts"))
        for message in ElementTree.parse(path).iter("message")
        if (translation := message.findtext("translation"))
    }


def tr(text: str, /, **values: object) -> str:
    """Translates, then fills in the values; braces inside a value stay as they are."""
    if language() == "ja":
        text = japanese_catalogue().get(text, text)
    return text.format(**values) if values else text


def phrase(text: str) -> str:
    """Marks a constant for translation; `tr` translates it when it is shown."""
    return text
