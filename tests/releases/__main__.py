"""Makes a folder of this version's files for later versions to open: `python -m tests.releases tests/fixtures/format-N`."""

import argparse
import io
import json
import lzma
import os
import tempfile
from contextlib import chdir
from datetime import date
from decimal import Decimal
from pathlib import Path
from unittest.mock import patch

from msgspec.structs import replace
from PIL import Image

from desk.base.language import set_language
from desk.formats.encrypted_backups import new_key
from desk.model.arrears import ArrearsPolicy
from desk.model.company import MonthPrices
from desk.operations.arrears.policy import set_arrears_policy
from desk.operations.arrears.proceedings import open_proceeding
from desk.operations.arrears.protections import set_care_flag
from desk.operations.arrears.refunds import refund_credit, write_off
from desk.operations.billing.corrections import cancel_and_reissue, correct_meter_error, correct_reading
from desk.operations.billing.prices import set_prices
from desk.operations.books.journal_export import TITLES, set_account_titles
from desk.operations.branches.enrolling import enrol_branch
from desk.operations.branches.handover import hand_to_office, take_over
from desk.operations.branches.office_notes import record_request
from desk.operations.branches.receiving import import_bundle
from desk.operations.branches.sending import send_bundles
from desk.operations.collecting.requests import make_request, next_request_day
from desk.operations.contracts.details import correct_customer, correct_premises
from desk.operations.contracts.irregular_use import set_last_resort_tariff
from desk.operations.contracts.visits import set_capacity
from desk.operations.core.ledgers import open_ledger
from desk.operations.core.offices import record_phone_check
from desk.operations.money.fees import add_fee, waive_charge
from desk.operations.money.payments import reverse_payment, take_payment
from desk.operations.office.company import set_picture
from desk.operations.practice.building import build_demo
from desk.operations.printing.letters import set_wording
from desk.operations.safekeeping.daily_backups import back_up_daily, set_second_place
from desk.operations.staff.members import set_idle_limit
from desk.operations.staff.signing_in import sign_in
from desk.terms.loading import terms_to_text
from tests.releases.contents import contents_of
from tests.support.branches import open_branch
from tests.support.office import Office
from tests.support.staff import MANAGER, PASSWORD, hire

TODAY = date(2026, 5, 20)
PASSPHRASE = "見本のための長い合言葉 2026"


def set_up_the_company(desk):
    logo = io.BytesIO()
    Image.new("RGB", (64, 64), "navy").save(logo, "PNG")
    desk.do(set_picture, "logo", logo.getvalue())
    desk.do(set_wording, "receipt", "closing", "毎度ありがとうございます。")
    desk.do(set_capacity, 5, 7)
    desk.do(set_arrears_policy, ArrearsPolicy(minimum=500))
    desk.do(set_account_titles, {next(iter(TITLES)): "見本の科目"})
    desk.do(set_last_resort_tariff, [(None, Decimal(1000), Decimal(250))])
    desk.do(set_idle_limit, 15)


def put_mistakes_right(office, account):
    """Leaves a bill for 20 m³, of which 5,000 yen is paid: the test works that balance out from the terms."""
    office.do(set_prices, MonthPrices("2026-06", adjustment=Decimal(0)), confirmed=True)
    bill = office.on("2026-06-19").read(account, 25)
    (meter,) = (fitted.meter.number for fitted in office.account(account).metering.meters)
    office.do(correct_reading, account, bill.period.id, {meter: 20}, "読み誤り")
    office.do(cancel_and_reissue, account, bill.id, "宛名の誤り")
    office.do(waive_charge, account, office.do(add_fee, account, "item", 1100, "警報器").id, "案内誤り")
    office.do(reverse_payment, account, office.pay(account, 700).id, "二重入力")
    office.do(correct_customer, account, replace(office.account(account).customer, phone="090-0000-9999"), "訂正")
    office.do(correct_premises, account, replace(office.account(account).premises, postcode="5030003"))
    office.do(set_care_flag, account, "other", "見本")
    office.do(take_payment, account, 5000)


def work_on_the_rest(office):
    active = office.ask(lambda work: work.accounts(work.queries.ids_where(status="active")))
    debtor = next(one for one in active if one.book.overdue(TODAY) and not one.deposit)
    office.do(write_off, debtor.id, "所在不明")
    other = next(one for one in active if one.id != debtor.id)
    office.do(correct_meter_error, other.id, other.metering.meters[0].meter.number, Decimal(5), "検査の結果")
    office.do(take_payment, other.id, 300_000)
    office.do(refund_credit, other.id, 1000)
    office.do(open_proceeding, other.id, "stop", "danger", "見本")
    make_request(office.desk, "debit", office.ask(next_request_day, "debit"), Path("request.txt"))
    return debtor.id, other.id


def work_with_a_branch(head, first, second):
    head_stick, branch_stick = Path("from-head"), Path("from-branch")
    with open_branch(head, "south.sqlite", Path(), "南営業所") as branch:
        sign_in(branch, MANAGER, PASSWORD)
        site = branch.read(lambda work: work.site.site)
        head.do(hand_to_office, second, site, "担当替え")
        import_bundle(branch, send_bundles(head, head_stick, to=site)[0])
        branch.do(add_fee, second, "item", 2200, "ゴム管")
        branch.do(take_payment, first, 1000)
        branch.do(record_request, first, "口座振替にしたい")
        import_bundle(head, send_bundles(branch, branch_stick)[0])
    head.do(take_over, second, "故障")
    head.do(record_phone_check, first, site, "佐藤")


def make_files():
    """By name. It works in the current folder, so that no path of this computer is stored."""
    build_demo("ledger.sqlite", 20, 5, today=TODAY)
    office = Office(":memory:", months=0)  # for its shorthand, which is turned to the practice company
    with open_ledger("ledger.sqlite") as desk:
        office.desk.close()
        office.desk = desk
        hire(office.on(TODAY))
        enrolment = enrol_branch(desk, "北営業所", "0584-00-0002", Path("enrolment.gasbundle"))
        set_up_the_company(desk)
        work_with_a_branch(desk, *work_on_the_rest(office))
        put_mistakes_right(office, office.open("見本 太郎"))
        Path("second").mkdir()
        desk.do(set_second_place, "second", *new_key(PASSPHRASE))
        (update,) = send_bundles(desk, Path("stick"), to=enrolment.office.site)
        backup = back_up_daily(desk)
        secrets = {"manager": MANAGER, "password": PASSWORD, "passphrase": PASSPHRASE, "code": enrolment.code}
        expected, terms = secrets | desk.read(contents_of), desk.read(lambda work: work.terms)
    return {
        "ledger.sqlite.xz": lzma.compress(Path("ledger.sqlite").read_bytes()),
        "backup.sqlite.xz": lzma.compress(backup.read_bytes()),
        "encrypted-backup.zip": next(Path("second").glob("*.zip")).read_bytes(),
        "terms.toml": terms_to_text(terms).encode(),
        "enrolment.gasbundle": enrolment.path.read_bytes(),
        "update.gasbundle": update.read_bytes(),
        "expected.json": json.dumps(expected, ensure_ascii=False, indent=1).encode(),
    }


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    folder = parser.parse_args().folder
    if folder.exists():
        parser.error(f"{folder} exists. A released format's folder is never made again.")
    set_language("ja")
    with (
        tempfile.TemporaryDirectory() as scratch,
        chdir(scratch),
        patch.dict(os.environ, XDG_DATA_HOME=scratch, WIN_PD_OVERRIDE_LOCAL_APPDATA=scratch),
        patch("platform.node", lambda: "counter-1"),
        patch("getpass.getuser", lambda: "見本"),
    ):
        files = make_files()
    folder.mkdir(parents=True)
    for name, data in files.items():
        (folder / name).write_bytes(data)
        print(f"{len(data):>9,}  {folder / name}")


if __name__ == "__main__":
    main()
