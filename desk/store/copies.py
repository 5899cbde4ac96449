"""Whole copies of a ledger file: taking one, checking it, and putting one in a ledger's place."""

import errno
import sqlite3
import stat
import uuid
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from desk.base import atomic_files, clock
from desk.base.refusal import Refusal
from desk.store.sqlite_errors import as_refusals, corrupt, not_a_ledger, writing_to

APPLICATION_ID = 0x47617344  # "GasD"
BACKUP_ID = 0x47617342  # "GasB": can be read and verified, but takes no entries until it is restored
_COMPANIONS = ("-wal", "-shm", "-journal")
_PAGES_A_STEP = 4096

Steps = Callable[[int, int], None]


def backup_folder(location: str) -> Path:
    """Beside the ledger, so that it is known even when the ledger cannot be opened."""
    return Path(f"{location}.backups")


def time_stamp() -> str:
    return clock.now().strftime("%Y%m%d-%H%M%S")


@contextmanager
def scratch_beside(target: Path) -> Iterator[Path]:
    """A name to build a ledger under. Refusals name the target, since the scratch name means nothing to a clerk."""
    with writing_to(str(target)), atomic_files.scratch_beside(target, _COMPANIONS) as scratch:
        try:
            yield scratch
        except Refusal as refusal:
            if refusal.facts.get("path") == str(scratch):
                refusal.facts["path"] = str(target)
            raise


def publish(scratch: Path, target: Path) -> None:
    """Gives a finished ledger its name. One that still has a log is not finished."""
    if Path(f"{scratch}-wal").exists():
        raise OSError(errno.ENOSPC, "the log could not be written into the file")
    atomic_files.publish(scratch, target)


def copy_ledger(source: str, scratch: Path, progress: Steps, *, as_backup: bool) -> None:
    """One moment's state in a single file, checked page by page. Clerks go on writing meanwhile."""
    with as_refusals(source), closing(sqlite3.connect(source, isolation_level=None)) as connection:
        if connection.execute("PRAGMA application_id").fetchone()[0] not in (APPLICATION_ID, BACKUP_ID):
            raise not_a_ledger(source)
        _copy(connection, source, scratch, progress, BACKUP_ID if as_backup else APPLICATION_ID)


def _copy(connection: sqlite3.Connection, source: str, scratch: Path, progress: Steps, kind: int) -> None:
    # Without a read transaction, the copy would start again at every write.
    connection.execute("BEGIN")
    try:
        connection.execute("SELECT COUNT(*) FROM sqlite_schema").fetchall()
        with as_refusals(str(scratch)), closing(sqlite3.connect(scratch, isolation_level=None)) as copy:
            connection.backup(copy, pages=_PAGES_A_STEP, progress=lambda _, left, total: progress(total - left, total))
            copy.execute("PRAGMA journal_mode = DELETE")
            copy.execute(f"PRAGMA application_id = {kind}")
            if copy.execute("PRAGMA integrity_check(1)").fetchall() != [("ok",)]:
                raise corrupt(source)
    except Refusal as refusal:
        raise (corrupt(source) if refusal.code in ("corrupt", "not_a_ledger") else refusal) from refusal.__cause__
    finally:
        connection.rollback()


def backup_owner(path: Path) -> tuple[str, int] | None:
    """The company and office, if the file is a backup. It is only looked at."""
    with suppress(sqlite3.Error), closing(sqlite3.connect(path)) as connection:
        if connection.execute("PRAGMA application_id").fetchone()[0] == BACKUP_ID:
            company, site = connection.execute("SELECT company, site FROM site").fetchone()
            return company, site
    return None


def is_unfinished(location: str) -> bool:
    """Whether the file is what a set-up leaves that was stopped by a full disk or a crash: no entry, not even one."""
    with suppress(sqlite3.Error), closing(sqlite3.connect(location, timeout=0)) as connection:
        if connection.execute("PRAGMA page_count").fetchone()[0] == 1:
            return True
        ours = connection.execute("PRAGMA application_id").fetchone()[0] == APPLICATION_ID
        return (
            ours and not connection.execute("SELECT 1 FROM site UNION ALL SELECT 1 FROM operations LIMIT 1").fetchall()
        )
    return False


def mend_companions(location: str) -> None:
    """A look at a read-only ledger leaves read-only log files, which would go on blocking it once it is writable."""
    with suppress(OSError):
        mode = stat.S_IMODE(Path(location).stat().st_mode)
        for companion in (Path(location + suffix) for suffix in _COMPANIONS):
            if mode & stat.S_IWUSR and companion.exists() and not companion.stat().st_mode & stat.S_IWUSR:
                companion.chmod(mode)


def require_unused(location: str) -> None:
    """Every open connection holds a shared lock on the file, so an exclusive one proves that there is none."""
    if not Path(location).is_file():
        return
    try:
        with as_refusals(location), closing(sqlite3.connect(location, timeout=1, isolation_level=None)) as connection:
            connection.execute("PRAGMA locking_mode = EXCLUSIVE")
            connection.execute("BEGIN EXCLUSIVE")
    except Refusal as refusal:
        if refusal.code == "busy":
            raise Refusal("in_use", "{path} is open in another window. Close it there first.", path=location) from None
    except sqlite3.Error:
        pass  # too damaged for anyone to be working in it


def set_aside(location: str) -> Path | None:
    """Renames a ledger with its log, which SQLite would otherwise play into the next file of that name."""
    present = [suffix for suffix in ("", *_COMPANIONS) if Path(location + suffix).exists()]
    aside = f"{location}.replaced-{time_stamp()}-{uuid.uuid4().hex[:4]}"
    for suffix in present:
        Path(location + suffix).rename(aside + suffix)
    return Path(aside) if "" in present else None
