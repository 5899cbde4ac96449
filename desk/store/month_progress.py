"""How far an office is with a month's readings."""

from desk.store.engine import Engine


def reading_progress(engine: Engine, month: str, office: int) -> tuple[int, int]:
    """How many of its supplied accounts have had the month's regular reading, and how many are to have one."""
    read, expected = engine.query(
        "SELECT COUNT(CASE WHEN read_month >= ? THEN 1 END), COUNT(*) FROM accounts JOIN profiles USING (id)"
        " WHERE home = ? AND status IN ('active', 'stopped') AND (read_month >= ? OR COALESCE(opened_on, '') < ?)",
        (month, office, month, month),
    )[0]
    return read, expected
