"""Receipts."""

from collections import Counter
from collections.abc import Iterable, Sequence

from desk.base.display import long_date, percent, yen
from desk.base.language import in_japanese
from desk.model.billing import Deadlines
from desk.model.document import Block, Boxes, Highlight, Pairs, Paper, Table, Text
from desk.model.money import Charge, Payment
from desk.model.names import CHANNELS, charge_name, name_of
from desk.model.staff import StaffMember
from desk.operations.core.desk import single_user
from desk.operations.core.work import Work
from desk.operations.printing.letters import filled, issue_letter
from desk.rules.account import Account
from desk.rules.book import Debt, net_charges, replay
from desk.rules.reconnection import reconnection_price
from desk.rules.tax import stamp_duty, tax_contained


def allocation(work: Work, account_id: int, payment_id: int) -> list[tuple[Debt, int]]:
    """The debts that a payment went to, each with its share."""
    book, paid_off = replay(work.history(account_id))
    shares = (
        (debt, sum(part.yen for part in debt.parts if part.payment == payment_id))
        for debt in (*paid_off, *book.all_debts)
    )
    return [(debt, share) for debt, share in shares if share]


def tax_in(shares: Sequence[tuple[Debt, int]]) -> int:
    """The invoices' own tax, in proportion for a part payment; it is not computed a second time."""
    return sum(debt.charge.tax * share // debt.amount for debt, share in shares)


def tax_row(shares: Sequence[tuple[Debt, int]]) -> tuple[str, str]:
    """The tax of an earlier system's bill is not known here; it stands on that system's invoice."""
    old = [debt.charge.kind == "old_bill" for debt, _ in shares]
    if not any(old):
        return "うち消費税等", yen(tax_in(shares))
    return "うち消費税等", "" if all(old) else f"{yen(tax_in(shares))}(移行前の料金の分を除く)"


def tax_rows(work: Work, accounts: Iterable[int], shares: Sequence[tuple[Debt, int]]) -> list[tuple[str, str]]:
    """For each rate, what was paid and the tax in it; then what bears no tax, or tax that is not known here."""
    carrying = any(debt.charge.carries for debt, _ in shares)
    lines = net_charges(fact for account in accounts for fact in work.history(account)) if carrying else {}
    gross: Counter[str] = Counter()
    tax: Counter[str] = Counter()
    for debt, share in shares:
        charge = debt.charge
        if charge.kind == "old_bill":
            gross["移行前の料金"] += share
            continue
        carried = (lines[line] for line in charge.carries if line in lines)
        untaxed = (
            sum(line.yen for line in carried if line.stoppable and not line.taxed) if charge.taxed else debt.amount
        )
        untaxed = untaxed * share // debt.amount
        rate = f"{percent((work.terms_of(charge.edition) if charge.edition else work.terms).tax_rate)}対象"
        gross[rate] += share - untaxed
        tax[rate] += tax_in([(debt, share)])
        gross["消費税対象外"] += untaxed
    return [
        (name, f"{yen(paid)}（うち消費税等 {yen(tax[name])}）" if name in tax else yen(paid))
        for name, paid in sorted(gross.items())
        if paid
    ]


def taken_by(work: Work) -> str:
    """Without staff accounts there is only the computer's login, which tells a customer nothing."""
    if work.records(StaffMember):
        return work.actor.name
    return f"{work.company.name} {'窓口' if work.actor == single_user() else work.actor.name}"


def _why_gas_stays_off(work: Work, account: Account) -> str:
    arrears = account.arrears
    if account.status != "stopped" or arrears.stop is None:
        return ""
    if arrears.proceeding(arrears.stop.proceeding):
        return "ガスは止まったままです。供給を停止した事由が解消されるまで、再開できません。"
    needed = reconnection_price(account, work.terms, work.today).needed
    return f"ガスは止まったままです。再開には、あと {yen(needed)}のお支払いが必要です。" if needed else ""


def _with_fee_to_come(work: Work, account: Account, payment: Payment) -> list[tuple[Debt, int]]:
    """Its shares as the home office will make them, once it hears of this money and charges the reconnection fee."""
    shares, price = allocation(work, account.id, payment.id), reconnection_price(account, work.terms, payment.on)
    stop = account.arrears.stop
    if account.status != "stopped" or not stop or stop.proceeding or price.needed or work.owns(account.home):
        return shares
    due = [(debt, share) for debt, share in shares if debt.due <= payment.on]
    spare = payment.yen - sum(share for _, share in due)
    earlier = account.book.credit + sum(paid for day, paid in account.book.prepaid if day > payment.on) - spare
    if (paid := min(spare, price.fee - max(0, earlier))) <= 0:
        return shares
    fee = Charge(0, "reconnection_fee", payment.on, price.fee, tax=tax_contained(price.fee, work.terms.tax_rate))
    due.append((Debt(fee, Deadlines(payment.on, payment.on), fee.yen, fee.id, []), paid))
    for debt, share in shares:
        if debt.due > payment.on and (part := min(share, payment.yen - sum(one for _, one in due))):
            due.append((debt, part))
    return due


@in_japanese()
def issue_receipt(work: Work, account: Account, payment: Payment) -> Paper:
    shares = _with_fee_to_come(work, account, payment)
    fee = sum(share for debt, share in shares if not debt.id)
    unpaid = account.book.owed + max(0, fee - account.book.credit)
    rows = [(charge_name(debt.charge), yen(share)) for debt, share in shares]
    if kept := payment.yen - sum(share for _, share in shares):
        rows.append(("お預り金(次回以降の料金に充当)", yen(kept)))
    tax, waiting = tax_in(shares), sum(charge.yen for charge in account.book.waiting)
    not_all_due = any(debt.due > work.today for debt in account.book.debts) and account.status == "stopped"
    blocks: list[Block] = [
        Highlight((("領収金額", yen(payment.yen)), ("お支払日", long_date(payment.on)))),
        Table(("内訳", "金額"), tuple(rows), numeric=(1,), total=("合計", yen(payment.yen))),
        Pairs(
            filled(
                *tax_rows(work, [account.id], shares),
                ("お支払方法", name_of(CHANNELS, payment.channel)),
                ("取扱者", taken_by(work)),
                ("ご使用場所", account.premises.full_address),
                ("お支払い後の未払額", yen(unpaid) + "（期限前の料金を含みます）" * not_all_due),
                ("次回の料金に加算", yen(waiting) if waiting else ""),
            )
        ),
    ]
    if still_off := _why_gas_stays_off(work, account):
        blocks.insert(1, Text(still_off, safety=True))
    if payment.channel != "card" and (duty := stamp_duty(payment.yen, tax)):
        blocks.append(Boxes((f"収入印紙 {yen(duty)}",)))
    return issue_letter(work, account, "receipt", blocks, payment.id)
