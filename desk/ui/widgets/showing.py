"""Fields that appear only while they matter."""

from collections.abc import Callable, Iterable
from typing import Any

from desk.ui.widgets.entry import Entry
from desk.ui.widgets.fields import Field


def show_while(entry: Entry, fields: Iterable[Field[Any]], wanted: Callable[[], object]) -> None:
    listed = list(fields)

    def follow() -> None:
        entry.show_fields(listed, bool(wanted()))

    entry.on_change(follow)
    follow()
