"""Checks a list's conditions, puts them into words, and turns them into tests of the stored values."""

import re
from collections.abc import Sequence
from datetime import date, timedelta
from decimal import ROUND_CEILING, ROUND_FLOOR
from itertools import combinations
from typing import Any

from desk.base.display import short_date
from desk.base.language import tr
from desk.base.parsing import parse_date, parse_decimal
from desk.base.refusal import Refusal
from desk.model.lists import Condition, ListSpec
from desk.operations.reports.fields import FIELDS, ROW_KINDS, Choices, fields_of
from desk.store.lists import Test

_DAYS_FROM_TODAY = re.compile("[+-][0-9]{1,5}")
_MOST_CONDITIONS = 30
_LARGEST = 10**15


def tests_of(spec: ListSpec, choices: Choices, today: date) -> list[Test]:
    """Refuses a condition that says nothing, and any two that nothing could meet."""
    known = fields_of(spec.rows)
    for key in (*(one.field for one in spec.conditions), *spec.columns, *filter(None, [spec.largest_first])):
        if key not in known:
            name = tr(FIELDS[key].title) if key in FIELDS else key
            raise Refusal(
                "no_field", "“{name}” is not part of this list ({rows}).", name=name, rows=tr(ROW_KINDS[spec.rows])
            )
    if len(spec.conditions) > _MOST_CONDITIONS:
        raise Refusal("too_many", "A list takes at most {most} conditions.", most=_MOST_CONDITIONS)
    tests = [_test(condition, choices, today) for condition in spec.conditions]
    for (one, test), (other, other_test) in combinations(zip(spec.conditions, tests, strict=True), 2):
        if test.field == other_test.field and _exclude(test, other_test):
            raise Refusal(
                "contradiction",
                "“{one}” and “{other}” cannot both hold. Take one away, or make them one condition.",
                one=in_words(one, choices),
                other=in_words(other, choices),
            )
    return tests


def _test(condition: Condition, choices: Choices, today: date) -> Test:
    key, field, negated = condition.field, FIELDS[condition.field], condition.negated
    name = tr(field.title)
    if field.kind in ("choice", "flag"):
        if not condition.values:
            raise Refusal("empty_condition", "Choose at least one for “{name}”.", name=name, field="values")
        return Test(key, any_of=choices.stored(key, condition.values), negated=negated)
    if field.kind == "text":
        if not (text := "".join(condition.values).strip()):
            raise Refusal("empty_condition", "Enter what “{name}” should contain.", name=name, field="contains")
        return Test(key, contains=text, negated=negated)
    if not (condition.least or condition.most):
        raise Refusal(
            "empty_condition", "Give “{name}” a lower limit, an upper one, or both.", name=name, field="least"
        )
    least, most = _bound(key, condition.least, today, ROUND_CEILING), _bound(key, condition.most, today, ROUND_FLOOR)
    if _beyond(least, most):
        raise Refusal("contradiction", "The lower limit of “{name}” is above its upper one.", name=name, field="most")
    return Test(key, least=least, most=most, negated=negated)


def day_of(bound: str, today: date) -> date:
    return today + timedelta(int(bound)) if _DAYS_FROM_TODAY.fullmatch(bound) else parse_date(bound)


def _bound(key: str, text: str, today: date, rounding: str) -> int | str | None:
    if not text:
        return None
    if FIELDS[key].kind == "day":
        return day_of(text, today).isoformat()
    stored = parse_decimal(text) * (10 if FIELDS[key].kind == "volume" else 1)
    return max(-_LARGEST, min(_LARGEST, int(stored.to_integral_value(rounding))))


def _beyond(least: Any, most: Any) -> bool:
    return least is not None and most is not None and least > most


def _exclude(one: Test, other: Test) -> bool:
    one, other = sorted((one, other), key=lambda test: test.negated)
    if one.negated:
        return False
    if one.any_of and other.any_of:
        shared = set(one.any_of) & set(other.any_of)
        return shared == set(one.any_of) if other.negated else not shared and one.field != "discount"
    if other.negated:
        return one == other._replace(negated=False)
    return _beyond(one.least, other.most) or _beyond(other.least, one.most)


def passes(test: Test, value: Any) -> bool:
    """For rows that come from the facts and not from a table."""
    if test.any_of is not None:
        return (value in test.any_of) != test.negated
    if test.contains:
        return (test.contains in value) != test.negated
    return (not _beyond(test.least, value) and not _beyond(value, test.most)) != test.negated


def in_words(condition: Condition, choices: Choices) -> str:
    field = FIELDS[condition.field]
    if field.kind in ("choice", "flag"):
        options = choices.options(condition.field)
        text = " / ".join(options.get(value, value) for value in condition.values)
    elif field.kind == "text":
        text = tr("contains “{text}”", text="".join(condition.values))
    else:
        text = _range_in_words(
            [_bound_in_words(field.kind, one) for one in (condition.least, condition.most)], field.kind
        )
    name = tr(field.title)
    return tr("{name}: except {text}", name=name, text=text) if condition.negated else f"{name}: {text}"


def _bound_in_words(kind: str, text: str) -> str:
    if kind != "day":
        return text and f"{parse_decimal(text):,}"
    if not _DAYS_FROM_TODAY.fullmatch(text):
        return text and short_date(parse_date(text))
    days = int(text)
    return tr("{days} days ago", days=-days) if days < 0 else tr("{days} days from now", days=days)


def _range_in_words(bounds: Sequence[str], kind: str) -> str:
    least, most = bounds
    if least and most:
        return f"{least}～{most}"
    if kind == "day":
        return tr("from {day}", day=least) if least else tr("until {day}", day=most)
    return tr("{least} or more", least=least) if least else tr("{most} or less", most=most)
