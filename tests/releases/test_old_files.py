"""The files of every released format open whole. `python -m tests.releases` made each folder, once."""

import json
import lzma
from pathlib import Path

import pytest

from desk.model.facts import encode
from desk.model.registry import decode_fact
from desk.operations.branches.enrolling import join_company
from desk.operations.branches.receiving import import_bundle
from desk.operations.core.ledgers import open_ledger
from desk.operations.money.payments import take_payment
from desk.operations.safekeeping.restoring import restore
from desk.operations.safekeeping.verifying import verify
from desk.operations.staff.signing_in import sign_in
from desk.terms.loading import load_terms
from tests.releases.contents import balances_of, prints_of
from tests.support.office import day

FIXTURES = Path(__file__).parents[1] / "fixtures"


class Kept:
    def __init__(self, folder, scratch):
        self.folder, self.scratch, self.location = folder, scratch, str(scratch / "ledger.sqlite")
        self.expected = json.loads((folder / "expected.json").read_text("utf-8"))
        self.credentials = self.expected["manager"], self.expected["password"]

    def unpack(self, name):
        (self.scratch / name).write_bytes(lzma.decompress((self.folder / f"{name}.xz").read_bytes()))
        return self.scratch / name

    def open(self):
        desk = open_ledger(self.location)
        desk.day = day("2026-06-22")
        sign_in(desk, *self.credentials)
        return desk

    def assert_whole(self, desk):
        """And fit for work: the last customer pays off the rest of his bill."""
        assert verify(desk) == []
        stored = desk.read(lambda work: list(work.log.operations_after()))
        assert set(self.expected["operations"]) <= {operation.id for operation, _ in stored}
        for row in (row for _, rows in stored for row in rows):
            # A decoder passes over a field that it no longer knows, so each fact must also come back the same.
            assert json.loads(encode(decode_fact(row.kind, row.body))) == json.loads(row.body), row.kind
        assert desk.read(balances_of) == self.expected["balances"]
        account = desk.read(lambda work: work.account(max(work.queries.ids_where())))
        # Table A: 845.90 + 235.40 × 20 = 5,553 yen, of which 5,000 is paid.
        assert (account.customer.name, account.book.balance) == ("見本 太郎", 553)
        desk.do(take_payment, account.id, 553)
        assert desk.read(balances_of)[account.number] == 0


@pytest.fixture(params=sorted({"format-1", *(folder.name for folder in FIXTURES.glob("format-*"))}))
def kept(request, tmp_path):
    return Kept(FIXTURES / request.param, tmp_path)


def test_the_ledger_opens_and_reprints_every_paper_as_it_was(kept):
    kept.unpack("ledger.sqlite")
    with kept.open() as desk:
        assert desk.read(prints_of) == kept.expected["prints"]
        kept.assert_whole(desk)


@pytest.mark.parametrize("encrypted", [False, True])
def test_a_backup_is_restored(kept, encrypted):
    backup = kept.unpack("backup.sqlite")
    if encrypted:  # from a copy, since a restore leaves a mark beside its backup
        backup.write_bytes((kept.folder / "encrypted-backup.zip").read_bytes())
    restore(backup, kept.location, credentials=lambda: kept.credentials, passphrase=lambda: kept.expected["passphrase"])
    with kept.open() as desk:
        kept.assert_whole(desk)


def test_a_branch_joins_and_takes_the_update(kept):
    join_company(kept.location, kept.folder / "enrolment.gasbundle", kept.expected["code"])
    with kept.open() as desk:
        assert desk.read(balances_of) != kept.expected["balances"]
        import_bundle(desk, kept.folder / "update.gasbundle")
        kept.assert_whole(desk)


def test_the_terms_file_gives_the_terms_that_the_ledger_holds(kept):
    kept.unpack("ledger.sqlite")
    with kept.open() as desk:
        assert load_terms(str(kept.folder / "terms.toml")) == desk.read(lambda work: work.terms)
