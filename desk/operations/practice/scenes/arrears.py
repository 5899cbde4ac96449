"""A morning's work at the arrears desk: crews, an order to check, protected homes, a doubt, a debt given up, a flood."""

from collections.abc import Callable
from contextlib import suppress
from datetime import date
from random import Random

from desk.base.months import add_months
from desk.base.refusal import Refusal
from desk.formats.statements import Transfer
from desk.operations.arrears.board import BoardLine, arrears_board
from desk.operations.arrears.crew import order_stop
from desk.operations.arrears.crew_roster import crews, set_crews
from desk.operations.arrears.deposits import take_deposit
from desk.operations.arrears.policy import timetable
from desk.operations.arrears.protections import make_promise, monthly_instalments, set_care_flag
from desk.operations.arrears.refunds import write_off
from desk.operations.arrears.relief import apply_relief, declare_relief, record_bankruptcy
from desk.operations.arrears.warnings import record_returned_letter
from desk.operations.collecting.coverage import confirm_nothing_came
from desk.operations.collecting.statements import enter_transfers
from desk.operations.core.desk import Desk
from desk.operations.core.work import Work
from desk.operations.money.payments import record_payment
from desk.rules.calendar import DAY


def enrich(desk: Desk, chance: Random) -> None:
    desk.do(_enrich)
    apply_relief(desk, desk.do(_a_home_is_flooded))


def _a_home_is_flooded(work: Work) -> int:
    """One address only, so that the other lessons keep their customers."""
    supplied = work.accounts(work.queries.ids_where(status="active"))
    home = min(reversed(supplied), key=lambda one: (bool(one.premises.room), one.book.owed)).premises
    return declare_relief(work, "大雨による床上浸水", "", home.address, work.today, add_months(work.today, 3), 1).id


def _enrich(work: Work) -> None:
    set_crews(work, [("保安1班", "090-0000-0101"), ("保安2班", "090-0000-0102")])
    confirm_nothing_came(work, "store", work.today)
    board = [line for line in arrears_board(work) if set(line.marks) <= {"unreached"}]
    steps: tuple[tuple[str, Callable[[int], object]], ...] = (
        (
            "stop_due",
            lambda one: order_stop(work, one, timetable(work).stop_day_from(work.today), crew=crews(work)[0].id),
        ),
        ("second", lambda one: set_care_flag(work, one, "elderly", "おひとり暮らし。民生委員の訪問あり")),
        ("first", lambda one: make_promise(work, one, monthly_instalments(work, one, work.today + 7 * DAY, 3))),
        ("first", lambda one: record_returned_letter(work, one, work.account(one).arrears.sent[0].id, "あて所不明")),
        ("overdue", lambda one: take_deposit(work, one, 3000)),
        ("first", lambda one: _a_relative_transfers(work, one)),
        ("first", lambda one: record_payment(work, one, work.account(one).book.owed, channel="store")),
    )
    gone = [line for line in board if line.stage == "closed"]
    for line in gone[1:2]:
        record_bankruptcy(work, line.door.id, work.today - DAY, work.today, "破産管財人 見本法律事務所")
    for line in gone[:1]:
        write_off(work, line.door.id, "和解による一部の放棄", min(1000, line.overdue))
    for stage, step in steps:
        # One account in each situation is left as it is, and a small company may have no second.
        lines = [line for line in board if line.stage == stage]
        if spare := [line for line in lines if sum(_day(other) == _day(line) for other in lines) > 1]:
            board.remove(spare[-1])
            with suppress(Refusal):
                step(spare[-1].door.id)


def _a_relative_transfers(work: Work, account_id: int) -> None:
    amount = work.account(account_id).book.debts[0].owed
    enter_transfers(work, [Transfer(1, work.today, amount, "ﾐﾎﾝ ﾊﾅｺ", "振込", "demo-relative")])


def _day(line: BoardLine) -> date | None:
    return line.step.due if line.step and line.stage != "overdue" else None
