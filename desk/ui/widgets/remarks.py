"""Tinted lines that must not be missed."""

from collections.abc import Sequence

from PySide6.QtWidgets import QLabel, QWidget

from desk.ui.widgets.basics import column, label, show_text


class Remarks(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.texts: list[str] = []
        self._labels: list[QLabel] = []
        self._layout = column()
        self._layout.setSpacing(3)
        self.setLayout(self._layout)

    def show_remarks(self, remarks: Sequence[tuple[str, str]]) -> None:
        self.texts = [text for text, _ in remarks]
        while len(self._labels) < len(remarks):
            self._labels.append(label(wrap=True))
            self._layout.addWidget(self._labels[-1])
        for at, shown in enumerate(self._labels):
            show_text(shown, *(remarks[at] if at < len(remarks) else ("", "")))
        self.setHidden(not remarks)
