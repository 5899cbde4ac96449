"""One debtor's calendar on the ogaki terms, for the arrears desk's stories.

Opened on 2026-01-05 and read on 02-04: 20 m³ on table A is 845.90 + 235.40 × 20 = 5,553 yen. Day 50 is Thursday 03-26.
A first warning on Wednesday 04-01 allows a stop on Friday 04-17, if the final one goes out by Friday 04-10.
"""

from desk.model.arrears import ArrearsPolicy
from desk.operations.arrears.crew import morning_check, order_stop
from desk.operations.arrears.policy import set_arrears_policy
from desk.operations.arrears.stops import stop_supply
from desk.operations.arrears.warnings import warn
from desk.operations.core.ledgers import open_ledger
from desk.operations.office.today import due_counts
from desk.operations.safekeeping.restoring import restore
from tests.support.office import day

BILL, LATE, FEE = 5553, 166, 3300  # 5,553 × 1.03 = 5,719
STOP_DAY = day("2026-04-17")
_OUR_TASKS = {
    *("reminder", "first_warning", "second_warning", "send_warning", "returned_letter", "stop", "hold_review"),
    *("morning_check", "crew_result", "order_withdrawn", "reconnection", "urgent_reconnection", "use_while_stopped"),
    *("set_off", "deposit_top_up", "deposit_return", "refund"),
}


def debtor(office, name="山田 花子", **details):
    """Leaves the office on 04-01, as the next three leave it on the stop day."""
    account = office.on("2026-01-05").open(name, **details)
    office.on("2026-02-04").read(account, 20)
    office.on("2026-04-01")
    return account


def warned(office, name="山田 花子", **details):
    account = debtor(office, name, **details)
    office.do(warn, account, "post")
    office.on("2026-04-10").do(warn, account, "recorded")
    office.on(STOP_DAY)
    return account


def crew_out(office, name="山田 花子", **details):
    account = warned(office, name, **details)
    office.do(order_stop, account, STOP_DAY)
    assert office.do(morning_check) == []
    return account


def stopped(office, name="山田 花子", **details):
    account = warned(office, name, **details)
    office.do(stop_supply, account, 40, confirmed=True)
    return account


def choose_policy(office, **choices):
    office.do(set_arrears_policy, ArrearsPolicy(**choices))


def to_do(office):
    """Today's list, without what belongs to other desks."""
    return {count.kind: count.tasks for count in office.ask(due_counts) if count.kind in _OUR_TASKS}


def go_back_to(office, backup):
    """The office carries on from that backup, under the same date."""
    place = backup.with_name(f"restored-{len(list(backup.parent.glob('restored-*.sqlite')))}.sqlite")
    restore(backup, str(place))
    office.desk.close()
    today, office.desk = office.desk.day, open_ledger(str(place))
    office.desk.day = today
