"""Checks that many operations share."""

from datetime import date

from desk.base.refusal import Refusal
from desk.model.company import GoingLive
from desk.model.contract import Status
from desk.model.names import STATUSES, name_of
from desk.operations.core.work import Work
from desk.rules.account import Account

MOST_YEN = 99_999_999


def account_in(work: Work, account_id: int, *statuses: Status) -> Account:
    account = work.account(account_id)
    if account.status not in statuses:
        raise Refusal(
            "wrong_status",
            "This cannot be done while the account is “{status}”.",
            status=name_of(STATUSES, account.status),
        )
    return account


def day_until_today(work: Work, day: date | None) -> date:
    """Today, if none is given."""
    if day and day > work.today:
        raise Refusal("future_date", "{day} has not come yet.", day=day, field="on")
    return day or work.today


def require_yen(yen: int) -> None:
    if not 0 < yen <= MOST_YEN:
        raise Refusal("bad_amount", "The amount must be from 1 to 99,999,999 yen.", field="yen")


def require_own_terms(work: Work) -> None:
    """Before a paper that states prices. A trial or a simulation prints nothing, and may go ahead."""
    if not work.scratch and not (work.record(GoingLive) or GoingLive()).terms_confirmed:
        raise Refusal(
            "terms_unconfirmed",
            "These prices are still those of “{name}”. A manager must first confirm them as the company's own, on the Today screen.",
            name=work.terms.name,
        )
