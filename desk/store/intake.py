"""The few columns of every account that imports and route lists need."""

from desk.store.engine import Engine, Row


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


def accounts_on_route(engine: Engine, route: str, home: int) -> list[Row]:
    """Id, status and premises, in walking order."""
    sql = "SELECT id, status, premises FROM accounts WHERE route = ? AND home = ? ORDER BY walk_order, number"
    return engine.query(sql, (route, home))
