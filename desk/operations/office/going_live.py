"""The steps from a new ledger to its first bill. Each is ticked by what the ledger holds, not by hand."""

from collections.abc import Callable
from datetime import date

from msgspec.structs import replace

from desk.base.months import month_of
from desk.base.refusal import Refusal
from desk.model.billing import Bill
from desk.model.company import Edition, GoingLive
from desk.model.ids import COMPANY, HEAD_OFFICE
from desk.operations.billing.prices import missing_prices
from desk.operations.core.operation import manager_operation
from desk.operations.core.work import Work
from desk.operations.safekeeping.daily_backups import keeps_backups, second_place
from desk.operations.staff.signing_in import has_staff
from desk.rules.explanation import blank_items


def _standing(work: Work) -> GoingLive:
    return work.record(GoingLive) or GoingLive()


def _has_details(work: Work) -> bool:
    company = work.company
    return all((company.address, company.phone, company.emergency_phone, company.invoice_number))


def _has_billed(work: Work) -> bool:
    return work.log.has(Bill)


def _has_read(work: Work) -> bool:
    from desk.operations.billing.run import waiting_for_bills

    return _has_billed(work) or waiting_for_bills(work).accounts > 0


STEPS: dict[str, Callable[[Work], bool]] = {
    "company": _has_details,
    "terms": lambda work: _standing(work).terms_confirmed,
    "prices": lambda work: _has_billed(work) or not missing_prices(work, month_of(work.today)),
    "customers": lambda work: work.queries.has_accounts(),
    "readings": _has_read,
    "first_bill": _has_billed,
    "wording": lambda work: not blank_items(work.terms, work.company),
    "staff": has_staff,
    "backups": lambda work: bool(second_place(work)) or not keeps_backups(work),
}


def go_live_steps(work: Work) -> dict[str, bool]:
    """Whether each step is done. Empty once the company is under way."""
    begun = work.record(GoingLive)
    if work.site.mode != "live" or work.site.site != HEAD_OFFICE or (begun.finished if begun else _has_billed(work)):
        return {}
    steps = {key: is_done(work) for key, is_done in STEPS.items()}
    return {} if all(steps.values()) else steps


def edition_to_confirm(work: Work) -> Edition:
    """The one in force, unless it has no prices and a later one is waiting."""
    standing = [work.edition_on(work.today), *work.editions_after(work.today)]
    priced = (one for one in standing if any(plan.has_prices for plan in work.terms_of(one.id).plans.values()))
    return next(priced, standing[0])


@manager_operation
def confirm_own_terms(work: Work, name: str) -> None:
    """`name` is the one that the company's papers will cite."""
    from desk.operations.billing.editions import add_edition

    if not name.strip():
        raise Refusal("blank", "Fill this in.", field="name")
    work.terms_of(edition_to_confirm(work).id).require_prices()
    for edition in work.editions_after(date.min):
        if (terms := work.terms_of(edition.id)).name != name.strip():
            add_edition(work, replace(terms, name=name.strip()), edition.effective, edition.note)
    work.add(COMPANY, replace(_standing(work), terms_confirmed=True))


@manager_operation
def finish_going_live(work: Work) -> None:
    if not _standing(work).terms_confirmed:
        raise Refusal("unconfirmed", "Confirm the terms and prices first.")
    work.add(COMPANY, GoingLive(finished=True))
