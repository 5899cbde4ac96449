"""A pytest plugin that keeps a few of the tests' ledgers, which together hold every stored class and kind of paper.

Once FOLDER has its ledger, run:
`python -m pytest -p tests.releases.gathering --keep-in FOLDER tests/operations tests/releases/rare_facts.py`
"""

import json
import lzma
import os
import tarfile
import tempfile
from pathlib import Path
from unittest.mock import patch

import pytest

from desk.base.refusal import Refusal
from desk.operations.core.desk import Desk
from desk.operations.core.ledgers import open_ledger
from desk.operations.safekeeping.verifying import verify
from desk.store.copies import copy_ledger
from tests.releases.reprints import papers_in, reprint

_scratch = tempfile.TemporaryDirectory()
_held = {}  # by ledger file: the names of its classes and papers


def pytest_addoption(parser):
    parser.addoption("--keep-in", type=Path, required=True)


def pytest_configure(config):
    if (config.option.keep_in / "every-class.tar.xz").exists():
        raise pytest.UsageError("A released format's files are never made again.")
    patch("platform.node", lambda: "counter-1").start()
    patch("getpass.getuser", lambda: "見本").start()
    patch.dict(os.environ, XDG_DATA_HOME=_scratch.name, WIN_PD_OVERRIDE_LOCAL_APPDATA=_scratch.name).start()


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call(item):
    result = yield
    if item.get_closest_marker("hypothesis"):  # their ledgers are large
        return result
    for number, file in enumerate(sorted(item.funcargs["tmp_path"].glob("*.sqlite"))):
        copy = Path(_scratch.name, f"{item.originalname.removeprefix('test_')[:60]}-{len(_held)}-{number}.sqlite")
        try:
            copy_ledger(str(file), copy, lambda done, total: None, as_backup=False)
            _note(copy)
        except (Refusal, KeyError, ValueError):
            continue  # a test damaged it on purpose
    return result


def _note(file):
    with open_ledger(str(file)) as desk:
        bodies = desk.engine.query("SELECT kind, body FROM facts")
        held = {kind for kind, _ in bodies} | desk.read(papers_in).keys()
        names_a_path = any(tempfile.gettempdir() in body for _, body in bodies)
        if held.difference(*_held.values()) and not names_a_path and not verify(desk):
            _held[file] = held


def _contents(desk: Desk, wanted):
    accounts = desk.read(lambda work: work.accounts(work.queries.ids_where()))
    papers = {name: where for name, where in sorted(desk.read(papers_in).items()) if name in wanted}
    return {
        "balances": {str(account.id): account.book.balance for account in accounts},
        "papers": {name: {"where": where, **desk.read(reprint, *where)} for name, where in papers.items()},
    }


def pytest_sessionfinish(session):
    folder, first = session.config.option.keep_in, Path(_scratch.name, "ledger.sqlite")
    first.write_bytes(lzma.decompress((folder / "ledger.sqlite.xz").read_bytes()))
    with open_ledger(str(first)) as desk:
        _held[first] = {kind for (kind,) in desk.engine.query("SELECT kind FROM facts")} | desk.read(papers_in).keys()
    wanted, expected, file = set().union(*_held.values()), {}, first
    with tarfile.open(folder / "every-class.tar.xz", "w:xz") as archive:
        while wanted:
            if file != first:
                archive.add(
                    file, file.name, filter=lambda entry: entry.replace(uid=0, gid=0, uname="", gname="", deep=False)
                )
            with open_ledger(str(file)) as desk:
                expected[file.name] = _contents(desk, wanted)
            wanted -= _held[file]
            file = max(_held, key=lambda one: (len(_held[one] & wanted), -one.stat().st_size))
    (folder / "every-class.json").write_text(json.dumps(expected, ensure_ascii=False, indent=1) + "\n", "utf-8")
