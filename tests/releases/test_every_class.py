"""Ledgers that a release wrote, with every class and kind of paper that it had. `gathering.py` kept them."""

import json
import lzma
import sqlite3
import tarfile
from contextlib import closing

import pytest

from desk.model.facts import Record, encode
from desk.model.registry import decode_fact
from desk.operations.core.ledgers import open_ledger
from desk.operations.safekeeping.verifying import verify
from tests.releases.old_ledgers import FIRST
from tests.releases.reprints import reprint
from tests.releases.snapshot import snapshot_of

EXPECTED = json.loads((FIRST / "every-class.json").read_text("utf-8"))
PAPERS = {name: (file, paper) for file, held in EXPECTED.items() for name, paper in held["papers"].items()}
BASES = {"Fact", "Record", "Printed"}  # nothing is stored under these names
LETTER_KINDS = 47  # all that the first release words, but for the notice of an interruption, which it does not keep


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("every-class")
    with tarfile.open(FIRST / "every-class.tar.xz") as archive:
        archive.extractall(folder, filter="data")
    (folder / "ledger.sqlite").write_bytes(lzma.decompress((FIRST / "ledger.sqlite.xz").read_bytes()))
    return folder


def test_every_class_is_there_and_reads_as_it_was_written(folder):
    kinds = set()
    for name in EXPECTED:
        with closing(sqlite3.connect(folder / name)) as file:
            for kind, body, ref, tag, once in file.execute("SELECT kind, body, ref, tag, once FROM facts"):
                fact = decode_fact(kind, body)
                assert json.loads(encode(fact)) == json.loads(body), kind
                assert (fact.ref or None, fact.tag or None) == (ref, tag), kind
                assert fact.once == (once and once.partition("\x1f")[0]), kind
                kinds.add(kind)
            for kind, body, key in file.execute("SELECT kind, body, key FROM records"):
                assert isinstance(record := decode_fact(kind, body), Record) and record.key == key, kind
    stored = {name for name, entry in snapshot_of(1).items() if entry.get("class") == "fact"}
    assert kinds >= stored - BASES


def test_each_ledger_upgrades_to_the_same_balances(folder):
    for name, held in EXPECTED.items():
        with open_ledger(str(folder / name)) as desk:
            assert verify(desk) == [], name
            accounts = desk.read(lambda work: work.accounts(work.queries.ids_where()))
            assert {str(account.id): account.book.balance for account in accounts} == held["balances"], name


def test_there_is_a_paper_of_every_kind_and_form():
    bills = {f"bill by slip{slip}, {form}" for slip in ("", " with store slip") for form in ("a4", "postcard")}
    assert PAPERS.keys() >= {*bills, "receipt, 58", "receipt, 80"}
    assert len({name.partition(",")[0] for name in PAPERS if "bill by" not in name}) == LETTER_KINDS


@pytest.mark.parametrize("name", PAPERS)
def test_a_paper_reprints_with_the_same_text_in_the_same_places(folder, name):
    file, was = PAPERS[name]
    with open_ledger(str(folder / file)) as desk:
        now = desk.read(reprint, *was["where"])
    assert now["text"] == was["text"]
    assert now["positions"] == was["positions"]
