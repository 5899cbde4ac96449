"""Tests that a customer asks for. A meter out of tolerance costs them nothing, and their bills are corrected."""

from datetime import date
from decimal import Decimal

from msgspec.structs import replace

from desk.base.display import long_date, yen
from desk.base.language import in_japanese
from desk.base.refusal import Refusal, require_reason
from desk.model.contract import LIVE
from desk.model.document import Highlight, Pairs, Paper
from desk.model.gas_work import Inspection
from desk.operations.billing.corrections import Difference, correct_meter_error
from desk.operations.core.guards import account_in, day_until_today, require_yen
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.money.charging import charge
from desk.operations.printing.letters import cited, filled, issue_letter
from desk.rules.account import Account


def inspections_of(work: Work, account_id: int) -> list[Inspection]:
    return sorted(work.records(Inspection, account_id).values(), key=lambda test: test.id)


@operation
def request_inspection(
    work: Work,
    account_id: int,
    planned_on: date,
    fee: int,
    meter: str = "",
    equipment: str = "",
    *,
    attends: bool = False,
) -> Paper:
    """The fee, with tax, is told now and charged only with the result."""
    account = account_in(work, account_id, *LIVE)
    if fee:
        require_yen(fee)
    if planned_on < work.today:
        raise Refusal("past_date", "{day} has already passed.", day=planned_on, field="planned_on")
    if meter and meter not in (known.number for known in account.meters):
        raise Refusal("wrong_meters", "This contract has never had meter {meter}.", meter=meter, field="meter")
    if not (meter or equipment.strip()):
        raise Refusal("blank", "Say what is to be tested.", field="equipment")
    if meter and any(test.meter == meter and test.task() for test in inspections_of(work, account_id)):
        raise Refusal("test_open", "A test of this meter is already under way.", field="meter")
    test = Inspection(work.new_id(), work.today, planned_on, fee, meter, "" if meter else equipment.strip(), attends)
    work.add(account_id, test)
    return _issue_request(work, account, test)


@operation
def record_inspection(
    work: Work, account_id: int, test_id: int, passed: bool, percent: Decimal | None = None, on: date | None = None
) -> Paper:
    """The verdict is the tester's: the legal tolerance is not built in. `percent` is above zero for a fast meter."""
    account, test, on = work.account(account_id), _waiting(work, account_id, test_id), day_until_today(work, on)
    if on < test.requested_on:
        raise Refusal("before_request", "{day} is before the test was asked for.", day=on, field="on")
    if test.meter and not passed and not percent:
        raise Refusal("blank", "Enter the error that was measured.", field="percent")
    if percent and not -100 < percent < 100:
        raise Refusal("bad_percent", "The error must be less than 100%.", field="percent")
    test = replace(test, tested_on=on, passed=passed, percent=percent if test.meter else None)
    work.add(account_id, test)
    if test.fee and not test.to_correct:
        charge(work, account, "test_fee", test.fee, "next_bill", about=test.id)
    return _issue_result(work, account, test)


@operation
def withdraw_inspection(work: Work, account_id: int, test_id: int, reason: str) -> None:
    work.add(account_id, replace(_waiting(work, account_id, test_id), withdrawn=require_reason(reason)))


@operation
def correct_after_test(work: Work, account_id: int, test_id: int, known_since: date | None = None) -> list[Difference]:
    """The months to correct count back from the exchange, so the meter comes out first."""
    account, test = work.account(account_id), work.record(Inspection, str(test_id), account_id)
    if test is None or not test.to_correct or test.percent is None:
        raise Refusal("no_test", "That test has already been dealt with.")
    if is_in_use(account, test):
        raise Refusal("meter_in_place", "Exchange meter {meter} first.", meter=test.meter)
    work.add(account_id, replace(test, corrected=True))
    return correct_meter_error(
        work, account_id, test.meter, test.percent, "メーターの検査で使用公差を超える誤差を確認", known_since
    )


def is_in_use(account: Account, test: Inspection) -> bool:
    return account.status in LIVE and any(meter.number == test.meter for meter in account.meters)


def _waiting(work: Work, account_id: int, test_id: int) -> Inspection:
    test = work.record(Inspection, str(test_id), account_id)
    if test is None or not test.waiting:
        raise Refusal("no_test", "That test has already been dealt with.")
    return test


def _details(work: Work, account: Account, test: Inspection, *rows: tuple[str, str]) -> Pairs:
    tested = f"ガスメーター {test.meter}" if test.meter else test.equipment
    basis = cited(work, "test_fee") if work.terms.clause("test_fee") else ""
    return Pairs(filled(("ご使用場所", account.premises.full_address), ("検査の対象", tested), *rows, ("根拠", basis)))


@in_japanese()
def _issue_request(work: Work, account: Account, test: Inspection) -> Paper:
    who_pays = (
        "誤差が使用公差を超えていたときは、当社が負担します。"
        if test.meter
        else "結果にかかわらず、お客さまのご負担となります。"
    )
    attending = "ご希望あり" if test.attends else "ご本人か代理の方が立ち会うこともできます。"
    blocks = (
        Highlight((("検査の予定日", long_date(test.planned_on)), ("検査料(税込)", yen(test.fee)))),
        _details(work, account, test, ("検査料のご負担", who_pays if test.fee else ""), ("お立会い", attending)),
    )
    return issue_letter(work, account, "inspection_request", blocks, test.id)


@in_japanese()
def _issue_result(work: Work, account: Account, test: Inspection) -> Paper:
    assert test.tested_on
    verdicts = (
        ("使用公差を超えています", "使用公差の範囲内です")
        if test.meter
        else ("基準に適合しません", "基準に適合しています")
    )
    error = "" if test.percent is None else f"{test.percent:+}%(＋は多く、－は少なく計量)"
    fee = (
        "当社が負担します。"
        if test.to_correct
        else f"{yen(test.fee)}(次回のご請求に加算します)"
        if test.fee
        else "無料"
    )
    following = "メーターを取り替え、ご相談のうえ使用量と料金を訂正します。" if test.to_correct else ""
    rows = (("検査日", long_date(test.tested_on)), ("誤差", error), ("検査料", fee), ("今後の対応", following))
    blocks = (Highlight((("検査の結果", verdicts[test.passed]),)), _details(work, account, test, *rows))
    return issue_letter(work, account, "inspection_result", blocks, test.id)
