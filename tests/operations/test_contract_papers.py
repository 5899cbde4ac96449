"""The statutory documents, letters to many, and demands for irregular use."""

from decimal import Decimal

import pytest
from msgspec.structs import replace

from desk.model.audit import Actor
from desk.model.ids import COMPANY
from desk.model.parties import Premises
from desk.operations.billing.editions import save_edition
from desk.operations.contracts.applications import refuse_application
from desk.operations.contracts.closing import close_contract
from desk.operations.contracts.documents import issue_contract_document, issue_explanation, save_explanation
from desk.operations.contracts.irregular_use import bill_without_contract, charge_theft_penalty, set_last_resort_tariff
from desk.operations.contracts.mailings import send_renewal_notices, send_terms_notice
from desk.operations.contracts.signing import register_application, sign_contract
from desk.rules.explanation import ITEMS
from desk.terms.schema import PriceTable
from tests.support.contracts import accepted, printed, word_the_items
from tests.support.office import day, refused
from tests.support.reading_pdf import pdf_text

PLACE = Premises(0, "みなと市本町1", supply_point="12345678901234567")


def item_numbers(paper):
    return {
        int(row[0].split(".")[0])
        for block in paper.document.blocks
        for row in getattr(block, "rows", ())
        if row[0][0].isdigit()
    }


@pytest.mark.parametrize("terms", ["ogaki", "asahikawa-ebetsu", "majime", "chubu-miraiz", "gotemba"])
def test_both_documents_are_owed_until_issued_and_carry_the_statutory_items(make_office, terms):
    """ガス事業法施行規則 13(1), 14"""
    office = make_office(terms)
    word_the_items(office)
    account = office.do(register_application, office.application(premises=PLACE))
    assert office.tasks(account)["explanation"] == day("2026-01-05")
    required = {1, 3, 5, 6, 7, 8, 11, 12, 13, 14, 15, 19, 23, 24, 25}
    assert len(ITEMS) == 27 and item_numbers(office.do(issue_explanation, account)) >= required

    office.on("2026-01-07").do(sign_contract, account, confirmed=True)
    assert office.tasks(account).keys() == {"opening", "contract_document"}
    (document,) = office.on("2026-01-08").do(issue_contract_document, account)
    assert item_numbers(document) & required == required - {5}
    basic = f"{next(iter(office.terms.plans.values())).tables[0].basic:,}"
    text = printed(office, document)
    assert all(part in text for part in ("契約年月日2026年1月7日", "12345678901234567", "X0000", "標準熱量45MJ", basic))
    assert office.tasks(account).keys() == {"opening"}


def test_a_document_with_a_blank_item_says_so_and_stays_owed(office):
    account = accepted(office)
    with refused("items_blank"):
        office.do(issue_contract_document, account)
    papers = office.do(issue_contract_document, account, confirmed=True)
    assert ["未記入の項目があります" in printed(office, paper) for paper in papers] == [True, True]
    assert {"explanation", "contract_document"} <= office.tasks(account).keys()


def test_new_wording_reaches_a_coming_edition_and_leaves_issued_papers_alone(office):
    word_the_items(office)
    account = accepted(office)
    before = office.do(issue_explanation, account)
    office.do(save_edition, office.terms, day("2026-04-01"), assumptions_confirmed=True)  # as shipped, with no wording
    office.do(save_explanation, {"heat": "<b>46MJ</b>"})
    assert "<b>46MJ</b>" in printed(office, office.on("2026-04-01").do(issue_explanation, account))
    assert "標準熱量45MJ" in printed(office, before)


def test_a_refusal_gives_its_reason_and_clause_and_leaves_nothing_to_do(office):
    account = office.do(register_application, office.application(method="card"))
    letter = printed(office, office.do(refuse_application, account, "導管が届いていないため"))
    assert "導管が届いていないため" in letter and "基本要綱第7条" in letter
    assert office.tasks(account) == {}


def test_changed_prices_are_told_once_to_those_on_that_plan(make_office, tmp_path):
    office = make_office("chubu-miraiz")
    office.open("別野 太郎")
    office.open("対象 花子", plan="katene-3")
    office.do(close_contract, office.open("転出 次郎", plan="katene-3"), 0)
    dearer = replace(office.terms.plans["katene-3"], tables=(PriceTable(Decimal(2800), Decimal(115)),))
    terms, april = replace(office.terms, plans=office.terms.plans | {"katene-3": dearer}), day("2026-04-01")
    office.do(save_edition, terms, april, assumptions_confirmed=True)
    assert office.tasks(COMPANY)["terms_notice"] == day("2026-02-15")

    mailed = send_terms_notice(office.on("2026-02-16").desk, april, "", tmp_path)
    text = pdf_text(mailed.files[0].read_bytes())
    assert mailed.issued == 1
    for part in ("対象花子", "2,717", "2,800", "2026年4月1日", "契約年月日2026年1月5日"):
        assert part in text
    assert "terms_notice" not in office.tasks(COMPANY)
    again = send_terms_notice(office.desk, april, "", tmp_path)
    assert (again.issued, again.letters) == (0, 1)


def test_a_change_outside_the_statutory_items_must_be_described(office, tmp_path):
    office.open()
    terms, april = replace(office.terms, usage=replace(office.terms.usage, error_months=6)), day("2026-04-01")
    office.do(save_edition, terms, april, assumptions_confirmed=True)
    with refused("summary_needed"):
        send_terms_notice(office.desk, april, " ", tmp_path)
    with refused("no_folder"):
        send_terms_notice(office.desk, april, "さかのぼる期間の変更", tmp_path / "none")
    office.desk.actor = Actor("窓口", "clerk")
    with refused("manager_only"):
        send_terms_notice(office.desk, april, "さかのぼる期間の変更", tmp_path)


def test_renewal_notices_go_to_all_who_are_due(make_office, tmp_path):
    office = make_office("majime")
    due = [office.open(), office.open()]
    office.on("2026-03-05").open()
    assert send_renewal_notices(office.on("2026-11-10").desk, tmp_path).issued == 2
    assert {office.tasks(account)["renewal"] for account in due} == {day("2027-11-04")}


@pytest.mark.parametrize(("span", "penalty"), [({"months": 6}, 63_018), ({"since": day("2026-07-20")}, 21_006)])
def test_theft_costs_three_times_what_was_evaded(make_office, span, penalty):
    """chubu-miraiz 13. 30 m³ cost 1,616.39 + 156.29 × 30 = 6,305 and 10 m³ were billed at 2,804: 3,501 a month."""
    office = make_office("chubu-miraiz")
    account = office.open()
    for month in range(2, 10):
        office.on(f"2026-{month:02}-05").read(account, (month - 1) * 10)
    before = office.on("2026-09-10").balance(account)
    with refused("bad_months"):
        office.do(charge_theft_penalty, account, 20, "バイパス配管", months=7)
    letter = office.do(charge_theft_penalty, account, 20, "バイパス配管", **span)
    assert office.balance(account) - before == penalty and f"{penalty:,}円" in printed(office, letter)
    with refused("already_charged"):
        office.do(charge_theft_penalty, account, 20, "バイパス配管", months=1)
    office.assert_sound()


def test_terms_without_a_penalty_charge_none(office):
    with refused("no_penalty"):
        office.do(charge_theft_penalty, office.open(), 20, "バイパス配管", months=1)


def test_gas_used_with_no_contract_is_billed_at_the_last_resort_tariff(office):
    """ogaki 44"""
    account, span = office.on("2026-03-05").open(), (day("2026-01-05"), day("2026-03-04"))
    with refused("no_tariff"):
        office.do(bill_without_contract, account, *span, 59)
    office.do(set_last_resort_tariff, [(20, Decimal(1000), Decimal(280)), (None, Decimal(1800), Decimal(240))])
    with refused("under_contract"):
        office.on("2026-03-10").do(bill_without_contract, account, span[0], day("2026-03-09"), 59)
    letter = office.do(bill_without_contract, account, *span, 59)
    assert office.balance(account) == 17_760  # 31 and 28 days: 1,800 × 2 + 240 × 59
    assert "1,614円" in printed(office, letter)
