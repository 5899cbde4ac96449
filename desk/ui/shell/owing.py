"""What an account owes, in the words of its page."""

from desk.base.display import yen
from desk.base.language import tr
from desk.rules.book import Book


def owing(book: Book) -> dict[str, int]:
    """The three figures that make up the balance, each under its name."""
    waiting = sum(charge.yen for charge in book.waiting)
    return {tr("Unpaid"): book.unpaid, tr("To go on the next bill"): waiting, tr("Credit held"): book.credit}


def owing_changes(before: dict[str, int], after: dict[str, int]) -> list[str]:
    return [f"{name} {yen(before[name])} → {yen(now)}" for name, now in after.items() if now != before[name]]
