"""Makes and opens ledgers."""

import uuid
from datetime import date
from pathlib import Path

import platformdirs

from desk.exchange.disk import write_file
from desk.model.audit import Mode, Site
from desk.model.company import Company, PracticeDay
from desk.model.display import long_date
from desk.model.ids import COMPANY, HEAD_OFFICE
from desk.model.language import tr
from desk.model.refusal import Refusal
from desk.operations.billing.editions import add_edition
from desk.operations.company import checked_company, set_company
from desk.operations.desk import Desk
from desk.operations.operation import operation
from desk.operations.work import Work
from desk.store.journal import Journal
from desk.store.opening import create_engine, is_file_ledger, open_engine, shown_location
from desk.terms.schema import Terms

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


def create_ledger(location: str, company: Company, terms: Terms, mode: Mode = "live", day: date | None = None) -> Desk:
    company = checked_company(company)
    desk = Desk(create_engine(location), day=day)
    with desk.engine.writing():
        Journal(desk.engine).add_site(Site(uuid.uuid4().hex, HEAD_OFFICE, 1, mode))
        work = desk.begin(scratch=False)
        set_up(work, company, terms)
        desk.commit(work)
    return desk


def open_ledger(location: str) -> Desk:
    return Desk(open_engine(location))


@operation
def set_up(work: Work, company: Company, terms: Terms) -> None:
    set_company(work, company)
    add_edition(work, terms, terms.effective or date(2000, 1, 1), "")


@operation
def move_practice_day(work: Work, day: date) -> None:
    if work.site.mode != "practice":
        raise Refusal("not_practice", "Only a practice ledger's date can be moved.")
    if day < work.today:
        raise Refusal("backdated", "The practice date only moves forward.", field="on")
    work.add(COMPANY, PracticeDay(day))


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
