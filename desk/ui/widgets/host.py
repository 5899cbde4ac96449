"""What a widget may ask of the window that it is in, without knowing that window."""

from collections.abc import Callable, Sequence
from datetime import date
from typing import Literal, NamedTuple

from PySide6.QtCore import QObject

from desk.base import clock

Taking = Literal["copy", "export", "print"]


class Link(NamedTuple):
    text: str
    follow: Callable[[], object]


class Listed(NamedTuple):
    """Rows as a table shows them."""

    name: str
    headings: Sequence[str]
    rows: Sequence[Sequence[str]]
    numeric: Sequence[int]


class Host:
    """These answers serve before a ledger is open. The frame gives better ones."""

    def business_day(self) -> date:
        return clock.today()

    def closed_days(self) -> Callable[[date], bool]:
        return lambda day: day.weekday() >= 5

    def link_in(self, message: str) -> Link | None:
        """To the screen or setting that the message names."""
        return None

    def take_rows(self, how: Taking, listed: Listed) -> None:
        """Rows leave the window only through here, where rights are checked."""

    def column_widths(self, table: str) -> dict[int, int]:
        return {}

    def keep_column_widths(self, table: str, widths: dict[int, int]) -> None:
        pass


def host_of(widget: QObject | None) -> Host:
    while widget is not None:
        if isinstance(widget, Host):
            return widget
        widget = widget.parent()
    return Host()
