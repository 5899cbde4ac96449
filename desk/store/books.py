"""What requests, the cash count and month end ask of the log."""

from collections.abc import Sequence
from datetime import date, timedelta
from typing import NamedTuple, cast

import msgspec.json

from desk.model.audit import Posted
from desk.model.facts import Fact
from desk.model.money import Payment
from desk.model.offices import chain_of
from desk.rules.book import Book
from desk.store.engine import Engine, Row, marks
from desk.store.log import ORDER, posted_from
from desk.store.packing import stored_fact

_BEYOND_ALL = 10**16


def last_operations(engine: Engine) -> tuple[int, ...]:
    """The latest operation known here of each site and epoch."""
    found, below = [], _BEYOND_ALL
    while last := engine.query("SELECT MAX(id) FROM operations WHERE id < ?", (below,))[0][0]:
        found.append(last)
        below = chain_of(last)
    return tuple(reversed(found))


def first_day(engine: Engine) -> date | None:
    """The earliest day on which money was posted, from the index alone."""
    sql = "SELECT MIN(posted) FROM facts WHERE kind = ?"
    days = [day for kind in ("Charge", "Payment", "DepositMoved") if (day := engine.query(sql, (kind,))[0][0])]
    return date.fromisoformat(min(days)) if days else None


def first_day_beyond(engine: Engine, known: Sequence[int]) -> date | None:
    """The earliest business day of the operations that came after the `known` last ones."""
    sql = "SELECT MIN(business_day) FROM operations WHERE id > ? AND id < ?"
    gaps = zip((0, *known), (*map(chain_of, known), _BEYOND_ALL), strict=True)
    days = [day for gap in gaps if (day := engine.query(sql, gap)[0][0])]
    return date.fromisoformat(min(days)) if days else None


class Move(NamedTuple):
    """A fact with its place in the log, by which moves sort."""

    rank: int
    operation: int
    position: int
    subject: int
    posted: date
    fact: Fact


_MOVES = "SELECT rank, operation, position, subject, posted, kind, body FROM facts"


def _moves(rows: list[Row]) -> list[Move]:
    return [
        Move(rank, operation, position, subject, date.fromisoformat(posted), stored_fact(kind, body))
        for rank, operation, position, subject, posted, kind, body in rows
    ]


def moves_between(engine: Engine, kind: type[Fact], first: date, last: date, holding: str = "") -> list[Move]:
    """In no order. `holding` picks by their text, among facts that are not packed."""
    condition, text = (" AND body LIKE ?", [f"%{holding}%"]) if holding else ("", [])
    values = kind.__name__, first.isoformat(), last.isoformat(), *text
    return _moves(engine.query(f"{_MOVES} WHERE kind = ? AND posted BETWEEN ? AND ?{condition}", values))


def latest_moves(engine: Engine, subject: int, kinds: Sequence[type[Fact]], count: int) -> list[Move]:
    """In order."""
    sql = f"{_MOVES} WHERE subject = ? AND kind || '' IN ({marks(kinds)}) ORDER BY rank DESC, operation DESC, position DESC LIMIT ?"
    return _moves(engine.query(sql, (subject, *(kind.__name__ for kind in kinds), count)))[::-1]


class _Named(msgspec.Struct):
    name: str


class AccountBook(msgspec.Struct):
    """As much of an account's state as month end needs; the rest is not decoded."""

    id: int
    number: str
    home: int
    customer: _Named
    book: Book
    deposit: int = 0


_decode_book = msgspec.json.Decoder(AccountBook).decode


def account_books(engine: Engine, ids: Sequence[int]) -> list[AccountBook]:
    rows = engine.query_json(f"SELECT state FROM states WHERE id IN ({marks(ids)}) ORDER BY id", ids)
    return [_decode_book(state) for (state,) in rows]


def history_of_kinds(engine: Engine, subject: int, kinds: Sequence[type[Fact]]) -> list[Posted[Fact]]:
    """The `|| ''` keeps the planner on the index of subjects."""
    sql = (
        f"SELECT subject, kind, body, operation, posted FROM facts WHERE subject = ? AND kind || '' IN ({marks(kinds)})"
    )
    return posted_from(engine.query(f"{sql} {ORDER}", (subject, *(kind.__name__ for kind in kinds))))


def posting_days(engine: Engine, kind: type[Fact], first: date, last: date = date.max) -> list[date]:
    """Steps through the index, so that a busy day costs no more than a quiet one."""
    days, sql = [], "SELECT MIN(posted) FROM facts WHERE kind = ? AND posted > ? AND posted <= ?"
    after = (first - timedelta(days=1)).isoformat()
    while after := engine.query(sql, (kind.__name__, after, last.isoformat()))[0][0]:
        days.append(date.fromisoformat(after))
    return days


def cash_payments(engine: Engine, first: date, last: date) -> list[Posted[Payment]]:
    """Picked by their text, so that a day with 50,000 debits is not decoded. Cash is the default, and so unnamed."""
    rows = engine.query(
        "SELECT subject, kind, body, operation, posted FROM facts WHERE kind = 'Payment' AND posted BETWEEN ? AND ?"
        f" AND (body NOT LIKE ? OR body LIKE ?) {ORDER}",
        (first.isoformat(), last.isoformat(), '%"channel":"%', '%"channel":"door"%'),
    )
    return cast("list[Posted[Payment]]", posted_from(rows))
