"""Where the practice company is kept."""

from pathlib import Path
from tempfile import TemporaryDirectory

from desk.base.refusal import Refusal
from desk.operations.core.ledgers import data_folder, open_ledger
from desk.operations.core.progress import Progress, quietly
from desk.operations.practice.building import build_demo
from desk.operations.safekeeping.moving import copy_across
from desk.store.opening import is_file_ledger, ledger_exists, require_vacant


def practice_location() -> str:
    return str(data_folder() / "practice.sqlite")


def ensure_demo(
    location: str, customers: int = 300, months: int = 12, progress: Progress = quietly, *, fresh: bool = False
) -> bool:
    """Builds it unless it is there already, and says whether it did. A real ledger is never touched."""
    if ledger_exists(location):
        with open_ledger(location) as desk:
            if desk.read(lambda work: work.site.mode) != "practice":
                raise Refusal(
                    "not_practice", "{path} is a real ledger. Give the demo another file.", path=desk.engine.location
                )
        if not fresh:
            return False
    if not is_file_ledger(location):
        _build_on_server(location, customers, months, progress)
        return True
    # Built under another name, so that an interrupted build is never taken for a finished one.
    unfinished = f"{location}.building"
    _remove(unfinished)
    build_demo(unfinished, customers, months, progress)
    _remove(location)
    Path(unfinished).replace(location)
    return True


def _build_on_server(location: str, customers: int, months: int, progress: Progress) -> None:
    require_vacant(location)
    with TemporaryDirectory() as folder:
        built = str(Path(folder) / "practice.sqlite")
        build_demo(built, customers, months, progress)
        with open_ledger(built) as desk:
            copy_across(desk, location)


def _remove(location: str) -> None:
    for suffix in ("", "-wal", "-shm"):
        Path(location + suffix).unlink(missing_ok=True)
