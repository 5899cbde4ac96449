"""Describes all that the program stores, one entry for each class, field and constant.

It imports by released paths, so that it can be run inside a release: `python stored.py FILE`.
"""

import hashlib
import json
import sys
from pathlib import Path

import msgspec
from desk.exchange import envelope, locked_copies
from desk.store.journal import FactRow
from msgspec import inspect

from desk.model.audit import Operation, Site
from desk.model.facts import Fact, fact_kinds
from desk.model.offices import Manifest
from desk.rules.account import Account
from desk.store import bundles, copies, derived
from desk.store.migrations import MIGRATIONS
from desk.terms.schema import Terms

DERIVED = "derived "  # the prefix of what an upgrade makes again, and a new format may therefore change freely
_LIMITS = ("gt", "ge", "lt", "le", "multiple_of", "min_length", "max_length", "pattern", "tz")


class Description:
    """A type is a list of alternatives. Each is a word, or a list of a container's name and its types."""

    def __init__(self, *roots):
        self.entries, self._classes = {}, {}
        for root in inspect.multi_type_info(roots):
            self._type(root)

    def _type(self, info):
        match info:
            case inspect.Metadata():
                return self._type(info.type)
            case inspect.UnionType():
                return sorted((one for member in info.types for one in self._type(member)), key=str)
            case inspect.LiteralType():
                return sorted(repr(value) for value in info.values)
            case inspect.EnumType():
                return sorted(repr(member.value) for member in info.cls)
            case inspect.CollectionType():
                return [["many", self._type(info.item_type), *_limits(info)]]
            case inspect.TupleType():
                return [["tuple", *map(self._type, info.item_types)]]
            case inspect.DictType():
                return [["dict", self._type(info.key_type), self._type(info.value_type), *_limits(info)]]
            case inspect.StructType() | inspect.NamedTupleType() | inspect.DataclassType() | inspect.TypedDictType():
                return [self._class(info)]
        word = type(info).__name__.removesuffix("Type").lower()
        return [[word, *_limits(info)] if _limits(info) else word]

    def _class(self, info):
        kind, name = info.cls, info.cls.__name__
        if kind.__module__.startswith("desk.terms"):
            name = f"terms.{name}"
        if name in self._classes:
            if self._classes[name] is not kind:
                raise ValueError(f"Two stored classes are named {name}.")
            return name
        self._classes[name] = kind
        entry = self.entries[name] = {"class": "fact" if issubclass(kind, Fact) else "value"}
        if getattr(info, "tag", None) is not None:
            entry["tag"] = [info.tag_field, info.tag]
        if isinstance(info, inspect.NamedTupleType) or getattr(info, "array_like", False):
            entry["order"] = [field.name for field in info.fields]
        if issubclass(kind, Fact):
            entry["is"] = [base.__name__ for base in kind.__mro__[1:] if issubclass(base, Fact)]
            entry["any_office"] = kind.any_office
        for field in info.fields:
            self.entries[f"{name}.{field.encode_name}"] = {"type": self._type(field.type), **_default(field)}
        return name


def _limits(info):
    return [f"{limit}={value}" for limit in _LIMITS if (value := getattr(info, limit, None)) is not None]


def _default(field):
    if field.required:
        return {}
    value = field.default if field.default_factory is msgspec.NODEFAULT else field.default_factory()
    return {"default": json.loads(msgspec.json.encode(value, order="deterministic"))}


def _digest(value):
    return hashlib.sha256(b" ".join(msgspec.json.encode(value).split())).hexdigest()[:16]


def _migration(one):
    return _digest([one.tables, one.statements, one.append_only, *getattr(one, "columns", ())])


def descendants(kind):
    return {kind}.union(*map(descendants, kind.__subclasses__()))


def describe():
    names = fact_kinds()
    facts = [kind for kind in descendants(Fact) if kind.__name__ in names and kind.__module__.startswith("desk.")]
    # An edition holds its terms as text, which is read by the schema of the day.
    kept = Description(*facts, Site, Operation, FactRow, Manifest, Terms).entries
    state = {DERIVED + name: entry for name, entry in Description(Account).entries.items() if name not in kept}
    constants = {
        "hashed header": Operation.__struct_fields__,
        "application ids": [copies.APPLICATION_ID, copies.BACKUP_ID],
        "bundle tables": _digest(bundles._TABLES),
        f"bundle envelope {envelope.FORMAT}": envelope.SUFFIX,
        "encrypted backup": [locked_copies._KEY, locked_copies._LEDGER],
        **{f"migration {one.name}": _migration(one) for one in MIGRATIONS},
        **{f"{DERIVED}table {table}": columns for table, columns in derived.COLUMNS.items()},
    }
    return json.loads(json.dumps(kept | state | {name: {"value": value} for name, value in constants.items()}))


def write(entries, path):
    """One entry a line, so that a diff shows just what was added."""
    lines = (f"{json.dumps(name)}: {json.dumps(entries[name], ensure_ascii=False)}" for name in sorted(entries))
    path.write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf-8", newline="\n")


if __name__ == "__main__":
    write(describe(), Path(sys.argv[1]))
