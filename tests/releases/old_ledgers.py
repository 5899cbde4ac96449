"""The first release's ledger on either engine. Run as a program, it upgrades one and is killed part-way."""

import json
import lzma
import sys
from contextlib import closing
from unittest.mock import patch

from msgspec.structs import replace

from desk.model.company import Wording
from desk.model.ids import COMPANY
from desk.operations.core.ledgers import open_ledger
from desk.operations.core.links import links
from desk.store.migrations import MIGRATIONS, VERSION
from desk.store.opening import create_engine, open_engine
from desk.store.server_address import is_server
from desk.store.tables import copy_tables
from tests.soak.victim import die
from tests.support.command import ROOT

FIRST = ROOT / "tests/fixtures/format-1"
EXPECTED = json.loads((FIRST / "expected.json").read_text("utf-8"))
CREDENTIALS = EXPECTED["manager"], EXPECTED["password"]


def unpack(name, target):
    target.write_bytes(lzma.decompress((FIRST / f"{name}.xz").read_bytes()))
    return target


def first_ledger(location, scratch):
    file = unpack("ledger.sqlite", scratch / "first.sqlite")
    if not is_server(location):
        return str(file.rename(location))
    with (
        patch.multiple("desk.store.postgres", MIGRATIONS=MIGRATIONS[:1], VERSION=1),
        closing(open_engine(str(file))) as source,
        closing(create_engine(location)) as target,
        target.writing(),
    ):
        copy_tables(source, target, lambda done, total: None, source.tables())
    return location


def format_of(location):
    with closing(open_engine(str(location))) as engine:
        return engine.version


def add_wording(work):
    work.add(COMPANY, Wording("receipt.opening", "更新済み"))


def with_steps(*steps):
    return patch("desk.operations.core.desk.links", lambda: replace(links(), after_upgrade_to={VERSION: steps}))


if __name__ == "__main__":
    location, moment = sys.argv[1:]

    def progress(done, total):
        if moment == ("rebuild" if total == len(EXPECTED["balances"]) + 1 else "backup") and done > total // 2:
            die()

    with with_steps(add_wording, lambda work: die()):
        open_ledger(location, progress)
