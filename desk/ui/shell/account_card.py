"""Who and where: the left of the account page, whichever tab is in front."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QScrollArea

from desk.model.names import STATUSES, name_of
from desk.rules.account import Account
from desk.ui.widgets.basics import card, column, label, row, show_text
from desk.ui.widgets.theme import GAP, TIGHT

WIDTH, NARROW_WIDTH = 250, 200
_STATUS_ROLES = {"active": "good", "stopped": "danger", "closed": "caution", "refused": "caution"}


def _copyable(role: str = "") -> QLabel:
    made = label("", role, wrap=True)
    made.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    made.setMinimumWidth(1)  # or a long name in Latin letters would widen the card
    return made


class AccountCard(QScrollArea):
    def __init__(self) -> None:
        super().__init__()
        self.status, self.number = label("", "info"), _copyable("muted")
        self.kana, self.name = _copyable("caption"), _copyable("title")
        self.phone, self.address = _copyable("strong"), _copyable()
        self._lines: list[tuple[QLabel, QLabel]] = []
        self._facts = column()
        self._facts.setSpacing(TIGHT // 2)
        self.number.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        heading = row(self.status, self.number)
        heading.setStretch(1, 1)
        self.setWidget(card(heading, self.kana, self.name, self.phone, self.address, self._facts, None))
        self.setWidgetResizable(True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFixedWidth(WIDTH)

    def show_account(self, account: Account, facts: Sequence[tuple[str, str]]) -> None:
        show_text(self.status, name_of(STATUSES, account.status), _STATUS_ROLES.get(account.status, "info"))
        self.number.setText(account.number)
        self.name.setText(account.customer.name)
        show_text(self.kana, account.customer.kana)
        show_text(self.phone, account.customer.phone)
        show_text(self.address, account.premises.full_address)
        filled = [(caption, text) for caption, text in facts if text]
        while len(self._lines) < len(filled):
            self._lines.append((label("", "caption"), _copyable()))
            self._lines[-1][0].setContentsMargins(0, GAP, 0, 0)
            for made in self._lines[-1]:
                self._facts.addWidget(made)
        for at, line in enumerate(self._lines):
            for made, text in zip(line, filled[at] if at < len(filled) else ("", ""), strict=True):
                show_text(made, text)
