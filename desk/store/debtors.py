"""Finds the accounts in arrears through their tasks, so that the others cost nothing."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

import msgspec

from desk.rules.proposals import Debtor
from desk.rules.warnings import DEBTOR_KINDS
from desk.store.engine import Engine, batches, marks

decode_debtor = msgspec.json.Decoder(Debtor).decode


class Whereabouts(NamedTuple):
    """Who and where an account is."""

    id: int
    number: str
    name: str
    kana: str
    postcode: str
    address: str
    route: str
    walk_order: int


def debtor_states(
    engine: Engine, until: date, kinds: Sequence[str] = DEBTOR_KINDS, most: int = 0
) -> list[tuple[int, str | bytes]]:
    """By id, for `decode_debtor`. With `most`, only so many of those that have waited longest."""
    limit = f"ORDER BY due LIMIT {most}" if most else ""
    sql = (
        "SELECT id, state FROM states WHERE id IN"
        f" (SELECT subject FROM tasks WHERE kind IN ({marks(kinds)}) AND due <= ? {limit}) ORDER BY id"
    )
    return [(account_id, state) for account_id, state in engine.query_json(sql, (*kinds, until.isoformat()))]


def debtor_ids(engine: Engine, until: date, kinds: Sequence[str]) -> list[int]:
    sql = f"SELECT DISTINCT subject FROM tasks WHERE kind IN ({marks(kinds)}) AND due <= ? ORDER BY subject"
    return [subject for (subject,) in engine.query(sql, (*kinds, until.isoformat()))]


def debtors_among(engine: Engine, ids: Sequence[int]) -> list[Debtor]:
    return [
        decode_debtor(state)
        for batch in batches(ids)
        for (state,) in engine.query_json(f"SELECT state FROM states WHERE id IN ({marks(batch)}) ORDER BY id", batch)
    ]


def whereabouts_of(engine: Engine, ids: Sequence[int]) -> dict[int, Whereabouts]:
    return {
        row[0]: Whereabouts(*row)
        for batch in batches(ids)
        for row in engine.query(
            f"SELECT {', '.join(Whereabouts._fields)} FROM accounts WHERE id IN ({marks(batch)})", batch
        )
    }


def credit_elsewhere(engine: Engine, ids: Sequence[int]) -> list[tuple[int, str, int]]:
    """Each of these accounts with the number of another of its holder's that is in credit, and by how much."""
    sql = (
        "SELECT own.id, other.number, -states.balance FROM accounts own"
        " JOIN accounts other ON other.customer = own.customer AND other.id <> own.id"
        " JOIN states ON states.id = other.id WHERE states.balance < 0 AND own.id IN"
    )
    return [row for batch in batches(ids) for row in engine.query(f"{sql} ({marks(batch)}) ORDER BY other.id", batch)]
