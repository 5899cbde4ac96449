"""What an account's state puts on the today list."""

from desk.model.contract import LIVE
from desk.model.facts import Task
from desk.model.metering import METER_NOTICE
from desk.rules.account import Account
from desk.rules.calendar import DAY
from desk.rules.warnings import dunning_tasks

_READING_MISSING_AFTER = 35 * DAY  # the longest period that still counts as a month


def account_tasks(account: Account) -> list[Task]:
    tasks = []
    ended_on = account.applied_on if account.status == "withdrawn" else account.closed_on
    if account.status in ("draft", "applied"):
        tasks.append(Task(account.status, account.applied_on))
    elif account.status == "accepted":
        tasks.append(Task("opening", account.wanted_on or account.applied_on))
    elif account.status == "active":
        tasks.append(Task("unread", account.metering.start + _READING_MISSING_AFTER))
    elif ended_on and account.book.credit:
        tasks.append(Task("refund", ended_on, account.book.credit))
    if account.unbilled:
        tasks.append(Task("unbilled", account.unbilled[0].end))
    if account.status in LIVE:
        tasks += [
            Task("meter_life", meter.expires - METER_NOTICE, note=meter.number)
            for meter in account.meters
            if meter.expires
        ]
    supplied = account.status == "active"
    tasks += dunning_tasks(
        account.arrears, account.book, supplied=supplied, closed_on=ended_on, deposit=account.deposit
    )
    return tasks
