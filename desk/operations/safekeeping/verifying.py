"""Checks a ledger against itself."""

from collections.abc import Iterator

import msgspec

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.model.billing import Bill
from desk.model.ids import make_id, split_id
from desk.model.registry import decode_fact
from desk.operations.core.desk import Desk
from desk.operations.core.progress import Progress, quietly
from desk.operations.core.work import Work
from desk.rules.book import summed_balance
from desk.store.derived import Derived
from desk.store.log import operation_hash
from desk.store.turnover import SUMMED_KINDS, Turnover, stored_turnover

_MOST_FAULTS = 100


def verify(desk: Desk, progress: Progress = quietly) -> list[str]:
    """The file, the chain of operations, and every derived row and balance against the facts. Empty when sound."""
    return desk.read(ledger_faults, progress)


def ledger_faults(work: Work, progress: Progress) -> list[str]:
    engine = work.log.engine
    faults = engine.faults() or [*_chain_faults(work), *_subject_faults(work, Derived(engine), progress)]
    return faults[:_MOST_FAULTS]


def way_back() -> str:
    """What to say under a list of faults."""
    return tr(
        "Enter nothing more. If “gas-desk verify --rebuild” does not mend this, restore the latest backup; "
        "the damaged file is kept."
    )


def rebuild_derived(desk: Desk, progress: Progress = quietly) -> None:
    """Makes the derived tables again from the facts, which it does not touch."""
    with desk.engine.writing():
        Derived(desk.engine).rebuild_all(progress)


def _chain_faults(work: Work) -> Iterator[str]:
    site = work.site
    last: dict[tuple[int, int], tuple[int, str]] = {}
    turnover = Turnover()
    for operation, rows in work.log.operations_after():
        office, epoch, serial = split_id(operation.id)
        if (serial - 1, operation.previous) != last.get((office, epoch), (0, "")):
            yield tr("The operation before {id} is missing or was changed.", id=operation.id)
        if operation_hash(operation, rows) != operation.hash:
            yield tr("Operation {id} is not as it was written.", id=operation.id)
        else:
            for row in rows:
                if row.kind in SUMMED_KINDS:
                    turnover.add(row.posted, decode_fact(row.kind, row.body))
        last[office, epoch] = serial, operation.hash
    if last.get((site.site, site.epoch), (0, "")) != (site.last_operation, site.last_hash):
        yield tr("The latest operation, {id}, is missing.", id=make_id(site.site, site.epoch, site.last_operation))
    if turnover.rows != stored_turnover(work.log.engine):
        yield tr("The daily sums differ from the facts.")


def _subject_faults(work: Work, derived: Derived, progress: Progress) -> Iterator[str]:
    subjects = sorted({*work.log.subjects(), *derived.subjects()})
    for done, subject in enumerate(subjects):
        progress(done, len(subjects))
        try:
            tables, facts, account = derived.differences(subject)
        except (Refusal, msgspec.DecodeError, KeyError, StopIteration):
            yield tr("The facts of account {account} cannot be read.", account=subject)
            continue
        name = account.number if account else subject
        if tables:
            yield tr("Account {account}: {tables} differ from the facts.", account=name, tables=", ".join(tables))
        if account and account.book.balance != summed_balance(facts):
            yield tr("Account {account}: the balance is not the sum of its entries.", account=name)
        for bill in facts:
            if isinstance(bill, Bill) and bill.total != bill.pricing.charge + sum(extra.yen for extra in bill.extras):
                yield tr("Account {account}: the lines of bill {id} do not add up.", account=name, id=bill.id)
