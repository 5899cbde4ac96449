"""Finds an office's supplied premises whose safety duties are due, or have no known date."""

from collections import Counter
from collections.abc import Sequence
from datetime import date

from desk.store.derived import Listing
from desk.store.engine import Engine

_LIVE = "a.status IN ('active', 'stopped')"
_LISTING = ", ".join(f"a.{name}" for name in Listing._fields)


def undated_counts(engine: Engine, office: int, kinds: Sequence[str]) -> dict[str, int]:
    """Each supplied account with a known date holds one task of the kind, so only the smaller side needs a join."""
    by_home: dict[int, int] = dict(
        engine.query(f"SELECT a.home, COUNT(*) FROM accounts a WHERE {_LIVE} GROUP BY a.home")
    )
    live, dated = by_home.pop(office, 0), Counter[str]()
    if live < sum(by_home.values()):
        dated.update(_dated(engine, "=", office))
    else:
        dated.update({kind: engine.query("SELECT COUNT(*) FROM tasks WHERE kind = ?", (kind,))[0][0] for kind in kinds})
        dated.subtract(_dated(engine, "<>", office) if by_home else {})
    return {kind: live - dated[kind] for kind in kinds if dated[kind] < live}


def _dated(engine: Engine, comparison: str, office: int) -> dict[str, int]:
    joined = "accounts a CROSS JOIN tasks t WHERE t.subject = a.id AND t.source = 'SafetyDuty'"
    return dict(
        engine.query(f"SELECT t.kind, COUNT(*) FROM {joined} AND a.home {comparison} ? GROUP BY t.kind", (office,))
    )


def safety_round(
    engine: Engine, office: int, kind: str, until: date | None, route: str, limit: int
) -> list[tuple[Listing, date | None, str]]:
    """In walking order, each with its task's day and note. With no `until`, those that have no such task."""
    on_route, routes = ("AND a.route = ?", [route]) if route else ("", [])
    if until:
        source = "t.due, t.note FROM tasks t JOIN accounts a ON a.id = t.subject WHERE t.kind = ? AND t.due <= ?"
        values = [kind, until.isoformat()]
    else:
        # One pass over the kind's index is much quicker than a look-up for each account.
        dated = "SELECT subject FROM tasks WHERE kind = ?"
        source, values = f"NULL, '' FROM accounts a WHERE a.id IN (SELECT id FROM accounts EXCEPT {dated})", [kind]
    rows = engine.query(
        f"SELECT {_LISTING}, {source} AND {_LIVE} AND a.home = ? {on_route} ORDER BY a.route, a.walk_order, a.id LIMIT ?",
        [*values, office, *routes, limit],
    )
    return [(Listing(*row[:-2]), date.fromisoformat(row[-2]) if row[-2] else None, row[-1]) for row in rows]
