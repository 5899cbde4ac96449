"""Nothing ships untranslated or undocumented."""

import re
import runpy
import string

import msgspec
import pytest
from typer.main import get_command

from desk.cli.application import build_app
from desk.rules.explanation import ITEMS
from desk.terms.assumptions import PARTICULAR, UNDER_ALL_TERMS
from desk.terms.loading import load_terms, shipped_ids
from desk.terms.schema import CLAUSE_TOPICS, Terms
from tests.support.command import ROOT

DOCS = {path: path.read_text("utf-8") for path in (ROOT / "README.md", *(ROOT / "docs").rglob("*.md"))}
MANUAL = {path: path.read_text("utf-8") for path in (ROOT / "resources/manual").glob("*.md")}
TERMS = DOCS[ROOT / "docs/terms.md"]


def slots(text):
    return {name for _, name, _, _ in string.Formatter().parse(text) if name}


def test_every_phrase_has_one_japanese_translation_with_the_same_slots():
    tool = runpy.run_path(str(ROOT / "packaging/translations.py"))
    japanese, twice = {}, []
    for path in tool["FOLDER"].glob("*_ja.ts"):
        for source, text in tool["read"](path).items():
            twice += [source] if japanese.setdefault(source, text) != text else []
    phrases = tool["source_phrases"]()
    assert [phrase for phrase in phrases if not japanese.get(phrase)] == []
    assert [phrase for phrase in phrases if slots(phrase) != slots(japanese[phrase])] == []
    assert twice == [] and japanese.keys() - set(phrases) == set()


def commands(command, name="gas-desk"):
    if below := getattr(command, "commands", None):
        for word, each in below.items():
            yield from commands(each, f"{name} {word}")
    else:
        yield (
            name,
            [flag for option in command.params for flag in option.opts if flag.startswith("--") and flag != "--db"],
        )


@pytest.mark.parametrize(
    ("name", "flags"),
    list(commands(get_command(build_app()))),
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_every_command_is_documented_with_its_flags(name, flags):
    pages = "".join(text for text in DOCS.values() if re.search(rf"{name}(?![\w-])", text))
    assert pages
    assert [flag for flag in flags if not re.search(rf"{flag}(?![\w-])", pages)] == []


def keys_below(kind):
    for part in getattr(kind, "types", [kind]):
        if inner := getattr(part, "item_type", None) or getattr(part, "value_type", None):
            yield from keys_below(inner)
        for field in getattr(part, "fields", ()):
            yield field.name
            yield from keys_below(field.type)


@pytest.mark.parametrize("field", msgspec.inspect.type_info(Terms).fields, ids=lambda field: field.name)
def test_every_terms_key_is_documented(field):
    free = {"clauses": CLAUSE_TOPICS, "explanation": [item.key for item in ITEMS]}
    keys = list(free.get(field.name) or keys_below(field.type))
    section = TERMS.partition(f"### `{field.name}`" if keys else "### Top level")[2].partition("\n##")[0]
    assert [key for key in keys or [field.name] if not re.search(rf"[`.]{key}[`.]", section)] == []


def test_every_assumption_is_listed_with_the_terms_that_make_it():
    rows = {
        key: line
        for line in TERMS.partition("## Assumptions")[2].splitlines()
        for key in re.findall(r"^\| `(\w+)`", line)
    }
    assert rows.keys() == UNDER_ALL_TERMS.keys() | PARTICULAR.keys()
    for terms in shipped_ids():
        assert {key for key, line in rows.items() if f"`{terms}`" in line} == set(load_terms(terms).assumptions)


def test_every_link_and_picture_exists():
    links = [
        (path, link)
        for path, text in (DOCS | MANUAL).items()
        for link in re.findall(r"\]\((?!https?:|#)([^)#]+)", text)
    ]
    assert links and [(path.name, link) for path, link in links if not (path.parent / link).exists()] == []
