"""At the counter with a stopped customer: the money, the change, and when the crew will come."""

from datetime import date

from msgspec import Struct

from desk.base.refusal import Refusal
from desk.model.arrears import CrewOrdered, OrderChecked
from desk.model.document import Paper
from desk.operations.arrears.crew import order_reconnection
from desk.operations.arrears.crew_roster import crew_name
from desk.operations.arrears.door_papers import issue_visit_slip
from desk.operations.arrears.stops import pay_for_reconnection
from desk.operations.core.guards import account_in
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.money.payments import take_payment
from desk.rules.reconnection import reconnection_price


class Arranged(Struct, frozen=True):
    papers: list[Paper]
    change: int
    order: CrewOrdered | None  # None while money is short, or where another office sends the crew
    short: int = 0


@operation
def arrange_reconnection(
    work: Work,
    account_id: int,
    yen: int,
    day: date,
    slot: str = "",
    crew: int = 0,
    *,
    tendered: int | None = None,
    channel: str = "cash",
    waive_fee: str = "",
    on: date | None = None,
    part: bool = False,
) -> Arranged:
    """Less than the price is taken only as a `part`, and books nothing. A visit that was already booked is moved."""
    account = account_in(work, account_id, "stopped")
    if tendered is not None and tendered < yen:
        raise Refusal("short", "The money handed over is less than the payment.", field="tendered")
    change, price = (tendered or yen) - yen, reconnection_price(account, work.terms, on or work.today)
    ours, stop = account.home == work.site.site, account.arrears.stop
    short = 0 if waive_fee.strip() else max(0, price.needed - yen)
    if short and not part:
        raise Refusal("unpaid", "Reconnection needs {needed:,} yen today.", needed=price.needed, query=True)
    if short or not ours or (stop and account.arrears.proceeding(stop.proceeding)):
        papers = [take_payment(work, account_id, yen, on=on, channel=channel).receipt]
    else:
        papers = list(filter(None, [pay_for_reconnection(work, account_id, yen, channel, waive_fee, on)]))
    if not (ours and account.arrears.cleared):
        return Arranged(papers, change, None, short)
    order = order_reconnection(work, account_id, day, crew, slot, again=True)
    if day == work.today:  # the morning check is over, and nothing can bar a reconnection
        work.add(account_id, OrderChecked(order.id, work.today))
    return Arranged([*papers, issue_visit_slip(work, account, order, crew_name(work, order.crew))], change, order)
