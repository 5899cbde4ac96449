"""Takes a checked copy of a ledger."""

import shutil
from pathlib import Path

from desk.base.refusal import Refusal
from desk.operations.core.desk import Desk
from desk.operations.core.operation import require_manager
from desk.operations.core.progress import Progress, quietly
from desk.operations.safekeeping.moving import copy_across
from desk.store.compact import write_compact
from desk.store.copies import backup_owner, copy_ledger, publish, scratch_beside, time_stamp
from desk.store.log import Log, operation_hash
from desk.store.opening import is_file_ledger, ledger_exists
from desk.store.server_address import is_server
from desk.store.sqlite import SqliteEngine
from desk.store.sqlite_errors import corrupt, writing_to

_SPARE = 20 * 2**20  # bytes
_COMPACT_SHARE = 0.2  # of the ledger's size, generously


def back_up(desk: Desk, target: Path, progress: Progress = quietly) -> Path:
    """To a file, or under a dated name in a folder. It replaces nothing but an earlier backup of this office."""
    desk.read(require_manager)  # it holds every customer
    with writing_to(str(target)):
        if target.is_dir():
            target /= f"backup-{time_stamp()}.sqlite"
    site = desk.read(lambda work: work.site)
    if ledger_exists(str(target)) and backup_owner(target) != (site.company, site.site):
        raise Refusal("ledger_exists", "{path} already exists. Choose another name.", path=target, field="to")
    write_backup(desk, target, progress)
    return target


def write_backup(desk: Desk, target: Path, progress: Progress) -> None:
    """The copy gets its name only once its pages and the hash of every operation in it have been checked."""
    location = desk.engine.location
    with scratch_beside(target) as scratch, scratch_beside(target) as fetched:
        if is_server(location):
            copy_across(desk, str(fetched), progress)
        elif is_file_ledger(location):
            _require_room(Path(location), target.parent)
        copy_ledger(str(fetched) if is_server(location) else location, scratch, progress, as_backup=True)
        try:
            _check_operations(scratch, progress)
        except Refusal as refusal:
            raise (corrupt(location) if refusal.code == "corrupt" else refusal) from None
        publish(scratch, target)


def write_compact_backup(desk: Desk, target: Path, progress: Progress) -> None:
    """Of a ledger file. Damage anywhere in that file is refused, so that it is noticed on the day."""
    engine = desk.engine
    with scratch_beside(target) as scratch:
        _require_room(Path(engine.location), target.parent, _COMPACT_SHARE)
        with engine.reading():
            write_compact(engine, scratch, progress)
            progress(0, 0)
            if engine.faults():
                raise corrupt(engine.location)
        publish(scratch, target)


def _require_room(ledger: Path, folder: Path, share: float = 1) -> None:
    """A backup that filled the ledger's own disk would stop the counter."""
    spare = _SPARE if folder.stat().st_dev == ledger.stat().st_dev else 0
    if (lacking := int(ledger.stat().st_size * share) + spare - shutil.disk_usage(folder).free) > 0:
        raise Refusal(
            "disk_full",
            "There is no room for a backup in {folder}. Free {megabytes:,} MB there, or save it on another disk.",
            folder=folder,
            megabytes=lacking // 2**20 + 1,
        )


def _check_operations(copy: Path, progress: Progress) -> None:
    with Desk(SqliteEngine(str(copy))) as desk, desk.engine.reading():
        for operation, rows in Log(desk.engine).operations_after():
            progress(0, 0)
            if operation_hash(operation, rows) != operation.hash:
                raise corrupt(str(copy))
