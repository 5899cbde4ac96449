from datetime import timedelta

import pytest

from desk.base import clock
from desk.model.staff import StaffSecret
from desk.operations.core.desk import single_user
from desk.operations.staff import members as staff
from desk.operations.staff import signing_in
from tests.support.branches import Offices
from tests.support.office import refused
from tests.support.staff import CLERK, MANAGER, PASSWORD, READER, act_as, hire

NEW = "another password"


def test_without_staff_nobody_signs_in_and_with_staff_everybody_does(office):
    account = office.open()
    with refused("last_manager"):
        office.do(staff.add_staff, CLERK, "clerk", PASSWORD)
    assert not office.ask(signing_in.must_sign_in)
    hire(office)
    office.desk.actor = single_user()
    with refused("sign_in"):
        office.pay(account, 100)
    act_as(office, "鈴木翔", "あいことば　２０２６").pay(account, 100)  # typed with the input method on
    assert office.balance(account) == -100


def test_only_salted_argon2_hashes_are_stored(office):
    code = hire(office)
    digests = [secret.digest for secret in office.ask(lambda work: work.records(StaffSecret)).values()]
    assert len(set(digests)) == 4 and all(digest.startswith("$argon2id$") for digest in digests)
    with office.desk.engine.reading():
        stored = str(office.desk.engine.query("SELECT body FROM facts"))
    assert PASSWORD not in stored and code not in stored and code.replace("-", "") not in stored


@pytest.mark.parametrize(
    ("name", "role", "password", "code"),
    [
        (" ", "clerk", NEW, "blank"),
        ("名" * 41, "clerk", NEW, "blank"),
        ("鈴木　翔", "clerk", NEW, "name_taken"),
        ("伊藤", "owner", NEW, "bad_role"),
        ("伊藤", "clerk", "1234567", "weak_password"),
        ("Ito Makoto", "clerk", "itomakoto", "weak_password"),
    ],
)
def test_a_bad_account_is_refused(office, name, role, password, code):
    hire(office)
    with refused(code):
        office.do(staff.add_staff, name, role, password)
    assert len(office.ask(signing_in.staff_list)) == 3


def test_five_wrong_passwords_bring_a_pause_for_that_person_alone(office, monkeypatch):
    hire(office)
    now = clock.now()
    monkeypatch.setattr(clock, "now", lambda: now)
    for name in ["nobody", *[CLERK] * 5]:
        with refused("wrong_password"):
            act_as(office, name, "a guess")
    with refused("too_many_tries"):
        act_as(office, CLERK)
    act_as(office, READER)
    now += timedelta(seconds=30)
    assert act_as(office, CLERK).desk.actor.name == CLERK


def test_a_reader_changes_nothing_but_their_own_password(office):
    account = office.open()
    hire(office)
    with refused("read_only_user"):
        act_as(office, READER).pay(account, 100)
    office.do(signing_in.change_password, PASSWORD, NEW)
    with refused("wrong_password"):
        act_as(office, READER)
    assert act_as(office, READER, NEW).balance(account) == 0


def test_a_change_of_role_a_reset_and_a_removal_reach_a_window_that_is_open(office):
    account = office.open()
    hire(office)
    clerk = act_as(office, CLERK).desk.actor

    def after(change, *arguments):
        act_as(office, MANAGER).do(change, CLERK, *arguments)
        office.desk.actor = clerk
        return office

    with refused("read_only_user"):
        after(staff.change_role, "reader").pay(account, 100)
    after(staff.change_role, "clerk").pay(account, 100)
    with refused("sign_in"):
        after(staff.reset_password, NEW).pay(account, 100)
    clerk = act_as(office, CLERK, NEW).desk.actor
    with refused("sign_in"):
        after(staff.remove_staff).pay(account, 100)
    with refused("wrong_password"):
        act_as(office, CLERK, NEW)
    assert office.balance(account) == -100


def test_the_last_manager_stays(office):
    hire(office)
    with refused("last_manager"):
        office.do(staff.remove_staff, MANAGER)
    with refused("last_manager"):
        office.do(staff.change_role, MANAGER, "clerk")
    office.do(staff.change_role, CLERK, "manager")
    office.do(staff.change_role, MANAGER, "clerk")
    with refused("manager_only"):
        office.do(staff.change_role, MANAGER, "manager")


def test_a_manager_approves_for_a_clerk_but_not_for_a_reader(office):
    hire(office)
    with refused("manager_only"):
        act_as(office, CLERK).ask(signing_in.approval, CLERK, PASSWORD)
    office.desk.actor = office.ask(signing_in.approval, MANAGER, PASSWORD)
    office.do(staff.set_idle_limit, 5)
    office.desk.actor = act_as(office, READER).ask(signing_in.approval, MANAGER, PASSWORD)
    with refused("read_only_user"):
        office.do(staff.set_idle_limit, 60)
    assert office.ask(staff.idle_minutes) == 5


def test_a_recovery_code_works_once_and_a_refused_use_does_not_spend_it(office):
    code = hire(office)
    office.desk.actor = single_user()
    with refused("wrong_code"):
        office.do(signing_in.recover_password, CLERK, code, NEW)
    with refused("weak_password"):
        office.do(signing_in.recover_password, MANAGER, code, "short")
    following = office.do(signing_in.recover_password, MANAGER, code.lower().replace("-", " "), NEW)
    with refused("wrong_code"):
        office.do(signing_in.recover_password, MANAGER, code, PASSWORD)
    act_as(office, MANAGER, NEW).do(signing_in.renew_recovery_code, NEW)
    with refused("wrong_code"):
        office.do(signing_in.recover_password, MANAGER, following, PASSWORD)


def test_staff_reach_a_branch_and_head_office_s_reset_outranks_a_change_there(office, tmp_path):
    offices = Offices(office, tmp_path)
    branch = offices.branch()
    hire(office)
    offices.carry(office, branch)
    with refused("other_office"):
        act_as(branch, MANAGER).do(staff.add_staff, "伊藤", "clerk", NEW)
    office.do(staff.reset_password, CLERK, NEW)
    for _ in range(3):  # later than the reset by any count
        act_as(branch, CLERK).do(signing_in.change_password, PASSWORD, PASSWORD)
    act_as(branch, MANAGER)
    offices.exchange()
    for place in offices.all:
        with refused("wrong_password"):
            act_as(place, CLERK)
        act_as(place, CLERK, NEW)
    offices.close()
