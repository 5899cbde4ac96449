"""Finds the accounts in arrears through their tasks, so that the others cost nothing."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

import msgspec

from desk.rules.dunning import DEBTOR_KINDS
from desk.rules.proposals import Debtor
from desk.store.engine import Engine, batches, marks

_decode = msgspec.json.Decoder(Debtor).decode


class Door(NamedTuple):
    """Who and where an account is."""

    id: int
    number: str
    name: str
    kana: str
    postcode: str
    address: str
    route: str
    walk_order: int


def debtors(engine: Engine, until: date, kinds: Sequence[str] = DEBTOR_KINDS) -> list[Debtor]:
    rows = engine.query(
        "SELECT state FROM states WHERE id IN"
        f" (SELECT subject FROM tasks WHERE kind IN ({marks(kinds)}) AND due <= ?) ORDER BY id",
        (*kinds, until.isoformat()),
    )
    return [_decode(state) for (state,) in rows]


def debtor_ids(engine: Engine, until: date, kinds: Sequence[str]) -> list[int]:
    sql = f"SELECT DISTINCT subject FROM tasks WHERE kind IN ({marks(kinds)}) AND due <= ? ORDER BY subject"
    return [subject for (subject,) in engine.query(sql, (*kinds, until.isoformat()))]


def debtors_among(engine: Engine, ids: Sequence[int]) -> list[Debtor]:
    return [
        _decode(state)
        for batch in batches(ids)
        for (state,) in engine.query(f"SELECT state FROM states WHERE id IN ({marks(batch)}) ORDER BY id", batch)
    ]


def doors(engine: Engine, ids: Sequence[int]) -> dict[int, Door]:
    return {
        row[0]: Door(*row)
        for batch in batches(ids)
        for row in engine.query(f"SELECT {', '.join(Door._fields)} FROM accounts WHERE id IN ({marks(batch)})", batch)
    }
