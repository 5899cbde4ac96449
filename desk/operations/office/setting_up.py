"""Makes a ledger, and moves the date of a practice one."""

import uuid
from datetime import date

from desk.base.refusal import Refusal
from desk.model.audit import Mode, Site
from desk.model.company import Company, GoingLive, PracticeDay
from desk.model.ids import COMPANY, HEAD_OFFICE
from desk.operations.billing.editions import add_edition
from desk.operations.core.desk import Desk
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.office.company import checked_company, set_company
from desk.store.log import Log
from desk.store.opening import create_engine
from desk.terms.schema import Terms


def create_ledger(
    location: str,
    company: Company,
    terms: Terms,
    mode: Mode = "live",
    day: date | None = None,
    *,
    own_terms: bool = True,
) -> Desk:
    """Without `own_terms`, no bill or contract paper is issued until a manager has confirmed them."""
    company = checked_company(company)
    desk = Desk(create_engine(location), day=day)
    with desk.engine.writing():
        Log(desk.engine).add_site(Site(uuid.uuid4().hex, HEAD_OFFICE, 1, mode))
        work = desk.begin(scratch=False)
        set_up(work, company, terms)
        if not own_terms:
            work.add(COMPANY, GoingLive(terms_confirmed=False))
        desk.commit(work)
    return desk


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
