"""Translation. The source is English; a gettext catalogue holds the Japanese, so commands need no Qt for it."""

import locale
import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from gettext import GNUTranslations, NullTranslations
from typing import Literal

from desk.base.resources import RESOURCES

Language = Literal["ja", "en"]

_ENGLISH = NullTranslations()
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
def japanese_catalogue() -> GNUTranslations:
    with (RESOURCES / "translations" / "ja.mo").open("rb") as file:
        return GNUTranslations(file)


def _catalogue() -> NullTranslations:
    return japanese_catalogue() if language() == "ja" else _ENGLISH


def tr(text: str, /, **values: object) -> str:
    """Translates, then fills in the values; braces inside a value stay as they are."""
    text = text and _catalogue().gettext(text)  # gettext keeps its header under the empty text
    return text.format(**values) if values else text


def tr_in(context: str, text: str, /, **values: object) -> str:
    """For English that has another translation elsewhere: `tr_in("meter", "Open")`."""
    text = _catalogue().pgettext(context, text)
    return text.format(**values) if values else text


def tr_count(one: str, many: str, count: int, /, **values: object) -> str:
    """`tr_count("{count} bill", "{count} bills", 3)`. The count is one of the values."""
    return _catalogue().ngettext(one, many, count).format(count=count, **values)


def phrase(text: str) -> str:
    """Marks a constant for translation; `tr` translates it when it is shown."""
    return text
