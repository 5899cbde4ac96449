"""Finds every operation, and makes up arguments for it from its annotations and the facts of one account."""

import collections.abc
import dataclasses
import importlib
import inspect
import pkgutil
import types
import typing
from datetime import date, timedelta
from decimal import Decimal
from pathlib import Path

import msgspec

import desk.operations
from desk.model.names import CHANNELS
from desk.operations.core.operation import operation


class Unmakeable(Exception):
    """Names the argument."""


def every_operation():
    marked = operation(lambda work: None).__code__
    modules = (
        importlib.import_module(one.name) for one in pkgutil.walk_packages(desk.operations.__path__, "desk.operations.")
    )
    found = {each for module in modules for each in vars(module).values() if getattr(each, "__code__", None) is marked}
    return sorted(found, key=lambda each: (each.__name__, each.__module__))


class Arguments:
    def __init__(self, chance, today, account, history, others):
        self.chance, self.today, self.account, self.others = chance, today, account, others
        self.values = list(_within(history))
        self.meters = [meter.number for meter in account.meters]

    def of(self, function):
        hints = typing.get_type_hints(inspect.unwrap(function))
        return {
            one.name: self.make(one.name, hints.get(one.name))
            for one in list(inspect.signature(function).parameters.values())[1:]
            if one.kind not in (one.VAR_POSITIONAL, one.VAR_KEYWORD)
            and (one.default is one.empty or one.name == "confirmed" or self.chance.random() < 0.4)
        }

    def make(self, name, kind):
        pick, origin, parts = self.chance.choice, typing.get_origin(kind), typing.get_args(kind)
        if origin in (types.UnionType, typing.Union):
            return self.make(name, next(part for part in parts if part is not type(None)))
        if origin is typing.Literal:
            return pick(parts)
        if origin in (collections.abc.Mapping, dict):
            return {meter: self.make(name, parts[1]) for meter in self.meters}
        if origin is tuple and parts[-1] is not ...:
            return tuple(self.make(name, part) for part in parts)
        if origin in (collections.abc.Sequence, collections.abc.Iterable, collections.abc.Collection, list, tuple):
            return (self.make(name.removesuffix("s"), parts[0]),)
        if kind is bool:
            return name == "confirmed" or self.chance.random() < 0.5
        if kind in (int, Decimal):
            return kind(self._number(name))
        if kind is date:
            return self.today - timedelta(pick((0, 0, 3, 20, 45, 75, -7)))
        if kind is str:
            return self._text(name)
        if kind in (bytes, Path):
            return b"x" if kind is bytes else Path(name)
        if dataclasses.is_dataclass(kind) or hasattr(kind, "_fields"):
            hints, parameters = typing.get_type_hints(kind), inspect.signature(kind).parameters.values()
            return kind(
                **{one.name: self.make(one.name, hints[one.name]) for one in parameters if one.default is one.empty}
            )
        if isinstance(kind, type) and issubclass(kind, msgspec.Struct):
            if stored := [one for one in self.values if type(one) is kind]:
                return pick(stored)
            return kind(
                **{one.name: self.make(one.name, one.type) for one in msgspec.structs.fields(kind) if one.required}
            )
        raise Unmakeable(name)

    def _number(self, name):
        if name in ("account_id", "subject", "account"):
            return self.account.id
        if name.endswith("account"):
            return self.chance.choice(self.others)
        if name.endswith("_id") or name in ("bill", "named", "paper"):
            numbered = [one for one in self.values if isinstance(getattr(one, "id", None), int)]
            kin = [one for one in numbered if name.removesuffix("_id") in type(one).__name__.lower()]
            return self.chance.choice(kin or numbered).id
        return self.chance.choice((1, 5, 10, 45, 100, 1000, 5553))

    def _text(self, name):
        known = {"channel": list(CHANNELS), "meter": self.meters, "number": ["1-01-0009999"]}.get(name)
        stored = [text for one in self.values if isinstance(text := getattr(one, name, None), str) and text]
        return self.chance.choice(known or stored or ["理由"])


def _within(value):
    if isinstance(value, msgspec.Struct):
        yield value
        yield from _within(msgspec.structs.astuple(value))
    elif isinstance(value, list | tuple):
        for each in value:
            yield from _within(each)
