"""Orders for the crew: given, checked on the morning itself, printed by route, and answered or withdrawn."""

from datetime import date
from itertools import groupby
from typing import Literal, NamedTuple

from desk.base.display import yen
from desk.base.language import in_japanese
from desk.base.refusal import Refusal, require_reason
from desk.model.agreements import SLOTS
from desk.model.arrears import CrewOrdered, CrewReturned, CrewTold, OrderChecked, OrderWithdrawn
from desk.model.arrears_names import CARE, CREW_JOBS, GROUNDS, slot_name
from desk.model.document import Block, Document, Heading, NewPage, Table, Text
from desk.model.names import name_of
from desk.operations.arrears.board import address_order, due_steps
from desk.operations.arrears.crew_roster import chosen_crew, crew_name, use_door_receipt
from desk.operations.arrears.policy import timetable
from desk.operations.arrears.stop_guards import approval_of_stop, basis_of_stop, require_no_unknown_money
from desk.operations.core.guards import account_in
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.metering.register import site_notes
from desk.operations.money.payments import Taken, take_payment
from desk.rules.account import Account
from desk.rules.calendar import DAY
from desk.rules.reconnection import reconnection_price
from desk.rules.warnings import awaits_reconnection
from desk.store.debtors import Whereabouts, debtor_ids, whereabouts_of

State = Literal["withdrawn", "to_reconnect", "out", "unchecked", "ordered", "to_stop"]
_ORDER = ("withdrawn", "to_reconnect", "out", "unchecked", "ordered", "to_stop")
_KINDS = ("order_withdrawn", "morning_check", "crew_result", "reconnection", "urgent_reconnection")
_FURTHEST = 31 * DAY


class CrewLine(NamedTuple):
    door: Whereabouts
    state: State
    job: str
    day: date
    yen: int  # what settles it at the door
    care: bool
    order: CrewOrdered | None = None


def crew_lines(work: Work, day: date | None = None) -> list[CrewLine]:
    """This office's orders, and the work that could be ordered for that day. The most pressing first, then by route."""
    stops = {row.subject: row.due for row in due_steps(work, ("stop",), day) if row.kind == "stop"}
    ids = sorted({*stops, *debtor_ids(work.queries.engine, date.max, _KINDS)})
    places, lines = whereabouts_of(work.queries.engine, ids), []
    for account in work.accounts(ids):
        if account.home != work.site.site:
            continue
        door, arrears, owed = places[account.id], account.arrears, to_settle(work, account)
        care, order = bool(arrears.care), None if account.closed_on else arrears.order
        lines += [CrewLine(door, "withdrawn", one.job, one.day, 0, care, one) for one in withdrawn_orders(account)]
        if order:
            state: State = "out" if arrears.order_checked else "unchecked" if order.day <= work.today else "ordered"
            lines.append(CrewLine(door, state, order.job, order.day, owed, care, order))
        elif account.status == "stopped" and awaits_reconnection(arrears, account.book):
            lines.append(CrewLine(door, "to_reconnect", "reconnection", work.today, owed, care))
        elif account.id in stops:
            lines.append(CrewLine(door, "to_stop", "stop", stops[account.id], owed, care))
    return sorted(lines, key=lambda line: (_ORDER.index(line.state), _walk(line.door)))


def _walk(door: Whereabouts) -> tuple[object, ...]:
    return door.route, door.walk_order, address_order(door)


def withdrawn_orders(account: Account) -> list[CrewOrdered]:
    """Those of which the crew has not been told. Closing a contract withdraws its order too."""
    arrears = account.arrears
    return [*arrears.withdrawn, *([arrears.order] if arrears.order and account.closed_on else [])]


def untold_accounts(work: Work) -> list[Account]:
    ids = debtor_ids(work.queries.engine, date.max, ("order_withdrawn",))
    return [account for account in work.accounts(ids) if account.home == work.site.site]


def untold_count(work: Work) -> int:
    return sum(len(withdrawn_orders(account)) for account in untold_accounts(work))


def to_settle(work: Work, account: Account) -> int:
    arrears = account.arrears
    if arrears.stop:
        return reconnection_price(account, work.terms, work.today).needed
    debtor, bills = _debt_behind(work, account)
    return debtor.book.owed_on(bills)


def _debt_behind(work: Work, account: Account) -> tuple[Account, tuple[int, ...]]:
    """The bills that the stop is for, which may be another contract's."""
    arrears = account.arrears
    if proceeding := arrears.proceeding(arrears.order.proceeding if arrears.order else 0):
        return work.account(proceeding.opened.other or account.id), proceeding.opened.bills
    return account, arrears.sent[-1].bills if arrears.sent else ()


@operation
def order_stop(work: Work, account_id: int, day: date, proceeding: int = 0, crew: int = 0) -> CrewOrdered:
    """For a day on which the guards will allow it, if nothing is paid."""
    account = _orderable(work, account_id, "active", day)
    approver = approval_of_stop(work, account, basis_of_stop(work, account, day, proceeding), day)
    order = CrewOrdered(work.new_id(), work.today, "stop", day, approver, proceeding, chosen_crew(work, crew))
    work.add(account_id, order)
    return order


@operation
def order_reconnection(
    work: Work, account_id: int, day: date, crew: int = 0, slot: str = "", *, again: bool = False
) -> CrewOrdered:
    """Whatever is still to pay, the crew collects before it opens the tap. `again`: in place of an earlier order."""
    if again and (earlier := work.account(account_id).arrears.order):
        work.add(account_id, OrderWithdrawn(earlier.id, work.today, "訪問日時の変更"))
        if earlier.day > work.today or (earlier.day, earlier.crew) == (day, chosen_crew(work, crew)):
            work.add(account_id, CrewTold(earlier.id, work.today, work.actor.name))  # no crew is on a wasted way
    account = _orderable(work, account_id, "stopped", day)
    if slot not in ("", *SLOTS):
        raise Refusal("blank", "Fill this in.", field="slot")
    if account.arrears.stop and account.arrears.proceeding(account.arrears.stop.proceeding):
        raise Refusal("not_remedied", "The ground of the stop still stands. End its proceeding first.")
    order = CrewOrdered(work.new_id(), work.today, "reconnection", day, crew=chosen_crew(work, crew), slot=slot)
    work.add(account_id, order)
    return order


def _orderable(work: Work, account_id: int, status: Literal["active", "stopped"], day: date) -> Account:
    account = account_in(work, account_id, status)
    if account.arrears.order:
        raise Refusal("already_ordered", "The crew already has an order for {day}.", day=account.arrears.order.day)
    if not work.today <= day <= work.today + _FURTHEST:
        raise Refusal("bad_date", "Choose a day from today to a month ahead.", field="day")
    return account


@operation
def morning_check(work: Work) -> list[tuple[Account, str]]:
    """Asks every guard again for today's orders, and withdraws those that fail. Returns them, with the reason.

    One that only waits for news of a payment is returned too. It stays off the sheet, and can be checked again.
    """
    failed = []
    for account in work.accounts(debtor_ids(work.queries.engine, work.today, ("morning_check", "crew_result"))):
        order, checked = account.arrears.order, account.arrears.order_checked
        if not order or account.home != work.site.site or (checked and order.day < work.today):
            continue
        ground = ""
        try:
            ground = _ground_that_stands(work, account, order)
            checks = require_no_unknown_money(work, account, ground) if ground else ()
        except Refusal as refusal:
            if checked or not ground:
                _withdraw_for(work, account, order, refusal)
            failed.append((account, str(refusal)))
        else:
            if not checked:
                work.add(account.id, OrderChecked(order.id, work.today, checks))
    return failed


def recall_crews(work: Work) -> None:
    """A doubt that arises after the morning check withdraws the order, as a payment does."""
    for account in work.accounts(debtor_ids(work.queries.engine, date.max, ("crew_result",))):
        order = account.arrears.order
        if order and order.job == "stop" and order.day >= work.today and account.home == work.site.site:
            proceeding = account.arrears.proceeding(order.proceeding)
            try:
                require_no_unknown_money(work, account, proceeding.opened.ground if proceeding else "arrears")
            except Refusal as refusal:
                _withdraw_for(work, account, order, refusal)


@in_japanese()
def _withdraw_for(work: Work, account: Account, order: CrewOrdered, refusal: Refusal) -> None:
    work.add(account.id, OrderWithdrawn(order.id, work.today, str(refusal)))


def _ground_that_stands(work: Work, account: Account, order: CrewOrdered) -> str:
    """Blank for a reconnection, which needs none."""
    if order.job != "stop":
        return ""
    if order.day < work.today:
        raise Refusal("order_missed", "The order was for {day} and was not checked that day.", day=order.day)
    ground = basis_of_stop(work, account, work.today, order.proceeding).ground
    overdue = sum(debt.owed for debt in account.book.overdue(work.today))
    if not order.proceeding and overdue < timetable(work).policy.minimum:
        raise Refusal("below_minimum", "What is still overdue is below the company's minimum.")
    return ground


@operation
def withdraw_order(work: Work, account_id: int, reason: str) -> None:
    work.add(account_id, OrderWithdrawn(_order_of(work, account_id).id, work.today, require_reason(reason)))


@operation
def confirm_crew_told(work: Work, account_id: int, who: str) -> None:
    """`who` in the crew heard that the account's order is withdrawn."""
    orders = withdrawn_orders(work.account(account_id))
    if not orders:
        raise Refusal("no_order", "The crew has already been told.")
    if not who.strip():
        raise Refusal("blank", "Enter who was told.", field="who")
    work.add(account_id, *(CrewTold(order.id, work.today, who.strip()) for order in orders))


@operation
def record_paid_at_door(work: Work, account_id: int, amount: int, on: date | None = None) -> Taken:
    """In place of the stop. After a part payment the case stays open, and the stop can be ordered again."""
    order = _order_of(work, account_id)
    if order.job != "stop":
        raise Refusal("wrong_job", "Money for a reconnection is entered with the reconnection.")
    debtor, bills = _debt_behind(work, work.account(account_id))
    work.add(account_id, CrewReturned(order.id, on or work.today, "paid"))
    taken = take_payment(work, debtor.id, amount, on=on, channel="door", named=bills)
    use_door_receipt(work, account_id, order, taken.payment)
    return taken


@operation
def record_no_access(work: Work, account_id: int, note: str = "") -> None:
    work.add(account_id, CrewReturned(_order_of(work, account_id).id, work.today, "no_access", note.strip()))


def _order_of(work: Work, account_id: int) -> CrewOrdered:
    order = work.account(account_id).arrears.order
    if order is None:
        raise Refusal("no_order", "The crew has no standing order for this account.")
    return order


@in_japanese()
def crew_sheet(work: Work) -> Document:
    """Today's checked orders, each crew's route on its own page, after the addresses that must be left alone."""
    lines = crew_lines(work)
    withdrawn = [line for line in lines if line.state == "withdrawn"]
    out = [line for line in lines if line.state == "out" and (line.day == work.today or line.job != "stop")]
    if not out and not withdrawn:
        raise Refusal("no_order", "There is no order for today.")
    blocks: list[Block] = []
    if withdrawn:
        rows = tuple(
            (name_of(CREW_JOBS, one.job), one.door.number, one.door.name, one.door.address) for one in withdrawn
        )
        blocks += [
            Heading("取消 ― 次の作業は行わないでください"),
            Table(("作業", "お客さま番号", "お名前", "ご使用場所"), rows),
        ]
    headings = ("作業", "お客さま", "ご使用場所", "メーター", "集金額", "注意", "結果", "指針・時刻")
    for at, ((crew, route), visits) in enumerate(groupby(sorted(out, key=_round), _round)):
        who = f"　作業班: {crew_name(work, crew)}" if crew else ""
        blocks += [
            *([NewPage()] if at else []),
            Heading(f"順路: {route or '未設定'}{who}"),
            Table(headings, tuple(_visit(work, line) for line in visits), numeric=(4,)),
            Text(
                "この指示書は発行日かぎり有効です。閉栓の直前に事務所へ入金の有無を確認してください。お支払い済みとのお申し出や、健康上の心配があるときは、閉栓せずに事務所へ連絡してください。",
                small=True,
            ),
        ]
    return Document("crew_orders", "供給停止・再開 作業指示書", work.today, tuple(blocks), landscape=True)


def _round(line: CrewLine) -> tuple[int, str]:
    return line.order.crew if line.order else 0, line.door.route


def _visit(work: Work, line: CrewLine) -> tuple[str, ...]:
    account, stop = work.account(line.door.id), line.job == "stop"
    arrears = account.arrears
    proceeding = arrears.proceeding(line.order.proceeding) if line.order else None
    notes = (
        f"{slot_name(line.order)}にお約束" if line.order and line.order.slot else "",
        "誤停止・至急" if arrears.stop and arrears.stop.in_error else "",
        name_of(GROUNDS, proceeding.opened.ground) if proceeding else "",
        name_of(CARE, arrears.care.reason) if arrears.care else "",
        site_notes(work, account.premises),
        f"承認: {line.order.approved_by}" if line.order and line.order.approved_by else "",
    )
    return (
        name_of(CREW_JOBS, line.job),
        f"{line.door.name}\n{line.door.number}\n{account.customer.phone}".strip(),
        line.door.address,
        "\n".join(f"{counting.meter.number}\n前回 {counting.index}" for counting in account.metering.meters),
        yen(line.yen) if line.yen else "―",
        "\n".join(filter(None, notes)),
        "□閉栓した\n□集金した\n□作業できず" if stop else "□開栓した\n□作業できず",
        "",
    )
