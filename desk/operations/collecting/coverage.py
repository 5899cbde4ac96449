"""What the ledger has not heard yet: the days that no statement or store file covers, and requests with no result."""

from collections.abc import Iterable
from datetime import date, timedelta
from typing import TYPE_CHECKING, NamedTuple

from msgspec.structs import replace

from desk.base.display import short_date, yen
from desk.base.language import in_japanese, tr
from desk.model.collection import (
    CollectionLine,
    MoneyReview,
    ReadThrough,
    Reported,
    StoreAgreement,
    StoreNotice,
    Suspense,
)
from desk.model.ids import COMPANY, split_id
from desk.model.statements import StatementRead
from desk.operations.core.guards import day_until_today
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.rules.account import Account

if TYPE_CHECKING:  # the today list asks here, and must not wait for the readers of files
    from desk.formats.statements import Stretch

_GAP = "gap:"  # before the key of a statement whose opening balance follows from no earlier one
_GIVEN_UP_AFTER = timedelta(days=92)  # a bank account that is only ever vouched for has been closed


class Coverage(NamedTuple):
    channel: Reported
    through: date | None  # None: no file has been read, and nobody has said that nothing came


def unanswered_requests(work: Work, account: Account) -> list[CollectionLine]:
    """Its debit or card requests with no result, however old, and those whose day is still to come."""
    latest = work.record(CollectionLine, "", account.id)  # while one is out, the account goes into no other
    return [latest] if latest and latest.state == "out" else []


def coverage(work: Work) -> list[Coverage]:
    """For each channel that the company uses: its bills offer it, or its files have been read."""
    read = work.records(ReadThrough).values()
    offered: dict[Reported, bool] = {
        "transfer": bool(work.company.bank_account),
        "store": any(agent.issuer for agent in work.records(StoreAgreement).values()),
    }
    return [
        Coverage(channel, _before_gaps(work, channel, _through(one for one in read if one.channel == channel)))
        for channel, is_offered in offered.items()
        if is_offered or any(one.channel == channel for one in read)
    ]


def _before_gaps(work: Work, channel: Reported, through: date | None) -> date | None:
    gaps = _open_gaps(work) if channel == "transfer" else []
    return through and min([through, *(gap.on for gap in gaps)])


def _open_gaps(work: Work) -> list[MoneyReview]:
    keys = (task.key for task in work.queries.tasks("money_review") if task.key.startswith(_GAP))
    return [review for key in keys if (review := work.queries.record(MoneyReview, COMPANY, key))]


def _through(read: Iterable[ReadThrough]) -> date | None:
    """The bank account that lags furthest decides, whichever offices read its statements."""
    vouched, by_origin = None, dict[str, date]()
    for one in read:
        if one.by_word:
            vouched = max(one.through, vouched or one.through)
        else:
            by_origin[one.origin] = max(one.through, by_origin.get(one.origin, one.through))
    if vouched is None:
        return min(by_origin.values(), default=None)
    return max(vouched, min((day for day in by_origin.values() if day + _GIVEN_UP_AFTER > vouched), default=vouched))


@operation
def confirm_nothing_came(work: Work, channel: Reported, through: date) -> None:
    """A person has looked at the bank or the agent's site: up to that day there is nothing that was not read in."""
    work.add(COMPANY, ReadThrough(channel, work.site.site, day_until_today(work, through), by_word=True))


@operation
def note_read(work: Work, channel: Reported, through: date, origin: str = "") -> None:
    """Once a file has been entered whole. An older file never moves the day back, and more may still come today."""
    now = ReadThrough(channel, work.site.site, min(through, work.today - timedelta(days=1)), origin)
    before = work.record(ReadThrough, now.key)
    if before is None or before.through < now.through:
        work.add(COMPANY, now)


def note_stretch(work: Work, stretch: "Stretch") -> list[str]:
    """Checks that a statement's balances join those before and after it. Returns what to tell the reader if not."""
    note_read(work, "transfer", stretch.last, stretch.account)
    if not stretch.balances:
        return []
    now = StatementRead(stretch.account, stretch.first, stretch.last, stretch.balances[0], stretch.balances[-1])
    if work.record(StatementRead, now.key):
        return []
    others = [one for one in work.records(StatementRead).values() if one.account == now.account]
    work.add(COMPANY, now)

    def joins(one: StatementRead) -> bool:
        overlaps = one.last > now.first if one.first <= now.first else now.last > one.first
        return overlaps or one.closing in stretch.balances or one.opening in stretch.balances

    notes, gaps = [], {gap.source.removeprefix(_GAP): gap for gap in _open_gaps(work)}
    for one in others:
        if one.key in gaps and now.first <= one.first and one.opening in stretch.balances:
            work.add(COMPANY, replace(gaps[one.key], outcome="明細の読込みで解消"))
    earlier = [one for one in others if one.first <= now.first]
    if earlier and not any(map(joins, earlier)):
        notes.append(_note_gap(work, max(reversed(earlier), key=lambda one: one.last), now))
    following = min((one for one in others if one.first > now.first), key=lambda one: one.first, default=None)
    # Either nothing came before it until now, or its gap has become narrower.
    is_open = following and (gaps[following.key].on < now.last if following.key in gaps else not earlier)
    if following and is_open and not joins(following):
        notes.append(_note_gap(work, now, following))
    return notes


def _note_gap(work: Work, last: StatementRead, following: StatementRead) -> str:
    def note() -> str:
        return tr(
            "The balance was {before} on {first} and is {after} before {second}, so lines between are unread. "
            "Read a statement of those days.",
            before=yen(last.closing),
            first=short_date(last.last),
            after=yen(following.opening),
            second=short_date(following.first),
        )

    unread = abs(following.opening - last.closing)
    with in_japanese():
        work.add(COMPANY, MoneyReview(_GAP + following.key, "money_review", last.last, unread, note()))
    return note()


def note_files_read_before(work: Work) -> None:
    """On upgrading: the first release kept the money of each file, but not which bank account it came to."""
    here = work.site.site
    transfers = (one.fact for one in work.queries.records(Suspense) if one.fact.channel == "transfer")
    if day := max((held.on for held in transfers if held.office == here), default=None):
        confirm_nothing_came(work, "transfer", min(day, work.today))
    notices = (one.fact for one in work.queries.records(StoreNotice) if split_id(one.operation)[0] == here)
    if day := max((notice.paid_on for notice in notices), default=None):
        confirm_nothing_came(work, "store", min(day, work.today))
