"""The tables in docs/clauses cover every clause, and name only what exists."""

import re
import runpy

import msgspec
import pytest

from desk.terms.loading import shipped_ids
from desk.terms.schema import Terms
from tests.support.command import ROOT
from tests.test_completeness import keys_below

LAST_CLAUSE = {"ogaki": 44, "asahikawa-ebetsu": 42, "majime": 47, "chubu-miraiz": 28, "gotemba": 14}
PAGES = {terms: (ROOT / f"docs/clauses/{terms}.md").read_text("utf-8") for terms in shipped_ids()}


@pytest.mark.parametrize("terms", PAGES)
def test_every_clause_has_a_row(terms):
    cells = re.findall(r"^\| (\d[^|]*)", PAGES[terms], re.MULTILINE)
    numbers = {int(number) for cell in cells for number in re.findall(r"(?:^|, )([0-9]+)", cell)}
    assert numbers == set(range(1, LAST_CLAUSE[terms] + 1))


def test_the_modules_keys_and_menu_entries_exist():
    text = "".join(PAGES.values())
    phrases = runpy.run_path(str(ROOT / "packaging/translations.py"))["source_phrases"]()
    keys = {f"{top.name}.{key}" for top in msgspec.inspect.type_info(Terms).fields for key in keys_below(top.type)}
    assert [name for name in re.findall(r"\*\*(.+?)\*\*", text) if name not in phrases] == []
    assert [path for path in re.findall(r"`([\w/]+\.py)`", text) if not (ROOT / "desk" / path).exists()] == []
    assert [key for key in re.findall(r"`(\w+\.\w+)`", text) if key not in keys] == []


def test_the_tests_that_the_tables_name_exist():
    sources = "".join(path.read_text("utf-8") for path in (ROOT / "tests").rglob("test_*.py"))
    named = set(re.findall(r"`(test_\w+)`", "".join(PAGES.values())))
    assert named and named - set(re.findall(r"^def (test_\w+)", sources, re.MULTILINE)) == set()
