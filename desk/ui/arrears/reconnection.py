"""The one form for a stopped customer's money and visit, and the crew's report that the tap is open."""

from typing import Any

from desk.base.display import long_date, yen
from desk.base.language import phrase, tr
from desk.model.agreements import SLOTS
from desk.model.document import Paper
from desk.model.names import CHANNELS
from desk.operations.arrears.crew_roster import crew_name
from desk.operations.arrears.reconnection_visit import Arranged, arrange_reconnection
from desk.operations.arrears.stops import reconnect
from desk.operations.core.offices import ring_home_office
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.rules.calendar import business_day_from
from desk.rules.reconnection import ReconnectionPrice, reconnection_price
from desk.ui.arrears.crew_roster import crew_choice
from desk.ui.metering.index_fields import IndexFields
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import button
from desk.ui.widgets.fields import Choice, Confirmation, Field, date_field, named, text_field, whole_field

ARRANGE, RECONNECT = phrase("Reconnection: payment and visit"), phrase("Reconnect")


def _sum(price: ReconnectionPrice) -> str:
    return tr(
        "Bills due {owed} + fee {fee} − credit {credit} = {needed}",
        owed=yen(price.owed),
        fee=yen(price.fee),
        credit=yen(price.credit),
        needed=yen(price.needed),
    )


def arrange(shell: Shell, account: Account) -> None:
    today, terms, ring = shell.desk.read(lambda work: (work.today, work.terms, ring_home_office(work, account)))
    price, booked = reconnection_price(account, terms, today), account.arrears.order
    amount = whole_field("yen", tr("Payment (yen)"), price.needed)
    tendered = whole_field("tendered", tr("Handed over (yen)"), hint=tr("Blank if exact"))
    first = booked.day if booked and booked.day >= today else business_day_from(today, terms.calendar)
    day = date_field("day", tr("Day of the visit"), first)
    slots = [
        ("", terms.stop.reconnection_hours or tr("As soon as we can")),
        *((one, tr(name)) for one, name in SLOTS.items()),
    ]
    slot = Choice("slot", tr("Time of the visit"), slots, booked.slot if booked else "")
    crew = crew_choice(shell, booked.crew if booked else 0)
    channel = Choice("channel", tr("Paid by"), named(CHANNELS, ("cash", "transfer", "store"))).aside()
    on = date_field("on", tr("Day it was paid"), today).rare()
    waiver = text_field("waive_fee", tr("Reason to waive the fee"), hint=tr("Blank to charge it")).rare()
    visit: list[Field[Any]] = [] if ring else [day, slot, *([crew] if len(crew.values) > 1 else [])]
    part = Confirmation()
    part.box.setText(tr("Take it as a part payment"))
    rest: list[Field[Any]] = [channel, part, on, *([waiver] if price.fee and not ring else [])]

    def run(work: Work) -> Arranged:
        return arrange_reconnection(
            work,
            account.id,
            amount.value,
            day.value,
            slot.value,
            crew.value,
            tendered=tendered.optional,
            channel=channel.value,
            waive_fee=waiver.value,
            on=on.value,
            part=part.value,
        )

    def to_say(work: Work, arranged: Arranged) -> str:
        lines = [tr("Change: {amount}", amount=yen(arranged.change)) if arranged.change else "", ring]
        if order := arranged.order:
            when = f"{long_date(order.day)} {dict(slots)[order.slot]}"
            lines.append(tr("Tell the customer: we come on {when}. Someone must be at home.", when=when))
            if order.day == today:
                lines.append(f"{tr('Ring the crew now.')} {crew_name(work, order.crew)}".strip())
        elif arranged.short:
            lines.append(
                tr("A part payment: {amount} is still short, so no visit is booked.", amount=yen(arranged.short))
            )
        return "\n".join(filter(None, lines))

    Form(
        shell,
        tr(ARRANGE),
        [amount, tendered.aside(), *(field.aside() for field in visit), *rest] if price.needed else visit,
        run,
        account=account,
        note=_sum(price) if price.needed else tr("Nothing more has to be paid."),
        effect=to_say,
        done=lambda arranged: show_papers(shell, account.id, arranged.papers, shell.desk.read(to_say, arranged)),
        verb=tr("Take the payment") if price.needed else tr("Book the visit"),
    )


def reconnect_supply(shell: Shell, account: Account) -> None:
    """It takes only money that the crew brought back. Any other comes through `arrange`."""
    order, late = account.arrears.order, account.arrears.unanswered_order(shell.desk.today)
    price = shell.desk.read(lambda work: reconnection_price(account, work.terms, late.day if late else work.today))
    if price.needed and not order:
        arrange(shell, account)
        return
    on, meters = date_field("on", tr("Day it was done"), late.day if late else None), IndexFields(account, filled=True)
    amount = whole_field("yen", tr("Taken at the door (yen)"), price.needed)

    def run(work: Work) -> list[Paper]:
        indexes, confirmed = meters.indexes(work), meters.confirmed.value
        return reconnect(work, account.id, indexes, amount.value, "door", confirmed=confirmed, on=on.optional)

    def book() -> None:
        form.reject()
        arrange(shell, account)

    form = Form(
        shell,
        tr(RECONNECT),
        [*([amount] if price.needed else []), *meters.parts, *([on] if late else []), meters.confirmed],
        run,
        account=account,
        note=_sum(price)
        if price.needed
        else tr("Nothing more has to be paid. Enter the index at which the tap was opened."),
        done=lambda papers: show_papers(shell, account.id, papers),
        verb=tr(RECONNECT),
        buttons=[] if order else [button(tr("Book the visit"), book, name="book")],
    )
