"""How a bank lays out its statement, as data: the shipped vocabulary and layouts, and those that an office adds."""

import json
import re
import tomllib
from collections.abc import Mapping
from functools import cache
from pathlib import Path

import msgspec
import msgspec.toml

from desk.base.decoding import as_text
from desk.base.refusal import Refusal
from desk.base.resources import RESOURCES
from desk.formats.cell_dates import DATE_STYLES
from desk.formats.disk import read_file

_FOLDER = RESOURCES / "statements"
_LONGEST = 20_000
# Of a record that is no line: the period's end, the balances with their signs (2 is overdrawn), and the totals.
SUMMARY_KEYS = (
    *("until", "opening", "opening_sign", "closing", "closing_sign"),
    *("count", "sum", "in_count", "in_sum", "out_count", "out_sum"),
)


class Words(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    inward: tuple[str, ...] = msgspec.field(default=(), name="in")
    out: tuple[str, ...] = ()
    in_codes: tuple[str, ...] = ()
    out_codes: tuple[str, ...] = ()
    cancel: tuple[str, ...] = ()


class Vocabulary(msgspec.Struct, frozen=True):
    headings: dict[str, tuple[str, ...]]  # by column key, the usual one first
    neutral: tuple[str, ...]
    words: Words


class Layout(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """A table with headings of its own has `columns`; a file of typed records has `starts` and `records`."""

    name: str
    columns: dict[str, str] = {}  # heading: column key, or "" to leave it out
    starts: str = ""  # a regular expression for the first record, with commas between its cells
    bytes: int = 0  # of a record, where they may also come at a fixed length
    records: dict[str, str] = {}  # by first character, in the file's order: its fields as `key` or `key:bytes`
    dates: str = ""
    words: Words = Words()

    def fields(self, mark: str) -> list[tuple[str, int]]:
        parts = (field.partition(":") for field in self.records[mark].split())
        return [(key, int(width or 0)) for key, _, width in parts]


USUAL = Layout("table")


@cache
def vocabulary() -> Vocabulary:
    return msgspec.toml.decode((_FOLDER / "vocabulary.toml").read_bytes(), type=Vocabulary)


@cache
def shipped_layouts() -> tuple[Layout, ...]:
    return tuple(parse_layout(path.read_text("utf-8")) for path in sorted((_FOLDER / "layouts").glob("*.toml")))


def layout_in_file(path: Path) -> str:
    return as_text(read_file(path)) or ""


def parse_layout(text: str) -> Layout:
    try:
        if len(text) > _LONGEST:
            raise ValueError(f"len > {_LONGEST}")
        layout = msgspec.convert(tomllib.loads(text), Layout)
        re.compile(layout.starts)
        fields = [field for mark in layout.records for field in layout.fields(mark)]
    except (ValueError, msgspec.ValidationError, re.error) as error:
        raise Refusal("bad_layout", "This statement layout cannot be read: {cause}", cause=str(error)) from None
    keys = {key for key, _ in fields}
    require_column_keys({*layout.columns.values(), *keys - {"-", "code", *SUMMARY_KEYS}})
    sound_records = layout.starts and {"day", "yen"} <= keys and (not layout.bytes or all(at > 0 for _, at in fields))
    if not layout.name.strip() or not (sound_records if layout.records else layout.columns):
        raise Refusal(
            "bad_layout",
            "A statement layout needs a name, and either columns, or starts and records with a day and yen.",
        )
    require_date_style(layout.dates)
    return layout


def require_date_style(dates: str) -> None:
    if dates not in ("", *DATE_STYLES):
        raise Refusal("not_a_choice", "“{text}” is not one of: {choices}.", text=dates, choices="、".join(DATE_STYLES))


def require_column_keys(keys: set[str]) -> None:
    for key in sorted(keys - {"", *vocabulary().headings}):
        choices = "、".join(vocabulary().headings)
        raise Refusal("not_a_choice", "“{text}” is not one of: {choices}.", text=key, choices=choices)


def layout_text(name: str, columns: Mapping[str, str], dates: str = "") -> str:
    """The layout of a table whose headings a person has matched."""

    def quoted(text: str) -> str:
        return json.dumps(text, ensure_ascii=False)

    matched = (f"{quoted(heading)} = {quoted(key)}" for heading, key in columns.items())
    return "\n".join((f"name = {quoted(name)}", f"dates = {quoted(dates)}", "", "[columns]", *matched, ""))
