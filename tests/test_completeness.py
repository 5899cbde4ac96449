"""Nothing ships untranslated or undocumented."""

import io
import re
import runpy
import string
from gettext import GNUTranslations

import msgspec
import pytest
from babel.messages import Catalog
from babel.messages.mofile import read_mo, write_mo
from typer.main import get_command

from desk.base import language
from desk.cli.application import build_app
from desk.rules.explanation import ITEMS
from desk.terms.assumptions import PARTICULAR, UNDER_ALL_TERMS
from desk.terms.loading import load_terms, shipped_ids
from desk.terms.schema import CLAUSE_TOPICS, Terms
from tests.support.command import ROOT

DOCS = {path: path.read_text("utf-8") for path in (ROOT / "README.md", *(ROOT / "docs").rglob("*.md"))}
MANUAL = {path: path.read_text("utf-8") for path in (ROOT / "resources/manual").glob("*.md")}
TERMS = DOCS[ROOT / "docs/terms.md"]
TRANSLATIONS = runpy.run_path(str(ROOT / "packaging/translations.py"))


def slots(text):
    return {name for _, name, _, _ in string.Formatter().parse(text) if name}


def forms(text):
    return list(text) if isinstance(text, list | tuple) else [text]


def entries(catalogue):
    return {(message.context, *forms(message.id)): forms(message.string) for message in catalogue if message.id}


def test_every_phrase_has_one_japanese_translation_with_the_same_slots():
    japanese = entries(TRANSLATIONS["read"]())
    assert japanese.keys() ^ entries(TRANSLATIONS["extracted"]()).keys() == set(), "run packaging/translations.py"
    assert [key for key, (text,) in japanese.items() if not text] == []
    assert [key for key, (text,) in japanese.items() if slots(key[-1]) != slots(text)] == []


def test_the_compiled_catalogue_is_the_written_one():
    with TRANSLATIONS["MO"].open("rb") as file:
        compiled = entries(read_mo(file))
    written = {key: texts for key, texts in entries(TRANSLATIONS["read"]()).items() if all(texts)}
    assert [key for key in compiled | written if compiled.get(key) != written.get(key)] == []


def test_contexts_plurals_and_nested_phrases_get_from_the_source_to_the_screen(tmp_path, monkeypatch):
    (tmp_path / "screen.py").write_text(
        """f"{tr('Open')}"; Refusal("code", "No", why=[tr_in("valve", "Open")]); tr(name)\n"""
        """tr_count("{count} bill", "{count} bills", len(bills))"""
    )
    japanese = {
        (None, "Open"): "開く",
        (None, "No"): "いいえ",
        ("valve", "Open"): "開栓",
        (None, "{count} bill", "{count} bills"): ("{count}件",),
    }
    assert entries(TRANSLATIONS["extracted"](tmp_path)).keys() == japanese.keys()
    catalogue, compiled = Catalog("ja"), io.BytesIO()
    for (context, *english), text in japanese.items():
        catalogue.add(english if english[1:] else english[0], text, context=context)
    write_mo(compiled, catalogue)
    monkeypatch.setattr(language, "japanese_catalogue", lambda: GNUTranslations(io.BytesIO(compiled.getvalue())))

    def shown():
        counts = [language.tr_count("{count} bill", "{count} bills", count) for count in (1, 2)]
        return [language.tr(""), language.tr("Open"), language.tr_in("valve", "Open"), *counts]

    monkeypatch.setattr(language, "_chosen", "en")
    assert shown() == ["", "Open", "Open", "1 bill", "2 bills"]
    with language.in_japanese():
        assert shown() == ["", "開く", "開栓", "1件", "2件"]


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
