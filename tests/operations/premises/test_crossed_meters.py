"""On ogaki, up to 20 m³ costs 845.90 + 235.40 a m³, and more 1,615.90 + 196.90 a m³, cut to the yen."""

from desk.model.document import Paper
from desk.model.parties import Meter
from desk.operations.contracts.closing import close_contract
from desk.operations.metering.readings import exchange_meter, record_missed_reading
from desk.operations.metering.review import review_list, submit_reading
from desk.operations.premises.crossed_meters import uncross_meters
from tests.support.contracts import printed
from tests.support.office import day, refused
from tests.support.premises import let

MONTHS = ("2026-02-04", "2026-03-04", "2026-04-06")


def uncross(office, one, other, since="2026-01-05"):
    done = office.do(uncross_meters, one, other, day(since), "メーターの取り違え")
    office.assert_sound()
    return {account: [one.yen for one in found] for account, found in done.differences.items()}


def three_months(office):
    """Billed 30, 40 and 25 m³ (7,522, 9,491, 6,538) against 10, 12 and 8 (3,199, 3,670, 2,729), all paid."""
    big, small = let(office, 101, "多田 花子", 100), let(office, 102, "少名 太郎", 9985)
    for today, more, less in zip(MONTHS, (130, 170, 195), (9995, 7, 15), strict=True):
        office.on(today).read(big, more)
        office.read(small, less, rollover=less == 7)
        office.pay(big), office.pay(small)
    return big, small


def test_three_months_are_put_right_in_one_step_with_a_letter_to_each(office):
    big, small = three_months(office)
    assert uncross(office.on("2026-04-10"), big, small) == {big: [-4323, -5821, -3809], small: [4323, 5821, 3809]}
    assert (office.balance(big), office.balance(small)) == (-13953, 13953)
    for account, other in ((big, "少名"), (small, "多田")):
        letter = printed(office, office.facts(Paper, account)[-1])
        assert "13,953円" in letter and "申し訳ございません" in letter and other not in letter
    assert office.on("2026-05-07").read(big, {"K102": 25}).pricing.charge == 3199
    assert office.read(small, {"K101": 225}).pricing.charge == 7522


def test_only_the_periods_after_the_day_change_and_a_second_crossing_undoes_it(office):
    big, small = three_months(office)
    assert uncross(office, big, small, "2026-02-05") == {big: [-5821, -3809], small: [5821, 3809]}
    uncross(office, big, small, "2026-02-05")
    assert (office.balance(big), office.balance(small)) == (0, 0)
    assert office.account(big).meters[0].number == "K101"


def test_meters_crossed_at_their_exchange(office):
    one, other = let(office, 101), let(office, 102)
    office.on("2026-01-20").do(exchange_meter, one, ("K101", 5), (Meter("P1"), 0))
    office.do(exchange_meter, other, ("K102", 2), (Meter("P2"), 0))
    office.on("2026-02-04").read(one, 25), office.read(other, 8)
    with refused("exchanged_since"):
        uncross(office, one, other)
    # 5 + 8 m³ is 3,906 for 7,522, and 2 + 25 m³ is 6,932 for 3,199.
    assert uncross(office, one, other, "2026-01-20") == {one: [-3616], other: [3733]}


def test_a_tenant_who_has_left_is_corrected_too_with_the_use_shared_by_days(office):
    stayed, left = let(office, 101), let(office, 102, "先住 一郎")
    office.on("2026-01-20").do(close_contract, left, 4)
    came = let(office, 102, "後住 二郎", 4)
    office.on("2026-02-04").read(came, 10)
    with refused("not_read_together"):
        uncross(office, stayed, came)
    office.read(stayed, 30)
    # 15 of the 30 days are 15 m³ each, 4,376, against 4 m³ at 1,787 and 6 m³ at 2,258.
    assert uncross(office, stayed, came) == {stayed: [-4323], left: [2589], came: [2118]}


def test_an_empty_room_whose_meter_moves_was_the_neighbours(office):
    lived, empty = let(office, 101), let(office, 102)
    office.do(close_contract, empty, 0)
    office.on("2026-02-04").read(lived, 0)
    office.do(submit_reading, empty, 30, day("2026-02-04"))
    assert uncross(office, lived, empty) == {lived: [7522 - 845], empty: []}
    assert office.ask(review_list) == [] and office.account(empty).meters[0].number == "K101"


def test_an_estimate_and_a_waiting_reading_go_with_their_meter(office):
    one, other = let(office, 101), let(office, 102)
    office.on(MONTHS[0]).read(one, 30), office.read(other, 10)
    for account in (one, other):
        office.on(MONTHS[1]).do(record_missed_reading, account)
    office.on(MONTHS[2]).do(submit_reading, one, 900, day(MONTHS[2]))
    uncross(office, one, other)
    assert [office.account(account).unbilled[0].usage for account in (one, other)] == [10, 30]
    assert [waiting.account.id for waiting in office.ask(review_list)] == [other]
