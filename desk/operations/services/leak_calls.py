"""A report of a gas leak, from the call to its outcome. It needs no account."""

from msgspec.structs import replace

from desk.base import clock
from desk.base.display import long_date
from desk.base.language import in_japanese
from desk.base.refusal import Refusal
from desk.model.audit import Posted
from desk.model.contract import LIVE
from desk.model.document import Boxes, Document, Highlight, Pairs
from desk.model.ids import COMPANY, document_number, split_id
from desk.model.safety import LeakCall
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.printing.letters import filled
from desk.rules.search_keys import search_words
from desk.store.derived import Listing

_MOST_SUGGESTED = 10


def likely_callers(work: Work, place: str, phone: str, caller: str) -> list[Listing]:
    """Supplied accounts that match any one answer: the caller may be a neighbour or a passer-by."""
    answers = (words for text in (phone, caller, place) if (words := search_words(text)[:8]))
    ids = list(dict.fromkeys(found for words in answers for found in work.queries.search(words, _MOST_SUGGESTED)))
    listings = work.queries.listings(ids)
    return [listings[found] for found in ids if listings[found].status in LIVE]


@operation
def take_leak_call(
    work: Work, place: str, phone: str = "", caller: str = "", what: str = "", account_id: int = COMPANY
) -> Posted[LeakCall]:
    """A place, a number to ring back or an account is enough."""
    place = place.strip() or (work.account(account_id).premises.full_address if account_id else "")
    if not (place or phone.strip()):
        raise Refusal("blank", "Enter where it is, or a number to ring back.", field="place")
    call = LeakCall(
        work.new_id(), work.today, _time(), work.actor.name, place, phone.strip(), caller.strip(), what.strip()
    )
    work.add(account_id, call)
    return Posted(account_id, call, 0, work.today)


@operation
def follow_leak_call(work: Work, subject: int, call_id: int, crew: str, outcome: str = "") -> LeakCall:
    """With an `outcome` the call is over; until then it stays at the top of the today list."""
    call = work.record(LeakCall, str(call_id), subject)
    if call is None or call.ended_on:
        raise Refusal("no_call", "That leak call has already been closed.")
    if not crew.strip():
        raise Refusal("blank", "Enter who was sent, or whom the call was passed to.", field="crew")
    ended_on = work.today if outcome.strip() else None
    call = replace(call, crew=crew.strip(), sent_at=call.sent_at or _time(), outcome=outcome.strip(), ended_on=ended_on)
    work.add(subject, call)
    return call


def leak_calls(work: Work, *, open_only: bool = False) -> list[Posted[LeakCall]]:
    """Those taken at this office, oldest first."""
    everyone = work.queries.records(LeakCall, "open" if open_only else None)
    found = (posted for posted in everyone if split_id(posted.fact.id)[0] == work.site.site)
    return sorted(found, key=lambda posted: (posted.fact.on, posted.fact.at, posted.fact.id))


@in_japanese()
def leak_slip(work: Work, subject: int, call: LeakCall) -> Document:
    account = work.account(subject) if subject else None
    details = filled(
        ("場所", call.place),
        ("通報者", call.caller),
        ("状況", call.what),
        ("ご契約", f"{account.number} {account.customer.name} {account.premises.full_address}" if account else ""),
        ("メーター", "、".join(meter.number for meter in account.meters) if account else ""),
        ("受付者", call.taken_by),
        ("出動", f"{call.sent_at} {call.crew}".strip()),
        ("結果", call.outcome),
    )
    blocks = (
        Highlight(filled(("受付", f"{long_date(call.on)} {call.at}"), ("折り返し先", call.phone)), alarm=True),
        Pairs(details),
        Boxes(("到着時刻", "完了時刻", "確認者")),
    )
    return Document("leak_call", "ガス漏れ受付票", work.today, blocks, number=document_number(call.id))


def _time() -> str:
    return f"{clock.now():%H:%M}"
