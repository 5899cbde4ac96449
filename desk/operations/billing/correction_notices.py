"""The letter that goes with corrected bills."""

from collections.abc import Sequence

from desk.base.display import long_date, percent, short_date, volume, yen
from desk.base.language import in_japanese
from desk.model.billing import Bill
from desk.model.document import Highlight, Pairs, Paper, Table
from desk.model.ids import document_number
from desk.operations.core.work import Work
from desk.operations.printing.letters import cited, filled, issue_letter
from desk.rules.account import Account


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
