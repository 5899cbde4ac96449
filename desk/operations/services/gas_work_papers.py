"""The estimate, invoice and settlement of gas work."""

from collections.abc import Sequence
from decimal import Decimal

from desk.base.display import long_date, percent, yen
from desk.base.language import in_japanese, tr
from desk.model.document import Block, Highlight, Pairs, Paper, Table, WorkingLine
from desk.model.gas_work import GasWork, WorkEstimate, WorkPrice
from desk.model.money import Charge, Reduction
from desk.operations.core.work import Work
from desk.operations.printing.asking_for_money import Ask
from desk.operations.printing.letters import cited, filled, issue_letter
from desk.rules.account import Account


def work_lines(estimate: WorkEstimate, price: WorkPrice) -> list[WorkingLine]:
    """Those with an amount add up to the total."""
    lines = [
        WorkingLine(line.name, f"{line.quantity.normalize():f}{line.unit} × {yen(line.price)}", Decimal(line.yen))
        for line in estimate.lines
    ]
    if mains := estimate.mains:
        share = f" × {mains.share[0]}/{mains.share[1]}" if mains.pooling == "shared" else ""
        detail = f"({yen(price.mains_cost)} − {yen(price.allowance)}){share}"
        lines.append(WorkingLine(tr("Mains contribution"), detail, Decimal(price.contribution)))
        if mains.extension:
            lines.append(WorkingLine(tr("Extending the mains"), yen(mains.extension)))
        if mains.replacement:
            detail = tr(
                "{cost} less {salvage} for the old material", cost=yen(mains.replacement), salvage=yen(mains.salvage)
            )
            lines.append(WorkingLine(tr("Replacing the mains"), detail))
        if price.allowance:
            meters = ", ".join(f"{capacity.normalize():f}㎥/h × {count}" for capacity, count in mains.meters)
            lines.append(WorkingLine(tr("Borne by the company"), f"{yen(price.allowance)}　{meters}".strip()))
    return [*lines, WorkingLine(tr("Consumption tax"), percent(price.rate), Decimal(price.tax))]


def _itemised(job: GasWork) -> Table:
    assert job.price
    rows = tuple(
        (f"　{line.label}", line.detail, "") if line.amount is None else (line.label, line.detail, yen(line.amount))
        for line in work_lines(job.estimate, job.price)
    )
    return Table(("項目", "内訳", "金額"), rows, numeric=(2,), total=("合計(税込)", "", yen(job.price.total)))


def _about(work: Work, account: Account, job: GasWork, *rows: tuple[str, str]) -> Pairs:
    basis = cited(work, "gas_work")
    return Pairs(
        filled(("工事の場所", account.premises.full_address), ("工事の内容", job.what), *rows, ("根拠", basis))
    )


def _asks(account: Account, job: GasWork) -> list[Ask]:
    """Each part that is due by a day of its own."""
    return [Ask([debt], by=debt.due) for debt in account.book.debts if debt.id in job.charges]


def _to_pay(account: Account, job: GasWork) -> tuple[tuple[str, str], ...]:
    debts = [debt for debt in account.book.debts if debt.id in job.charges]
    return (
        *((debt.charge.label, f"{yen(debt.owed)}　{long_date(debt.due)}まで") for debt in debts),
        ("ご返金できる額", yen(account.book.credit) if account.book.credit else ""),
    )


@in_japanese()
def issue_estimate(work: Work, account: Account, job: GasWork) -> Paper:
    assert job.price
    blocks = (Highlight((("お見積額(税込)", yen(job.price.total)),)), _itemised(job), _about(work, account, job))
    return issue_letter(work, account, "work_estimate", blocks, job.id)


@in_japanese()
def issue_work_invoice(work: Work, account: Account, job: GasWork, asked: Sequence[Charge]) -> Paper:
    assert job.price and job.start_on and job.finish_on
    days = ("工事の予定", f"{long_date(job.start_on)}～{long_date(job.finish_on)}")
    later = ("お支払い", "工事の完成後にご請求します。" if job.price.total and not asked else "")
    blocks = (
        Highlight((("工事費(税込)", yen(job.price.total)),)),
        _itemised(job),
        _about(work, account, job, days, later, *_to_pay(account, job)),
    )
    return issue_letter(
        work, account, "work_invoice" if asked else "work_order", blocks, job.id, asks=_asks(account, job)
    )


@in_japanese()
def issue_work_settlement(work: Work, account: Account, job: GasWork, asked_yen: int, asked_tax: int) -> Paper:
    assert job.price and job.finish_on
    difference, tax = job.price.total - asked_yen, job.price.tax - asked_tax
    name = "今回のご請求額" if difference > 0 else "減額した金額" if difference else "精算額"
    rows = (
        ("完成日", long_date(job.finish_on)),
        ("ご請求済みの額", yen(asked_yen) if asked_yen else ""),
        ("差額のうち消費税等", f"{yen(abs(tax))}({percent(job.price.rate)})" if difference else ""),
        *_to_pay(account, job),
    )
    blocks = (Highlight(((name, yen(abs(difference))),)), _itemised(job), _about(work, account, job, *rows))
    return issue_letter(work, account, "work_settlement", blocks, job.id, asks=_asks(account, job))


@in_japanese()
def issue_work_cancellation(
    work: Work, account: Account, job: GasWork, reason: str, taken_back: Sequence[Reduction], asked: Sequence[Charge]
) -> Paper:
    rate = percent(work.terms.tax_rate)
    rows = [("さきのご請求の取消し", yen(-cut.yen), f"{yen(-cut.tax)}({rate})") for cut in taken_back]
    rows += [(made.label, yen(made.yen), f"{yen(made.tax)}({rate})" if made.taxed else "対象外") for made in asked]
    blocks: list[Block] = [Table(("内容", "金額", "うち消費税等"), tuple(rows), numeric=(1, 2))] if rows else []
    blocks.append(_about(work, account, job, ("理由", reason), *(_to_pay(account, job) if rows else ())))
    return issue_letter(work, account, "work_cancelled", blocks, job.id, asks=_asks(account, job))
