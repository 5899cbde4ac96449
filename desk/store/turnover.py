"""Each posting day's sums, so that an opening balance and a year's trend need not read the years behind them."""

from collections import Counter
from datetime import date

from desk.model.facts import Fact
from desk.model.money import NOT_SALES, Charge, Payment, Reduction
from desk.store.engine import Engine, Row
from desk.store.packing import stored_fact

SUMMED = (Charge, Reduction, Payment)
SUMMED_KINDS = frozenset(kind.__name__ for kind in SUMMED)
TURNOVER_COLUMNS = ("posted", "balance", "billed")


class Turnover:
    def __init__(self) -> None:
        self._balance, self._billed = Counter[str](), Counter[str]()

    def add(self, posted: str, fact: Fact) -> None:
        if isinstance(fact, Charge | Reduction | Payment):
            self._balance[posted] += fact.signed
            if not isinstance(fact, Payment):
                kind = fact.kind if isinstance(fact, Charge) else fact.charge_kind
                self._billed[posted] += 0 if kind in NOT_SALES else fact.signed

    @property
    def rows(self) -> list[Row]:
        return [(posted, self._balance[posted], self._billed[posted]) for posted in sorted(self._balance)]

    def save(self, engine: Engine) -> None:
        """On top of what is there."""
        for row in self.rows:
            engine.execute(
                "INSERT INTO turnover (posted, balance, billed) VALUES (?, ?, ?) ON CONFLICT (posted)"
                " DO UPDATE SET balance = turnover.balance + excluded.balance, billed = turnover.billed + excluded.billed",
                row,
            )


def stored_turnover(engine: Engine, first: date = date.min, last: date = date.max) -> list[Row]:
    sql = "SELECT posted, balance, billed FROM turnover WHERE posted BETWEEN ? AND ? ORDER BY posted"
    return engine.query(sql, (first.isoformat(), last.isoformat()))


def rebuild_turnover(engine: Engine) -> None:
    engine.execute("DELETE FROM turnover")
    turnover = Turnover()
    for kind in sorted(SUMMED_KINDS):
        for (posted,) in engine.query("SELECT DISTINCT posted FROM facts WHERE kind = ?", (kind,)):
            for (body,) in engine.query("SELECT body FROM facts WHERE kind = ? AND posted = ?", (kind, posted)):
                turnover.add(posted, stored_fact(kind, body))
    turnover.save(engine)
