"""Runs a JSON-lines file of cases: a line out for each line in, and a bad line stops no other."""

import json
import os
from collections.abc import Callable
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import TypeVar

import typer

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.cli.common import emit, say
from desk.formats.disk import read_file
from desk.operations.billing.quotes import PricedCase
from desk.terms.conversion import typed
from desk.terms.loading import decode_text, load_terms
from desk.terms.schema import Terms

C = TypeVar("C", bound=PricedCase)


def case_from(fields: object, kind: type[C]) -> C:
    if isinstance(fields, dict):
        fields = {key: value for key, value in fields.items() if value is not None}
    return typed(fields, kind)


def run_cases(path: Path, kind: type[C], answer: Callable[[Terms, C, int], object]) -> None:
    @cache
    def terms_named(name: str) -> Terms:
        # Unlike Path.is_file, isfile does not raise for a name that is too long.
        beside = os.path.isfile(path.parent / name) and not os.path.isfile(name)  # noqa: PTH113
        return load_terms(name, path.parent if beside else Path())

    failed = False
    for number, line in enumerate(decode_text(read_file(path)).split("\n"), 1):
        if not line.strip():
            continue
        try:
            case = case_from(_parse(line), kind)
            emit(answer(terms_named(case.terms), case, number))
        except Refusal as refusal:
            failed = True
            emit({"error": str(refusal), "code": refusal.code})
            say(tr("{file}, line {line}: {cause}", file=path, line=number, cause=refusal))
    if failed:
        raise typer.Exit(1)


def _parse(line: str) -> object:
    try:
        return json.loads(line, parse_float=Decimal)
    except (ValueError, RecursionError) as error:
        raise Refusal("bad_case", "This is not valid JSON: {cause}", cause=error) from None
