"""The accounts that stay open, the customers seen lately, and the way back."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTabBar

from desk.base.language import tr
from desk.ui.widgets.basics import icon_button, literal, restyle

MOST_OPEN, _MOST_RECENT, _MOST_STEPS = 6, 20, 50


class Stop(NamedTuple):
    """Somewhere the clerk has been."""

    page: str
    account: int = 0


class Trail:
    def __init__(self) -> None:
        self._stops: list[Stop] = []
        self._at = -1
        self.recent: list[int] = []  # accounts, the latest first

    @property
    def here(self) -> Stop:
        return self._stops[self._at]

    def arrive(self, stop: Stop) -> None:
        if stop.account:
            self.recent = [*dict.fromkeys((stop.account, *self.recent))][:_MOST_RECENT]
        if not self._stops or stop != self.here:
            self._stops = [*self._stops[: self._at + 1], stop][-_MOST_STEPS:]
            self._at = len(self._stops) - 1

    def can_step(self, step: int) -> bool:
        return 0 <= self._at + step < len(self._stops)

    def step(self, step: int) -> Stop:
        self._at += step if self.can_step(step) else 0
        return self.here

    def last_without(self, account: int, still_open: list[int]) -> Stop:
        earlier = reversed(self._stops[: self._at])
        return next(
            (one for one in earlier if one.account != account and one.account in (0, *still_open)), Stop("today")
        )


class OpenAccounts(QTabBar):
    def __init__(self, chosen: Callable[[int], object], closed: Callable[[int], object]) -> None:
        super().__init__()
        self.ids: list[int] = []
        self.tab_shown: dict[int, int] = {}  # which of its tabs each account was left on
        self._closed, self._least = closed, 1
        self.setObjectName("open")
        self.setAccessibleName(tr("Open accounts"))
        self.setDrawBase(False)
        self.setExpanding(False)
        self.setUsesScrollButtons(False)
        self.setElideMode(Qt.TextElideMode.ElideRight)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.tabBarClicked.connect(lambda at: at >= 0 and chosen(self.ids[at]))
        self.hide()

    def bring(self, account: int, name: str, recent: list[int]) -> None:
        """The account that was looked at longest ago makes room."""
        if account not in self.ids:
            if len(self.ids) == MOST_OPEN:
                self.drop(max(self.ids, key=lambda one: recent.index(one) if one in recent else len(recent)))
            self.ids.append(account)
            closer = icon_button("close", tr("Close") + " (Ctrl+W)", partial(self._closed, account))
            closer.setFixedSize(20, 20)
            self.setTabButton(self.addTab(""), QTabBar.ButtonPosition.RightSide, closer)
        self.setTabText(self.ids.index(account), literal(name if len(name) <= 14 else f"{name[:13]}…"))
        self.setCurrentIndex(self.ids.index(account))
        self.show_from(self._least)

    def drop(self, account: int) -> None:
        self.removeTab(self.ids.index(account))
        self.ids.remove(account)
        self.tab_shown.pop(account, None)
        self.show_from(self._least)

    def show_from(self, least: int) -> None:
        """With fewer accounts open than this, the bar takes no room."""
        self._least = least
        self.setVisible(len(self.ids) >= least)

    def show_front(self, front: bool) -> None:
        restyle(self, "front", front)
