"""A window that stays open from one day to the next."""

from desk.operations.contracts.visits import book_opening
from tests.support.contracts import accepted
from tests.support.office import day


def test_readings_typed_on_a_later_day_get_that_day(office, sit_down):
    account, clerk = office.open(index=100), sit_down(office.desk)
    clerk.window.show_screen("readings")
    clerk.window.show_screen("today")
    office.on("2026-02-05")
    page = clerk.window.show_screen("readings")
    page.round.index.set(120)
    page.round.enter()
    assert office.account(account).metering.last_on == day("2026-02-05")
    page.round.day.set(day("2026-02-04"))
    clerk.window.refresh()
    assert page.round.day.value == day("2026-02-04")


def test_the_audit_trail_reaches_to_the_new_day(office, sit_down, qtbot):
    clerk = sit_down(office.desk)
    page = clerk.window.show_screen("audit")
    qtbot.waitUntil(lambda: page.worker is None)
    office.on("2026-01-09")
    account = office.open()
    clerk.window.follow_ledger()
    qtbot.waitUntil(lambda: page.worker is None)
    assert account in {deed.account for deed in page.deeds.values}


def test_a_visit_with_no_result_stays_in_the_diary_above_today(office, sit_down):
    account, clerk = accepted(office), sit_down(office.desk)
    office.do(book_opening, account, day("2026-01-06"), "morning")
    diary = clerk.window.show_screen("visits")
    office.on("2026-01-09")
    clerk.window.follow_ledger()
    assert [one.day for one in diary.days.values[:2]] == [day("2026-01-06"), day("2026-01-09")]
    assert diary.days.current.day == day("2026-01-09")
    diary.days.selectRow(0)
    clerk.press("carry_out")
    clerk.save(index="0")
    assert office.account(account).status == "active" and diary.days.values[0].day == day("2026-01-09")
