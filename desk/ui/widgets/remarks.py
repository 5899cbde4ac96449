"""Tinted lines that must not be missed. One that names a screen or a setting has a button that leads there."""

from collections.abc import Sequence

from PySide6.QtWidgets import QLabel, QWidget

from desk.ui.widgets.basics import LinkButton, column, label, row, show_text
from desk.ui.widgets.host import host_of


class Remarks(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.texts: list[str] = []
        self._lines: list[tuple[QLabel, LinkButton]] = []
        self._layout = column()
        self._layout.setSpacing(3)
        self.setLayout(self._layout)

    def show_remarks(self, remarks: Sequence[tuple[str, str]]) -> None:
        self.texts = [text for text, _ in remarks]
        while len(self._lines) < len(remarks):
            self._lines.append((label(wrap=True), LinkButton()))
            line = row(*self._lines[-1])
            line.setStretch(0, 1)
            self._layout.addLayout(line)
        for at, (shown, link) in enumerate(self._lines):
            text, role = remarks[at] if at < len(remarks) else ("", "")
            show_text(shown, text, role)
            link.offer(host_of(self).link_in(text))
        self.setHidden(not remarks)
