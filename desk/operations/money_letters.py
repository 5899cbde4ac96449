"""Receipts and correction notices."""

from collections.abc import Sequence

from desk.model.billing import Bill
from desk.model.display import long_date, percent, short_date, volume, yen
from desk.model.document import Block, Boxes, Highlight, Pairs, Paper, Table
from desk.model.ids import document_number
from desk.model.language import in_japanese
from desk.model.money import Payment
from desk.model.names import CHANNELS, charge_name, name_of
from desk.operations.letters import cited, filled, issue_letter
from desk.operations.work import Work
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


def bill_difference(before: Bill, after: Bill | None) -> int:
    """A cancelled bill's brought-forward lines are not credited: they wait for the next bill again."""
    return (
        after.total - before.total
        if after
        else sum(extra.yen for extra in before.extras if extra.charge) - before.total
    )


@in_japanese()
def issue_correction_notice(
    work: Work, account: Account, changes: Sequence[tuple[Bill, Bill | None]], reason: str
) -> Paper:
    """A credit note (適格返還請求書) where the total falls; otherwise it goes with the corrected invoices."""
    total = sum(bill_difference(before, after) for before, after in changes)
    rows = tuple(
        (
            f"{short_date(before.period.start)}～{short_date(before.period.end)}\n{document_number(before.id)}",
            f"{volume(before.period.usage)}\n{yen(before.total)}",
            f"{volume(after.period.usage)}\n{yen(after.total)}" if after else "取消",
            yen(bill_difference(before, after)),
            f"{yen((after.tax if after else 0) - before.tax)}\n({percent(work.terms_of(before.edition).tax_rate)})",
        )
        for before, after in changes
    )
    dues = [after.deadlines.due for before, after in changes if after and after.total > before.total]
    headline = [("追加のご請求額" if total > 0 else "減額(ご返金)額", yen(abs(total)))]
    blocks = (
        Highlight((*headline, *([("お支払期限", long_date(max(dues)))] if total > 0 and dues else []))),
        Table(
            ("ガスのご使用期間・請求書番号", "訂正前", "訂正後", "差額(税込)", "うち消費税等"),
            rows,
            numeric=(1, 2, 3, 4),
        ),
        Pairs(
            filled(
                ("訂正の理由", reason),
                ("ご使用場所", account.premises.full_address),
                ("根拠", cited(work, "correction")),
                ("適格請求書発行事業者", work.company.invoice_number),
            )
        ),
    )
    return issue_letter(work, account, "correction" if total > 0 else "credit_note", blocks, changes[0][0].root)
