"""How a bill differs from an earlier one: the difference, and under it a line for each cause."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QGridLayout, QLabel, QSizePolicy

from desk.base.language import tr
from desk.model.billing import Bill
from desk.rules.bill_change import CAUSES, bill_change, signed_yen
from desk.ui.widgets.basics import label
from desk.ui.widgets.theme import GAP


class ChangeCard(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self.title, self.difference = label("", "strong"), label("", "strong")
        self.lines: list[tuple[QLabel, ...]] = [(label(), label("", "muted"), label()) for _ in CAUSES]
        layout, right = QGridLayout(self), Qt.AlignmentFlag.AlignRight
        layout.setContentsMargins(12, 6, 12, 6)
        layout.setHorizontalSpacing(GAP)
        layout.setVerticalSpacing(2)
        layout.addWidget(self.title, 0, 0, 1, 2)
        layout.addWidget(self.difference, 0, 2, right)
        for at, (cause, detail, amount) in enumerate(self.lines, 1):
            detail.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
            layout.addWidget(cause, at, 0)
            layout.addWidget(detail, at, 1)
            layout.addWidget(amount, at, 2, right)
        layout.setColumnStretch(1, 1)
        layout.setRowStretch(len(self.lines) + 1, 1)

    def compare(self, than: str, before: Bill, after: Bill) -> None:
        """`than` names the earlier bill. The largest cause comes first."""
        parts = sorted(bill_change(before, after), key=lambda part: -abs(part.yen))
        self.title.setText(tr("Against {than}", than=than))
        self.difference.setText(signed_yen(after.total - before.total))
        texts = [(tr(CAUSES[part.cause]), part.detail, signed_yen(part.yen)) for part in parts]
        for at, line in enumerate(self.lines):
            for shown, text in zip(line, texts[at] if at < len(texts) else ("", "", ""), strict=True):
                shown.setText(text)
                shown.setVisible(at < len(texts))
