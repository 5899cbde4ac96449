"""Carries the changes of one edition into a later one."""

from typing import Any

from msgspec import Struct
from msgspec.structs import asdict

from desk.terms.schema import Terms

_ABSENT: Any = object()


def carry_change(before: Terms, after: Terms, later: Terms) -> Terms:
    """`later`, with what changed from `before` to `after`. Where it has made a change of its own, that stands."""
    carried: Terms = _carried(before, after, later)
    return carried


def _carried(before: Any, after: Any, later: Any) -> Any:
    if later == before:
        return after
    if isinstance(later, Struct) and type(before) is type(after) is type(later):
        return type(later)(**_carried(asdict(before), asdict(after), asdict(later)))
    if all(isinstance(one, dict) for one in (before, after, later)):
        parts = {key: _carried(*(one.get(key, _ABSENT) for one in (before, after, later))) for key in later | after}
        return {key: part for key, part in parts.items() if part is not _ABSENT}
    return later
