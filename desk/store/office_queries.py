"""What the exchange between offices asks of a ledger."""

from collections.abc import Iterator, Sequence

from desk.model.contract import HomeSet
from desk.model.ids import COMPANY, make_id
from desk.model.offices import Holdings, Move, Place, chain_of
from desk.model.registry import decode_fact
from desk.store.engine import Engine

_ADDRESSED = "('terms_notice', 'prices_replaced')"  # set by head office for the office whose number starts the key
# An account's task is its home office's. The company's tasks, and promises made to a caller, stay where they were written.
_OWN_TASKS = f"""AND (
    EXISTS (SELECT 1 FROM accounts a, site s WHERE a.id = tasks.subject AND a.home = s.site)
    OR tasks.kind = 'notice_report'
    OR tasks.kind IN {_ADDRESSED} AND EXISTS (
        SELECT 1 FROM site s WHERE SUBSTR(tasks.key, 1, LENGTH(CAST(s.site AS TEXT)) + 1) = CAST(s.site AS TEXT) || '/')
    OR (tasks.subject = {COMPANY} OR tasks.kind IN ('leak_call', 'call_back', 'money_review'))
    AND tasks.kind NOT IN {_ADDRESSED} AND EXISTS (
        SELECT 1 FROM records r, site s WHERE r.subject = tasks.subject AND r.kind = tasks.source AND r.key = tasks.key
        AND r.operation / {make_id(1, 0, 0)} = s.site))"""


def own_tasks(engine: Engine) -> str:
    """A condition on the table of tasks. Blank in a company without branches, which is spared the joins."""
    enrolled = engine.query("SELECT 1 FROM records WHERE subject = ? AND kind = 'OfficeEnrolled' LIMIT 1", (COMPANY,))
    return _OWN_TASKS if enrolled else ""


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

    def moves(self) -> Iterator[Move]:
        sql = "SELECT subject, kind, body, rank, operation, position FROM facts WHERE kind IN ('HomeSet', 'TakenOver')"
        for subject, kind, body, *place in self.engine.query(sql):
            if isinstance(fact := decode_fact(kind, body), HomeSet):
                yield Move(subject, Place(*place), fact.home)

    def accounts_by_office(self) -> dict[int, int]:
        """Those being supplied, or stopped for now."""
        sql = "SELECT home, COUNT(*) FROM accounts WHERE status IN ('active', 'stopped') GROUP BY home"
        return {row[0]: row[1] for row in self.engine.query(sql)}

    def routes_of(self, home: int) -> dict[str, int]:
        sql = "SELECT route, COUNT(*) FROM accounts WHERE home = ? GROUP BY route ORDER BY route"
        return {row[0]: row[1] for row in self.engine.query(sql, (home,))}
