"""Two readings that wait for review."""

from random import Random

from desk.operations.core.desk import Desk
from desk.operations.core.work import Work
from desk.operations.metering.review import submit_reading

_LOOKED_AT = 60


def enrich(desk: Desk, chance: Random) -> None:
    desk.do(_misread)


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
