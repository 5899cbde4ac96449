"""Makes and opens ledgers."""

from datetime import date
from pathlib import Path

import platformdirs

from desk.base.display import long_date
from desk.base.language import tr
from desk.formats.disk import write_file
from desk.operations.core.desk import Desk
from desk.operations.core.work import Work
from desk.store.opening import is_file_ledger, open_engine, shown_location

_LONGEST_CLOSURE = 21  # days; a longer silence is more likely a wrong clock


def data_folder() -> Path:
    return platformdirs.user_data_path("gas-desk", appauthor=False)


def default_location() -> str:
    chosen = data_folder() / "location.txt"
    return (chosen.is_file() and chosen.read_text("utf-8").strip()) or str(data_folder() / "ledger.sqlite")


def remember_location(location: str) -> None:
    """The ledger to open when none is named."""
    plain = str(Path(location).resolve()) if is_file_ledger(location) else shown_location(location)
    data_folder().mkdir(parents=True, exist_ok=True)
    write_file(data_folder() / "location.txt", plain.encode())


def open_ledger(location: str) -> Desk:
    return Desk(open_engine(location))


def clock_warning(work: Work) -> str:
    """Blank unless the computer's date has jumped since the last write."""
    last = date.fromisoformat(work.site.last_day) if work.site.last_day else work.today
    if work.site.mode != "live" or 0 <= (work.today - last).days <= _LONGEST_CLOSURE:
        return ""
    return tr(
        "This computer says it is {today}, but the last entry was on {last}. Check its clock before you go on.",
        today=long_date(work.today),
        last=long_date(last),
    )
