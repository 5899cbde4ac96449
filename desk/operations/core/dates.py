"""Whether the computer's date can be trusted.

A live ledger notes when its date runs backwards or leaps ahead. Daily work goes on, with a warning. Only what cannot be
undone waits until a person has confirmed the date.
"""

from collections.abc import Iterable
from datetime import date
from itertools import pairwise

from desk.base.refusal import Refusal
from desk.model.doubts import ClockJump, DoubtCleared
from desk.model.ids import COMPANY, make_id
from desk.model.offices import OfficeNews
from desk.operations.core.work import Work
from desk.rules.calendar import DAY, business_days
from desk.store.written_days import LOOKED_BACK, days_written, posted_after

_FAR = 62 * DAY  # more than a script that runs once a month ever leaves
_RHYTHM = 6  # the latest days of work show how long a silence is usual here


def new_jump(work: Work) -> ClockJump | None:
    """The one that a write would make now."""
    site = work.site
    if site.mode != "live" or site.last_day in ("", work.today.isoformat()) or not work.queries.has_accounts():
        return None
    written, standing = date.fromisoformat(site.last_day), work.record(ClockJump, f"{site.site}/{site.site}")
    if standing and any(fact is standing for _, fact in work.added):
        return None
    if standing and not standing.confirmed_by and _is_grave(standing):
        return None  # one confirmation answers for all that has happened since
    jumped = work.today < written or _is_leap(work, written)
    return ClockJump(site.site, site.site, written, work.today) if jumped else None


def _is_leap(work: Work, last: date) -> bool:
    """A silence of business days that is over twice as long as any of late."""
    site, gap = work.site, work.today - last
    if gap <= DAY or gap > _FAR:
        return gap > _FAR
    days = days_written(work.log.engine, make_id(site.site, site.epoch, site.last_operation))
    days = [day for day in days if day <= last][-_RHYTHM:]
    if len(days) < _RHYTHM and site.last_operation < LOOKED_BACK:
        return False
    silences = pairwise([*(days or [last]), work.today])
    *usual, now = (business_days(before + DAY, after - DAY, work.terms.calendar) for before, after in silences)
    return now > 2 * max(usual, default=0)


def _is_grave(jump: ClockJump) -> bool:
    """No holiday explains it."""
    return jump.after < jump.before or jump.after - jump.before > _FAR


def unconfirmed_jumps(work: Work) -> list[ClockJump]:
    jumps = {jump.key: jump for jump in (*work.records(ClockJump).values(), new_jump(work)) if jump}
    return [jump for jump in jumps.values() if jump.office == work.site.site and not jump.confirmed_by]


def date_doubt(work: Work, across: date | None = None) -> Refusal | None:
    """With `across`, a leap that a holiday could explain counts only if it passed over that day."""
    for jump in unconfirmed_jumps(work):
        if jump.clock_of != jump.office:
            doubted = work.today < jump.after  # either clock may be the wrong one
        else:
            doubted = across is None or _is_grave(jump) or jump.before < across < jump.after
        if doubted:
            return Refusal(
                "date_unconfirmed",
                "This computer says it is {today}, but the ledger's dates jumped from {before} to {after}. "
                "Put the clock right, or confirm today's date (gas-desk confirm-date).",
                today=work.today,
                before=jump.before,
                after=jump.after,
            )
    return None


def require_true_date(work: Work, across: date | None = None) -> None:
    if not is_simulation(work) and (doubt := date_doubt(work, across)):
        raise doubt


def is_simulation(work: Work) -> bool:
    """It looks ahead to days of which there can be no news."""
    return work.scratch and work.kind.startswith("simulat")


def note_clocks_of(work: Work, arrived: Iterable[OfficeNews]) -> None:
    """News from the future would pass for complete when its day came, so the day it really arrived is kept."""
    here = work.site.site
    for news in {news.site: news for news in arrived if news.site != here}.values():
        known = work.record(ClockJump, f"{here}/{news.site}")
        if news.on > work.today or (known and known.after > known.before):
            work.add(COMPANY, ClockJump(here, news.site, work.today, max(news.on, work.today)))


def truly_through(work: Work, news: OfficeNews) -> date | None:
    """News that was written under a wrong clock vouches for no day."""
    jump = work.record(ClockJump, f"{work.site.site}/{news.site}")
    if news.through and jump and jump.before < jump.after == news.on:
        return None
    return news.through


def future_entries(work: Work, only: int = 0) -> dict[int, tuple[str, date]]:
    """By account, the name and last day of entries dated after today that nobody has put right."""
    found = posted_after(work.log.engine, work.today, only).items()
    named = {account: (f"future:{operation}", day) for account, (operation, day) in found}
    done = {(one.subject, one.fact.name) for one in work.queries.records(DoubtCleared)} if named and not only else set()
    done |= {(only, name) for name in work.records(DoubtCleared, only)} if named and only else set()
    return {account: one for account, one in named.items() if (account, one[0]) not in done}
