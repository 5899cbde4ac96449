"""Makes and opens ledgers."""

from contextlib import closing
from datetime import date
from pathlib import Path

from desk.base.display import long_date
from desk.base.language import tr
from desk.formats.disk import write_file
from desk.operations.core.dates import date_doubt
from desk.operations.core.desk import Desk
from desk.operations.core.folders import data_folder as data_folder
from desk.operations.core.folders import upgrade_backup_folder
from desk.operations.core.progress import Progress, quietly
from desk.operations.core.work import Work
from desk.store.opening import is_file_ledger, open_engine, shown_location

_LONGEST_CLOSURE = 21  # days; a longer silence is more likely a wrong clock


def default_location() -> str:
    chosen = data_folder() / "location.txt"
    return (chosen.is_file() and chosen.read_text("utf-8").strip()) or str(data_folder() / "ledger.sqlite")


def remember_location(location: str) -> None:
    """The ledger to open when none is named."""
    plain = str(Path(location).resolve()) if is_file_ledger(location) else shown_location(location)
    data_folder().mkdir(parents=True, exist_ok=True)
    write_file(data_folder() / "location.txt", plain.encode())


def open_ledger(location: str, progress: Progress = quietly) -> Desk:
    """An older ledger is backed up and upgraded first. `progress` is called only then."""
    return Desk(open_engine(location), progress=progress)


def needs_upgrade(location: str) -> bool:
    with closing(open_engine(location)) as engine:
        return engine.outdated and not engine.is_backup


def upgrade_text(location: str) -> str:
    return tr(
        "Upgrading the ledger for this version. A backup of it is first saved in {folder}.",
        folder=upgrade_backup_folder(location),
    )


def clock_warning(work: Work) -> str:
    """Blank unless the computer's date has jumped, and nobody has confirmed it since."""
    last = date.fromisoformat(work.site.last_day) if work.site.last_day else work.today
    if work.site.mode != "live" or 0 <= (work.today - last).days <= _LONGEST_CLOSURE:
        return str(date_doubt(work) or "")
    return tr(
        "This computer says it is {today}, but the last entry was on {last}. Check its clock before you go on.",
        today=long_date(work.today),
        last=long_date(last),
    )
