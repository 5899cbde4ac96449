"""What the window and the commands say about the exchange."""

from collections.abc import Sequence
from pathlib import Path

from msgspec import Struct

from desk.base.display import long_date, short_date, yen
from desk.base.language import tr
from desk.operations.branches.enrolling import Enrolment
from desk.operations.branches.exchange_folder import Round
from desk.operations.branches.receiving import Arrival
from desk.operations.branches.sending import office_queries, unacknowledged
from desk.operations.branches.versions import offices_to_upgrade, upgrade_notice
from desk.operations.core.offices import Freshness, freshness, latest_news, office_name
from desk.operations.core.work import Work
from desk.rules.account import Account


class OfficeLine(Struct, frozen=True):
    news: Freshness
    accounts: int
    unacknowledged: int  # operations here that the office is not known to have
    must_upgrade: bool = False

    @property
    def state(self) -> str:
        if self.news.office.closed:
            return tr("Office closed")
        if self.news.here:
            return tr("This office (recovering)") if self.news.stale else tr("This office")
        if self.must_upgrade:
            return tr("Behind, and must upgrade") if self.news.stale else tr("Must upgrade")
        if self.news.heard_on is None:
            return tr("No news yet")
        if self.news.through is None:
            return tr("Recovering")
        return tr("Behind") if self.news.stale else tr("Up to date")

    def cells(self) -> tuple[str, ...]:
        news, office = self.news, self.news.office
        days = (short_date(news.through), short_date(news.heard_on), f"{self.unacknowledged:,}")
        return (
            str(office.site),
            office.name,
            office.phone,
            f"{self.accounts:,}",
            self.state,
            *(("", "", "") if news.here else days),
        )

    def as_json(self) -> dict[str, object]:
        news = self.news
        return {
            "office": news.office.site,
            "name": news.office.name,
            "here": news.here,
            "closed": news.office.closed,
            "accounts": self.accounts,
            "through": news.through,
            "heard_on": news.heard_on,
            "stale": news.stale,
            "unacknowledged": self.unacknowledged,
            "must_upgrade": self.must_upgrade,
        }


def office_lines(work: Work) -> list[OfficeLine]:
    states = freshness(work)
    accounts = office_queries(work).accounts_by_office() if states else {}
    older = offices_to_upgrade(work)
    return [
        OfficeLine(
            news,
            accounts.get(news.office.site, 0),
            0 if news.here else unacknowledged(work, news.office.site),
            news.office in older,
        )
        for news in states
    ]


def as_of(work: Work, account: Account) -> str:
    """Blank for this office's own accounts."""
    if account.home == work.site.site:
        return ""
    office, news = office_name(work, account.home), latest_news(work, account.home)
    if news is None:
        return tr("A customer of {office}, from which there is no news yet.", office=office)
    return tr(
        "A customer of {office}, as of {day}. Here you can take money and requests.",
        office=office,
        day=long_date(news.on),
    )


def enrolment_text(made: Enrolment) -> str:
    return tr(
        "{path} is ready for {office}. Take it there, and tell them the enrolment code by phone, not with the file. "
        "The code is not shown again. Then back this ledger up.",
        path=made.path,
        office=made.office.name,
    )


def arrival_text(work: Work, arrival: Arrival) -> str:
    office = office_name(work, arrival.sender)
    first = tr("From {office}: no new work.", office=office)
    if arrival.operations:
        first = tr(
            "From {office}: {operations:,} operations on {accounts:,} accounts, with {payments:,} payments of {amount}.",
            office=office,
            operations=arrival.operations,
            accounts=len(arrival.accounts),
            payments=arrival.payments,
            amount=yen(arrival.yen),
        )
    days = [
        tr("{office}: complete up to {day}", office=office_name(work, site), day=long_date(day))
        for site, day in sorted(arrival.through.items())
    ]
    return "\n".join(filter(None, (first, *days, arrival.warning)))


def round_text(work: Work, done: Round) -> str:
    arrivals = [arrival_text(work, arrival) for arrival in done.imported]
    text = "\n".join((*map(str, done.problems), *arrivals, written_text(done.written)))
    notice = upgrade_notice(work)
    return text if notice in text else f"{text}\n{notice}"


def written_text(paths: Sequence[Path]) -> str:
    return "\n".join((tr("Bundles written: {count}", count=len(paths)), *(path.name for path in paths)))
