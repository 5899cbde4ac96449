"""The company's offices, how fresh the news of each is, and what a stop needs of it."""

from datetime import date

from msgspec import Struct

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.model.ids import COMPANY, HEAD_OFFICE, make_id
from desk.model.offices import OfficeEnrolled, OfficeNews, OfficeNote, OfficeRecovered, OfficeRung
from desk.operations.core.dates import truly_through
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.rules.calendar import DAY, business_day_until

CLASH = "clash"  # one name for the note, so that offices which each notice the clash leave one task


class Freshness(Struct, frozen=True):
    office: OfficeEnrolled
    here: bool
    heard_on: date | None
    through: date | None  # the last day of which all its work is here
    stale: bool


def offices(work: Work) -> dict[int, OfficeEnrolled]:
    """By site, head office first. Empty in a company without branches."""
    return {office.site: office for office in sorted(work.records(OfficeEnrolled).values(), key=lambda o: o.site)}


def open_office(work: Work, site: int) -> OfficeEnrolled:
    office = offices(work).get(site)
    if office is None or office.closed:
        raise Refusal("no_office", "There is no open office number {site}.", site=site, field="office")
    return office


def require_head_office(work: Work) -> None:
    if work.site.site != HEAD_OFFICE:
        raise Refusal("head_office_only", "Only head office can do this.")


def office_name(work: Work, site: int) -> str:
    office = work.record(OfficeEnrolled, str(site))
    return office.name if office else tr("Office {site}", site=site)


def partners(work: Work) -> list[int]:
    """Whom this office writes bundles for: head office relays between the branches."""
    if work.site.site != HEAD_OFFICE:
        return [HEAD_OFFICE]
    return [site for site, office in offices(work).items() if site != HEAD_OFFICE and not office.closed]


def latest_news(work: Work, site: int) -> OfficeNews | None:
    heard = (news for news in work.records(OfficeNews).values() if news.site == site)
    return max(heard, key=lambda news: news.epoch, default=None)


def is_recovering(work: Work) -> bool:
    """Whether this ledger was restored or rebuilt, and nobody has yet said that its paper receipts are all in."""
    site = work.site
    return site.epoch > 1 and not work.record(OfficeRecovered, f"{site.site}/{site.epoch}")


def note_old_restore_as_recovered(work: Work) -> None:
    """On upgrading: the first release asked a single office for nothing after a restore, and it has worked on since."""
    site = work.site
    if is_recovering(work) and not offices(work):
        restored = work.log.operations([make_id(site.site, site.epoch, 1)]).values()
        if any(first.business_day < site.last_day for first in restored):
            work.add(COMPANY, OfficeRecovered(site.site, site.epoch))


def previous_business_day(work: Work) -> date:
    return business_day_until(work.today - DAY, work.terms.calendar)


def freshness(work: Work) -> list[Freshness]:
    found = []
    for site, office in offices(work).items():
        if site == work.site.site:
            recovering = is_recovering(work)
            found.append(Freshness(office, True, work.today, None if recovering else work.today, recovering))
            continue
        news = latest_news(work, site)
        through = truly_through(work, news) if news else None
        stale = not office.closed and (through is None or through < previous_business_day(work))
        found.append(Freshness(office, False, news.on if news else None, through, stale))
    return found


def offices_to_ring(work: Work, account: Account) -> list[OfficeEnrolled]:
    """Those that may have taken this customer's money without it being known here."""
    stale = [state.office for state in freshness(work) if state.stale]
    if not stale:
        return []
    needed = previous_business_day(work)
    rung = {call.site for call in work.records(OfficeRung, account.id).values() if needed < call.on <= work.today}
    return [office for office in stale if office.site not in rung]


def require_fresh_news(work: Work, account: Account) -> None:
    """A payment may still be on a stick."""
    if not offices(work):
        return
    if (clash := work.record(OfficeNote, CLASH, account.id)) and not clash.answer:
        raise Refusal("office_clash", "Two ledgers worked on this account at once. Review that before any stop.")
    if waiting := offices_to_ring(work, account):
        raise Refusal(
            "stale_news",
            "There is no complete news up to {day} from {offices}, where the customer may have paid. "
            "Exchange bundles, or ring and record the phone check.",
            day=previous_business_day(work),
            offices="、".join(office.name for office in waiting),
            account=account.id,
        )


@operation
def record_phone_check(work: Work, account_id: int, site: int, person: str) -> None:
    """That office has taken no money for the account. It stands in for its news on the day of the call."""
    open_office(work, site)
    if not person.strip():
        raise Refusal("blank", "Enter the name of the person who answered.", field=f"person{site}")
    work.add(account_id, OfficeRung(site, work.today, person.strip()))


def ring_home_office(work: Work, account: Account) -> str:
    """What to tell a clerk who takes money from another office's customer. Blank when no call is needed."""
    arrears = account.arrears
    # A warning may have gone out since the last news, so anything overdue counts.
    at_risk = arrears.sent or arrears.prepared or arrears.stop or account.book.overdue(work.today)
    if account.home == work.site.site or not at_risk:
        return ""
    home = offices(work).get(account.home)
    return tr(
        "This customer is overdue or warned. If you take money, ring {office} {phone} at once, so that supply is "
        "not stopped or is reconnected.",
        office=office_name(work, account.home),
        phone=home.phone if home else "",
    )
