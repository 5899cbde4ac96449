"""The few columns of every account that imports and route lists need."""

from desk.store.engine import Engine, Row

_WAITING = "FROM tasks JOIN accounts ON id = subject WHERE kind = 'held_reading' AND home = ?"


def customer_numbers(engine: Engine) -> list[Row]:
    """Number, id and home office."""
    return engine.query("SELECT number, id, home FROM accounts ORDER BY id")


def known_places(engine: Engine) -> list[Row]:
    """Place key, supply point, premises and status."""
    return engine.query("SELECT place, supply_point, premises, status FROM accounts ORDER BY id")


def route_names(engine: Engine) -> list[str]:
    """Steps through the index route by route, so that the number of customers does not matter."""
    names, rows = [], engine.query("SELECT MIN(route) FROM accounts")
    while (name := rows[0][0]) is not None:
        names.append(name)
        rows = engine.query("SELECT MIN(route) FROM accounts WHERE route > ?", (name,))
    return names


def waiting_keys(engine: Engine, home: int, limit: int) -> list[Row]:
    """Account and key of each reading that waits for review at this office, the oldest first."""
    return engine.query(f"SELECT subject, key {_WAITING} ORDER BY due, number LIMIT ?", (home, limit))


def waiting_count(engine: Engine, home: int) -> int:
    return int(engine.query(f"SELECT COUNT(*) {_WAITING}", (home,))[0][0])
