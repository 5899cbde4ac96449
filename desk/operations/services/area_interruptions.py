"""An interruption entered once for a route or street. Each account's proration follows by itself."""

import re
from dataclasses import dataclass, field
from datetime import date

from msgspec.structs import replace

from desk.base.display import long_date
from desk.base.language import in_japanese
from desk.base.refusal import Refusal, require_reason
from desk.model.document import Document, Highlight, Pairs, Paper, Table
from desk.model.ids import COMPANY, document_number
from desk.model.metering import Interruption
from desk.model.parties import Premises
from desk.model.safety import AreaInterruption
from desk.operations.billing.corrections import restate
from desk.operations.core.desk import Desk
from desk.operations.core.operation import operation
from desk.operations.core.progress import Progress, in_chunks, quietly
from desk.operations.core.work import Work
from desk.operations.metering.readings import record_interruption
from desk.operations.printing.letters import cited, filled, shipped_wording, worded
from desk.operations.services.safety_papers import emergency_line
from desk.rules.search_keys import place_key, search_words, without_prefecture
from desk.store.derived import Listing

_EVERYONE = 10**7


@dataclass
class Outcome:
    accounts: int = 0
    notices: list[Paper] = field(default_factory=list)  # of bills that had to be corrected
    problems: list[str] = field(default_factory=list)


def in_area(work: Work, route: str, street: str) -> list[Listing]:
    """Every office's accounts that are or were supplied there. 本町1 takes in 本町1丁目2番 but not 本町12."""
    if not (route or search_words(street)):
        raise Refusal("blank", "Enter a route, a street or both.", field="street")
    if search_words(street):
        parts = map(without_prefecture, re.split("[、,，]", street))
        streets = [part for part in parts if search_words(part)] or [street]
        ids = {found for part in streets for found in work.queries.search(search_words(part), _EVERYONE)}
        keys = (place_key(Premises(0, part)) for part in streets)
        pattern = re.compile("|".join(re.escape(key) + ("(?![0-9])" if key[-1].isdigit() else "") for key in keys))
        rows = [row for row in work.queries.listings(sorted(ids)).values() if pattern.search(row.place)]
    else:
        rows = work.queries.listings_where(route=route)
    rows = [row for row in rows if row.status in ("active", "stopped", "closed") and route in ("", row.route)]
    return sorted(rows, key=lambda row: (row.route, row.walk_order, row.id))


def cut_off(work: Work, entered: AreaInterruption) -> list[Listing]:
    if not entered.premises:
        return in_area(work, entered.route, entered.street)
    rows = (row for premises in entered.premises for row in work.queries.listings_where(premises=premises))
    return [row for row in rows if row.status in ("active", "stopped", "closed")]


@operation
def enter_interruption(
    work: Work,
    route: str,
    street: str,
    began: date,
    ended: date | None,
    reason: str,
    hours: str = "",
    *,
    premises: tuple[int, ...] = (),
) -> AreaInterruption:
    """`apply_interruption` then takes it to the accounts. Days still to come are the plan, to be confirmed.

    With `premises` only those are cut off, and `street` is what the notice calls them.
    """
    _require_order(began, ended)
    entered = AreaInterruption(work.new_id(), work.site.site, route.strip(), street.strip(), began, ended, "")
    entered = replace(entered, hours=hours.strip(), restored=bool(ended and ended < work.today), premises=premises)
    if not any(row.home == work.site.site for row in cut_off(work, entered)):
        raise Refusal(
            "nobody_there", "This office has no account there. Check the route and the street.", field="street"
        )
    entered = replace(entered, reason=require_reason(reason))
    work.add(COMPANY, entered)
    return entered


@operation
def revise_interruption(work: Work, interruption_id: int, began: date, ended: date | None) -> AreaInterruption:
    """Gas is back if `ended` has come. One that was called off ends on the day it began, and reduces nothing."""
    _require_order(began, ended)
    restored = bool(ended and (ended <= work.today or ended == began))
    revised = replace(_entered(work, interruption_id), began=began, ended=ended, restored=restored, applied=False)
    work.add(COMPANY, revised)
    return revised


def apply_interruption(desk: Desk, interruption_id: int, progress: Progress = quietly) -> Outcome:
    """Safe to repeat, so a run that was cancelled is simply started again."""
    entered, applied = desk.read(_entered, interruption_id), Outcome()
    wanted = Interruption(entered.id, entered.began, entered.ended, entered.reason)

    def step(work: Work, account_id: int) -> None:
        before = len(work.added)
        try:
            applied.accounts += interrupt_account(work, account_id, wanted)
        except Refusal as refusal:
            applied.problems.append(f"{work.account(account_id).number}: {refusal}")
        applied.notices += [fact for _, fact in work.added[before:] if isinstance(fact, Paper)]

    for _ in in_chunks(desk, desk.read(_affected, entered), step, progress):
        pass
    if not applied.problems:
        desk.do(finish_interruption, entered)
    return applied


def area_interruptions(work: Work) -> list[AreaInterruption]:
    """This office's, the latest first."""
    own = (entered for entered in work.records(AreaInterruption).values() if entered.office == work.site.site)
    return sorted(own, key=lambda entered: (entered.began, entered.id), reverse=True)


@in_japanese()
def interruption_papers(work: Work, interruption_id: int) -> list[Document]:
    """The notice, one text for every door, and the list to deliver it by."""
    entered, kind = _entered(work, interruption_id), "interruption"
    ended = long_date(entered.ended) if entered.ended else "決まりしだいお知らせします"
    relief = (
        f"翌日までに再開できないときは、基本料金を日割りで減額します。お手続きは不要です。\n{cited(work, kind)}".strip()
    )
    area = entered.street or f"検針順路 {entered.route}"
    facts = (
        Highlight((("ガスを止める日", long_date(entered.began)), ("再開", ended))),
        Pairs(filled(("地域", area), ("時間", entered.hours), ("理由", entered.reason), ("料金", relief))),
    )
    blocks = *worded(work, kind, facts), emergency_line(work)
    doors = tuple(
        (row.route, row.number, row.name, row.address, row.phone, "")
        for row in cut_off(work, entered)
        if row.status != "closed" and row.home == entered.office
    )
    table = Table(("検針順路", "お客さま番号", "お名前", "ご使用場所", "電話", "配布・再開の確認"), doors)
    return [
        Document(kind, shipped_wording()[kind]["title"], work.today, blocks, number=document_number(entered.id)),
        Document("interruption_list", f"供給中止の対象一覧: {area}", work.today, (table,), landscape=True),
    ]


def _require_order(began: date, ended: date | None) -> None:
    if ended and ended < began:
        raise Refusal("bad_period", "The end is before the beginning.", field="ended")


def _entered(work: Work, interruption_id: int) -> AreaInterruption:
    entered = work.record(AreaInterruption, str(interruption_id))
    if entered is None or entered.office != work.site.site:
        raise Refusal("no_interruption", "That interruption was not entered at this office.")
    return entered


def _affected(work: Work, entered: AreaInterruption) -> list[int]:
    """Those there now, and those that already hold it, whatever has become of their route or address."""
    there = (row.id for row in cut_off(work, entered) if row.home == entered.office)
    return sorted({*there, *(posted.subject for posted in work.queries.records(Interruption, entered.key))})


@operation
def interrupt_account(work: Work, account_id: int, wanted: Interruption) -> bool:
    account, held = work.account(account_id), work.record(Interruption, wanted.key, account_id)
    supplied = account.opened_on and account.opened_on <= (wanted.ended or date.max)
    if not held and not (supplied and (account.closed_on or date.max) >= wanted.began):
        return False
    if held != wanted:
        record_interruption(work, account_id, wanted.began, wanted.ended, wanted.reason, wanted.id)
        if held and held.began < wanted.began:
            restate(work, account_id, wanted.reason, since=held.began)
    return True


@operation
def finish_interruption(work: Work, entered: AreaInterruption) -> None:
    if _entered(work, entered.id) == entered and not entered.applied:
        work.add(COMPANY, replace(entered, applied=True))
