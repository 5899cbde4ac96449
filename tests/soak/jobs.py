"""The jobs that get killed, each with a folder of ledgers and files ready for it."""

import shutil
from dataclasses import dataclass
from pathlib import Path

from desk.formats.writing import write_csv
from desk.operations.branches.exchange_folder import exchange_through
from desk.operations.core.ledgers import open_ledger
from desk.operations.core.progress import in_chunks
from desk.operations.money.payments import record_payment
from desk.operations.office.setting_up import move_practice_day
from tests.support.branches import open_branch
from tests.support.in_process import in_process
from tests.support.office import Office, day

LEDGER, BRANCH, SHARED, PRINTED = "ledger.sqlite", "branch.sqlite", "exchange", "printed"
_CUSTOMER_HEADINGS = (
    "お客さま番号",
    "氏名",
    "住所",
    "料金プラン",
    "支払方法",
    "メーター番号",
    "前回検針日",
    "前回指針",
)


@dataclass(frozen=True)
class Job:
    name: str
    words: tuple[str, ...]  # the command; {} is the folder it works in
    start: Path  # what that folder holds beforehand
    account: int  # where the clerk's payment goes
    all_or_nothing: bool = False

    @property
    def upgrade(self):
        return self.name == "migration"

    def arguments(self, folder):
        return [*(word.format(folder) for word in self.words), "--db", str(folder / LEDGER)]


def prepare_jobs(root: Path, accounts: int) -> list[Job]:
    """One company is taken through a month, and its folder is copied before each job."""
    folder = root / "company"
    (folder / SHARED).mkdir(parents=True)
    head = Office(str(folder / LEDGER), mode="practice", months=4)
    account = head.open()
    head.do(move_practice_day, day("2026-02-04"))
    head.desk.close()
    _write_files(folder, accounts, next(iter(head.terms.plans)))
    jobs = []

    def keep(name, *words, **options):
        jobs.append(Job(name, words, shutil.copytree(folder, root / name), account, **options))
        return jobs[-1].arguments(folder)

    in_process(*keep("customer import", "import", "customers", "{}/customers.csv", all_or_nothing=True))
    in_process(*keep("reading import", "import", "readings", "{}/readings.csv"))
    in_process(*keep("bill run", "bill", "--json"))
    keep("printing", "print-bills", "--month", "2026-02", "--to", f"{{}}/{PRINTED}", "--pages-per-file", "50")
    keep("migration", "bills", "--month", "2026-02")
    _take_money_at_a_branch(folder)
    keep("exchange", "branch", "sync", "--folder", f"{{}}/{SHARED}", all_or_nothing=True)
    return jobs


def _write_files(folder, accounts, plan):
    numbers = range(5001, 5001 + accounts)
    write_csv(
        folder / "customers.csv",
        _CUSTOMER_HEADINGS,
        [(str(n), f"見本 {n}", f"みなと市栄町{n}番", plan, "払込書", f"K{n}", "2026-01-05", 100) for n in numbers],
    )
    write_csv(
        folder / "readings.csv",
        ("お客さま番号", "検針日", "指針"),
        [(str(n), "2026-02-04", 110 + n % 25) for n in numbers],
    )


def _take_money_at_a_branch(folder):
    with open_ledger(str(folder / LEDGER)) as head, open_branch(head, folder / BRANCH, folder) as branch:
        ids = [row.id for row in branch.read(lambda work: work.queries.listings_where())]
        list(in_chunks(branch, ids, lambda work, account: record_payment(work, account, 1000)))
        exchange_through(branch, folder / SHARED)
