"""One short story for each paper that asks for money, under any terms.

Each returns the account whose debt it is and the paper, and leaves the office on the day of issue.
"""

from decimal import Decimal
from typing import NamedTuple

from desk.model.arrears import CrewOrdered
from desk.model.billing import Bill
from desk.model.document import Paper
from desk.model.gas_work import WorkEstimate, WorkLine
from desk.operations.arrears.door_papers import issue_door_notice
from desk.operations.arrears.proceedings import open_proceeding, terminate
from desk.operations.arrears.protections import make_promise
from desk.operations.arrears.stops import stop_supply
from desk.operations.arrears.warnings import confirm_warning_sent, prepare_ground_letter, prepare_reminder, warn
from desk.operations.billing.corrections import correct_reading
from desk.operations.collecting.agreements import set_store_agreement
from desk.operations.collecting.coverage import confirm_nothing_came
from desk.operations.collecting.failure_letters import issue_failure_notice
from desk.operations.collecting.requests import make_request
from desk.operations.collecting.results import import_debit_results
from desk.operations.contracts.closing import close_contract
from desk.operations.core.operation import operation
from desk.operations.printing.payment_slips import issue_payment_slip, issue_reconnection_request
from desk.operations.services.gas_work import apply_for_work, estimate_work, order_work
from tests.support.arrears import STOP_DAY
from tests.support.collecting import agree_with_bank, bank_answers, debit_customer
from tests.support.office import day


class Told(NamedTuple):
    account: int
    paper: Paper | Bill


def with_agent(office):
    office.do(set_store_agreement, "912345", "00077")
    return office


def latest(office, account, kind=Paper):
    return office.facts(kind, account)[-1]


def bill(office, _=None):
    account = office.on("2026-01-05").open()
    return Told(account, office.on("2026-02-04").read(account, 20))


def reminder(office, _=None):
    account = bill(office).account
    return Told(account, office.on("2026-03-30").do(prepare_reminder, account)[1])


def first_warning(office, _=None):
    account = bill(office).account
    return Told(account, office.on("2026-04-01").do(warn, account, "post")[1])


def final_warning(office, _=None):
    account = first_warning(office).account
    return Told(account, office.on("2026-04-10").do(warn, account, "post")[1])


def order_for(job="stop", on=STOP_DAY, **more):
    return CrewOrdered(1, on, job, on, **more)


@operation
def at_the_door(work, issue, account, order, crew="第1班"):
    return issue(work, work.account(account), order, crew)


def door_notice(office, _=None):
    account = final_warning(office).account
    paper = office.on("2026-04-17").do(at_the_door, issue_door_notice, account, order_for())
    return Told(account, paper)


def cut_off(office, account):
    office.on(STOP_DAY).do(confirm_nothing_came, "store", STOP_DAY)
    office.do(stop_supply, account, 40, confirmed=True)


def stop_notice(office, _=None):
    account = final_warning(office).account
    cut_off(office, account)
    return Told(account, latest(office, account))


def reconnection_request(office, _=None):
    account = stop_notice(office).account
    return Told(account, office.do(issue_reconnection_request, account))


def instalments(office, _=None):
    account = bill(office).account
    sums = 1000, 1500, office.balance(account) - 2500
    days = map(day, ("2026-04-10", "2026-05-11", "2026-06-10"))
    return Told(account, office.on("2026-04-01").do(make_promise, account, list(zip(days, sums, strict=True)))[1])


def correction(office, _=None):
    account, first = bill(office)
    office.pay(account)
    office.on("2026-02-10").do(correct_reading, account, first.period.id, {first.period.meters[0].meter: 30}, "誤検針")
    return Told(account, latest(office, account))


def corrected_bill(office, _=None):
    account = correction(office).account
    return Told(account, latest(office, account, Bill))


def lowered_bill(office, _=None):
    account, first = bill(office)
    office.pay(account, 1000)
    office.on("2026-02-10").do(correct_reading, account, first.period.id, {first.period.meters[0].meter: 15}, "誤検針")
    return Told(account, latest(office, account, Bill))


def failed_debit(office, folder):
    agree_with_bank(office.on("2026-01-05"))
    account = debit_customer(office)
    office.on("2026-02-04").read(account, 20)
    make_request(office.on("2026-02-16").desk, "debit", day("2026-02-20"), folder / "debit.txt")
    import_debit_results(office.on("2026-02-23").desk, bank_answers(folder / "debit.txt", "1"))
    (task,) = office.ask(lambda work: work.queries.tasks("collection_failed"))
    return Told(account, office.do(issue_failure_notice, account, task.key))


def left_owing(office, _=None):
    account = office.on("2026-01-05").open()
    office.on("2026-02-04").do(close_contract, account, 20, confirmed=True)
    return Told(account, office.on("2026-04-10").do(prepare_reminder, account)[1])


def chosen_debts(office, _=None):
    account = bill(office).account
    second = office.on("2026-03-05").read(account, 45)
    return Told(account, office.do(issue_payment_slip, account, [second.id]))


def other_contract(office, _=None):
    """The letter goes to the new home, and its slip pays the old one's debt."""
    old = bill(office).account
    account = office.open(customer=office.account(old).customer)
    aim = office.terms.stop.other_contract
    opened = office.on("2026-04-01").do(open_proceeding, account, aim, "other_contract", "以前のご契約の料金", old)
    return Told(old, office.do(prepare_ground_letter, account, opened.id)[1])


def termination(office, _=None):
    account = bill(office).account
    opened = office.on("2026-04-01").do(open_proceeding, account, "termination", "antisocial", "県警からの通報")
    for today in ("2026-04-01", "2026-04-10"):
        office.on(today).do(prepare_ground_letter, account, opened.id)
        office.do(confirm_warning_sent, account)
    return Told(account, office.on("2026-04-17").do(terminate, account, opened.id, 40, confirmed=True)[0])


def gas_work(office, _=None):
    account = office.on("2026-01-05").open()
    job = office.do(apply_for_work, account, "ガス栓の増設").id
    office.do(estimate_work, account, job, WorkEstimate((WorkLine("ガス栓", Decimal(1), "個", 5800),)))
    return Told(account, office.do(order_work, account, job, day("2026-02-16"), day("2026-02-20")))
