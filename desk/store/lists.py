"""Picks accounts or bills by conditions. What users typed is only ever a parameter."""

from collections.abc import Iterator, Sequence
from datetime import date
from typing import NamedTuple

import msgspec

from desk.model.audit import Posted
from desk.model.facts import Fact
from desk.model.money import Payment
from desk.store.engine import Engine, Row, batches, marks
from desk.store.list_fields import Scope, expression, joined
from desk.store.log import ORDER, posted_from

_decode_payment = msgspec.json.Decoder(Payment).decode


class Test(NamedTuple):
    """A condition, in the values that the tables hold."""

    field: str
    any_of: Sequence[object] | None = None
    contains: str = ""
    least: int | str | None = None
    most: int | str | None = None
    negated: bool = False


def select(
    engine: Engine,
    scope: Scope,
    columns: Sequence[str],
    tests: Sequence[Test],
    *,
    bills: bool = False,
    among: Sequence[int] | None = None,
    one: bool = False,
) -> list[Row]:
    """Each row starts with its account's id. They come in no order."""
    clauses, values = [scope.standing if bills else "1 = 1"], list[object]()
    for test in tests:
        clauses.append(_clause(test, expression(test.field, scope, bills=bills), values))
    if among is None and not bills and all(test.field != "route" for test in tests):
        clauses += _among_debtors(tests, scope)
    shown = ", ".join(["a.id", *(expression(column, scope, bills=bills) for column in columns)])
    where = " AND ".join(clauses)
    sql = f"SELECT {shown} FROM {joined(f' {shown} {where}', bills=bills)} WHERE {where}"
    if among is None:
        return engine.query(f"{sql} LIMIT 1" if one else sql, values)
    return [
        row
        for batch in batches(among)
        for row in engine.query(f"{sql} AND a.id IN ({marks(batch)})", [*values, *batch])
    ]


def _among_debtors(tests: Sequence[Test], scope: Scope) -> Iterator[str]:
    """Most accounts owe nothing, and need not be looked at."""
    debts = {"balance": "", "owed": "", "overdue": f" WHERE due <> '' AND due < '{scope.today}'"}
    for test in tests:
        if test.field in debts and not test.negated and (int(test.least or 0) > 0 or int(test.most or 0) < 0):
            yield f"a.id IN (SELECT subject FROM debts{debts[test.field]})"


def _clause(test: Test, value: str, values: list[object]) -> str:
    if test.any_of is not None:
        values += test.any_of
        clause = f"{value} IN ({marks(test.any_of)})" if test.any_of else "1 = 0"
    elif test.contains:
        values.append(test.contains)
        # Unlike LIKE, this has no wild cards and treats capitals alike on both engines.
        clause = f"REPLACE({value}, ?, '') <> {value}"
    else:
        values += [bound for bound in (test.least, test.most) if bound is not None]
        clause = f"{value} {'<= ?' if test.least is None else '>= ?' if test.most is None else 'BETWEEN ? AND ?'}"
    return f"NOT COALESCE({clause}, FALSE)" if test.negated else clause


def routes_in_use(engine: Engine) -> list[str]:
    """Steps through the index route by route."""
    routes = [""]
    while found := engine.query("SELECT MIN(route) FROM accounts WHERE route > ?", routes[-1:])[0][0]:
        routes.append(found)
    return routes[1:]


def discounts_in_use(engine: Engine) -> list[str]:
    return [held for (held,) in engine.query("SELECT DISTINCT discounts FROM profiles")]


def openings_and_closings(engine: Engine, first: date, last: date) -> list[tuple[int, str, str]]:
    """The account, the day, and `opening` or `closing`."""
    return [
        (account, day, kind)
        for kind, column in (("opening", "opened_on"), ("closing", "closed_on"))
        for account, day in engine.query(
            f"SELECT id, {column} FROM profiles WHERE {column} BETWEEN ? AND ?", (first.isoformat(), last.isoformat())
        )
    ]


def facts_since(engine: Engine, kinds: Sequence[type[Fact]], first: date) -> list[Posted[Fact]]:
    """Across all accounts, in the order in which each account has them."""
    sql = f"SELECT subject, kind, body, operation, posted FROM facts WHERE kind IN ({marks(kinds)}) AND posted >= ?"
    return posted_from(engine.query(f"{sql} {ORDER}", [*(kind.__name__ for kind in kinds), first.isoformat()]))


def payments_posted(engine: Engine, day: date) -> Iterator[tuple[int, int, Payment]]:
    """Each with its account and operation, in no order."""
    sql = "SELECT subject, operation, body FROM facts WHERE kind = 'Payment' AND posted = ?"
    rows = engine.query_json(sql, (day.isoformat(),))
    return ((account, operation, _decode_payment(body)) for account, operation, body in rows)


def confidential_accounts(engine: Engine) -> set[int]:
    """With the others that the same people hold or pay, whose papers may be forwarded to the confidential address."""
    people = "SELECT a.customer FROM profiles p JOIN accounts a ON a.id = p.id WHERE p.confidential = 1"
    return {
        account
        for role in ("customer", "payer")
        for (account,) in engine.query(f"SELECT id FROM accounts WHERE {role} IN ({people})")
    }
