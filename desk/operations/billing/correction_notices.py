"""The letter that goes with corrected bills."""

from collections.abc import Sequence

from msgspec.structs import replace

from desk.base.display import long_date, percent, short_date, volume, yen
from desk.base.language import in_japanese
from desk.model.billing import Bill
from desk.model.document import Highlight, Pairs, Paper, Table
from desk.model.ids import document_number
from desk.model.names import METHODS, name_of
from desk.operations.core.work import Work
from desk.operations.printing.asking_for_money import Ask, next_deadline
from desk.operations.printing.letters import cited, filled, issue_letter
from desk.rules.account import Account

_APOLOGY = "さきのご請求に誤りがございました。ご迷惑をおかけし、まことに申し訳ございません。"
_ASKED_TWICE = "訂正後の請求書の金額にも、この差額が含まれています。二重にお支払いにならないようご注意ください"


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
    raised = [after for before, after in changes if after and after.total > before.total]
    debts = [debt for debt in account.book.debts if any(debt.id == bill.id for bill in raised)] if total > 0 else []
    ask = Ask(debts, min(total, sum(debt.owed for debt in debts)))
    collected = next((bill.method for bill in raised if bill.method in ("debit", "card")), "")
    name, day = next_deadline(work, debts) if debts else ("", None)
    headline = filled(
        ("追加のご請求額" if total > 0 else "減額した金額", yen(abs(total))),
        ("今回お支払いいただく額", yen(ask.amount) if total > ask.amount else ""),
        (name, long_date(day) if day and not collected else ""),
    )
    remeasured = all(after and after.period.usage != before.period.usage for before, after in changes)
    misread = any(after and _was_misread(before, after) for before, after in changes)
    topics = (*(["misreading"] if misread else []), "usage_correction", "correction")
    details = filled(
        ("訂正の理由", reason),
        (
            "お支払い方法",
            f"{name_of(METHODS, collected)}でご請求します。お手続きは不要です" if debts and collected else "",
        ),
        ("ご注意", _ASKED_TWICE if debts and not collected else ""),
        ("訂正後の未払額", yen(account.book.owed) if total <= 0 and account.book.owed else ""),
        ("お預かりしている金額", yen(account.book.credit) if account.book.credit else ""),
        ("ご使用場所", account.premises.full_address),
        ("根拠", cited(work, *topics) if remeasured else ""),
    )
    return issue_letter(
        work,
        account,
        "correction" if total > 0 else "credit_note",
        (Highlight(headline), _differences(work, changes, total), Pairs(details)),
        changes[0][0].root,
        asks=[] if collected else [replace(ask, by=day)],
        apology=_APOLOGY if any(_was_wrong(before, after) for before, after in changes) else "",
    )


def _was_misread(before: Bill, after: Bill) -> bool:
    indexes = [[(line.previous, line.index) for line in bill.period.meters] for bill in (before, after)]
    return not before.period.estimated and indexes[0] != indexes[1]


def _was_wrong(before: Bill, after: Bill | None) -> bool:
    """An estimate is nobody's error, and nor is a dearer plan that the customer turned out to belong on."""
    moved_up = after and after.conditions.plan != before.conditions.plan and after.total > before.total
    return not (before.period.estimated or moved_up)


def _differences(work: Work, changes: Sequence[tuple[Bill, Bill | None]], total: int) -> Table:
    taxes = [(after.tax if after else 0) - before.tax for before, after in changes]
    rows = tuple(
        (
            f"{short_date(before.period.start)}～{short_date(before.period.end)}\n{document_number(before.id)}",
            f"{volume(before.period.usage)}\n{yen(before.total)}",
            f"{volume(after.period.usage)}\n{yen(after.total)}" if after else "取消",
            yen(bill_difference(before, after)),
            f"{yen(tax)}\n({percent(work.terms_of(before.edition).tax_rate)})",
        )
        for (before, after), tax in zip(changes, taxes, strict=True)
    )
    headings = "ガスのご使用期間・請求書番号", "訂正前", "訂正後", "差額(税込)", "うち消費税等"
    return Table(headings, rows, (1, 2, 3, 4), ("合計", "", "", yen(total), yen(sum(taxes))) if len(rows) > 1 else ())
