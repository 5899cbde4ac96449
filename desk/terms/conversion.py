"""Turns a parsed file into typed values, and says in the user's language which key is at fault."""

import re
from typing import TypeVar

import msgspec

from desk.base.language import tr
from desk.base.refusal import Refusal

T = TypeVar("T")


def typed(tree: object, kind: type[T], under: str = "") -> T:
    """`under` is the key that holds `tree`. Decimals go by way of text, so that 20.0 will do for a whole number."""
    try:
        return msgspec.convert(msgspec.to_builtins(tree), kind, strict=False)
    except msgspec.ValidationError as error:
        cause, _, place = str(error).partition(" - at ")
        place = re.sub(r"\[(\d+)]", lambda found: f"[{int(found[1]) + 1}]", place.strip("`").removeprefix("$"))
        named = re.fullmatch(r"Object (contains unknown|missing required) field `(.*)`", cause, re.DOTALL)
        key = f"{under}{place}{f'.{named[2]}' if named else ''}".lstrip(".")
        if named and named[1] == "contains unknown":
            raise Refusal("bad_key", "“{key}” is not a known key.", key=key) from None
        if named:
            raise Refusal("bad_key", "The key “{key}” is missing.", key=key) from None
        if not key:
            raise Refusal("bad_key", "This should be a set of keys and values.") from None
        raise Refusal("bad_key", "“{key}” {fault}", key=key, fault=_fault(cause)) from None


def _fault(cause: str) -> str:
    if bound := re.fullmatch(r"Expected `int` ([<>])= (\d+)", cause):
        limit = f"{int(bound[2]):,}"
        if bound[1] == "<":
            return tr("must be at most {limit}.", limit=limit)
        return tr("must be at least {limit}.", limit=limit)
    if word := re.fullmatch(r"Invalid enum value '(.*)'", cause, re.DOTALL):
        return tr("cannot be “{value}”.", value=word[1])
    wanted = cause.partition(", got")[0]
    for name, fault in (
        ("int", tr("must be a whole number.")),
        ("decimal", tr("must be a number.")),
        ("date", tr("must be a date, like 2026-05-10.")),
        ("bool", tr("must be true or false.")),
        ("array", tr("must be a list.")),
        ("object", tr("must be a set of keys and values.")),
        ("str", tr("must be text.")),
    ):
        if re.search(rf"\b{name}\b", wanted):
            return fault
    return tr("has a value that it cannot take ({cause}).", cause=cause)
