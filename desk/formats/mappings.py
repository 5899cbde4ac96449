"""Builds what a person says about a file, one answer at a time: from the window's choices or a command's flags."""

from collections.abc import Iterable, Mapping, Sequence

from msgspec.structs import replace

from desk.base.refusal import Refusal
from desk.formats.columns import Column
from desk.formats.headings import column_named
from desk.formats.joining import JOINABLE
from desk.formats.table_rows import code_of
from desk.model.moving_in import FileMapping


def with_columns(mapping: FileMapping, said: Mapping[str, str]) -> FileMapping:
    """These come last, and so are joined in this order."""
    kept = [(heading, key) for heading, key in mapping.columns if heading not in said]
    return replace(mapping, columns=(*kept, *said.items()))


def with_heading(
    mapping: FileMapping, shown: Mapping[str, str], columns: Sequence[Column], heading: str, key: str
) -> FileMapping:
    """`shown` is what each heading means now, in the file's order. What the person saw there stays true.

    A second heading for a name or an address is joined to the first; one for a number takes its place.
    """
    joins = any(column.key == key and column.kind in JOINABLE for column in columns)
    said = {}
    for other, meaning in shown.items():
        if other == heading:
            said[other] = key
        elif meaning and meaning in (key, shown[heading]):
            said[other] = "" if meaning == key and not joins else meaning
    return with_columns(mapping, said)


def with_code(mapping: FileMapping, key: str, written: str, meaning: str | None) -> FileMapping:
    """A meaning of None takes back what was said."""
    kept = [code for code in mapping.codes if (code[0], code_of(code[1])) != (key, code_of(written))]
    return replace(mapping, codes=(*kept, *([] if meaning is None else [(key, written, meaning)])))


def with_typed_codes(mapping: FileMapping, texts: Iterable[str], columns: Sequence[Column]) -> FileMapping:
    """From `COLUMN:CODE=VALUE`."""
    for text in texts:
        name, _, pair = text.partition(":")
        written, sign, meaning = pair.partition("=")
        if not sign or (key := column_named(name, columns)) is None:
            raise Refusal(
                "bad_matching",
                "Write “{text}” as COLUMN:CODE=VALUE, where COLUMN is one of: {choices}.",
                text=text,
                choices="、".join(column.heading for column in columns if column.meanings),
            )
        mapping = with_code(mapping, key, written, meaning)
    return mapping
