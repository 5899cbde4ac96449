"""What every kind of import shares: finding each row's account, and the figures to check the result by."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import ClassVar

from desk.base.language import phrase, tr
from desk.base.refusal import Refusal
from desk.formats.columns import Column
from desk.formats.tables import Problem, Row, Table
from desk.model.volumes import Volume
from desk.operations.core.work import Work
from desk.store.intake import customer_numbers

ADDED = phrase("New")
KNOWN = phrase("Already in the ledger")
REPEATED = phrase("Repeated rows, taken once")


@dataclass
class Outcome:
    """The keys of the counters are phrases."""

    table: Table
    total_name: str
    added_name: str
    total: Volume = 0  # over every row of the file, to check against the system that wrote it
    counts: Counter[str] = field(default_factory=lambda: Counter({ADDED: 0, KNOWN: 0}))
    remarks: list[Problem] = field(default_factory=list)  # rows that were taken, but need a person

    @property
    def figures(self) -> list[tuple[str, Volume]]:
        # The first two are the result, and are told even when they are nil.
        counts = [entry for at, entry in enumerate(self.counts.items()) if entry[1] or at < 2]
        named = [(phrase("Rows read"), len(self.table.rows)), (self.total_name, self.total), *counts]
        return [(tr(self.added_name if name == ADDED else name), figure) for name, figure in named]


class Numbers:
    """The ledger's customer numbers, found even when a spreadsheet has dropped their zeros."""

    def __init__(self, work: Work) -> None:
        self._site = work.site.site
        self._accounts: dict[str, tuple[int, int]] = {
            number: (account, home) for number, account, home in customer_numbers(work.queries.engine)
        }
        self._padded: dict[str, list[str]] = defaultdict(list)
        for number in self._accounts:
            if number.startswith("0") and number.isdigit():
                self._padded[number.lstrip("0") or "0"].append(number)

    def candidates(self, number: str) -> list[str]:
        """The zeros may be missing from this file, or from the one that the customers came in."""
        if number in self._accounts:
            return [number]
        bare = number.lstrip("0") or "0"
        if bare == number:
            return self._padded.get(number, [])
        return [bare] if number.isdigit() and bare in self._accounts else []

    def id_of(self, number: str) -> int:
        return self._accounts[number][0]

    def find(self, number: str) -> int:
        """This office's account of that number."""
        found = self.candidates(number)
        if not found:
            raise Refusal("no_account", "There is no customer {number}.", number=number, field="number")
        if len(found) > 1:
            raise Refusal(
                "ambiguous_number",
                "{number} could be {candidates}. Format the column as text and restore its leading zeros.",
                number=number,
                candidates="、".join(found),
                field="number",
            )
        account, home = self._accounts[found[0]]
        if home != self._site:
            raise Refusal("other_office", "This customer belongs to office {office}.", office=home, field="number")
        return account


Group = tuple[int, list[Row]]  # an account, or 0 for none yet, and its rows


class Importer:
    """One run over one table. Taking a row that is already in the ledger must add nothing."""

    key: ClassVar[str]
    title: ClassVar[str]
    about: ClassVar[str]
    total_name: ClassVar[str]
    total_of: ClassVar[str]  # the column that is summed
    columns: ClassVar[Sequence[Column]]
    # Daily work commits in chunks, so that clerks keep their turn; `groups` must then find every bad row.
    daily: ClassVar[bool] = False
    added_name: ClassVar[str] = ADDED  # what the rows that change the ledger are called

    def __init__(self, table: Table) -> None:
        self.table = table = replace(table, problems=list(table.problems))  # so that a table can be run again
        self.outcome = Outcome(
            table, self.total_name, self.added_name, int(sum(row.values[self.total_of] or 0 for row in table.rows))
        )
        self.counts = self.outcome.counts

    @classmethod
    def columns_in(cls, work: Work) -> Sequence[Column]:
        """With what this company's terms add to them, such as its plans."""
        return cls.columns

    def groups(self, work: Work) -> list[Group]:
        numbers, rows = Numbers(work), defaultdict(list)
        for row in self.table.rows:
            with self.reporting(row):
                rows[numbers.find(row.values["number"])].append(row)
        return list(rows.items())

    def take(self, work: Work, account_id: int, rows: list[Row]) -> None:
        raise NotImplementedError

    @contextmanager
    def reporting(self, row: Row) -> Iterator[None]:
        """A refusal becomes a problem of the row, in the column that its `field` names."""
        try:
            yield
        except Refusal as refusal:
            self.table.report(row.number, str(refusal.facts.get("field", "")), refusal)


def clash(other: Row, field: str) -> Refusal:
    return Refusal(
        "rows_differ", "Row {row} is about the same thing but says otherwise. Keep one.", row=other.number, field=field
    )


def differs_from_ledger(field: str) -> Refusal:
    return Refusal(
        "differs_from_ledger",
        "This is already in the ledger with another value. An import changes nothing that is there: "
        "remove the row, and make any change on the account's page.",
        field=field,
    )
