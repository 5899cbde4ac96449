"""Which of the contracts at one premises speaks for it."""

from collections.abc import Iterable
from datetime import date

from desk.model.contract import LIVE
from desk.rules.account import Account


def standing(account: Account) -> str:
    """The highest is the keeper: the live contract, else the last that ended, else an entry for the empty home.

    Blank for an application that came to nothing, whose address may never have existed.
    """
    if account.status in LIVE:
        return "4"
    if account.status == "closed" and account.opened_on:
        return f"3 {account.closed_on} {account.opened_on}"
    return {"vacant": "2", "draft": "", "refused": "", "withdrawn": ""}.get(account.status, "1")


def keeper_among(accounts: Iterable[Account]) -> Account | None:
    return max(filter(standing, accounts), key=lambda account: (standing(account), account.id), default=None)


def first_to_expire(account: Account) -> tuple[str, date] | None:
    dated = [(one.meter.expires, one.meter.number) for one in account.metering.meters if one.meter.expires]
    return (min(dated)[1], min(dated)[0]) if dated else None
