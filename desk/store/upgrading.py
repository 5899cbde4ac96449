"""Brings an older ledger to this format in one transaction, so that a crash leaves it wholly one or the other."""

from collections.abc import Callable
from contextlib import closing
from pathlib import Path

from msgspec import DecodeError

from desk.store.copies import Steps, copy_ledger, publish, scratch_beside, time_stamp
from desk.store.derived import Derived
from desk.store.engine import Engine
from desk.store.server_address import is_server
from desk.store.sqlite import SqliteEngine
from desk.store.sqlite_errors import corrupt
from desk.store.tables import copy_tables


def upgrade(engine: Engine, backups: Path | None, progress: Steps, then: Callable[[int], None] | None = None) -> None:
    """`backups` is None only for a copy of a backup. `then` is given the old format, inside the transaction."""
    with engine.upgrading():
        if not engine.outdated:
            return  # another window got there first
        was = engine.version
        progress(0, 0)
        if backups:  # under the write lock, so that it lacks nothing
            _back_up(engine, backups / f"upgrade-from-{was}-{time_stamp()}.sqlite", progress)
        engine.migrate()
        try:
            Derived(engine).rebuild_all(progress)
        except (DecodeError, KeyError, StopIteration) as error:
            raise corrupt(engine.location) from error
        engine.after_bulk_load()
        if then:
            then(was)


def _back_up(engine: Engine, target: Path, progress: Steps) -> None:
    """In the old format, so that the old program can restore it."""
    with scratch_beside(target) as scratch, scratch_beside(target) as fetched:
        source = engine.location
        if is_server(source):
            source = str(fetched)
            with closing(SqliteEngine(source, create=True, version=engine.version)) as file, file.writing():
                copy_tables(engine, file, progress, file.tables())
        copy_ledger(source, scratch, progress, as_backup=True)
        publish(scratch, target)
