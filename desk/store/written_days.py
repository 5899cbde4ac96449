"""The days on which a ledger was written, for telling a wrong clock."""

from datetime import date

from desk.model.ids import make_id, split_id
from desk.store.engine import Engine

LOOKED_BACK = 2000  # operations
_TELLING = "kind IN ('Charge', 'Payment', 'Reading', 'WarningPrepared')"


def days_written(engine: Engine, last_operation: int) -> list[date]:
    """Those of one ledger's latest operations, oldest first."""
    site, epoch, serial = split_id(last_operation)
    sql = "SELECT DISTINCT business_day FROM operations WHERE id > ? AND id <= ? ORDER BY business_day"
    rows = engine.query(sql, (make_id(site, epoch, max(0, serial - LOOKED_BACK)), last_operation))
    return [date.fromisoformat(day) for (day,) in rows]


def posted_after(engine: Engine, day: date, only: int = 0) -> dict[int, tuple[int, date]]:
    """By account, the last operation and day of its money, readings and letters that were posted after that day."""
    sql = f"SELECT subject, operation, posted FROM facts WHERE {_TELLING} AND posted > ?"
    sql, values = (f"{sql} AND subject = ?", [only]) if only else (sql, [])
    rows = engine.query(f"{sql} ORDER BY rank, operation", (day.isoformat(), *values))
    return {subject: (operation, date.fromisoformat(posted)) for subject, operation, posted in rows}
