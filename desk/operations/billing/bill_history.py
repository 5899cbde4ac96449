"""An account's bills with what was paid of each, and the paper that tells a customer why one differs."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from desk.base.display import month_name, short_date, volume, yen
from desk.base.language import in_japanese, tr
from desk.base.refusal import Refusal
from desk.model.billing import Bill
from desk.model.document import Block, Document, Heading, Highlight, Table, Text, WorkingLine
from desk.model.money import Charge
from desk.operations.core.work import Work
from desk.rules.account import standing_bills
from desk.rules.bill_change import CAUSES, bill_change, earlier_bills, signed_yen
from desk.rules.book import Debt, replay
from desk.rules.working import bill_working


class Asked(NamedTuple):
    """A bill, or a charge that is on none."""

    about: Bill | Charge
    yen: int
    paid: int
    owed: int
    due: date | None  # None while it waits for the next bill


def asked_of(work: Work, account_id: int) -> list[Asked]:
    """The latest first. What they leave owing adds up to what the account owes."""
    history = work.history(account_id)
    book, paid_off = replay(history)
    bills = standing_bills(history).values()
    roots = {ref: bill.root for bill in bills for ref in (bill.root, bill.id)}
    debts: dict[int, list[Debt]] = defaultdict(list)
    for debt in (*paid_off, *book.all_debts):
        part_of = debt.charge.about if debt.charge.kind == "supplement" else debt.bill
        debts[roots.get(part_of, debt.id)].append(debt)
    rows = [(bill.period.end, _asked(bill, debts.pop(bill.root, []))) for bill in bills]
    rows += [(first.charge.on, _asked(first.charge, [first, *rest])) for first, *rest in debts.values() if first.amount]
    waiting = [Asked(charge, charge.yen, 0, 0, None) for charge in book.waiting]
    return [*waiting, *reversed([asked for _, asked in sorted(rows, key=lambda row: row[0])])]


def _asked(about: Bill | Charge, debts: list[Debt]) -> Asked:
    amount, owed = sum(debt.amount for debt in debts), sum(debt.owed for debt in debts)
    dues = [debt.due for debt in debts if debt.owed] or [debt.due for debt in debts]
    return Asked(about, amount, amount - owed, owed, min(dues, default=None))


def asked_working(work: Work, asked: Asked) -> list[WorkingLine]:
    """A bill's working, carried on to what is still owed of it."""
    if not isinstance(bill := asked.about, Bill):
        return []
    period = f"{short_date(bill.period.start)} - {short_date(bill.period.end)}"
    lines = [
        *bill_working(work.terms_of(bill.edition), bill),
        WorkingLine(tr("Bill's total"), period, Decimal(bill.total)),
    ]
    less = {tr("On another bill, or waived"): asked.yen - bill.total, tr("Paid so far"): -asked.paid}
    taken = [WorkingLine(label, "", Decimal(amount)) for label, amount in less.items() if amount]
    return [*lines, *taken, WorkingLine(tr("Unpaid"), "", Decimal(asked.owed))] if taken else lines


def comparisons(bill: Bill, bills: list[Bill]) -> list[tuple[str, Bill]]:
    """The earlier bills that a customer compares this one with, each under its name."""
    names = tr("the bill before"), tr("the same month last year")
    return [(name, earlier) for name, earlier in zip(names, earlier_bills(bill, bills), strict=True) if earlier]


def change_paper(work: Work, account_id: int, bill: Bill) -> Document:
    """It is not kept: the stored bills give the same figures again."""
    account = work.account(account_id)
    with in_japanese():
        earlier = comparisons(bill, list(standing_bills(work.history(account_id)).values()))
        if not earlier:
            raise Refusal("first_bill", "This is the first bill, so there is none to compare it with.")
        figures = [(f"{name}との差", signed_yen(bill.total - one.total)) for name, one in earlier]
        blocks = (
            Text("いつもガスをご利用いただきありがとうございます。ご請求額が変わった理由をご説明いたします。"),
            Highlight(((f"{month_name(bill.period.month)}分のご請求額", yen(bill.total)), *figures)),
            *(block for name, one in earlier for block in _compared(name, one, bill)),
            Text(
                "この書面はご説明のためのもので、請求書ではありません。1円未満の端数は、最も大きい項目に含めています。"
            ),
        )
    title = "ガス料金の増減のご説明"
    return Document("bill_change", title, work.today, blocks, account.addressee, customer_number=account.number)


def _compared(name: str, before: Bill, after: Bill) -> Iterator[Block]:
    then, now = (f"{bill.period.days}日間で{volume(bill.period.usage)}" for bill in (before, after))
    yield Heading(f"{name}({month_name(before.period.month)}分 {yen(before.total)})との比較")
    yield Text(f"ご使用量は、{name}が{then}、今回が{now}でした。")
    yield Table(
        ("理由", "内容", "増減額"),
        tuple((tr(CAUSES[part.cause]), part.detail, signed_yen(part.yen)) for part in bill_change(before, after)),
        numeric=(2,),
        total=("合計", "", signed_yen(after.total - before.total)),
    )
