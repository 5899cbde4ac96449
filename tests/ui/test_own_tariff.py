"""A manager enters a company's own tariff on the terms screen, and the counter uses it."""

from decimal import Decimal

import pytest
from msgspec.structs import replace
from PySide6.QtWidgets import QTableWidgetItem

from desk.model.billing import Bill
from desk.model.company import MonthPrices
from desk.operations.billing.prices import set_prices
from desk.operations.printing.pdfs import pdf_of
from desk.rules.fuel import only_in
from desk.terms.loading import load_terms
from desk.ui.billing.editor.edition import TermsEditor
from desk.ui.billing.editor.tables import TablesEditor
from desk.ui.widgets.grid import Grid
from tests.support.reading_pdf import pdf_text
from tests.support.tariffs import INDUSTRY, SIZED, own_terms


def type_tables(editor, *rows):
    for line, cells in enumerate(rows):
        for at, text in enumerate(cells.split(",")):
            editor.setItem(line, at, QTableWidgetItem(text))


def turn_to(clerk, title):
    tabs = clerk.dialog.tabs
    tabs.setCurrentIndex([tabs.tabText(at) for at in range(tabs.count())].index(title))


def fill(clerk, under, **values):
    clerk.fill(**{f"{under}.{key}": value for key, value in values.items()})


def enter_the_company(clerk):
    clerk.choose("terms")
    clerk.press("edit")
    plans = clerk.dialog.plans
    type_tables(plans.tables, "A,20,759.00,174.81", "B,,1364.81,144.52")
    fill(clerk, "fuel", base_price="64,090", lng_weight="0.9476", lpg_weight="0.0569", coefficient="0.081")
    turn_to(clerk, "供給地区")
    clerk.press("add_district")
    fill(clerk, "district", name="丘の上団地", step="0.1", subsidy=False)
    fill(clerk, "district.fuel", base_price="87530", lng_weight="0", lpg_weight="1", coefficient="0.215")
    turn_to(clerk, "プラン")
    clerk.press("add_plan")
    fill(clerk, "plan", name="団地料金", district="丘の上団地")
    type_tables(plans.tables, "A,6.5,1000,525.64", "B,,1357.5,470.64")
    turn_to(clerk, "割引メニュー")
    clerk.press("add_option")
    fill(clerk, "option", name="乾燥機割引", rate="５%", cap="400")
    turn_to(clerk, "早見表照合")
    clerk.press("add_check")
    clerk.fill(plan="団地料金", usage="2.8", charge="2,510", lpg="93480")
    assert "一致" in clerk.text
    clerk.save()


def test_a_company_with_two_districts_is_entered_checked_and_billed(make_office, sit_down):
    office = make_office("neutral", months=0)
    clerk = sit_down(office.desk)
    enter_the_company(clerk)
    clerk.press("review")
    clerk.wait_for_job()
    clerk.save(assumptions=True)
    clerk.choose("prices")
    clerk.press("add")
    assert [field.key for field in clerk.dialog.entry.fields if "district-1" in field.key] == [
        f"district-1.{key}" for key in ("lpg", "adjustment", "heat")
    ]
    clerk.save(**{"month": "2026-02", "lng": "96530", "lpg": "90000", "subsidy": "8", "district-1.lpg": "93480"})
    assert [cells[1:6:3] for cells in clerk.page.grid.texts] == [("本地区", "28.95円"), ("丘の上団地", "13.95円")]

    town, hill = office.open("町田 一郎"), office.open("丘野 花子", Decimal("400.3"), plan="plan-1")
    clerk.window.open_account(hill)
    clerk.choose("discounts")
    clerk.save(**{"option_option-1": True})
    assert "乾燥機割引" in clerk.take_papers()[0] and "乾燥機割引" in clerk.text
    assert office.on("2026-02-04").read(town, 15).total == 3_695  # 759 + 195.76 × 15
    clerk.choose("read")
    clerk.save(index="412.0")
    [bill] = office.facts(Bill, hill)
    assert bill.total == 6_675  # 1,357.50 + 484.59 × 11.7 = 7,027, less 352
    text = pdf_text(office.ask(pdf_of, hill, bill))
    assert all(line in text for line in ("484.59円×11.7㎥", "乾燥機割引", "7,027円×5%"))


def test_a_fault_is_told_in_the_screens_words_and_a_failed_check_before_saving(make_office, sit_down):
    clerk = sit_down(make_office("neutral", months=0).desk)
    enter_the_company(clerk)
    turn_to(clerk, "供給地区")
    clerk.press("remove_district")
    assert "「団地料金」で使っています" in clerk.text
    turn_to(clerk, "プラン")
    plans = clerk.dialog.plans
    plans.seasons.add()
    clerk.press("review")
    assert "「団地料金 › 季節[1] › 対象の月」" in clerk.text and "plans" not in clerk.text
    fill(clerk, "season.months", **{"1": True})
    type_tables(plans.seasons.sheet.widget.findChild(type(plans.tables)), "A,6.5,1000,500")
    clerk.press("review")
    clerk.wait_for_job()
    assert "この約款では2,439円になります" in clerk.text  # 1,000 + 513.95 × 2.8


@pytest.mark.parametrize("name", ["chubu-miraiz", "gotemba", "own"])
def test_any_terms_come_out_of_the_editor_as_they_went_in(office, sit_down, name):
    more = "x = { basic_share = 0.5 }\n" + INDUSTRY + SIZED
    terms = own_terms(more, "wheeling = [{ basic = 1, unit = 2 }]") if name == "own" else load_terms(name)
    editor = TermsEditor(sit_down(office.desk).window, terms)
    for entries in (editor.plans, editor.options, editor.districts, editor.campaigns):
        for key in entries.names:
            entries.which.set(key)
    assert editor.edited == terms


def test_the_editor_lists_what_another_companys_terms_bring_along(office, sit_down):
    clerk = sit_down(office.desk)
    TermsEditor(clerk.window, load_terms("gotemba"))
    clerk.press("unusual")
    assert ("日割計算: 解約", "認めた場合のみ", "29日以下、36日以上") in clerk.dialog.findChild(Grid).texts


def test_an_estimate_compares_discounts_and_an_application_asks_for_the_plans_quantities(make_office, sit_down):
    office = make_office(own_terms(INDUSTRY), months=2)
    clerk = sit_down(office.desk)
    page = clerk.window.show_screen("estimate")
    assert page.savings.texts[0][:3] == ("乾燥機割引", "5,415円", "-285円")
    page.savings.choose()
    assert "5,415円" in clerk.text
    clerk.fill(plan="industry", usage="100", quantity_day="100", quantity_night="50")
    assert "33,200円" in clerk.text  # 20,000 + 2,000 + 200 + 11,000
    clerk.choose("apply")
    clerk.save(
        name="町田 工業",
        address="みなと市本町9-9",
        plan="industry",
        quantity_day="7",
        quantity_night="3",
        option_paperless=True,
    )
    [account] = office.ask(lambda work: work.accounts(work.queries.ids_where(plan="industry")))
    assert account.contract.options_from(office.desk.today) == ["paperless"]
    assert account.contract.quantities_on(office.desk.today) == {"day": 7, "night": 3}


def test_the_simulator_invents_a_customer_on_any_plan(make_office, sit_down):
    terms = own_terms(INDUSTRY + SIZED)
    clerk = sit_down(make_office(replace(terms, plans=dict(reversed(terms.plans.items()))), months=2).desk)
    page = clerk.window.show_screen("simulator")
    for typed, charge in (
        ({}, 6_600),  # 500 + 100 + 200 × 30
        ({"capacity": "6", "option_paperless": True}, 6_690),
        ({"plan": "industry", "quantity_day": "100", "quantity_night": "50"}, 25_390),  # 22,200 + 110 × 30 - 110
        ({"plan": "団地料金 [丘の上団地]", "usage": "2.8"}, 2_361),  # 1,000 + 525.64 × 2.8 - 110
    ):
        clerk.press("invent")
        clerk.save(**typed)
        assert page.lanes[0].course.events[0].yen == charge


def test_gas_used_with_no_contract_in_a_district_has_its_own_tariff_and_prices(make_office, sit_down):
    office = make_office(own_terms(), today="2026-03-05", months=0)
    for month in ("2026-02", "2026-03"):
        office.do(set_prices, only_in("hill", MonthPrices(month, lpg=Decimal(93_480))))
    account, clerk = office.open(plan="estate"), sit_down(office.desk)
    clerk.choose("last_resort")
    clerk.fill(district="丘の上団地")
    type_tables(clerk.dialog.findChild(TablesEditor), "A,6.5,1200,600", "B,,1850,500")
    clerk.save()
    clerk.window.open_account(account)
    clerk.choose("no_contract")
    clerk.save(start="2026/1/5", end="2026/3/4", usage="12.7")
    assert "6.1㎥" in clerk.take_papers()[0]
    assert office.balance(account) == 5_242 + 4_945  # 1,850 + 513.95 × 6.6, and 1,200 + 613.95 × 6.1
    office.assert_sound()
