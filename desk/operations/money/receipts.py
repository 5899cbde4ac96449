"""Receipts and correction notices."""

from collections.abc import Sequence

from desk.base.display import long_date, yen
from desk.base.language import in_japanese
from desk.model.document import Block, Boxes, Highlight, Pairs, Paper, Table
from desk.model.money import Payment
from desk.model.names import CHANNELS, charge_name, name_of
from desk.operations.core.work import Work
from desk.operations.printing.letters import filled, issue_letter
from desk.rules.account import Account
from desk.rules.book import Debt, replay
from desk.rules.tax import stamp_duty


def allocation(work: Work, account_id: int, payment_id: int) -> list[tuple[Debt, int]]:
    """The debts that a payment went to, each with its share."""
    book, paid_off = replay(work.history(account_id))
    shares = (
        (debt, sum(part.yen for part in debt.parts if part.payment == payment_id)) for debt in (*paid_off, *book.debts)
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


@in_japanese()
def issue_receipt(work: Work, account: Account, payment: Payment) -> Paper:
    shares = allocation(work, account.id, payment.id)
    rows = [(charge_name(debt.charge), yen(share)) for debt, share in shares]
    if kept := payment.yen - sum(share for _, share in shares):
        rows.append(("お預り金(次回以降の料金に充当)", yen(kept)))
    tax, waiting = tax_in(shares), sum(charge.yen for charge in account.book.waiting)
    blocks: list[Block] = [
        Highlight((("領収金額", yen(payment.yen)), ("お支払日", long_date(payment.on)))),
        Table(("内訳", "金額"), tuple(rows), numeric=(1,), total=("合計", yen(payment.yen))),
        Pairs(
            filled(
                tax_row(shares),
                ("お支払方法", name_of(CHANNELS, payment.channel)),
                ("ご使用場所", account.premises.full_address),
                ("お支払い後の未払額", yen(account.book.owed)),
                ("次回の料金に加算", yen(waiting) if waiting else ""),
            )
        ),
    ]
    if payment.channel != "card" and (duty := stamp_duty(payment.yen, tax)):
        blocks.append(Boxes((f"収入印紙 {yen(duty)}",)))
    return issue_letter(work, account, "receipt", blocks, payment.id)
