"""Fields that appear only while they matter."""

from collections.abc import Callable, Iterable
from typing import Any

from PySide6.QtWidgets import QFormLayout

from desk.ui.widgets.entry import Entry
from desk.ui.widgets.fields import Field


def show_while(entry: Entry, fields: Iterable[Field[Any]], wanted: Callable[[], object]) -> None:
    rows = [
        (form, field) for field in fields for form in entry.findChildren(QFormLayout) if form.indexOf(field.holder) >= 0
    ]

    def follow() -> None:
        for form, field in rows:
            form.setRowVisible(field.holder, bool(wanted()))

    entry.on_change(follow)
    follow()
