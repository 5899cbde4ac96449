"""Moves a ledger between a file and a server, in either direction."""

from contextlib import closing
from pathlib import Path

from desk.base.refusal import Refusal
from desk.operations.core.desk import Desk
from desk.operations.core.operation import require_manager
from desk.operations.core.progress import Progress, quietly
from desk.operations.safekeeping.verifying import ledger_faults
from desk.store.copies import publish, scratch_beside
from desk.store.engine import Engine
from desk.store.opening import create_engine, is_file_ledger, require_vacant
from desk.store.tables import copy_tables, differing_tables


def move_ledger(desk: Desk, target: str, progress: Progress = quietly) -> None:
    """Nobody can write meanwhile. The old ledger is left readable but retired, so that no work goes into it unseen."""
    require_vacant(target)
    with desk.engine.writing():
        work = desk.begin(scratch=False)
        require_manager(work)
        if is_file_ledger(target):
            with scratch_beside(Path(target)) as scratch:
                _copy(desk.engine, str(scratch), progress)
                publish(scratch, Path(target))
        else:
            _copy(desk.engine, target, progress)
        work.site.mode = "retired"
        work.log.save_site(work.site)


def copy_across(desk: Desk, target: str, progress: Progress = quietly) -> None:
    """One moment's state, while others go on writing."""
    with desk.engine.reading():
        _copy(desk.engine, target, progress)


def _copy(source: Engine, location: str, progress: Progress) -> None:
    """The copy is committed only once every table equals the source's and it passes `verify`."""
    with closing(create_engine(location)) as target, target.writing():
        copy_tables(source, target, progress)
        faults = differing_tables(source, target) or ledger_faults(Desk(target).begin(scratch=True), progress)
        if faults:
            raise Refusal(
                "bad_copy", "The copy failed its check, so nothing was changed: {faults}", faults=" ".join(faults[:5])
            )
