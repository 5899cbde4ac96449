"""Run with `gathering.py`: work that none of the operations tests does."""

import tarfile
from pathlib import Path
from unittest.mock import patch

from desk.model.collection import CardAgreement
from desk.model.moving_in import FileMapping
from desk.operations.arrears.protections import cancel_promise, make_promise
from desk.operations.branches.exchange_folder import watch_folder
from desk.operations.branches.sending import send_bundles
from desk.operations.collecting.agreements import set_card_agreement
from desk.operations.intake.mappings import save_mapping
from desk.operations.office.going_live import confirm_own_terms
from tests.support.branches import Offices
from tests.support.office import Office, day


def test_rare_facts(tmp_path):
    office = Office(str(tmp_path / "ledger.sqlite"), months=3)
    company, account = Offices(office, tmp_path), office.open()
    bill = office.on("2026-02-04").read(account, 20)
    office.do(make_promise, account, [(day("2026-04-24"), bill.total)])
    office.do(cancel_promise, account, "お申し出")
    office.do(set_card_agreement, CardAgreement("cp932", by_customer_number=False))
    office.do(confirm_own_terms, "みなと瓦斯 ガス供給約款")
    office.do(
        save_mapping, FileMapping("customers", "旧システム", (("需要家名", "name"),), (("plan", "10", "standard"),))
    )
    company.branch()
    with patch("os.path.isdir", lambda path: True):  # so that no folder of this computer is stored
        office.do(watch_folder, Path("/exchange"))
    office.assert_sound()
    company.close()
    office.desk.close()


def test_a_branch_has_sent_a_payment(tmp_path, pytestconfig):
    head = Office(str(tmp_path / "head.sqlite"), months=3)
    company, account = Offices(head, tmp_path), head.open()
    branch = company.branch()
    branch.pay(account, 1000)
    (bundle,) = send_bundles(branch.desk, tmp_path / "stick")
    company.close()
    head.desk.close()
    files = {"head.sqlite": head.desk.engine.location, "branch.sqlite": branch.desk.engine.location}
    with tarfile.open(pytestconfig.option.keep_in / "older-branch.tar.xz", "w:xz") as archive:
        for name, file in (files | {f"stick/{bundle.name}": bundle}).items():
            archive.add(file, name, filter=lambda entry: entry.replace(uid=0, gid=0, uname="", gname="", deep=False))
        assert len(archive.getnames()) == 3
