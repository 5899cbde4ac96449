"""Booking the start and end of supply: visits in morning and afternoon slots, and switches of retailer."""

from datetime import date

from msgspec import Struct
from msgspec.structs import replace

from desk.base.display import long_date, yen
from desk.base.language import in_japanese, tr
from desk.base.months import month_of
from desk.base.refusal import Refusal
from desk.model.agreements import SLOTS, Slot, TapVisit, VisitCapacity, VisitKind
from desk.model.contract import LIVE
from desk.model.document import Block, Document, Highlight, Pairs, Paper, Table
from desk.model.ids import COMPANY
from desk.model.metering import Index
from desk.model.names import CHARGES, name_of
from desk.model.parties import Addressee
from desk.model.routes import Route
from desk.operations.billing.reading_days import next_reading_day, reading_day
from desk.operations.contracts.applications import amend_application, at_premises, booked_visit
from desk.operations.contracts.details import checked_address
from desk.operations.contracts.letters import address_text, identifiers
from desk.operations.contracts.plan_changes import change_is_waiting
from desk.operations.contracts.term import coming_reading, early_end, month_left_in
from desk.operations.core.guards import account_in, require_yen
from desk.operations.core.operation import manager_operation, operation
from desk.operations.core.work import Work
from desk.operations.metering.register import keeper_of, meters_to_open, site_notes, who_is_at
from desk.operations.printing.letters import filled, issue_letter
from desk.rules.account import Account
from desk.rules.calendar import DAY, is_closed
from desk.rules.conditions import early_closing_fee

_USUAL_CAPACITY = 6
_FURTHEST = 366 * DAY


class Booking(Struct, frozen=True):
    account: Account
    visit: TapVisit


class VisitDay(Struct, frozen=True):
    day: date
    use: tuple[tuple[int, int], ...]  # as `slot_use`, for each slot
    others: int  # switches, and openings with no slot yet


def coming_visit(work: Work, account: Account) -> TapVisit | None:
    """An accepted application is due on its wanted day even before a slot is booked."""
    visit = booked_visit(work, account.id, "closing" if account.status in LIVE else "opening")
    if visit is None and account.status == "accepted":
        return TapVisit("opening", account.wanted_on or account.applied_on)
    return visit


def visit_days(work: Work, first: date, count: int) -> list[VisitDay]:
    days = []
    for day in (first + DAY * ahead for ahead in range(count)):
        bookings = bookings_on(work, day)
        use = tuple(_use(work, day, slot, bookings) for slot in SLOTS)
        days.append(VisitDay(day, use, sum(booking.visit.slot is None for booking in bookings)))
    return days


def days_left_open(work: Work) -> list[VisitDay]:
    """The past days with a visit whose result nobody has recorded."""
    kinds, yesterday = ("opening", "closing_due", "look_due"), work.today - DAY
    days = sorted({task.due for kind in kinds for task in work.queries.tasks(kind, yesterday)})
    return [one for day in days for one in visit_days(work, day, 1) if one.others or any(n for n, _ in one.use)]


def bookings_on(work: Work, day: date) -> list[Booking]:
    """This office's, in the order of the round: by slot, route and premises, a closing before its opening."""
    stored = [posted.subject for posted in work.queries.records(TapVisit, day.isoformat())]
    unslotted = [task.subject for task in work.queries.tasks("opening", day) if task.due == day]
    ids = sorted({*stored, *unslotted, *(subject for subject, fact in work.added if isinstance(fact, TapVisit))})
    found = [
        Booking(account, visit)
        for account in work.accounts(ids)
        for visit in (coming_visit(work, account), booked_visit(work, account.id, "look"))
        if visit and visit.on == day and account.home == work.site.site
    ]

    def place(booking: Booking) -> tuple[object, ...]:
        premises, visit = booking.account.premises, booking.visit
        return [*SLOTS, None].index(visit.slot), premises.route, premises.walk_order, premises.id, visit.kind

    return sorted(found, key=place)


def slot_use(work: Work, day: date, slot: Slot) -> tuple[int, int]:
    """Visits booked, and the capacity. A closing and an opening at one door are one visit."""
    return _use(work, day, slot, bookings_on(work, day))


def _use(work: Work, day: date, slot: Slot, bookings: list[Booking]) -> tuple[int, int]:
    doors = {booking.account.premises.id for booking in bookings if booking.visit.slot == slot}
    that_day = work.record(VisitCapacity, f"{work.site.site}/{day}")
    if that_day is None and is_closed(day, work.terms.calendar):
        return len(doors), 0
    return len(doors), getattr(that_day or usual_capacity(work), slot)


def usual_capacity(work: Work) -> VisitCapacity:
    office = work.site.site
    return work.record(VisitCapacity, f"{office}/") or VisitCapacity(office, _USUAL_CAPACITY, _USUAL_CAPACITY)


@manager_operation
def set_capacity(work: Work, morning: int, afternoon: int, day: date | None = None) -> None:
    if not (0 <= morning <= 999 and 0 <= afternoon <= 999):
        raise Refusal(
            "bad_capacity", "Enter from 0 to 999 visits.", field="afternoon" if 0 <= morning <= 999 else "morning"
        )
    work.add(COMPANY, VisitCapacity(work.site.site, morning, afternoon, day))


@operation
def book_opening(
    work: Work,
    account_id: int,
    on: date,
    slot: Slot,
    note: str = "",
    *,
    caller: str = "",
    present: str = "",
    confirmed: bool = False,
) -> Paper:
    """Booking again moves the visit. `confirmed` books a slot that is full, or a closed day.

    Released programs book an opening before the closing, so the query about an occupied room is in `book_call`.
    """
    account = account_in(work, account_id, "applied", "accepted")
    visit = TapVisit("opening", on, slot, note.strip(), caller=caller.strip(), present=present.strip())
    book_visit(work, account, visit, confirmed)
    return _confirmation(work, account, "opening")


def require_room_free(work: Work, account: Account, on: date, confirmed: bool) -> None:
    """Before an opening is promised. Most often the room number is wrong, or the last tenant has not rung."""
    for other in () if confirmed else at_premises(work, account):
        leaving = booked_visit(work, other.id, "closing")
        if other.status in LIVE and not (leaving and leaving.on <= on):
            raise Refusal(
                "premises_occupied",
                "{name} has a contract at {address}, and no closing is booked by that day. Check the room.",
                name=other.customer.name,
                address=other.premises.full_address,
                query=True,
            )


@operation
def book_closing(
    work: Work,
    account_id: int,
    on: date,
    slot: Slot,
    note: str = "",
    *,
    forward_to: Addressee | None = None,
    cost: int = 0,
    stays: bool = False,
    excuse: str = "",
    caller: str = "",
    present: str = "",
    name_it: bool | None = None,
    confirmed: bool = False,
) -> Paper:
    """Notice of leaving. One that comes after its day ends the contract today, unless there is a special `excuse`.

    The letter goes to the home that is being left. `name_it` is whether it gives `forward_to`: by default it does
    only on the booking that first has one, and never for a confidential contract.
    """
    account = account_in(work, account_id, *LIVE)
    known = booked_visit(work, account_id, "closing")
    earliest = on if excuse.strip() and on < work.today else known.earliest if known and known.earliest else work.today
    note = " ".join(filter(None, (note.strip(), excuse.strip())))
    visit = TapVisit("closing", max(on, earliest), slot, note, "", cost, earliest, stays, checked_address(forward_to))
    book_visit(work, account, replace(visit, caller=caller.strip(), present=present.strip()), confirmed)
    named = not (known and known.forward_to) if name_it is None else name_it
    return _confirmation(work, account, "closing", named and not account.contract.confidential)


@operation
def book_switch(
    work: Work, account_id: int, retailer: str, on: date, fee: int = 0, *, confirmed: bool = False
) -> Paper:
    """From another retailer for an application, to one for a live contract. `on` is the day of the reading."""
    account = account_in(work, account_id, "applied", "accepted", *LIVE)
    coming = account.status not in LIVE
    if not retailer.strip():
        raise Refusal("blank", "Enter the other retailer's name.", field="retailer")
    regular = _regular_day(work, account, on)
    off_day = regular not in (None, on)
    if fee and (regular == on or not coming):
        raise Refusal("no_fee_due", "A reading fee is due only for a switch to us off the regular day.", field="fee")
    if off_day and coming and work.terms.clause("reading_fee") and not fee:
        raise Refusal(
            "reading_fee_needed",
            "The regular reading is on {day}. Another day costs a reading fee: enter it.",
            day=regular,
            field="fee",
        )
    if off_day and not fee and not confirmed:
        raise Refusal("off_day", "The regular reading is on {day}. Switch on another day?", day=regular, query=True)
    kind: VisitKind = "opening" if coming else "closing"
    book_visit(work, account, TapVisit(kind, on, None, "", retailer.strip(), fee, stays=not coming), confirmed)
    with in_japanese():
        days = (
            ("切替えの検針日", long_date(on)),
            ("当社の供給開始日" if coming else "切替え先の供給開始日", long_date(on + DAY)),
        )
        rows = filled(
            ("切替え前の事業者" if coming else "切替え先の事業者", retailer.strip()),
            ("検針費用", yen(fee) if fee else ""),
            *((f"{name}(予定)", yen(amount)) for name, amount in leaving_costs(work, account)),
        )
        return issue_letter(work, account, "switch_booked", [Highlight(days), identifiers(work, account, *rows)])


@operation
def cancel_booking(work: Work, account_id: int) -> None:
    visit = booked_visit(work, account_id, "closing") or booked_visit(work, account_id, "opening")
    if visit is None:
        raise Refusal("nothing_booked", "Nothing is booked for this contract.")
    work.add(account_id, replace(visit, state="cancelled"))


def proposed_switch_day(work: Work, account: Account) -> date:
    route = work.record(Route, account.premises.route)
    if account.status in LIVE:
        return coming_reading(work, account)
    this_month = route and reading_day(work, route, month_of(work.today))
    return (
        this_month if this_month and this_month > work.today else coming_reading(work, account) if route else work.today
    )


def leaving_costs(work: Work, account: Account) -> list[tuple[str, int]]:
    """What the last bill will carry besides gas, if the contract ends as booked."""
    visit = booked_visit(work, account.id, "closing")
    if visit is None:
        return []
    on = visit.on
    # The period belongs to the month of the regular reading that would have ended it.
    reading = next_reading_day(work, account)
    while reading < on:
        reading = next_reading_day(work, account, reading)
    last_read = account.arrears.stop or on == account.metering.last_on
    month = month_left_in(work, account, on) if last_read else month_of(reading)
    costs = {
        "closing_fee": 0 if visit.stays else early_closing_fee(work.terms, account.opened_on or on, on),
        "settlement": 0 if change_is_waiting(account) else early_end(work, account, month).yen,
        "work_fee": visit.fee,
    }
    return [(name_of(CHARGES, kind), amount) for kind, amount in costs.items() if amount]


def visit_name(visit: TapVisit) -> str:
    if visit.kind == "look":
        return tr("Look on site")
    if visit.retailer:
        return tr("Switch to us") if visit.kind == "opening" else tr("Switch to another retailer")
    return tr("Opening visit") if visit.kind == "opening" else tr("Closing visit")


def slot_name(visit: TapVisit) -> str:
    return tr(SLOTS[visit.slot]) if visit.slot else ""


def visit_time(visit: TapVisit) -> str:
    return f"{long_date(visit.on)} {slot_name(visit)}".strip()


@in_japanese()
def round_sheet(work: Work, day: date) -> Document:
    """For the crew, with room to write each index."""
    rows = tuple(_round_row(work, booking.account, booking.visit) for booking in bookings_on(work, day))
    table = Table(
        ("時間帯", "作業", "お客さま", "ご使用場所", "メーター", "前回指針", "今回指針(記入欄)", "備考"), rows, (5,)
    )
    return Document("round_sheet", f"開閉栓作業表 {long_date(day)}", work.today, (table,), landscape=True)


def last_indexes(work: Work, account: Account) -> dict[str, Index]:
    """By meter. Before an opening, those that the last contract left."""
    keeper = account if account.opened_on else keeper_of(work, account.premises.id) or account
    return {counting.meter.number: counting.index for counting in keeper.metering.meters}


def _round_row(work: Work, account: Account, visit: TapVisit) -> tuple[str, ...]:
    meters, last = meters_to_open(work, account), last_indexes(work, account)
    notes = (
        visit.retailer or visit.note,
        visit.present and f"立会い: {visit.present}",
        visit.caller and f"ご連絡者: {visit.caller}",
        site_notes(work, account.premises),
        "住所非公開" if account.contract.confidential else "",
        "検満切れ・要交換" if any(meter.expires and meter.expires < visit.on for meter in meters) else "",
    )
    return (
        *(slot_name(visit), visit_name(visit), who_is_at(account), account.premises.full_address),
        "\n".join(meter.number for meter in meters) or "番号・検満を記入",
        "\n".join(str(last.get(meter.number, "")) for meter in meters),
        "",
        "\n".join(filter(None, notes)),
    )


def _regular_day(work: Work, account: Account, near: date) -> date | None:
    """None where only the other retailer knows it."""
    if route := work.record(Route, account.premises.route):
        return reading_day(work, route, month_of(near))
    return coming_reading(work, account) if account.status in LIVE else None


def book_visit(work: Work, account: Account, visit: TapVisit, confirmed: bool) -> None:
    if visit.fee:
        require_yen(visit.fee)
    if visit.on > work.today + _FURTHEST or visit.on < (
        visit.earliest or (account.metering.last_on if visit.retailer else work.today)
    ):
        raise Refusal("bad_day", "Choose a day from today to a year ahead.", field="on")
    if visit.on < account.metering.last_on:
        raise Refusal(
            "earlier_reading", "There is already a later reading, of {day}.", day=account.metering.last_on, field="on"
        )
    before = slot_use(work, visit.on, visit.slot)[0] if visit.slot else 0
    work.add(account.id, visit)
    if visit.kind == "opening":
        amend_application(work, account, wanted_on=visit.on)
    if visit.slot and visit.on >= work.today and not confirmed:
        booked, capacity = slot_use(work, visit.on, visit.slot)
        if booked > max(before, capacity):
            raise Refusal(
                "slot_full",
                "{time} has no room: {booked} of {capacity} visits are booked. Choose another, or confirm an extra visit.",
                time=visit_time(visit),
                booked=before,
                capacity=capacity,
                query=True,
            )


@in_japanese()
def _confirmation(work: Work, account: Account, kind: VisitKind, name_forwarding: bool = False) -> Paper:
    visit = work.records(TapVisit, account.id)[kind]
    unnamed = "お届けいただいた送付先" if visit.forward_to and not account.contract.confidential else ""
    rows = filled(
        ("ご使用場所", account.premises.full_address),
        ("お立ち会い", visit.present),
        ("最終のご請求の送付先", address_text(visit.forward_to) if name_forwarding else unnamed),
        *((f"{name}(予定)", yen(amount)) for name, amount in leaving_costs(work, account)),
    )
    blocks: list[Block] = [Highlight(((visit_name(visit), visit_time(visit)),)), Pairs(rows)]
    return issue_letter(work, account, "visit_booked", blocks)
