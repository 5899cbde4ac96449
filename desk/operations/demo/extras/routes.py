"""A reading day for each route, and two readings that wait for review."""

from random import Random

from desk.model.routes import Route
from desk.operations.demo.people import ROUTES
from desk.operations.desk import Desk
from desk.operations.review import submit_reading
from desk.operations.routes import set_route
from desk.operations.work import Work

_READERS = ("森 恵子", "岡田 誠")
_LOOKED_AT = 60


def enrich(desk: Desk, chance: Random) -> None:
    desk.do(_set_days)
    desk.do(_misread)


def _set_days(work: Work) -> None:
    for at in range(len(ROUTES)):
        set_route(work, Route(f"{at + 1:02}", 3 + 3 * at, _READERS[at % len(_READERS)]))


def _misread(work: Work) -> None:
    accounts = work.accounts(work.queries.ids_where(status="active", home=work.site.site)[:_LOOKED_AT])
    households = [
        account
        for account in accounts
        if account.billed and not account.unbilled and not account.customer.business and len(account.meters) == 1
        if account.metering.last_on < work.today and 100 < account.metering.meters[0].index < 8000
    ]
    households.sort(key=lambda account: account.metering.last_on)
    for account, slip in zip(households, (-90, 1030), strict=False):
        submit_reading(work, account.id, account.metering.meters[0].index + slip, work.today)
