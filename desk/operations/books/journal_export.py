"""A month's double entries for the accountant: one line for each day, office and kind of entry."""

from collections.abc import Iterator, Mapping
from datetime import date
from pathlib import Path
from typing import cast

from desk.base.display import month_name, percent, short_date
from desk.base.language import in_japanese, tr
from desk.base.months import day_in, shift_month
from desk.formats.journals import JournalLine, Program, write_for
from desk.formats.writing import Encoding, Sheet, write_table
from desk.model.books import AccountTitle, Posting
from desk.model.ids import COMPANY, HEAD_OFFICE
from desk.model.money import GAS_KINDS
from desk.model.names import CHANNELS, CHARGES, name_of
from desk.operations.books.accounting_months import Cuts
from desk.operations.books.entries import entries, is_billing, summed
from desk.operations.books.gas_sales import subsidy_earned
from desk.operations.books.reports import DEPOSIT_MOVES
from desk.operations.books.sections import place_name
from desk.operations.books.suspense_balance import unplaced_at
from desk.operations.core.guards import day_until_today
from desk.operations.core.operation import manager_operation, require_manager
from desk.operations.core.progress import Progress, quietly
from desk.operations.core.work import Work

TITLES = {
    "receivable": "売掛金",
    "gas": "ガス売上高",
    "fees": "受取手数料",
    "goods": "その他売上高",
    "works": "受注工事収益",
    "damages": "雑収入",
    "cash": "現金",
    "bank": "普通預金",
    "card": "カード未収金",
    "store": "コンビニ未収金",
    "deposits": "預り保証金",
    "suspense": "仮受金",
    "bad_debt": "貸倒損失",
    "bank_fee": "支払手数料",
    "recovered": "償却債権取立益",
    "over_short": "現金過不足",
    "brought_in": "移行残高",
    "stamp_duty": "租税公課",
    "stamps": "貯蔵品",
    "subsidy_due": "未収入金",
    "subsidy": "補助金収入",
    "interest_tax": "非課税売上",  # not an account: the tax class of late interest, on which advisers differ
}
_INCOME = {
    **dict.fromkeys((*GAS_KINDS, "late_surcharge", "debit_recovery", "no_contract", "carried"), "gas"),
    **dict.fromkeys(("late_interest", "penalty", "settlement"), "damages"),
    "item": "goods",
    "gas_work": "works",
    "old_bill": "brought_in",
    "recovered": "recovered",
}
_HELD_IN = {
    **{"cash": "cash", "door": "cash", "card": "card", "store": "store"},
    **{"deposit": "deposits", "write_off": "bad_debt", "bank_fee": "bank_fee", "carried": "brought_in"},
}
HEADINGS = (
    *("日付", "伝票番号", "借方勘定科目", "借方税区分", "借方金額", "貸方勘定科目", "貸方税区分", "貸方金額"),
    *("うち消費税等", "摘要", "事業所"),
)
_OUTSIDE = "対象外"
_TAXED_APART = {"write_off": "課税売上貸倒", "recovered": "課税売上貸倒回収", "bank_fee": "課税売上返還"}


def account_titles(work: Work) -> dict[str, str]:
    return TITLES | {account: own.title for account, own in work.records(AccountTitle).items() if own.title}


@manager_operation
def set_account_titles(work: Work, titles: Mapping[str, str]) -> None:
    """A blank goes back to the usual name."""
    standing = account_titles(work)
    for account, title in titles.items():
        if (title.strip() or TITLES[account]) != standing[account]:
            work.add(COMPANY, AccountTitle(account, title.strip()))


@in_japanese()
def journal_lines(work: Work, month: str, progress: Progress = quietly) -> list[JournalLine]:
    """Amounts include tax. What reached head office after its own month was locked is dated the first of this one."""
    sums: dict[tuple[object, ...], Posting] = {}
    for _, posted, entry in entries(work, month, month, progress):
        summed(sums, entry, posted)
    titles, first = account_titles(work), day_in(month, 1)
    lines = list(_suspense_lines(work, titles, shift_month(month, -1), first, taken_back=True))
    for key, posting in sorted(sums.items(), key=lambda item: str(item[0][0])):
        posted = cast("date", key[0])
        # A set-off is entered once, as the payment that it makes.
        if not (posting.yen or posting.tax) or (posting.flow, posting.kind) == ("deposit", "set_off"):
            continue
        debit, credit, memo = _accounts(posting)
        sides = [(titles[debit], _OUTSIDE), (titles[credit], _tax_class(posting, titles))]
        debited, credited = reversed(sides) if posting.yen < 0 or posting.tax < 0 else sides
        memo += f" {posting.count}件" * bool(posting.count) + (
            f"({short_date(posted)} 入力分)" if posted < first else ""
        )
        amount, office = abs(posting.yen), place_name(work, posting.office)
        lines.append(
            JournalLine(max(posted, first), 0, *debited, amount, *credited, amount, abs(posting.tax), memo, office)
        )
    lines += _subsidy_lines(work, titles, month)
    lines += _suspense_lines(work, titles, month, min(day_in(month, 31), work.today), taken_back=False)
    return [line._replace(number=number) for number, line in enumerate(lines, 1)]


def _subsidy_lines(work: Work, titles: Mapping[str, str], month: str) -> Iterator[JournalLine]:
    """The state owes the company what its subsidy took off the bills."""
    day, office = min(day_in(month, 31), work.today), place_name(work, HEAD_OFFICE)
    for bills_of, yen in subsidy_earned(work, month):
        debit, credit = (titles["subsidy_due"], titles["subsidy"])[:: 1 if yen > 0 else -1]
        memo = f"国の支援による値引き {month_name(bills_of)}分"
        yield JournalLine(day, 0, debit, _OUTSIDE, abs(yen), credit, _OUTSIDE, abs(yen), 0, memo, office)


def _suspense_lines(
    work: Work, titles: Mapping[str, str], month: str, day: date, *, taken_back: bool
) -> Iterator[JournalLine]:
    """Unplaced money is in the bank all the same: it is entered at the month's end and taken back next day (洗替)."""
    for (office, channel), amount in unplaced_at(Cuts(work), month).items():
        sides = titles[_HELD_IN.get(channel, "bank")], titles["suspense"]
        debit, credit = reversed(sides) if taken_back else sides
        memo = "前月末の仮受金の戻入" if taken_back else "月末の仮受金"
        yield JournalLine(day, 0, debit, _OUTSIDE, amount, credit, _OUTSIDE, amount, 0, memo, place_name(work, office))


def write_journal(
    work: Work,
    month: str,
    path: Path,
    encoding: Encoding = "utf-8",
    progress: Progress = quietly,
    *,
    program: Program | None = None,
) -> int:
    """CSV, or Excel for a name ending in .xlsx; or as a `program` imports it. Returns the number of lines."""
    require_manager(work)
    day_until_today(work, day_in(month, 1))
    lines = journal_lines(work, month, progress)
    if program:
        return write_for(program, path, lines)
    write_table(path, Sheet("仕訳", HEADINGS, lines), encoding)
    return len(lines)


def _accounts(posting: Posting) -> tuple[str, str, str]:
    """What is debited and credited when the amount is above zero, and the memo."""
    kind, by = posting.kind, _HELD_IN.get(posting.channel, "bank")
    match posting.flow:
        case "charge" | "reduction":
            name = DEPOSIT_MOVES["carried"] if kind == "old_bill" else CHARGES.get(kind, kind)
            memo = tr(name) + (" 減額・取消" if posting.flow == "reduction" else "")
            return "receivable", by if kind == "refund" else _INCOME.get(kind, "fees"), memo
        case "receipt" | "reversal":
            memo = name_of(CHANNELS, kind) + (" 取消" if posting.flow == "reversal" else "")
            return "receivable", _HELD_IN.get(kind, "bank"), memo
        case "deposit":
            return "brought_in" if kind == "carried" else by, "deposits", name_of(DEPOSIT_MOVES, kind)
        case "stamp":
            return "stamp_duty", "stamps", f"収入印紙 {kind}円"
        case "over_short":
            return "cash", "over_short", "現金実査"


def _tax_class(posting: Posting, titles: Mapping[str, str]) -> str:
    if not is_billing(posting):
        return _TAXED_APART[posting.kind] + percent(posting.rate) if posting.rate else _OUTSIDE
    if posting.rate is None:
        return titles["interest_tax"] if posting.kind == "late_interest" else _OUTSIDE
    return ("課税売上" if posting.flow == "charge" else "課税売上返還") + percent(posting.rate)
