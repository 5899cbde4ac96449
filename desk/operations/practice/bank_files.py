"""Files such as a bank, card processor or store agent would send, made up for a practice ledger."""

from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from desk.base.refusal import Refusal
from desk.formats.cards import CardResult, write_practice_results
from desk.formats.disk import write_file
from desk.formats.kana import bank_kana
from desk.formats.slip_barcode import parse_barcode
from desk.formats.store_payments import StoreKind, StorePayment, write_practice_payments
from desk.formats.writing import write_csv
from desk.formats.zengin_results import practice_result
from desk.model.billing import Bill
from desk.operations.collecting.request_files import debit_request, lines_of
from desk.operations.collecting.requests import runs
from desk.operations.core.work import Work
from desk.operations.printing.payment_details import slip_digits
from desk.rules.account import Account

_FAILS_ONE_IN = 7
_EXAMPLES = 4
_ACCOUNTS_TRIED = 500


def write_practice_files(work: Work, folder: Path) -> list[Path]:
    """A result for each request that is out, a store agent's 速報 and 確報, and a bank statement."""
    if work.site.mode != "practice":
        raise Refusal("not_practice", "Practice files can be made only in a practice ledger.")
    return [*write_results(work, folder), *_store_files(work, folder), _statement(work, folder)]


def write_results(work: Work, folder: Path) -> Iterator[Path]:
    for run in (run for run in runs(work) if run.state == "out"):
        lines = [posted.fact for posted in lines_of(work, run.id)]
        failing = {line.reference for line in lines[1::_FAILS_ONE_IN]}
        if run.channel == "debit":
            path = folder / f"練習_振替結果_{run.day:%Y%m%d}_{run.consignor_code}.txt"
            write_file(path, practice_result(debit_request(work, run), {int(each): "1" for each in failing}))
        else:
            path = folder / f"練習_カード結果_{run.day:%Y%m%d}.csv"
            outcomes = ((line, line.reference not in failing) for line in lines)
            write_practice_results(
                path,
                (
                    CardResult(0, line.reference, line.yen, paid, run.day, "" if paid else "有効期限切れ")
                    for line, paid in outcomes
                ),
            )
        yield path


def _owing(work: Work, method: str) -> list[Account]:
    """Those in arrears are left for practising warnings and stops."""
    accounts = work.accounts(work.queries.ids_where(method=method)[:_ACCOUNTS_TRIED])
    return [account for account in accounts if account.book.owed and not account.book.overdue(work.today)]


def _store_files(work: Work, folder: Path) -> Iterator[Path]:
    found = (each.fact for account in _owing(work, "slip") for each in work.log.by_ref(account.book.debts[0].bill))
    digits = (slip_digits(work, bill) for bill in found if isinstance(bill, Bill))
    slips = [parse_barcode(each) for each in islice(filter(None, digits), _EXAMPLES)]
    for name in ("速報", "確報") if slips else ():
        payments = []
        for at, slip in enumerate(slips):
            withdrawn = at == 2
            kind: StoreKind = "provisional" if name == "速報" else "cancelled" if withdrawn else "confirmed"
            payments.append(StorePayment(kind, slip, slip.yen, work.today, "1015", "010", "123456"))
        path = folder / f"練習_コンビニ{name}_{work.today:%Y%m%d}.csv"
        write_practice_payments(path, payments)
        yield path


def practice_transfers(work: Work) -> list[tuple[str, int]]:
    """Payers and amounts: some that match, one short of the bank's fee, and a stranger."""
    accounts = [*_owing(work, "invoice"), *reversed(_owing(work, "slip"))]
    named = [account for account in accounts if account.customer.kana][: _EXAMPLES - 1]
    known = [
        (bank_kana(account.customer.kana), max(1, account.book.owed - (440 if at == 1 else 0)))
        for at, account in enumerate(named)
    ]
    return [*known, ("ﾐﾎﾝ ﾀﾛｳ", 5_000)]


def _statement(work: Work, folder: Path) -> Path:
    path = folder / f"練習_入出金明細_{work.today:%Y%m%d}.csv"
    lines = [(yen, payer) for payer, yen in practice_transfers(work)]
    lines += [(run.paid_yen, "ｺｳｻﾞﾌﾘｶｴ") for run in runs(work) if run.channel == "debit" and run.paid_yen][:1]
    write_csv(path, ("取引日", "入金額", "振込依頼人名"), [(work.today, *line) for line in lines])
    return path
