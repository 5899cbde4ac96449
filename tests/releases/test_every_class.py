"""Ledgers that each release wrote, with every class and kind of paper that it had. `gathering.py` kept them."""

import json
import lzma
import sqlite3
import tarfile
from contextlib import closing
from functools import cache

import pytest

from desk.model.facts import Record, encode
from desk.model.registry import decode_fact
from desk.operations.core.ledgers import open_ledger
from desk.operations.safekeeping.verifying import verify
from desk.store.packing import unpack
from tests.releases.reprints import reprint
from tests.releases.snapshot import RELEASED, snapshot_of
from tests.support.command import ROOT

FOLDERS = {version: ROOT / f"tests/fixtures/format-{version}" for version in RELEASED}
EXPECTED = {version: json.loads((kept / "every-class.json").read_text("utf-8")) for version, kept in FOLDERS.items()}
PAPERS = {
    version: {name: (file, paper) for file, held in files.items() for name, paper in held["papers"].items()}
    for version, files in EXPECTED.items()
}
BASES = {"Fact", "Record", "Printed"}  # nothing is stored under these names
LETTER_KINDS = 47  # all that the first release words, but for the notice of an interruption, which it does not keep
each_format = pytest.mark.parametrize("version", RELEASED)


@pytest.fixture(scope="module")
def unpacked(tmp_path_factory):
    @cache
    def folder_of(version, purpose="opening"):
        folder = tmp_path_factory.mktemp(purpose)
        with tarfile.open(FOLDERS[version] / "every-class.tar.xz") as archive:
            archive.extractall(folder, filter="data")
        (folder / "ledger.sqlite").write_bytes(lzma.decompress((FOLDERS[version] / "ledger.sqlite.xz").read_bytes()))
        return folder

    return folder_of


@each_format
def test_every_class_is_there_and_reads_as_it_was_written(unpacked, version):
    kinds = set()
    for name in EXPECTED[version]:
        with closing(sqlite3.connect(unpacked(version, "untouched") / name)) as file:
            for kind, stored, ref, tag, once in file.execute("SELECT kind, body, ref, tag, once FROM facts"):
                fact = decode_fact(kind, body := unpack(kind, stored))
                assert json.loads(encode(fact)) == json.loads(body), kind
                assert (fact.ref or None, fact.tag or None) == (ref, tag), kind
                assert fact.once == (once and once.partition("\x1f")[0]), kind
                kinds.add(kind)
            for kind, body, key in file.execute("SELECT kind, body, key FROM records"):
                assert isinstance(record := decode_fact(kind, body), Record) and record.key == key, kind
    stored = {name for name, entry in snapshot_of(version).items() if entry.get("class") == "fact"}
    assert stored - BASES - kinds == set()


@each_format
def test_each_ledger_opens_with_the_same_balances(unpacked, version):
    for name, held in EXPECTED[version].items():
        with open_ledger(str(unpacked(version) / name)) as desk:
            assert verify(desk) == [], name
            accounts = desk.read(lambda work: work.accounts(work.queries.ids_where()))
            assert {str(account.id): account.book.balance for account in accounts} == held["balances"], name


@each_format
def test_there_is_a_paper_of_every_kind_and_form(version):
    bills = {f"bill by slip{slip}, {form}" for slip in ("", " with store slip") for form in ("a4", "postcard")}
    assert PAPERS[version].keys() >= {*bills, "receipt, 58", "receipt, 80"}
    assert len({name.partition(",")[0] for name in PAPERS[version] if "bill by" not in name}) >= LETTER_KINDS


@pytest.mark.parametrize(("version", "name"), [(version, name) for version in RELEASED for name in PAPERS[version]])
def test_a_paper_reprints_with_the_same_text_in_the_same_places(unpacked, version, name):
    file, was = PAPERS[version][name]
    with open_ledger(str(unpacked(version) / file)) as desk:
        now = desk.read(reprint, *was["where"])
    assert now["text"] == was["text"]
    assert now["positions"] == was["positions"]
