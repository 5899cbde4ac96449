"""What the exchange between offices asks of a ledger."""

from collections.abc import Sequence
from typing import NamedTuple

from desk.model.offices import Holdings, chain_of
from desk.store.engine import Engine


class OfficeTotal(NamedTuple):
    accounts: int
    balance: int


class OfficeQueries:
    def __init__(self, engine: Engine) -> None:
        self.engine = engine

    def heads(self) -> tuple[tuple[int, str], ...]:
        """The last operation of every chain, with its hash. Steps through the index chain by chain."""
        heads: list[tuple[int, str]] = []
        sql, below = "SELECT id, hash FROM operations WHERE id < ? ORDER BY id DESC LIMIT 1", 10**16
        while found := self.engine.query(sql, (below,)):
            heads.insert(0, (found[0][0], found[0][1]))
            below = chain_of(found[0][0])
        return tuple(heads)

    def holdings(self) -> Holdings:
        return Holdings(last for last, _ in self.heads())

    def count_other_kinds(self, ranges: Sequence[tuple[int, int]], kind: str) -> int:
        sql = "SELECT COUNT(*) FROM operations WHERE id > ? AND id <= ? AND kind <> ?"
        return sum(self.engine.query(sql, (after, until, kind))[0][0] for after, until in ranges)

    def subjects_in(self, ranges: Sequence[tuple[int, int]]) -> set[int]:
        sql = "SELECT DISTINCT subject FROM facts WHERE operation > ? AND operation <= ?"
        return {subject for span in ranges for (subject,) in self.engine.query(sql, span)}

    def totals(self) -> dict[int, OfficeTotal]:
        """By home office."""
        rows = self.engine.query(
            "SELECT home, COUNT(*), CAST(SUM(balance) AS BIGINT) FROM accounts"
            " JOIN states ON states.id = accounts.id GROUP BY home"
        )
        return {home: OfficeTotal(accounts, balance) for home, accounts, balance in rows}
