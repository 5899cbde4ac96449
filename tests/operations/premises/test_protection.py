"""What must not be lost when someone moves."""

from msgspec.structs import replace

from desk.model.audit import Actor
from desk.model.parties import Addressee, BankAccount, Customer, Meter, Premises
from desk.operations.arrears.protections import clear_care_flag, set_care_flag
from desk.operations.contracts.applications import open_tap
from desk.operations.contracts.closing import close_contract
from desk.operations.contracts.details import correct_premises, set_particulars, set_payer_and_address
from desk.operations.contracts.succession import move_within_area, succeed_after_death
from desk.operations.contracts.visits import book_closing
from desk.operations.printing.pdfs import pdf_of
from tests.support.contracts import accepted, printed
from tests.support.office import day, refused
from tests.support.premises import flat, let, rooms
from tests.support.reading_pdf import pdf_text

OLD_HOME = Premises(0, "みなと市旭町7-7")
HUSBAND = Customer(0, "山田 太郎")


def move(office, account, room=202, **options):
    times = (day("2026-01-20"), "morning"), (day("2026-01-20"), "afternoon")
    return office.do(move_within_area, account, flat(room), (Meter(f"K{room}"),), *times, **options)


def last_bill(office, account):
    return pdf_text(office.ask(pdf_of, account, office.on("2026-01-20").do(close_contract, account, 5)[0]))


def test_the_letter_to_the_old_home_names_the_new_one_only_if_asked(office):
    account = office.open(premises=OLD_HOME, mail_to=Addressee("山田 太郎", "", "みなと市旭町７丁目７"))
    done = move(office, account)
    to_old, to_new = (printed(office, paper) for paper in done.papers)
    assert "コーポ桜" not in to_old and "旭町" not in to_new
    forward = office.account(done.account).addressee
    assert "コーポ桜" not in printed(
        office, office.do(book_closing, account, day("2026-01-21"), "morning", forward_to=forward)
    )
    assert "コーポ桜203" in printed(office, move(office, office.open(), 203, name_new_home=True).papers[0])


def test_a_confidential_move_takes_nothing_of_the_old_household_along(office):
    bank, his = BankAccount("0001", "001", "1234567", "ヤマダ タロウ"), Addressee("山田 太郎", "", "みなと市駅前1-1")
    account = office.open(premises=OLD_HOME, method="debit", bank=bank, payer=replace(HUSBAND, id=77), mail_to=his)
    done = move(office, account, confidential=True, name_new_home=True)
    contract = office.account(done.account).contract
    assert (contract.payer, contract.mail_to, contract.bank, contract.method) == (None, None, None, "slip")
    assert contract.confidential and "コーポ桜" not in printed(office, done.papers[0])
    bill = last_bill(office, account)
    assert "コーポ桜202" in bill and "旭町" not in bill


def test_papers_sent_elsewhere_leave_a_confidential_address_out(office):
    account = office.open(premises=flat(202, supply_point="1" * 17), confidential=True)
    parents = Addressee("山田 花子", "", "みなと市山手9-9")
    with refused("confidential"):
        office.do(set_payer_and_address, account, None, parents, "post")
    letter = printed(office, office.do(set_payer_and_address, account, None, parents, "post", confirmed=True))
    for paper in (letter, last_bill(office, account)):
        assert "山手9-9" in paper and "コーポ桜" not in paper and "11111" not in paper.replace("-", "")
    assert office.account(accepted(office, customer=office.account(account).customer)).contract.confidential
    office.desk.actor = Actor("窓口", "clerk")
    with refused("manager_only"):
        office.do(set_particulars, account, confidential=False)


def test_a_care_flag_follows_a_move_a_death_and_a_new_application(office):
    account = office.open()
    office.do(set_care_flag, account, "medical", "在宅酸素")
    moved = move(office, account).account
    assert office.account(moved).arrears.care.note == "在宅酸素"
    office.on("2026-01-20").do(close_contract, account, 1)
    office.do(open_tap, moved, {"K202": 0})
    heir = office.on("2026-02-02").do(succeed_after_death, moved, HUSBAND, 3).account
    assert office.account(heir).arrears.care.reason == "medical"

    again = accepted(office, customer=office.account(heir).customer)
    assert office.account(again).arrears.care
    office.on("2026-02-03").do(clear_care_flag, again, "回復")
    office.do(open_tap, again, {office.account(again).meters[0].number: 0})
    assert not office.account(again).arrears.care


def test_a_flag_raised_after_the_move_was_booked_follows_too(office):
    account = office.open()
    moved = move(office, account).account
    office.do(set_care_flag, account, "infant")
    last_bill(office, account)
    assert office.account(moved).arrears.care.reason == "infant"


def test_the_last_bill_goes_to_the_corrected_room(office):
    account = office.open(premises=OLD_HOME)
    moved = move(office, account).account
    office.do(correct_premises, moved, replace(office.account(moved).premises, room="201"))
    assert "コーポ桜201" in last_bill(office, account)


def test_an_application_for_the_wrong_room_moves_and_both_rooms_keep_their_past(office):
    neighbour, before = let(office, 202, "隣 一郎"), let(office, 201, "前 二郎")
    office.do(close_contract, before, 0)
    account = office.open(premises=OLD_HOME)
    with refused("premises_occupied"):
        move(office, account)
    moved = move(office, account, confirmed=True).account
    office.do(correct_premises, moved, replace(office.account(moved).premises, room="201"))
    there = rooms(office)
    assert (there["202"].tenant.id, there["202"].coming, there["201"].coming.id) == (neighbour, None, moved)
    assert "コーポ桜201" in last_bill(office, account)
    office.do(open_tap, moved, {"K201": 0})
    office.assert_sound()
