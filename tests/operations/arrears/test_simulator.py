"""A simulation is what then really happens, and changes nothing."""

from collections import Counter
from datetime import timedelta

import pypdfium2
import pytest

from desk.model.money import LATE_KINDS, Charge
from desk.operations.arrears.crew import crew_lines
from desk.operations.arrears.forecast import forecast, forecast_report, forecast_total
from desk.operations.arrears.letter_batch import confirm_batch, prepare_batch, todays_letters
from desk.operations.arrears.simulation import Invented, Supposition, monthly_readings, simulate
from desk.operations.arrears.simulation_sheet import explanation, verdict
from desk.operations.arrears.stops import reconnect, stop_supply
from desk.operations.arrears.warnings import place_hold, release_hold
from desk.operations.printing.pdfs import documents_pdf
from desk.rules.calendar import is_closed
from desk.rules.reconnection import reconnection_price
from desk.terms.loading import shipped_ids
from tests.support.arrears import BILL, FEE, LATE, STOP_DAY, choose_policy, debtor, warned
from tests.support.office import day, refused
from tests.support.papers import printed
from tests.support.reading_pdf import pdf_text

LETTERS = ("reminder", "first_warning", "second_warning")


def work_the_morning(office, usage_at_stop=0):
    """As a clerk does, from the lists. Returns (what, yen) for each letter and stop."""
    if is_closed(office.desk.day, office.terms.calendar):
        return []
    prepare_batch(office.desk, [line.door.id for line in office.ask(todays_letters)])
    letters = office.ask(todays_letters)
    assert confirm_batch(office.desk, {line.door.id: line.letter.id for line in letters}, "post") == []
    done = [(LETTERS[line.letter.level], line.letter.yen) for line in letters]
    for line in office.ask(crew_lines):
        if line.state == "to_stop":
            index = office.account(line.door.id).metering.meters[0].index + usage_at_stop
            office.do(stop_supply, line.door.id, index, confirmed=True)
            done.append(("stop", line.yen))
    return done


def everything_in(office):
    return office.ask(
        lambda work: (work.site, list(work.log.operations_after()), work.accounts(work.queries.ids_where()))
    )


@pytest.mark.parametrize("terms", shipped_ids())
def test_a_simulation_equals_what_then_really_happens_and_leaves_the_ledger_unchanged(make_office, terms):
    office = make_office(terms)
    choose_policy(office, reminder_days=3, postal_days=1)
    account = debtor(office)
    supposed = [
        Supposition(day("2026-03-04"), "reading", 28),
        Supposition(day("2026-04-01"), "payment", 1000),
        Supposition(day("2026-03-12"), "hold"),
        Supposition(day("2026-04-03"), "reading", 30),
        Supposition(day("2026-04-09"), "release"),
        Supposition(day("2026-05-18"), "payment"),
    ]
    before = everything_in(office.on("2026-02-05"))
    course = office.ask(simulate, account, supposed)
    assert everything_in(office) == before

    happened, balances = [], {}
    while (today := office.desk.day) <= day("2026-05-18"):
        did = []
        for one in (one for one in supposed if one.on == today):
            index = office.account(account).metering.meters[0].index
            if one.kind == "reading":
                did.append(("reading", office.read(account, index + one.amount).total))
            elif one.kind == "payment" and one.amount:
                did.append(("payment", office.pay(account, one.amount).yen))
            elif one.kind == "payment":
                needed = reconnection_price(office.account(account), office.terms, today).needed
                office.do(reconnect, account, index, needed)
                did += [("payment", needed), ("reconnection", 0)]
            else:
                office.do(place_hold, account, "other") if one.kind == "hold" else office.do(release_hold, account)
                did.append((one.kind, 0))
        did += work_the_morning(office, (today - day("2026-04-03")).days)  # 1 m³ a day, as in the last period
        happened += [(today, *one) for one in did]
        balances[today] = office.balance(account)
        office.on(today + timedelta(1))

    foreseen = [event for event in course.events if event.on in balances]
    told = ("early_ends", "due", "late_charge", "fee", "bill")
    assert [(event.on, event.kind, event.yen) for event in foreseen if event.kind not in told] == happened
    assert {"first_warning", "second_warning", "stop", "reconnection"} <= {kind for _, kind, _ in happened}
    assert {event.on: event.balance for event in foreseen} == {event.on: balances[event.on] for event in foreseen}
    for kind, kinds in (("late_charge", LATE_KINDS), ("fee", ("reconnection_fee",))):
        charged = sum(charge.yen for charge in office.facts(Charge, account) if charge.kind in kinds)
        assert sum(event.yen for event in foreseen if event.kind == kind) == charged


def test_a_simulation_cannot_be_saved(office):
    with pytest.raises(RuntimeError):
        office.do(simulate, debtor(office))


def test_money_on_the_stop_day_averts_the_stop_and_money_after_it_pays_the_fee(office):
    account = debtor(office)
    unpaid = office.ask(simulate, account)
    assert (unpaid.stop_on, unpaid.to_avoid_stop, unpaid.to_reconnect) == (STOP_DAY, BILL, BILL + FEE)
    in_time = office.ask(simulate, account, [Supposition(STOP_DAY, "payment")])
    assert (in_time.stop_on, in_time.extra_cost) == (None, LATE)
    too_late = office.ask(simulate, account, [Supposition(day("2026-04-18"), "payment")])
    assert (too_late.day_of("reconnection"), too_late.total("fee")) == (day("2026-04-20"), FEE)
    # The bill made at the stop is left unpaid, and the customer is told so.
    assert all(words in verdict(too_late)[0] for words in ("4月17日", "4月20日", "再び"))
    with refused("bad_date"):
        office.ask(simulate, account, [Supposition(day("2026-03-31"), "payment")])


def test_an_invented_customer_needs_no_account(office):
    before = everything_in(office)
    course = office.ask(simulate, Invented("standard", "invoice", 20, day("2026-02-04")))
    assert [(event.on, event.kind) for event in course.events[:6]] == [
        (day("2026-02-04"), "bill"),
        (day("2026-02-24"), "early_ends"),
        (day("2026-03-26"), "due"),
        (day("2026-03-27"), "first_warning"),
        (day("2026-04-07"), "second_warning"),
        (day("2026-04-13"), "stop"),
    ]
    assert course.to_avoid_stop == BILL and everything_in(office) == before


@pytest.mark.parametrize("months", [1, 3, 20])
def test_the_explanation_is_one_page_however_long_the_course(office, months):
    account = debtor(office)
    readings = office.ask(monthly_readings, account, months)
    paying = [*readings, *(Supposition(one.on + timedelta(25), "payment") for one in readings)]
    courses = [office.ask(simulate, account, supposed) for supposed in ([], paying)]
    pdf = office.ask(documents_pdf, [office.ask(explanation, account, courses)])
    assert len(pypdfium2.PdfDocument(pdf)) == 1 and "4月17日" in pdf_text(pdf) and "予告ではありません" in pdf_text(pdf)


def test_the_sixty_days_are_what_happens_when_nobody_pays(office):
    choose_policy(office, reminder_days=5)
    warned(office)
    debtor(office)
    office.do(place_hold, debtor(office), "illness")
    not_yet_due = office.on("2026-02-10").open()
    office.on("2026-03-10").read(not_yet_due, 20)
    days = office.on(STOP_DAY).ask(forecast)
    total = forecast_total(days)
    assert (len(days), total.counts, total.unpaid, total.fees) == (60, (2, 2, 2, 3), 3 * BILL, 3 * FEE)
    assert forecast_total(office.ask(forecast, overdue_only=True)).stops == 2
    assert "9,900円" in printed(office, forecast_report(days))
    for line in days:
        done = Counter(kind for kind, _ in work_the_morning(office.on(line.day)))
        assert line.counts == tuple(done[kind] for kind in (*LETTERS, "stop"))
