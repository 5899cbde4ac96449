"""Money that had come by a month's end and was on no account yet (仮受金)."""

from collections import Counter
from datetime import date

from desk.base.months import day_in
from desk.model.collection import Suspense
from desk.operations.books.accounting_months import Cuts


def unplaced_at(cuts: Cuts, month: str) -> dict[tuple[int, str], int]:
    """Yen by office and channel."""
    waiting: dict[str, Suspense] = {}
    for kind, day in cuts.days((Suspense,), date(1900, 1, 1), day_in(month, 31)):
        for counted, posted in cuts.counted(kind, day):
            if counted <= month and isinstance(held := posted.fact, Suspense):
                waiting.pop(held.source, None)
                waiting.update({held.source: held} if held.left else {})
    sums = Counter[tuple[int, str]]()
    for held in waiting.values():
        sums[held.office, held.channel] += held.left
    return dict(sorted(sums.items()))
