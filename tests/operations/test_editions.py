"""Editions that follow or replace one another. 30 m³ under ogaki's table B is 1,615.90 + 196.90 × 30 = 7,522."""

from decimal import Decimal

from msgspec.structs import replace

from desk.model.billing import Conditions
from desk.model.gas_work import WorkEstimate, WorkLine
from desk.operations.billing.editions import edition_effect, save_edition
from desk.operations.billing.estimates import estimate, notice_with_reckoner
from desk.operations.billing.month_correction import correct_month
from desk.operations.contracts.applications import accept_application, save_application
from desk.operations.contracts.documents import issue_explanation
from desk.operations.contracts.plan_changes import change_plan
from desk.operations.money.fees import add_fee
from desk.operations.services.gas_work import apply_for_work, estimate_work
from tests.support.contracts import GAS_ITEMS, printed, word_the_items
from tests.support.office import day, refused


def save(office, terms, effective):
    office.do(save_edition, terms, day(effective), assumptions_confirmed=True)


def raised(tables, yen):
    return tuple(replace(table, unit=table.unit + yen) for table in tables)


def dearer(terms, yen=10):
    plan = terms.plans["standard"]
    return replace(terms, plans={"standard": replace(plan, tables=raised(plan.tables, yen))})


def terms_on(office, today):
    return office.on(today).ask(lambda work: work.terms)


def test_new_prices_are_not_undone_by_a_later_change_of_wording(office):
    account = office.open()
    word_the_items(office.on("2026-02-03"))
    save(office.on("2026-02-04"), dearer(office.terms), "2026-02-01")
    assert office.on("2026-02-05").read(account, 30).total == 7822
    assert terms_on(office, "2026-02-05").explanation == GAS_ITEMS


def test_a_coming_edition_takes_an_earlier_change_but_keeps_its_own(office):
    fees, stop = office.terms.fees, office.terms.stop
    save(office, replace(office.terms, fees=replace(fees, reconnection=5500)), "2026-04-01")
    sooner = replace(office.terms, fees=replace(fees, reconnection=4400, paper=110), stop=replace(stop, postal_days=3))
    save(office, sooner, "2026-02-01")
    march, april = terms_on(office, "2026-03-31"), terms_on(office, "2026-04-01")
    assert (march.fees.reconnection, march.fees.paper, march.stop.postal_days) == (4400, 110, 3)
    assert (april.fees.reconnection, april.fees.paper, april.stop.postal_days) == (5500, 110, 3)


def test_bills_made_under_a_mistyped_edition_are_corrected_only_when_that_is_asked_for(office):
    account = office.open()
    save(office, dearer(office.terms, 1), "2026-02-01")
    assert office.on("2026-02-05").read(account, 30).total == 7552
    save(office, office.terms, "2026-02-01")
    assert correct_month(office.desk, "2026-02", "入力誤り").bills == 0
    assert correct_month(office.desk, "2026-02", "入力誤り", edition_anew=True).yen == -30
    assert correct_month(office.desk, "2026-02", "入力誤り", edition_anew=True).bills == 0
    assert office.balance(account) == 7522
    office.assert_sound()


def test_a_plan_that_ends_is_queried_on_application_and_still_bills_its_last_period(make_office):
    office = make_office("chubu-miraiz")
    account = office.open(plan="katene-3")
    office.on("2026-02-04").read(account, 0)
    office.on("2026-02-10").do(change_plan, account, "katene-1")
    rest = {name: plan for name, plan in office.terms.plans.items() if name != "katene-3"}
    save(office, replace(office.terms, plans=rest), "2026-03-01")
    with refused("plan_objection"):
        office.do(accept_application, office.do(save_application, office.application(plan="katene-3")))
    assert office.on("2026-03-05").read(account, 20).total == 4956  # 2,717 + 111.95 × 20
    assert office.on("2026-04-04").read(account, 40).total == 4849  # 759 + 204.52 × 20


def test_the_samples_show_the_heating_tables_in_summer_too(make_office):
    office = make_office("gotemba", today="2026-08-03")
    plan = office.terms.plans["heating-1"]
    plan = replace(plan, season=replace(plan.season, tables=raised(plan.season.tables, 10)))
    effect = office.ask(edition_effect, replace(office.terms, plans={"heating-1": plan}))
    assert [one.after - one.before for one in effect.samples if one.usage == 30] == [0, 300]


def test_a_month_in_which_prices_change_shows_both_with_their_days(office):
    word_the_items(office.on("2026-02-03"))
    save(office, dearer(office.terms), "2026-02-15")
    text = printed(office, office.ask(notice_with_reckoner, "2026-02", Conditions("standard")))
    old, new = text.split("2026年2月15日(日)から2026年2月28日(土)までに終わる")
    assert "2026年2月1日(日)から2026年2月14日(土)までに終わる" in old and "196.90" in old and "206.90" in new
    charge, lines = office.ask(estimate, "2026-02", 30, Conditions("standard"))
    assert (charge, lines[0].detail) == (7822, "2026年2月15日(日)以降に終わる期間")


def test_the_explanation_tells_of_prices_that_are_already_decided(office):
    word_the_items(office)
    save(office, dearer(office.terms), "2026-02-01")
    text = printed(office, office.do(issue_explanation, office.do(save_application, office.application())))
    now, coming = text.split("2026年2月1日(日)以降に終わる料金算定期間からの変更")
    assert "235.40" in now and "245.40" not in now and "245.40" in coming


def test_no_invoice_states_tax_at_a_rate_that_is_not_the_laws(make_office):
    office = make_office("asahikawa-ebetsu", mode="live")
    account = office.open()
    job, work = office.do(apply_for_work, account, "増設"), WorkEstimate((WorkLine("内管", Decimal(10), "m", 10000),))
    with refused("wrong_tax_rate"):
        office.do(estimate_work, account, job.id, work)
    with refused("wrong_tax_rate"):
        office.do(add_fee, account, "work_fee", 1100, "", "now")
    save(office, replace(office.terms, tax_rate=Decimal("0.10")), "2026-01-01")
    assert "110,000円" in printed(office, office.do(estimate_work, account, job.id, work))


def test_a_price_rise_saved_under_too_early_a_day_can_be_moved(office):
    for effective in ("2026-03-01", "2026-04-01"):
        save(office, dearer(office.terms), effective)
    office.do(save_edition, office.terms, day("2026-03-01"), assumptions_confirmed=True, carry=False)
    units = [terms_on(office, today).plans["standard"].tables[0].unit for today in ("2026-03-31", "2026-04-01")]
    assert units == [Decimal("235.40"), Decimal("245.40")]
