"""What is done for a building, or for several of its rooms in one form."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import chain

from msgspec.structs import replace

from desk.base.display import yen
from desk.base.language import tr
from desk.model.billing import Bill
from desk.model.document import Paper
from desk.model.parties import Premises
from desk.model.register import Building
from desk.operations.contracts.visits import leaving_costs
from desk.operations.core.work import Work
from desk.operations.premises.landlords import carry_out_rooms, end_rooms, open_rooms
from desk.operations.premises.rooms import Room, add_premises, room_names, room_of, set_building
from desk.operations.printing.pdfs import documents_pdf
from desk.operations.services.area_interruptions import enter_interruption
from desk.ui.billing.billing_form import approval_flag
from desk.ui.contracts.fields import AddresseeFields, AnyCustomer, CallFields
from desk.ui.contracts.party_fields import PremisesFields
from desk.ui.contracts.tap_forms import index_fields
from desk.ui.premises.history import holder_name
from desk.ui.printing.preview import Pdf, Preview, as_pdf
from desk.ui.services.interruptions_panel import apply_everywhere
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.entry import NEXT_COLUMN
from desk.ui.widgets.fields import Choice, Confirmation, Flag, code_field, date_field, reason_field, text_field

_NAMED = 12  # rooms


def _some(texts: Sequence[str]) -> str:
    return "、".join(texts[:_NAMED]) + ("…" if texts[_NAMED:] else "")


def _listed(rooms: Sequence[Room]) -> str:
    return tr("{count} rooms: {names}", count=len(rooms), names=_some([room.name for room in rooms]))


def _ids(rooms: Sequence[Room]) -> list[int]:
    return [room.keeper.id for room in rooms]


def _bookings(rooms: Sequence[Room], work: Work, papers: list[Paper]) -> str:
    """Who leaves and who comes, for the clerk to read back to the caller."""
    after = [room_of(work, account_id) for account_id in _ids(rooms)]
    leaving = [(room.name, room.tenant) for room in after if room.tenant and room.closing]
    coming = dict.fromkeys(holder_name(room.coming) for room in after if room.coming and room.opening)
    costs = sum(amount for _, tenant in leaving for _, amount in leaving_costs(work, tenant))
    lines = (
        (tr("Leaving"), _some([f"{name} {holder_name(tenant)}" for name, tenant in leaving])),
        (tr("Opens in the name of"), _some(list(coming))),
        (tr("Fees on the last bills"), yen(costs) if costs else ""),
    )
    return "\n".join(f"{caption}: {text}" for caption, text in lines if text)


def _show_together(shell: Shell, papers: list[Paper]) -> None:
    Preview(shell, [Pdf(papers[0].document.title, shell.desk.read(documents_pdf, papers))])


def end(shell: Shell, building: Building, rooms: Sequence[Room]) -> None:
    visit, confirmed, owner = (
        CallFields(shell, tr("Closing day"), caller=_who_rings(building)),
        Confirmation(),
        building.owner,
    )
    to_owner = Flag(
        "to_owner",
        tr("Keep the gas on, in the name of the owner ({name})", name=owner.name if owner else tr("Not entered")),
        bool(owner) and not any(room.tenant for room in rooms),
    )
    to_owner.widget.setEnabled(owner is not None)

    def run(work: Work) -> list[Paper]:
        # "The whole building" takes in empty rooms, which have nothing to end.
        meant = [room for room in rooms if room.tenant or to_owner.value] or rooms
        return end_rooms(work, _ids(meant), visit.call, to_owner=to_owner.value, confirmed=confirmed.value)

    Form(
        shell,
        tr("End the rooms' contracts"),
        [visit.free_slots(), *visit.parts, to_owner, confirmed],
        run,
        note=_listed(rooms),
        effect=partial(_bookings, rooms),
        done=partial(_show_together, shell),
        verb=tr("Book"),
        said=tr("The visits are booked."),
        width=720,
    )


def begin(shell: Shell, building: Building, rooms: Sequence[Room]) -> None:
    visit, confirmed = CallFields(shell, tr("Opening day"), caller=_who_rings(building)), Confirmation()
    holder, to, terms = (
        AnyCustomer(shell, building.owner),
        AddresseeFields(building.mail_to),
        shell.desk.read(lambda work: work.terms),
    )
    plan = Choice("plan", tr("Plan"), [(one, terms.plan_name(one)) for one in terms.plans])
    needed = any(room.coming is None for room in rooms)
    for field in (plan, *to.parts, *(holder.parts if building.owner else ())):
        field.aside()
    whose = [NEXT_COLUMN, tr("Holder of rooms with no applicant"), *holder.parts, plan, NEXT_COLUMN]
    whose += [tr("Mailing address, if not the premises"), *to.parts]

    def run(work: Work) -> list[Paper]:
        customer = holder.value if needed else None
        return open_rooms(work, _ids(rooms), visit.call, customer, to.value, plan=plan.value, confirmed=confirmed.value)

    Form(
        shell,
        tr("Open the rooms"),
        [tr("Opening visit"), visit.free_slots(), *visit.parts, confirmed, *(whose if needed else ())],
        run,
        note=_listed(rooms),
        effect=partial(_bookings, rooms),
        done=partial(_show_together, shell),
        verb=tr("Book"),
        said=tr("The visits are booked."),
        width=1240 if needed else 720,
    )


def _who_rings(building: Building) -> str:
    return f"{building.agent} {building.agent_phone}".strip()


def carry_out(shell: Shell, rooms: Sequence[Room]) -> None:
    """Once the crew is back."""
    accounts = {room.keeper.id: (room.closing and room.tenant) or room.coming or room.keeper for room in rooms}
    meters = {
        key: index_fields(shell, account, key=f"room{at}_", title=room.name)
        for at, (room, (key, account)) in enumerate(zip(rooms, accounts.items(), strict=True))
        if not account.arrears.stop
    }
    days = [visit.on for room in rooms if (visit := room.closing or room.opening)]
    on = date_field("on", tr("Reading day"), min([*days, shell.desk.today])).aside()
    prorate, confirmed = approval_flag(), Confirmation()

    def run(work: Work) -> dict[int, list[Bill]]:
        indexes = {key: meters[key].indexes(work) if key in meters else None for key in accounts}
        return carry_out_rooms(work, indexes, on.value, prorate=prorate.value, confirmed=confirmed.value)

    def effect(work: Work, bills: dict[int, list[Bill]]) -> str:
        billed = [(room.name, bills[room.keeper.id]) for room in rooms if room.keeper.id in bills]
        lines = [_some([f"{name} {yen(sum(bill.total for bill in own))}" for name, own in billed])]
        if moved := [room.name for room in rooms if _moved_while_empty(work, room)]:
            lines.append(f"{_some(moved)}: {tr('The index differs from the last one recorded here. Check it.')}")
        return "\n".join(filter(None, lines))

    def done(bills: dict[int, list[Bill]]) -> None:
        if pdfs := [as_pdf(shell, account_id, bill) for account_id, own in bills.items() for bill in own]:
            Preview(shell, pdfs)

    parts = [*chain.from_iterable(one.parts for one in meters.values()), on, prorate, confirmed]
    title, said = tr("Enter the visits' readings"), tr("The rooms are closed or opened as booked.")
    Form(shell, title, parts, run, note=_listed(rooms), effect=effect, done=done, said=said)


def _moved_while_empty(work: Work, room: Room) -> bool:
    """`room` is as it was before `work` opened it."""
    last = {one.meter.number: one.index for one in room.keeper.metering.meters}
    opened = work.account(room.coming.id).metering.meters if room.coming and not room.tenant else []
    return any(last.get(one.meter.number, one.index) != one.index for one in opened)


def interrupt(shell: Shell, name: str, rooms: Sequence[Room], *, whole: bool) -> None:
    began, ended = date_field("began", tr("Gas goes off"), shell.desk.today), date_field("ended", tr("Gas comes back"))
    hours, reason = text_field("hours", tr("Hours"), hint="9時～15時"), reason_field()
    area = name if whole else f"{name} {'、'.join(room.name for room in rooms)}"
    doors = tuple(room.keeper.premises.id for room in rooms)
    Form(
        shell,
        tr("Tell the rooms of an interruption"),
        [reason, began, ended, hours],
        lambda work: enter_interruption(
            work, "", area, began.value, ended.optional, reason.value, hours.value, premises=doors
        ),
        note=_listed(rooms),
        done=partial(apply_everywhere, shell, notice=True),
    )


def edit_building(shell: Shell, building: Building, name: str) -> None:
    owner, to = AnyCustomer(shell, building.owner), AddresseeFields(building.mail_to)
    owner.name.is_required = False
    agent = text_field("agent", tr("Managing agent"), building.agent)
    phone = code_field("agent_phone", tr("Agent's phone"), building.agent_phone)
    note = text_field("site_note", tr("Note for readers and crews"), building.note, tr("Such as how to get in"))

    def run(work: Work) -> None:
        known = bool(owner.name.value)
        mail_to = to.value if known else None
        if mail_to and not mail_to.name:
            mail_to = replace(mail_to, name=owner.name.value, business=owner.business.value)
        set_building(
            work,
            Building(building.place, owner.value if known else None, mail_to, agent.value, phone.value, note.value),
        )

    parts = [tr("Landlord"), *owner.parts, NEXT_COLUMN, tr("Where the owner's bills go"), *to.parts]
    parts += [tr("Managing agent"), agent, phone, note]
    Form(shell, tr("Owner and agent"), parts, run, note=name, said=tr("The building's details are saved."), width=1000)


def add(shell: Shell, like: Premises | None, done: Callable[[list[int]], object]) -> None:
    place = PremisesFields(like)
    rooms = code_field("rooms", tr("Rooms"), hint=tr("101~104, 201~204; blank for a house"))
    Form(
        shell,
        tr("Add premises"),
        [place.postcode, place.address, place.building, rooms, place.route],
        lambda work: add_premises(work, place.value, room_names(rooms.value)),
        note=tr("For homes that have had no contract yet. Their meters can then be fitted and read."),
        effect=lambda work, added: tr("{count:,} premises", count=len(added)),
        done=done,
        said=tr("The premises are in the register."),
    )
