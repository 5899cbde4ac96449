"""The line in which a date is typed, and the calendar that drops from it."""

from collections.abc import Callable
from contextlib import suppress
from datetime import date

from PySide6.QtCore import QDate, QLocale, QPoint, QRect, Qt
from PySide6.QtGui import QColor, QFocusEvent, QKeyEvent, QPainter, QPaintEvent, QTextCharFormat
from PySide6.QtWidgets import QCalendarWidget, QFrame, QLineEdit

from desk.base.display import short_date, weekday
from desk.base.language import language, tr
from desk.base.parsing import parse_typed_date
from desk.base.refusal import Refusal
from desk.ui.widgets.basics import column, label
from desk.ui.widgets.host import host_of
from desk.ui.widgets.icons import icon
from desk.ui.widgets.theme import SMALL, colours

DayNote = Callable[[date], str]  # a few characters under the day's number, such as its free visit slots


def _day(day: QDate) -> date:
    return date(day.year(), day.month(), day.day())


class Calendar(QCalendarWidget):
    def __init__(self, today: date, closed: Callable[[date], bool], note: DayNote | None) -> None:
        super().__init__()
        self._today, self.closed, self._note = today, closed, note
        self._notes: dict[date, str] = {}
        self.setLocale(QLocale(language()))
        self.setAccessibleName(tr("Calendar"))
        self.setFirstDayOfWeek(Qt.DayOfWeek.Sunday)
        self.setDateRange(QDate(1950, 1, 1), QDate(2098, 12, 31))
        self.setVerticalHeaderFormat(QCalendarWidget.VerticalHeaderFormat.NoVerticalHeader)
        for name in (Qt.DayOfWeek.Saturday, Qt.DayOfWeek.Sunday):
            self.setWeekdayTextFormat(name, QTextCharFormat())
        self.setMinimumSize(*((440, 340) if note else (330, 260)))

    def note_on(self, day: date) -> str:
        if day not in self._notes:
            self._notes[day] = self._note(day) if self._note else ""
        return self._notes[day]

    def paintCell(self, painter: QPainter, rect: QRect, shown: QDate) -> None:
        shades, day, chosen = colours(), _day(shown), shown == self.selectedDate()
        ground, ink = (shades.danger_ground, shades.danger) if self.closed(day) else (shades.base, shades.text)
        ground, ink = (shades.accent, shades.on_accent) if chosen else (ground, ink)
        painter.save()
        painter.setOpacity(1 if day.month == self.monthShown() else 0.45)
        painter.fillRect(rect.adjusted(1, 1, -1, -1), QColor(ground))
        painter.setPen(QColor(ink))
        if day == self._today:
            painter.drawRect(rect.adjusted(2, 2, -3, -3))
        centre, below = Qt.AlignmentFlag.AlignCenter, rect.height() // 2 - 2 if self._note else 0
        painter.drawText(rect.adjusted(0, 0, 0, -below), centre, str(day.day))
        font = painter.font()
        font.setPointSizeF(SMALL)
        painter.setFont(font)
        painter.drawText(rect.adjusted(0, below, 0, 0), centre, self.note_on(day))
        painter.restore()


class DateEdit(QLineEdit):
    """Takes 11/25, 1125 and 明日, and on leaving writes the day out, so that the clerk sees what was understood."""

    def __init__(self, note: DayNote | None) -> None:
        super().__init__()
        self.note = note
        opener = self.addAction(icon("calendar"), QLineEdit.ActionPosition.TrailingPosition)
        opener.setText(tr("Calendar") + " (Alt+↓)")
        opener.triggered.connect(self.open_calendar)

    def parse(self, text: str) -> date:
        return parse_typed_date(text, host_of(self).business_day())

    def _understood(self) -> date | None:
        with suppress(Refusal):
            return self.parse(self.text())
        return None

    def open_calendar(self) -> Calendar:
        host, popup = host_of(self), QFrame(self, Qt.WindowType.Popup)
        popup.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        popup.setProperty("role", "card")
        calendar = Calendar(host.business_day(), host.closed_days(), self.note)
        start = self._understood() or host.business_day()
        calendar.setSelectedDate(QDate(start.year, start.month, start.day))

        def picked(day: QDate) -> None:
            popup.close()
            self.setText(short_date(_day(day)))
            self.setModified(True)
            self.setFocus()

        calendar.clicked.connect(picked)
        calendar.activated.connect(picked)
        slots = tr("The small figures are free visits: morning / afternoon.") if self.note else ""
        layout = column(calendar, label(f"{tr('Red days are closed days.')}\n{slots}".strip(), "muted"))
        layout.setContentsMargins(6, 6, 6, 6)
        popup.setLayout(layout)
        popup.adjustSize()
        at, room = self.mapToGlobal(QPoint(0, self.height())), self.screen().availableGeometry()
        popup.move(min(at.x(), room.right() - popup.width()), min(at.y(), room.bottom() - popup.height()))
        popup.show()
        calendar.setFocus()
        return calendar

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Down and event.modifiers() & Qt.KeyboardModifier.AltModifier:
            self.open_calendar()
        else:
            super().keyPressEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        away = event.reason() in (Qt.FocusReason.ActiveWindowFocusReason, Qt.FocusReason.PopupFocusReason)
        if not away and (day := self._understood()) and self.text() != short_date(day):
            self.blockSignals(True)  # the value is the same, and a ticked confirmation still holds
            self.setText(short_date(day))
            self.setModified(True)
            self.blockSignals(False)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if day := self._understood():
            said = f"({weekday(day)})" if self.text() == short_date(day) else f"→ {short_date(day)}({weekday(day)})"
            area = self.rect().adjusted(self.fontMetrics().horizontalAdvance(self.text()) + 14, 0, -28, 0)
            if self.fontMetrics().horizontalAdvance(said) <= area.width():
                with QPainter(self) as painter:
                    painter.setPen(QColor(colours().muted))
                    painter.drawText(area, Qt.AlignmentFlag.AlignVCenter, said)
