"""Papers that a customer asks for: payment certificates, statements and copies, each with the terms' fee."""

from collections.abc import Iterator
from datetime import date

from desk.base.display import long_date, month_name, short_date, volume, yen
from desk.base.language import in_japanese
from desk.base.refusal import Refusal
from desk.model.billing import Bill
from desk.model.contacts import ReprintRequested
from desk.model.document import Block, Heading, Highlight, Pairs, Paper, Table, Text
from desk.model.names import CHANNELS, charge_name, name_of
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.money.charging import charge
from desk.operations.money.fees import listed_fee, waive_charge
from desk.operations.money.statement import entries_of
from desk.operations.printing.letters import filled, issue_letter
from desk.operations.printing.pdfs import papers_of
from desk.rules.account import Account, standing_bills
from desk.rules.book import replay, standing_payments

_NOT_PAID_BY_THE_CUSTOMER = ("write_off", "carried", "bank_fee")


@operation
@in_japanese()
def issue_payment_certificate(work: Work, account_id: int, first: date, last: date, waived: str = "") -> Paper:
    """What was paid on those days, less what has been reversed. `waived` is a manager's reason for taking no fee."""
    account, history = work.account(account_id), work.history(account_id)
    _require_span(work, first, last)
    paid = [
        payment
        for payment in sorted(standing_payments(history), key=lambda payment: payment.on)
        if first <= payment.on <= last and payment.channel not in _NOT_PAID_BY_THE_CUSTOMER
    ]
    if not paid:
        raise Refusal("nothing_paid", "Nothing was paid in that period.", field="first")
    book, paid_off = replay(history)
    went_to: dict[int, list[str]] = {}
    for debt in (*paid_off, *book.all_debts):
        for part in debt.parts:
            went_to.setdefault(part.payment, []).append(charge_name(debt.charge))
    rows = tuple(
        (
            short_date(one.on),
            "、".join(dict.fromkeys(went_to.get(one.id, ["お預り金"]))),
            name_of(CHANNELS, one.channel),
            yen(one.yen),
        )
        for one in paid
    )
    total = sum(payment.yen for payment in paid)
    refunded = sum(
        entry.yen
        for entry in entries_of(work, account_id)
        if getattr(entry.movement, "kind", "") == "refund" and first <= entry.on <= last
    )
    blocks = (
        Highlight((("お支払額の合計", yen(total)),)),
        _heading(work, account, first, last, ("期間中のご返金", yen(refunded) if refunded else "")),
        Table(("お支払日", "内容", "お支払方法", "金額"), rows, numeric=(3,), total=("合計", "", "", yen(total))),
    )
    _take_fee(work, account, "certificate_fee", waived)
    return issue_letter(work, account, "payment_certificate", blocks)


@operation
@in_japanese()
def issue_statement(work: Work, account_id: int, first: date, last: date, waived: str = "") -> Paper:
    """The use and bill of each period that ended on those days, then every movement of the balance."""
    account = work.account(account_id)
    _require_span(work, first, last)
    blocks = list(_statement_tables(work, account, first, last))
    if not blocks:
        raise Refusal("nothing_to_state", "Nothing was billed or paid in that period.", field="first")
    _take_fee(work, account, "paper_fee", waived)
    return issue_letter(work, account, "statement", [_heading(work, account, first, last), *blocks])


def reprint_fee(work: Work, paper: Bill | Paper) -> int:
    """The terms name it for bills, statements and receipts, and another for certificates."""
    kind = _fee_kind(paper)
    return listed_fee(work, kind) if kind else 0


@operation
def request_reprint(work: Work, account_id: int, paper_id: int, waived: str = "") -> Bill | Paper:
    paper = next((paper for paper in papers_of(work, account_id) if paper.id == paper_id), None)
    if paper is None:
        raise Refusal("no_paper", "This account has no such paper.", field="paper")
    kind = _fee_kind(paper)
    fee = _take_fee(work, work.account(account_id), kind, waived) if kind else 0
    work.add(account_id, ReprintRequested(paper_id, work.today, fee))
    return paper


def _fee_kind(paper: Bill | Paper) -> str:
    kind = "bill" if isinstance(paper, Bill) else paper.document.kind
    return (
        "paper_fee"
        if kind in ("bill", "statement", "receipt")
        else "certificate_fee"
        if kind == "payment_certificate"
        else ""
    )


def _take_fee(work: Work, account: Account, kind: str, waived: str) -> int:
    """A waived fee is charged and waived, so that the ledger shows who did it and why."""
    fee = listed_fee(work, kind)
    if not fee:
        return 0
    made = charge(work, account, kind, fee, "next_bill")
    if waived.strip():
        waive_charge(work, account.id, made.id, waived)
        return 0
    return fee


def _require_span(work: Work, first: date, last: date) -> None:
    if last < first:
        raise Refusal("bad_period", "The end is before the beginning.", field="last")
    if last > work.today:
        raise Refusal("future_date", "{day} has not come yet.", day=last, field="last")


def _heading(work: Work, account: Account, first: date, last: date, *rows: tuple[str, str]) -> Pairs:
    letters = (paper.document for paper in work.facts(Paper, account.id))
    renamed = [one.issued_on for one in letters if one.kind == "name_change" and one.issued_on >= first]
    return Pairs(
        filled(
            ("ご契約者", account.customer.print_name or account.customer.name),
            ("ご使用場所", account.premises.full_address),
            ("対象期間", f"{long_date(first)}～{long_date(last)}"),
            *(("名義変更", f"{long_date(day)}(変更前の分は、前のご契約者のものです)") for day in renamed[-1:]),
            *rows,
        )
    )


def _statement_tables(work: Work, account: Account, first: date, last: date) -> Iterator[Block]:
    bills = sorted(standing_bills(work.history(account.id)).values(), key=lambda bill: bill.period.end)
    if bills := [bill for bill in bills if first <= bill.period.end <= last]:
        rows = tuple(
            (
                month_name(bill.period.month),
                f"{short_date(bill.period.start)}～{short_date(bill.period.end)}",
                volume(bill.period.usage) + ("(推定)" if bill.period.estimated else ""),
                yen(bill.total),
                yen(bill.tax),
            )
            for bill in bills
        )
        usage = volume(sum(bill.period.usage for bill in bills))
        total = ("合計", "", usage, yen(sum(bill.total for bill in bills)), yen(sum(bill.tax for bill in bills)))
        yield Heading("ご使用量とご請求額")
        yield Table(("月分", "ご使用期間", "ご使用量", "ご請求額", "うち消費税等"), rows, (2, 3, 4), total)
    entries = sorted(entries_of(work, account.id), key=lambda entry: entry.on)
    balance = sum(entry.yen for entry in entries if entry.on < first)
    lines = [("", "繰越", "", "", yen(balance))]
    for entry in (entry for entry in entries if first <= entry.on <= last):
        balance += entry.yen
        sides = (yen(entry.yen), "") if entry.yen > 0 else ("", yen(-entry.yen))
        lines.append((short_date(entry.on), _public_text(entry.text, entry.movement), *sides, yen(balance)))
    if len(lines) > 1:
        yield Heading("ご請求とお支払い")
        yield Table(("日付", "内容", "ご請求", "お支払い・減額", "残高"), tuple(lines), (2, 3, 4))
        yield Text("残高のマイナスは、当社がお預かりしている金額です。", small=True)


def _public_text(text: str, movement: object) -> str:
    """Without the office's own notes and reasons."""
    private = getattr(movement, "note", "") or getattr(movement, "reason", "")
    return text.removesuffix(private).strip(": ")
