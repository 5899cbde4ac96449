"""Builds a large ledger in bulk: a practice company lived through the real operations, then copied under new ids."""

import os
import re
import shutil
from datetime import date
from pathlib import Path

import msgspec
from msgspec.structs import replace

from desk.model.ids import COMPANY, make_id
from desk.model.registry import decode_fact
from desk.operations.core.ledgers import open_ledger
from desk.operations.practice.building import build_demo
from desk.rules.account import Account
from desk.store.derived import Derived
from desk.store.log import FactRow, Log, operation_hash

TODAY = date(2026, 5, 29)
BLOCK = 500
FIRST_ID = make_id(1, 1, 0)
# An id, then the starts of a customer number, phone, meter number, supply point and block of the town.
VARYING = re.compile(
    r"(?<!\d)(?:(101\d{10})(?!\d)|(101000)(?=\d{3}(?!\d))|(090-0000)|(N240)|(99900000000))|(?<=\D)([1-9])(?=丁目)"
)


class Pattern:
    """A text in which whatever must differ between copies is a slot."""

    def __init__(self, text, shared_ids):
        self.ids = []

        def slot(match):
            if not match[1]:
                return f"{{1[{match.lastindex}]}}"
            if int(match[1]) in shared_ids:
                return match[0]
            self.ids.append(int(match[1]))
            return f"{{0[{len(self.ids) - 1}]}}"

        self.format = VARYING.sub(slot, text.replace("{", "{{").replace("}", "}}")).format

    def fill(self, shift, starts):
        return self.format([known + shift for known in self.ids], starts)


def build(path, accounts, months):
    unfinished = Path(f"{path}.building")
    unfinished.unlink(missing_ok=True)
    build_demo(str(unfinished), min(accounts, BLOCK), months, today=TODAY, extras=False)
    with open_ledger(str(unfinished)) as desk:
        engine = desk.engine
        engine.execute("PRAGMA synchronous = OFF")
        engine.execute("PRAGMA cache_size = -1500000")
        _multiply(engine, accounts // BLOCK)
    unfinished.replace(path)


def _multiply(engine, blocks):
    journal, derived = Log(engine), Derived(engine)
    site = journal.site()
    span = site.last_id
    shared = {int(found) for row in journal.rows_of(COMPANY) for found in re.findall(r"101\d{10}", row.body)}

    def pattern(text):
        return text and Pattern(text, shared)

    history = [
        (operation, [(row, pattern(row.tag), pattern(row.once), pattern(row.body)) for row in rows])
        for operation, rows in journal.operations_after()
        if all(row.subject != COMPANY for row in rows)
    ]
    states = [pattern(state) for (state,) in engine.query("SELECT state FROM states ORDER BY id")]
    record_kinds = {kind for (kind,) in engine.query("SELECT DISTINCT kind FROM records")} | {"Bill"}
    for block in range(1, blocks):
        shift = span * block
        starts = {2: f"101{block:03}", 3: f"090-{block:04}", 4: f"N{240 + block}", 5: f"999{block:08}", 6: block + 10}
        with engine.writing():
            for operation, patterns in history:
                site.last_operation += 1
                site.rank += 1
                header = replace(operation, id=FIRST_ID + site.last_operation, rank=site.rank, previous=site.last_hash)
                rows = [
                    FactRow(
                        *(header.id, row.position, header.rank, row.posted, row.subject + shift, row.kind),
                        row.ref and row.ref + shift,
                        *(text and text.fill(shift, starts) for text in texts),
                    )
                    for row, *texts in patterns
                ]
                site.last_hash = operation_hash(header, rows)
                journal.append(replace(header, hash=site.last_hash), rows)
                records = [row for row in rows if row.kind in record_kinds]
                derived.save_facts(records, [decode_fact(row.kind, row.body) for row in records])
            copies = (msgspec.json.decode(state.fill(shift, starts), type=Account) for state in states)
            derived.save_accounts((account, None) for account in copies)
            site.last_id, site.last_account = shift + span, (block + 1) * 1000
            journal.save_site(site)


def cached(folder, accounts, months):
    path = folder / f"ledger-{accounts}-{months}.sqlite"
    if not path.exists():
        build(path, accounts, months)
    return path


def working_copy(source, name):
    copy = source.with_name(name)
    for suffix in ("-wal", "-shm"):
        Path(f"{copy}{suffix}").unlink(missing_ok=True)
    shutil.copyfile(source, copy)
    if hasattr(os, "sync"):
        os.sync()  # or what is measured next pays for writing the copy out
    return copy
