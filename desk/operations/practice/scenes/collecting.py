"""Agreements with a bank and a store agent, an answered card request, and transfers that wait to be placed."""

from datetime import date
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from desk.formats.statements import Transfer
from desk.model.collection import DebitAgreement, StoreAgreement
from desk.model.ids import COMPANY
from desk.model.parties import BankAccount
from desk.operations.collecting.agreements import set_debit_agreement
from desk.operations.collecting.bank_fees import set_transfer_fee_rule
from desk.operations.collecting.coverage import note_read
from desk.operations.collecting.requests import make_request
from desk.operations.collecting.results import import_card_results
from desk.operations.collecting.statements import enter_transfers
from desk.operations.core.desk import Desk
from desk.operations.core.work import Work
from desk.operations.practice.bank_files import practice_transfers, write_results


def enrich(desk: Desk, chance: Random) -> None:
    def set_up(work: Work) -> None:
        own = BankAccount("0001", "001", "9999999", "ﾚﾝｼﾕｳｶﾞｽ(ｶ")
        set_debit_agreement(work, DebitAgreement("9999900001", own, "練習用の収納代行"))
        work.add(COMPANY, StoreAgreement(date(2000, 1, 1), "999999"))
        set_transfer_fee_rule(work, 880)
        waiting = enumerate(practice_transfers(work))
        enter_transfers(
            work, [Transfer(at, work.today, yen, payer, "振込", f"demo-{at}") for at, (payer, yen) in waiting]
        )

        # The bank takes back a transfer that no statement here has listed, which a person must look into.
        enter_transfers(work, [], [Transfer(0, work.today, 3_000, "ﾐﾎﾝ ｼﾞﾛｳ", "組戻", "demo-returned")])
        note_read(work, "transfer", work.today)

    desk.do(set_up)
    with TemporaryDirectory() as folder:
        make_request(desk, "card", desk.today, Path(folder) / "charges.csv")
        for results in desk.read(lambda work: list(write_results(work, Path(folder)))):
            import_card_results(desk, results)
