"""Reads and writes terms files."""

import tomllib
from datetime import date
from decimal import Decimal
from functools import lru_cache
from pathlib import Path
from typing import Any

import msgspec
import tomli_w

from desk.base.decoding import as_text
from desk.base.refusal import Refusal
from desk.base.resources import RESOURCES
from desk.terms.checking import require_sound
from desk.terms.conversion import typed
from desk.terms.schema import District, Option, Plan, Section, Terms

_SHIPPED = RESOURCES / "terms"
NEUTRAL = "neutral"  # the usual rules, with nobody's name or prices
_NAMED_ENTRIES: dict[str, type[Section]] = {"plans": Plan, "districts": District, "options": Option}
_NOT_RULES = ("id", "name", "based_on", "effective", "assumptions", "plans", "clauses", "explanation", "checks")
_MOST_BYTES = 1_000_000
_DEEPEST = 8

Tree = dict[str, Any]


def shipped_ids() -> list[str]:
    return sorted(path.stem for path in _SHIPPED.glob("*.toml"))


def load_terms(name: str, folder: Path = Path()) -> Terms:
    """By shipped id, or by the path of a TOML file, which may be relative to `folder`."""
    return terms_from_tree(_read_tree(name, folder, _DEEPEST), name)


def inherited_rules(name: str, folder: Path = Path()) -> dict[str, str]:
    """What a file takes from its `based_on` and the neutral terms would not give it, by dotted key."""
    own, usual = _flat(_read_tree(name, folder, 0, alone=True)), _flat(terms_to_tree(load_terms(NEUTRAL)))
    whole = _flat(terms_to_tree(load_terms(name, folder)))
    return {key: value for key, value in whole.items() if key not in own and usual.get(key) != value}


def _flat(tree: Tree, under: str = "") -> dict[str, str]:
    flat: dict[str, str] = {}
    for key, value in tree.items():
        if isinstance(value, dict) and f"{under}{key}" not in _NOT_RULES:
            flat |= _flat(value, f"{under}{key}.")
        elif f"{under}{key}" not in _NOT_RULES:
            items = value if isinstance(value, list | tuple) else [value]
            flat[f"{under}{key}"] = " ".join(
                str(one.get("name", "") if isinstance(one, dict) else one) for one in items
            )
    return flat


@lru_cache(maxsize=64)
def terms_from_text(text: str) -> Terms:
    """For an edition in a ledger, which is whole: `based_on` only records where it came from."""
    return _convert(_parse(text, "ledger"), "ledger")


def terms_to_tree(terms: Terms) -> Tree:
    tree: Tree = msgspec.to_builtins(terms, builtin_types=(Decimal, date))
    return tree


def terms_to_text(terms: Terms) -> str:
    """Without `based_on`: keys left at their defaults must not be inherited when the text is read again."""
    return tomli_w.dumps({key: _as_typed(value) for key, value in terms_to_tree(terms).items() if key != "based_on"})


def _as_typed(value: Any) -> Any:
    """A price that was given as 1000 would otherwise come back, and be printed, as 1000.0."""
    if isinstance(value, dict):
        return {key: _as_typed(part) for key, part in value.items()}
    if isinstance(value, list | tuple):
        return [_as_typed(part) for part in value]
    return int(value) if isinstance(value, Decimal) and str(value).isdigit() else value


def terms_from_tree(tree: Tree, source: str) -> Terms:
    terms = _convert(tree, source)
    require_sound(terms, source)
    return terms


def _convert(tree: Tree, source: str) -> Terms:
    try:
        for key, kind in _NAMED_ENTRIES.items():
            if isinstance(entries := tree.get(key), dict):  # one by one, so that a fault names its entry
                tree = tree | {key: {name: typed(entry, kind, f"{key}.{name}") for name, entry in entries.items()}}
        return typed(tree, Terms)
    except Refusal as refusal:
        raise Refusal("bad_terms", "{source}: {faults}", source=source, faults=refusal, **refusal.facts) from None


def _read_tree(name: str, folder: Path, depth: int, *, alone: bool = False) -> Tree:
    shipped = {one: _SHIPPED / f"{one}.toml" for one in shipped_ids()} | {NEUTRAL: _SHIPPED / "starting/neutral.toml"}
    path = shipped.get(name, folder / name)
    if not (depth or alone):
        raise Refusal("bad_terms", "{source}: based_on goes round in a circle.", source=name)
    try:
        with path.open("rb") as file:
            data = file.read(_MOST_BYTES + 1)
    except (OSError, ValueError):
        raise Refusal(
            "unknown_terms",
            "“{name}” is neither shipped terms ({shipped}) nor a file that can be read.",
            name=name,
            shipped=", ".join(shipped),
            field="terms",
        ) from None
    if len(data) > _MOST_BYTES:
        raise Refusal("bad_terms", "{source} is too large to be a terms file.", source=name)
    tree = _parse(decode_text(data), name)
    if alone or not tree.get("based_on"):
        return tree
    inherited = _read_tree(str(tree["based_on"]), path.parent, depth - 1)
    inherited.pop("effective", None)
    inherited["assumptions"] = [*inherited.get("assumptions", ()), "inherited"]
    if "plans" in tree:
        inherited.pop("plans", None)
        inherited.pop("checks", None)
    return _merged(inherited, tree)


def decode_text(data: bytes) -> str:
    if (text := as_text(data)) is None:
        raise Refusal(
            "unknown_encoding",
            "The file is damaged, or its characters are not UTF-8, UTF-16 or Shift_JIS. Save it again as UTF-8.",
        )
    return text


def _parse(text: str, source: str) -> Tree:
    try:
        return tomllib.loads(text, parse_float=Decimal)
    except (ValueError, RecursionError) as error:
        raise Refusal("bad_terms", "{source} is not valid TOML: {cause}", source=source, cause=error) from None


def _merged(inherited: Tree, own: Tree) -> Tree:
    merged = dict(inherited)
    for key, value in own.items():
        both_tables = isinstance(value, dict) and isinstance(inherited.get(key), dict)
        merged[key] = _merged(inherited[key], value) if both_tables else value
    return merged


def practice_terms_id() -> str:
    """The shipped terms that the practice company uses."""
    return (_SHIPPED / "practice.txt").read_text("utf-8").strip()
