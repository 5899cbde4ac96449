"""Writes the whole ledger as plain tables, a hundred accounts in memory at a time."""

from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from functools import lru_cache
from pathlib import Path

from desk.base.atomic_files import scratch_beside
from desk.base.language import in_japanese
from desk.base.refusal import Refusal
from desk.formats.disk import replacing, require_writable
from desk.formats.writing import Sheet, Written, write_csv, write_xlsx
from desk.model.volumes import plain
from desk.operations.core.operation import require_manager
from desk.operations.core.progress import Progress, quietly
from desk.operations.core.work import Work
from desk.operations.reports.export_rows import Rows
from desk.operations.reports.export_tables import TABLES
from desk.rules.register import keeper_among
from desk.store.lists import confidential_accounts
from desk.store.plain_tables import (
    PlainFile,
    accounts_by_premises,
    count_accounts,
    count_bills,
    is_export,
    later_holders_of_a_number,
    plain_file,
)

DATABASE_SUFFIXES = (".sqlite", ".sqlite3", ".db")
MOST_BILLS_IN_EXCEL = 200_000  # a sheet holds a million rows, and a bill has up to about five lines


def export_ledger(
    work: Work, target: Path, progress: Progress = quietly, *, bank_numbers: bool = False, confidential: bool = False
) -> dict[str, int]:
    """A SQLite file or a workbook by its suffix, otherwise a folder of CSV. Returns the rows in each table.

    It replaces an earlier export, and never a ledger or a backup.
    """
    require_manager(work)
    suffix = "" if target.is_dir() else target.suffix.lower()
    if suffix in DATABASE_SUFFIXES:
        with replacing(target, spare_databases=not is_export(target)) as path, plain_file(path, TABLES, target) as file:
            return _fill(work, file, progress, bank_numbers, confidential)
    if suffix == ".csv" or (suffix != ".xlsx" and target.is_file()):
        raise Refusal(
            "not_a_folder", "Name a file that ends in .sqlite or .xlsx, or a folder for CSV files.", field="path"
        )
    if suffix == ".xlsx" and count_bills(work.log.engine) > MOST_BILLS_IN_EXCEL:
        raise Refusal(
            "too_much_for_excel",
            "Excel cannot hold more than {most:,} bills with their lines. Choose SQLite or CSV.",
            most=MOST_BILLS_IN_EXCEL,
            field="path",
        )
    with _on_the_way_to(target if suffix == ".xlsx" else target / "accounts.csv") as file:
        counts = _fill(work, file, progress, bank_numbers, confidential)
        sheets = [Sheet(one.name, [column.name for column in one.columns], _cells(file, one.name)) for one in TABLES]
        if suffix == ".xlsx":
            write_xlsx(target, sheets)
        for sheet in sheets if suffix != ".xlsx" else ():
            write_csv(target / f"{sheet.name}.csv", sheet.headings, sheet.rows)
        return counts


@contextmanager
def _on_the_way_to(target: Path) -> Iterator[PlainFile]:
    """A file that is removed afterwards."""
    require_writable(target)
    with scratch_beside(target) as path, plain_file(path, TABLES, target) as file:
        yield file


def _cells(file: PlainFile, table: str) -> Iterator[list[Written]]:
    exact = lru_cache(10_000)(lambda number: plain(Decimal(repr(number))))
    for row in file.rows(table):
        yield [exact(cell) if type(cell) is float else cell for cell in row]


@in_japanese()
def _fill(work: Work, file: PlainFile, progress: Progress, bank_numbers: bool, reveal: bool) -> dict[str, int]:
    engine, rows, done = work.log.engine, Rows(work, file.waiting, bank_numbers=bank_numbers), 0
    total, renamed = count_accounts(engine), set(later_holders_of_a_number(engine))
    private = set() if reveal else confidential_accounts(engine)
    for page in accounts_by_premises(engine):
        loaded = {account.id: account for account in work.queries.accounts([one for ids in page for one in ids])}
        for ids in page:
            progress(done, total)
            done += len(ids)
            there = [loaded[one] for one in ids]
            keeper = keeper_among(there) or there[-1]
            secret = any(account.contract.confidential for account in there)
            hidden = secret and not reveal
            rows.add_premises(keeper, confidential=secret, hidden=hidden)
            for account in there:
                number = f"{account.number}/{account.id}" if account.id in renamed else account.number
                # The other accounts there are hidden too: the last tenant's letters name the same address.
                rows.add_account(
                    account, number, hidden=hidden or account.id in private, keeps_meters=account is keeper
                )
        file.write()
    for one in TABLES:
        explained = ((None, one.meaning), *((column.name, column.meaning) for column in one.columns))
        file.waiting["dictionary"] += [(one.name, name, meaning) for name, meaning in explained]
    return file.finish()
