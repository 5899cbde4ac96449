"""A request to pay chosen debts, which a clerk can print at any time."""

from collections.abc import Collection

from desk.base.display import long_date, yen
from desk.base.language import in_japanese
from desk.base.refusal import Refusal
from desk.model.document import Highlight, Pairs, Paper
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.printing.asking_for_money import Ask, give_deadlines, last_day_to_pay, next_deadline
from desk.operations.printing.letters import debts_table, filled, issue_letter, late_charge_row
from desk.operations.printing.reconnection_price import beyond_the_price, price_table
from desk.rules.account import Account
from desk.rules.reconnection import reconnection_price
from desk.rules.warnings import unlapsed


@operation
@in_japanese()
def issue_payment_slip(work: Work, account_id: int, debt_ids: Collection[int], amount: int | None = None) -> Paper:
    """For all that is owed on these debts, or `amount` of it. Without a collection agent it only says where to pay."""
    account = work.account(account_id)
    give_deadlines(work, account, [debt for debt in account.book.debts if debt.id in debt_ids])
    debts = [debt for debt in account.book.debts if debt.id in debt_ids]
    if not debts or len(debts) < len(set(debt_ids)):
        raise Refusal("nothing_owed", "Choose at least one debt, and only those that are still unpaid.", field="debts")
    owed = sum(debt.owed for debt in debts)
    if amount is not None and not 0 < amount <= owed:
        raise Refusal("bad_amount", "Enter a sum from 1 to {most:,} yen.", most=owed, field="yen")
    amount = amount or owed
    (name, day), stop_on, outlook = next_deadline(work, debts), None, ""
    if warning := next(reversed(unlapsed(account.arrears.sent, work.terms, work.today)), None):
        if work.today <= last_day_to_pay(work, warning.stop_on):
            stop_on, name, day = warning.stop_on, "この日までにお支払いを", last_day_to_pay(work, warning.stop_on)
        warned = account.book.owed_on(warning.bills)
        covered = min(amount, sum(debt.owed for debt in debts if debt.id in warning.bills))
        outlook = _what_keeps_the_gas_on(warned, enough=covered >= warned, in_time=bool(stop_on))
    details = filled(
        ("お支払い後の残り", yen(owed - amount) if amount < owed else ""),
        ("供給停止の予告", outlook),
        ("供給の再開", "再開には、期限の来た料金の全額などが必要です" if account.status == "stopped" else ""),
        late_charge_row(work, debts),
        ("ご使用場所", account.premises.full_address),
    )
    headline = Highlight(filled(("お支払いいただく金額", yen(amount)), (name, long_date(day) if day else "")))
    ask = Ask(debts, amount, day, stop_on)
    return issue_letter(work, account, "payment_slip", (headline, debts_table(debts), Pairs(details)), asks=[ask])


def _what_keeps_the_gas_on(warned: int, *, enough: bool, in_time: bool) -> str:
    if not enough:
        return f"このお支払いだけでは取り消されません。予告した料金 {yen(warned)}の全額が必要です"
    return (
        "お支払いを確認しだい、取り消します" if in_time else "停止の日が迫っています。お支払い後、すぐにお電話ください"
    )


@operation
@in_japanese()
def issue_reconnection_request(work: Work, account_id: int) -> Paper:
    """For all that reconnection needs today, the fee included."""
    account = work.account(account_id)
    price = reconnection_price(account, work.terms, work.today)
    if not awaits_reconnection_money(account) or not price.needed:
        raise Refusal("nothing_owed", "No payment is needed for reconnection.")
    blocks = (
        Highlight((("再開に必要な金額（本日現在）", yen(price.needed)),)),
        price_table(price),
        Pairs(filled(*beyond_the_price(work, account, work.today), ("ご使用場所", account.premises.full_address))),
    )
    return issue_letter(work, account, "payment_slip", blocks, asks=[Ask(price.debts, price.needed, reconnection=True)])


def awaits_reconnection_money(account: Account) -> bool:
    """After a stop on another ground, money alone does not bring the gas back."""
    stop = account.arrears.stop
    return account.status == "stopped" and stop is not None and not stop.proceeding and not account.arrears.cleared
