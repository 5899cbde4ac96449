"""Agreements with a bank and a store agent, and a few transfers that wait to be placed."""

from datetime import date
from random import Random

from desk.exchange.statements import Transfer
from desk.model.collection import DebitAgreement, StoreAgreement
from desk.model.ids import COMPANY
from desk.model.parties import BankAccount
from desk.operations.collecting.agreements import set_debit_agreement
from desk.operations.collecting.practice import practice_transfers
from desk.operations.collecting.transfers import enter_transfers
from desk.operations.desk import Desk
from desk.operations.work import Work


def enrich(desk: Desk, chance: Random) -> None:
    def set_up(work: Work) -> None:
        own = BankAccount("0001", "001", "9999999", "ﾚﾝｼﾕｳｶﾞｽ(ｶ")
        set_debit_agreement(work, DebitAgreement("9999900001", own, "練習用の収納代行"))
        work.add(COMPANY, StoreAgreement(date(2000, 1, 1), "999999"))
        waiting = enumerate(practice_transfers(work))
        enter_transfers(
            work, [Transfer(at, work.today, yen, payer, "振込", f"demo-{at}") for at, (payer, yen) in waiting]
        )

    desk.do(set_up)
