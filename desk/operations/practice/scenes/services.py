"""Safety dates, a defect, calls, gas work, a meter test and a planned interruption for the practice company."""

from decimal import Decimal
from functools import partial
from random import Random

from desk.model.gas_work import MainsWork, WorkEstimate, WorkLine
from desk.model.parties import Customer, Premises
from desk.model.safety import INTERVALS, Appliance
from desk.operations.core.desk import Desk
from desk.operations.core.progress import in_chunks
from desk.operations.core.work import Work
from desk.operations.services.area_interruptions import apply_interruption, enter_interruption
from desk.operations.services.contacts import log_contact
from desk.operations.services.gas_work import apply_for_work, estimate_work, order_work, register_work_applicant
from desk.operations.services.inspections import request_inspection
from desk.operations.services.leak_calls import follow_leak_call, take_leak_call
from desk.operations.services.safety import Visit, record_visit, set_safety_dates
from desk.rules.calendar import DAY

_STORIES = 6
_KITCHEN = WorkEstimate(
    (
        WorkLine("フレキ管 10A", Decimal("6.5"), "m", 2_400),
        WorkLine("ガス栓", Decimal(1), "個", 5_800),
        WorkLine("基本工事費", Decimal(1), "式", 9_000),
    )
)
_APPLIANCES = (
    Appliance("ふろがま(CF式)", "見本工業", "FB-120", "2004-03"),
    Appliance("こんろ", "見本工業", "KT-3", "2019-10"),
)


def enrich(desk: Desk, chance: Random) -> None:
    supplied = desk.read(
        lambda work: [*work.queries.ids_where(status="active"), *work.queries.ids_where(status="stopped")]
    )
    for _ in in_chunks(desk, supplied, partial(_date_duties, chance)):
        pass
    active = desk.read(lambda work: work.queries.ids_where(status="active"))
    if len(active) >= _STORIES:
        chosen = chance.sample(active, _STORIES)
        desk.do(_tell_stories, chosen)
        route = desk.read(lambda work: work.account(chosen[0]).premises.route)
        day = desk.today + DAY * 12
        planned = desk.do(enter_interruption, route, "", day, day, "本管の入替工事", "9時～15時")
        apply_interruption(desk, planned.id)


def _date_duties(chance: Random, work: Work, account_id: int) -> None:
    """Spread over each interval, so that a few of every kind are due and none is late."""
    ago = {duty: chance.randrange(30, 365 * years[0] - 80) for duty, years in INTERVALS.items()}
    set_safety_dates(work, account_id, {duty: (work.today - DAY * days, None) for duty, days in ago.items()})


def _tell_stories(work: Work, accounts: list[int]) -> None:
    caller, defective, asking, building, doubting, leaking = accounts
    log_contact(work, caller, "counter", "口座振替の申込書をお渡しした。", on=work.today - DAY * 9)
    log_contact(work, caller, "call_in", "先月より料金が高い理由を知りたい。夕方に電話がほしいとのこと。", work.today)
    found = Visit(
        {"survey": "defect", "leak_test": "ok"},
        "保安課 森",
        work.today - DAY * 35,
        "ふろがまの排気筒に腐食による穴",
        "排気筒の取替え",
        _APPLIANCES,
    )
    record_visit(work, defective, found)
    apply_for_work(work, asking, "居間にガス栓を増設")
    job = apply_for_work(work, building, "台所のガス栓の位置替え")
    estimate_work(work, building, job.id, _KITCHEN)
    order_work(work, building, job.id, work.today + DAY * 5, work.today + DAY * 6)
    request_inspection(work, doubting, work.today, 5_500, work.account(doubting).meters[0].number)
    call = take_leak_call(work, "", work.account(leaking).customer.phone, "ご本人", "台所でガスのにおい", leaking)
    follow_leak_call(work, leaking, call.fact.id, "保安課 森", "ゴム管のひび割れ。取り替えて漏れのないことを確認")
    builder = register_work_applicant(
        work, Customer(0, "見本住建株式会社", "ミホンジュウケン", business=True), Premises(0, "みずほ野市新田12番")
    )
    job = apply_for_work(work, builder, "分譲住宅3棟への本支管延長")
    estimate_work(
        work,
        builder,
        job.id,
        WorkEstimate(mains=MainsWork(480_000, meters=((Decimal(4), 3),), pooling="joint", borne=240_000)),
    )
