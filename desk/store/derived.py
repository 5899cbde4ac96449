"""Keeps the tables that are derived from the facts, and compares them with what the facts give."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from desk.base.months import months_between, shift_month
from desk.model.billing import Bill, BillCancelled
from desk.model.contract import Status
from desk.model.facts import Fact, Record, Task, encode
from desk.model.ids import COMPANY
from desk.model.registry import decode_fact
from desk.rules.account import Account, rebuild
from desk.rules.search_keys import account_search_text, place_key
from desk.rules.tasks import account_tasks
from desk.store.engine import Engine, Row, marks
from desk.store.figure_rows import (
    DEBT_COLUMNS,
    PROFILE_COLUMNS,
    Sale,
    debt_rows,
    profile_mark,
    profile_row,
    sale_of,
    sales_of,
)
from desk.store.log import FactRow, Log
from desk.store.register import DOOR_COLUMNS, METER_COLUMNS, register_rows
from desk.store.turnover import rebuild_turnover

_OWN = ""  # the source of the tasks that come from an account's state rather than from a record


class Listing(NamedTuple):
    """An account as lists show it."""

    id: int
    number: str
    home: int
    status: Status
    customer: int
    premises: int
    payer: int
    name: str
    kana: str
    phone: str
    postcode: str
    address: str
    place: str  # the address as a search key, to recognise the same premises
    supply_point: str
    route: str
    walk_order: int
    plan: str
    method: str
    search: str


class Snapshot(NamedTuple):
    """Enough of an account as it was loaded to tell which of its rows need writing."""

    listed: tuple[object, ...]
    tasks: list[Task]
    profiled: tuple[object, ...]
    debts: list[Row]


COLUMNS = {
    "accounts": Listing._fields,
    "states": ("id", "balance", "state"),
    "records": ("subject", "kind", "key", "tag", "rank", "operation", "position", "posted", "body"),
    "tasks": ("subject", "source", "key", "kind", "due", "yen", "note"),
    "doors": DOOR_COLUMNS,
    "meters": METER_COLUMNS,
    "profiles": PROFILE_COLUMNS,
    "debts": DEBT_COLUMNS,
    "sales": Sale._fields,
}
KEY_LENGTH = {"accounts": 1, "states": 1, "records": 3, "tasks": 3, "profiles": 1, "debts": 2, "sales": 3}
KEY_LENGTH |= {"doors": 1, "meters": 2}
_SUBJECT = {table: "subject" if "subject" in columns else columns[0] for table, columns in COLUMNS.items()}


def snapshot(account: Account) -> Snapshot:
    listed = (account.home, account.status, account.customer, account.premises, account.contract, account.meters)
    registered = (account.closed_on, account.metering.every_meter())
    return Snapshot((*listed, *registered), account_tasks(account), profile_mark(account), debt_rows(account))


def listing(account: Account) -> Listing:
    customer, premises, contract = account.customer, account.premises, account.contract
    return Listing(
        account.id,
        account.number,
        account.home,
        account.status,
        customer.id,
        premises.id,
        (contract.payer or customer).id,
        customer.name,
        customer.kana,
        customer.phone,
        premises.postcode,
        premises.full_address,
        place_key(premises),
        premises.supply_point,
        premises.route,
        premises.walk_order,
        contract.plan,
        contract.method,
        account_search_text(account),
    )


class Derived:
    def __init__(self, engine: Engine) -> None:
        self.engine = engine

    def save_accounts(self, accounts: Iterable[tuple[Account, Snapshot | None]]) -> None:
        listings, states, tasks, gone = [], [], [], []
        profiles, debts, relisted = [], [], []
        settled: list[Row] = []
        for account, before in accounts:
            after = snapshot(account)
            states.append(_state_row(account))
            if not before or before.listed != after.listed:
                listings.append(listing(account))
                relisted.append((account.id, register_rows(account)))
            if not before or before.listed != after.listed or before.profiled != after.profiled:
                profiles.append(profile_row(account))
            owed = before.debts if before else []
            debts += [debt for debt in after.debts if debt not in owed]
            if owed:
                settled += {debt[:2] for debt in owed} - {debt[:2] for debt in after.debts}
            old, new = _keyed(before.tasks if before else []), _keyed(after.tasks)
            tasks += [_task_row(account.id, _OWN, key, task) for key, task in new.items() if old.get(key) != task]
            gone += [(account.id, _OWN, key) for key in old.keys() - new.keys()]
        self._put({"accounts": [tuple(row) for row in listings], "states": states, "tasks": tasks})
        self._put({"profiles": profiles, "debts": debts})
        self._drop("tasks", gone)
        self._drop("debts", settled)
        for table in ("doors", "meters") if relisted else ():
            self.engine.execute_many(f"DELETE FROM {table} WHERE account = ?", [(one,) for one, _ in relisted])
            self._put({table: [row for _, rows in relisted for row in rows[table]]})

    def save_facts(self, rows: Sequence[FactRow], facts: Sequence[Fact]) -> None:
        """Once they are in the log."""
        records, tasks = _record_rows(zip(rows, facts, strict=True))
        self._drop("tasks", [record[:3] for record in records])
        sales: list[Row] = []
        amended = set()
        for row, fact in zip(rows, facts, strict=True):
            if isinstance(fact, Bill) and not fact.corrects:
                sales.append(sale_of(row.subject, row.operation, fact))
            elif isinstance(fact, Bill | BillCancelled):
                amended.add(row.subject)
        for subject in amended:
            history = [row for row in Log(self.engine).rows_of(subject) if row.kind in ("Bill", "BillCancelled")]
            sales += sales_of(history, [decode_fact(row.kind, row.body) for row in history])
        self._put({"records": records, "tasks": tasks, "sales": sales})

    def rebuild(self, subject: int) -> None:
        """After facts arrived from another office, or to repair what `differences` found."""
        for table in COLUMNS:
            condition, values = self._rows_of(table, subject)
            self.engine.execute(f"DELETE FROM {table} WHERE {condition}", values)
        self._put(self._expected(subject)[0])

    def rebuild_all(self, progress: Callable[[int, int], None]) -> None:
        subjects = sorted({*Log(self.engine).subjects(), *self.subjects()})
        for done, subject in enumerate(subjects):
            progress(done, len(subjects))
            self.rebuild(subject)
        rebuild_turnover(self.engine)
        progress(len(subjects), len(subjects))

    def differences(self, subject: int) -> tuple[list[str], list[Fact], Account | None]:
        """The tables whose rows for this subject are not what its facts give; and those facts and that account."""
        expected, facts, account = self._expected(subject)
        differing = []
        for table, columns in COLUMNS.items():
            condition, values = self._rows_of(table, subject)
            stored = self.engine.query(f"SELECT {', '.join(columns)} FROM {table} WHERE {condition}", values)
            if set(stored) != set(expected[table]):
                differing.append(table)
        return differing, facts, account

    def subjects(self) -> set[int]:
        return {
            subject
            for table, column in _SUBJECT.items()
            for (subject,) in self.engine.query(f"SELECT DISTINCT {column} FROM {table}")
        }

    def _rows_of(self, table: str, subject: int) -> tuple[str, Sequence[object]]:
        """Sales are kept by month and have no other index, so an account's are looked up in each month."""
        if table != "sales":
            return f"{_SUBJECT[table]} = ?", (subject,)
        first, last = self.engine.query("SELECT (SELECT MIN(month) FROM sales), (SELECT MAX(month) FROM sales)")[0]
        months = [shift_month(first, on) for on in range(months_between(first, last) + 1)] if first else [""]
        return f"month IN ({marks(months)}) AND subject = ?", (*months, subject)

    def _expected(self, subject: int) -> tuple[dict[str, list[Row]], list[Fact], Account | None]:
        log = Log(self.engine)
        rows = [] if subject == COMPANY else log.rows_of(subject)
        facts = [decode_fact(row.kind, row.body) for row in rows]
        records, tasks = _record_rows(log.company_facts() if subject == COMPANY else zip(rows, facts, strict=True))
        tables: dict[str, list[Row]] = {table: [] for table in COLUMNS} | {"records": records, "tasks": tasks}
        if not facts:
            return tables, facts, None
        account = rebuild(subject, facts)
        tasks += [_task_row(subject, _OWN, key, task) for key, task in _keyed(account_tasks(account)).items()]
        tables |= {
            "accounts": [tuple(listing(account))],
            "states": [_state_row(account)],
            "profiles": [profile_row(account)],
            "debts": debt_rows(account),
            "sales": list(sales_of(rows, facts)),
        }
        return tables | register_rows(account), facts, account

    def _put(self, tables: dict[str, list[Row]]) -> None:
        for table, rows in tables.items():
            columns, length = COLUMNS[table], KEY_LENGTH[table]
            updates = ", ".join(f"{column} = excluded.{column}" for column in columns[length:])
            if rows:
                self.engine.execute_many(
                    f"INSERT INTO {table} ({', '.join(columns)}) VALUES ({marks(columns)})"
                    f" ON CONFLICT ({', '.join(columns[:length])}) DO UPDATE SET {updates}",
                    rows,
                )
        if listings := tables.get("accounts"):
            self.engine.index_search([(row[0], row[-1]) for row in listings])

    def _drop(self, table: str, keys: Sequence[Row]) -> None:
        if keys:
            key = " AND ".join(f"{column} = ?" for column in COLUMNS[table][: KEY_LENGTH[table]])
            self.engine.execute_many(f"DELETE FROM {table} WHERE {key}", keys)


def _state_row(account: Account) -> Row:
    return account.id, account.book.balance, encode(account)


def _keyed(tasks: list[Task]) -> dict[str, Task]:
    keyed: dict[str, Task] = {}
    for task in tasks:
        keyed[f"{task.kind}/{len(keyed)}" if task.kind in keyed else task.kind] = task
    return keyed


def _task_row(subject: int, source: str, key: str, task: Task) -> Row:
    return subject, source, key, task.kind, task.due.isoformat(), task.yen, task.note


def _record_rows(facts: Iterable[tuple[FactRow, Fact]]) -> tuple[list[Row], list[Row]]:
    latest = {(row.subject, row.kind, fact.key): (row, fact) for row, fact in facts if isinstance(fact, Record)}
    records = [
        (*key, record.tag, row.rank, row.operation, row.position, row.posted, row.body)
        for key, (row, record) in latest.items()
    ]
    return records, [_task_row(*key, task) for key, (_, record) in latest.items() if (task := record.task())]
