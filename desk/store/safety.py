"""Finds the supplied premises whose safety duties are due, or have no known date."""

from collections.abc import Sequence
from datetime import date

from desk.store.derived import Listing
from desk.store.engine import Engine

_LIVE = "a.status IN ('active', 'stopped')"
_LISTING = ", ".join(f"a.{name}" for name in Listing._fields)


def undated_counts(engine: Engine, kinds: Sequence[str]) -> dict[str, int]:
    """Each supplied account with a known date holds one task of the kind, so two counts do in place of a join."""
    live = engine.query(f"SELECT COUNT(*) FROM accounts a WHERE {_LIVE}")[0][0]
    dated = {kind: engine.query("SELECT COUNT(*) FROM tasks WHERE kind = ?", (kind,))[0][0] for kind in kinds}
    return {kind: live - count for kind, count in dated.items() if count < live}


def safety_round(
    engine: Engine, kind: str, until: date | None, route: str, limit: int
) -> list[tuple[Listing, date | None, str]]:
    """In walking order, each with its task's day and note. With no `until`, those that have no such task."""
    on_route, routes = ("AND a.route = ?", [route]) if route else ("", [])
    if until:
        source = "t.due, t.note FROM tasks t JOIN accounts a ON a.id = t.subject WHERE t.kind = ? AND t.due <= ?"
        values = [kind, until.isoformat()]
    else:
        # The || keeps SQLite on the primary key rather than the index of kinds.
        dated = "SELECT 1 FROM tasks t WHERE t.subject = a.id AND t.kind || '' = ?"
        source, values = f"NULL, '' FROM accounts a WHERE NOT EXISTS ({dated})", [kind]
    rows = engine.query(
        f"SELECT {_LISTING}, {source} AND {_LIVE} {on_route} ORDER BY a.route, a.walk_order, a.id LIMIT ?",
        [*values, *routes, limit],
    )
    return [(Listing(*row[:-2]), date.fromisoformat(row[-2]) if row[-2] else None, row[-1]) for row in rows]
