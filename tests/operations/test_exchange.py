"""Bundles: what is refused, and that a refusal or a mishap changes nothing."""

import shutil
import sqlite3
from contextlib import closing
from decimal import Decimal

import pytest
from msgspec.structs import replace

from desk.formats import bundle_files as envelope
from desk.model.audit import Actor
from desk.model.company import MonthPrices
from desk.model.contract import Applied, HomeSet, StatusSet
from desk.model.ids import COMPANY
from desk.model.offices import OfficeNews, TakenOver
from desk.model.staff import StaffMember
from desk.operations.branches import merging
from desk.operations.branches.enrolling import change_office, enrol_branch, enrol_office, join_company
from desk.operations.branches.exchange_folder import exchange_through, preview_folder, watch_folder, watched_folder
from desk.operations.branches.exchange_texts import office_lines
from desk.operations.branches.handover import hand_to_office
from desk.operations.branches.receiving import import_bundle
from desk.operations.branches.sending import exchange_key, manifest_for, send_bundles, write_bundle
from desk.operations.core.ledgers import open_ledger
from desk.operations.core.progress import Cancelled
from desk.operations.money.fees import add_fee
from desk.operations.safekeeping.verifying import verify
from desk.operations.staff.members import add_staff
from desk.operations.staff.signing_in import sign_in
from tests.support.branches import Offices, billed_account, site_of, three_offices
from tests.support.office import refused

company = pytest.fixture(three_offices, name="company")


def contents_of(office):
    tables = ("operations", "facts", "states", "records", "tasks", "site")
    return [sorted(office.desk.engine.query(f"SELECT * FROM {table}"), key=repr) for table in tables]


def assert_refused(office, path, code):
    before = contents_of(office)
    for preview in (True, False):
        with refused(code):
            import_bundle(office.desk, path, preview=preview)
    assert contents_of(office) == before


@pytest.fixture
def paid(company):
    """A bundle with the money that 北営業所 took from a customer of head office."""
    company.account = billed_account(company, company.head)
    company.north.pay(company.account)
    return company.bundle(company.north, company.head)


def resealed(company, path, tmp_path, sql="", **changes):
    """As a faulty or later program with the company's key would write it."""
    key, plain = company.head.ask(exchange_key), tmp_path / "contents.sqlite"
    manifest = envelope.unseal(path, key, plain)
    with closing(sqlite3.connect(plain)) as file:
        file.executescript(sql)
    envelope.seal(plain, replace(manifest, **changes), key, path)
    return path


def test_a_preview_changes_nothing_and_a_second_import_adds_nothing(company, paid):
    head, before = company.head, contents_of(company.head)
    seen = import_bundle(head.desk, paid, preview=True)
    assert (seen.sender, seen.payments, seen.yen, seen.accounts) == (2, 1, 5553, {company.account})
    assert contents_of(head) == before
    assert import_bundle(head.desk, paid) == seen
    assert import_bundle(head.desk, paid).operations == 0
    assert head.balance(company.account) == 0


def test_a_bundle_shows_no_customer_and_holds_only_what_is_unacknowledged(company, tmp_path):
    company.head.open("秘密 花子")
    path, plain = company.bundle(company.head, company.north), tmp_path / "plain.sqlite"
    assert "秘密".encode() not in path.read_bytes() and b"SQLite" not in path.read_bytes()
    envelope.unseal(path, company.north.ask(exchange_key), plain)
    with closing(sqlite3.connect(plain)) as file:
        assert {kind for (kind,) in file.execute("SELECT kind FROM operations")} <= {"save_application", "give_news"}
        assert file.execute("SELECT COUNT(*) FROM facts WHERE body LIKE '%秘密%'").fetchone()[0]


def test_a_change_to_any_part_of_the_file_is_refused(company, paid):
    whole = paid.read_bytes()
    flipped = [whole[:at] + bytes([whole[at] ^ 1]) + whole[at + 1 :] for at in (0, len(whole) // 2, len(whole) - 1)]
    for data in (b"", whole[:40], whole[:-1], whole + b"\n", whole.replace(b'"epoch":1', b'"epoch":2'), *flipped):
        paid.write_bytes(data)
        assert_refused(company.head, paid, "damaged_bundle")
    assert_refused(company.head, paid.with_name("gone.gasbundle"), "no_such_file")
    assert_refused(company.head, paid.parent, "cannot_read")


@pytest.mark.parametrize(
    "sql",
    [
        "UPDATE facts SET body = replace(body, '5553', '5554')",
        "DELETE FROM operations WHERE kind = 'record_payment'",
        "DROP TABLE facts",
    ],
)
def test_contents_that_do_not_match_their_hashes_are_refused(company, paid, tmp_path, sql):
    assert_refused(company.head, resealed(company, paid, tmp_path, sql), "damaged_bundle")


def test_a_newer_format_or_schema_is_refused(company, paid, tmp_path):
    later = tmp_path / "later.gasbundle"
    later.write_bytes(paid.read_bytes().replace(b"GASDESK-BUNDLE 1", b"GASDESK-BUNDLE 2"))
    assert_refused(company.head, later, "newer_bundle")
    assert_refused(company.head, resealed(company, paid, tmp_path, schema=999), "newer_bundle")


def test_a_bundle_for_another_company_or_office_is_refused(company, paid, make_office, tmp_path):
    stranger = Offices(make_office(), tmp_path / "stranger")
    assert_refused(stranger.head, paid, "other_company")
    with refused("no_branches"):
        send_bundles(stranger.head.desk, tmp_path)
    assert_refused(company.head, stranger.bundle(stranger.branch(), stranger.head), "other_company")
    stranger.close()
    assert_refused(company.south, paid, "other_receiver")
    assert_refused(company.north, tmp_path / "enrol-2-1.gasbundle", "enrolment_file")
    with refused("no_partner"):
        company.bundle(company.north, company.south)


def test_a_copied_ledger_is_refused_in_both_directions(company):
    head, north = company.head, company.north
    account = billed_account(company, head)
    copy = company.copy_of(north)
    north.pay(account, 1000)
    copy.pay(account, 2000)
    company.carry(north, head)
    assert_refused(head, company.bundle(copy, head), "copied_ledger")
    assert_refused(copy, company.bundle(head, north), "copied_ledger")
    company.exchange()
    assert head.balance(account) == 4553


def write_unguarded(office, subject, fact):
    """As a faulty program would, past the check in `Work.add`."""
    with office.desk.engine.writing():
        work = office.desk.begin(scratch=False)
        work.kind, work.added = "add_fee", [(subject, fact)]
        office.desk.commit(work)


def test_a_bundle_that_changes_what_is_another_offices_is_refused(company):
    head, north, south = company.all
    theirs, given_away, today = billed_account(company, south), north.open(), head.desk.day
    north.do(hand_to_office, given_away, 3, "担当替え")
    company.exchange()
    for subject, fact in (
        (theirs, StatusSet("closed", today)),
        (theirs, HomeSet(2)),
        (theirs, TakenOver(2, "", 3)),
        (theirs, replace(south.facts(Applied, theirs)[0], home=2)),
        (given_away, StatusSet("closed", today)),
        (COMPANY, MonthPrices("2026-02", adjustment=Decimal(-50))),
        (COMPANY, StaffMember("新人", "manager", 1)),
        (COMPANY, OfficeNews(3, 1, today, (), today)),
    ):
        faulty = company.copy_of(north)
        faulty.pay(theirs, 100)
        write_unguarded(faulty, subject, fact)
        manifest = faulty.ask(manifest_for, 1)
        assert_refused(head, faulty.ask(write_bundle, manifest, company.folder / "faulty.gasbundle"), "trespass")

    write_unguarded(head, theirs, StatusSet("closed", today))
    assert_refused(south, company.bundle(head, south), "trespass")


def test_work_before_and_after_handovers_comes_in_one_bundle(company):
    head, north, south = company.all
    account = north.open()
    for giver, taker in ((north, head), (head, north), (north, head)):
        giver.do(add_fee, account, "test_fee", 1100, "", "now")
        giver.do(hand_to_office, account, site_of(taker), "担当替え")
        company.carry(giver, taker)
    company.carry(head, south)
    assert (south.balance(account), south.account(account).home) == (3300, 1)


def test_an_import_that_is_cancelled_or_fails_half_way_leaves_nothing(company, paid, monkeypatch):
    def cancel(done, total):
        if done:
            raise Cancelled

    before = contents_of(company.head)
    with pytest.raises(Cancelled):
        import_bundle(company.head.desk, paid, cancel)
    with monkeypatch.context() as patch, pytest.raises(ZeroDivisionError):
        patch.setattr(merging, "reconcile", lambda *given: 1 / 0)
        import_bundle(company.head.desk, paid)
    assert contents_of(company.head) == before
    assert import_bundle(company.head.desk, paid).yen == 5553


def test_a_read_only_user_may_preview_but_not_import(company, paid):
    company.head.desk.actor = Actor("見学", "reader")
    assert import_bundle(company.head.desk, paid, preview=True).yen == 5553
    with refused("read_only_user"):
        import_bundle(company.head.desk, paid)


def test_a_bad_bundle_in_the_folder_holds_up_no_other_and_is_written_again(company, tmp_path):
    account, stick = billed_account(company, company.head), tmp_path / "stick"
    stick.mkdir()
    company.north.pay(account, 1000)
    company.south.pay(account, 2000)
    (cut,), _ = (exchange_through(branch.desk, stick).written for branch in (company.north, company.south))
    cut.write_bytes(cut.read_bytes()[:-50])
    for look in (preview_folder, exchange_through):
        done = look(company.head.desk, stick)
        assert ([one.code for one in done.problems], [one.yen for one in done.imported]) == (["damaged_bundle"], [2000])
    key, manifest = company.north.ask(exchange_key), envelope.read_manifest(cut)
    for theirs in stick.glob("*-from-1.*"):
        theirs.unlink()
    assert exchange_through(company.north.desk, stick).written == [cut]
    assert envelope.read_manifest(cut) == manifest and envelope.is_whole(cut, key)
    assert exchange_through(company.north.desk, stick).written == []


def test_the_watched_folder_must_exist_and_is_each_offices_own(company, tmp_path):
    with refused("no_folder"):
        company.north.do(watch_folder, tmp_path / "none")
    company.north.do(watch_folder, tmp_path)
    company.exchange()
    assert [office.ask(watched_folder) for office in company.all] == [None, tmp_path, None]


def test_freshness_follows_the_news_that_head_office_relays(company):
    def seen_at_south():
        return [(str(line.news.through), line.news.stale) for line in company.south.ask(office_lines)]

    company.on("2026-01-09")
    company.carry(company.north, company.head, day_closed=True)
    company.carry(company.head, company.south)
    assert seen_at_south() == [("2026-01-08", False), ("2026-01-09", False), ("2026-01-09", False)]
    company.on("2026-01-13")  # after a weekend and Coming of Age Day
    assert seen_at_south() == [("2026-01-08", True), ("2026-01-09", False), ("2026-01-13", False)]


def test_a_branch_joins_a_company_with_staff_by_the_code_alone(office, tmp_path):
    office.do(add_staff, "所長", "manager", "correct horse battery")
    sign_in(office.desk, "所長", "correct horse battery")
    account, location = office.open(), str(tmp_path / "branch.sqlite")
    made = enrol_branch(office.desk, "北営業所", "", tmp_path / "north.gasbundle")
    with refused("wrong_code"):
        join_company(location, made.path, "AAAA-AAAA-AAAA-AAAA")
    with refused("not_enrolment"):
        join_company(location, send_bundles(office.desk, tmp_path)[0], made.code)
    half = shutil.copy(made.path, tmp_path / "half.gasbundle")
    half.write_bytes(half.read_bytes()[:-100])
    with refused("damaged_bundle"):
        join_company(location, half, made.code)
    assert not list(tmp_path.glob("branch.*"))

    join_company(location, made.path, made.code.lower().replace("-", " "))
    with open_ledger(location) as desk:
        with refused("sign_in"):
            send_bundles(desk, tmp_path)
        sign_in(desk, "所長", "correct horse battery")
        assert desk.read(lambda work: (work.site.site, work.account(account).home)) == (2, 1)
        assert verify(desk) == []


def test_enrolling_is_refused_before_anything_is_recorded(company, tmp_path):
    head, file, before = company.head, tmp_path / "new.gasbundle", contents_of(company.head)
    for code, desk, name, path in (
        ("head_office_only", company.north.desk, "東営業所", file),
        ("blank", head.desk, " ", file),
        ("office_exists", head.desk, "北営業所", file),
        ("file_exists", head.desk, "東営業所", tmp_path / "enrol-2-1.gasbundle"),
        ("cannot_write", head.desk, "東営業所", tmp_path / "enrol-2-1.gasbundle" / "below"),
    ):
        with refused(code):
            enrol_branch(desk, name, "", path)
    head.desk.actor = Actor("窓口", "clerk")
    with refused("manager_only"):
        head.do(enrol_office, "東営業所")
    assert contents_of(head) == before and not file.exists()


def test_only_an_empty_branch_is_closed_and_it_then_gets_no_bundles(company, tmp_path):
    company.north.open()
    company.exchange()
    for site in (1, 2):
        with refused("office_in_use"):
            company.head.do(change_office, site, "営業所", "", closed=True)
    company.head.do(change_office, 3, "南営業所", "", closed=True)
    assert [path.stem[-4:] for path in send_bundles(company.head.desk, tmp_path)] == ["to-2"]
    assert not company.head.on("2026-02-02").ask(office_lines)[2].news.stale
