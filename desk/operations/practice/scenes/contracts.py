"""Booked visits, a handover, a switch and a debit that waits for the bank."""

from contextlib import suppress
from random import Random

from desk.base.refusal import Refusal
from desk.model.contract import Application, Contract
from desk.model.parties import Addressee, BankAccount, Customer
from desk.operations.contracts.documents import issue_explanation, save_explanation
from desk.operations.contracts.payment_methods import change_method
from desk.operations.contracts.signing import register_application, sign_contract
from desk.operations.contracts.visits import book_closing, book_opening, book_switch, proposed_switch_day
from desk.operations.core.desk import Desk
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.rules.calendar import DAY, business_day_from

_GAS = {
    "heat": "標準熱量45メガジュール、最低熱量44メガジュール。主な成分はメタンです。",
    "pressure": "ガス栓の出口で最高2.5キロパスカル、最低1.0キロパスカル。",
    "gas_group": "13A。燃焼速度とウォッベ指数は、お求めに応じてお知らせします。",
}
_CANDIDATES = 60


def enrich(desk: Desk, chance: Random) -> None:
    desk.do(save_explanation, _GAS)
    desk.do(_arrange, chance)


def _arrange(work: Work, chance: Random) -> None:
    for account in work.accounts(work.queries.ids_where(status="accepted")):
        day = business_day_from(max(account.wanted_on or work.today, work.today), work.terms.calendar)
        book_opening(work, account.id, day, "afternoon", confirmed=True)
    ids = work.queries.ids_where(status="active")[-_CANDIDATES:]
    quiet = [a for a in work.accounts(ids) if not a.customer.business and not a.book.overdue(work.today)]
    steps = (_hand_over, _leave, _switch, _apply_for_debit)
    for step, account in zip(steps, chance.sample(quiet, min(len(quiet), len(steps))), strict=False):
        with suppress(Refusal):
            step(work, account)


def _hand_over(work: Work, account: Account) -> None:
    day = business_day_from(work.today, work.terms.calendar)
    tenant = Customer(0, "新田 あおい", "ニッタ アオイ", "090-0999-0001")
    application = Application(tenant, account.premises, Contract(account.contract.plan), account.meters, day)
    coming = register_application(work, application)
    issue_explanation(work, coming)
    sign_contract(work, coming)
    book_closing(work, account.id, day, "morning", "管理会社が立会い")
    book_opening(work, coming, day, "morning")


def _leave(work: Work, account: Account) -> None:
    to = Addressee(account.customer.name, "9990099", "見本県ひがし野市駅前2丁目4番6号")
    book_closing(
        work, account.id, business_day_from(work.today + 3 * DAY, work.terms.calendar), "morning", forward_to=to
    )


def _switch(work: Work, account: Account) -> None:
    book_switch(work, account.id, "見本エナジー株式会社", proposed_switch_day(work, account))


def _apply_for_debit(work: Work, account: Account) -> None:
    change_method(work, account.id, "debit", BankAccount("0001", "001", "9000001", account.customer.kana))
