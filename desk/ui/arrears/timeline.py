"""Courses drawn on one date axis. What is supposed can be dragged, or moved with the arrow keys."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date

from msgspec import Struct
from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from desk.base.display import long_date, month_name, volume, yen
from desk.base.language import phrase, tr
from desk.base.months import add_months, month_of
from desk.model.arrears_names import EVENTS, SUPPOSED
from desk.model.names import name_of
from desk.operations.arrears.simulation import Course, Supposition
from desk.rules.calendar import DAY
from desk.ui.widgets.theme import colours

_STATES = {
    "clear": (phrase("Supplied"), "good"),
    "overdue": (phrase("In arrears"), "caution"),
    "held": (phrase("Held"), "accent"),
    "stopped": (phrase("Gas off"), "danger"),
}
# The office's events in the order in which they get room for a label, each with its colour.
_MARKED = {
    "stop": "danger",
    "reconnection": "good",
    "second_warning": "caution",
    "first_warning": "caution",
    "reminder": "caution",
    "set_off": "accent",
    "due": "muted",
    "early_ends": "muted",
}
_SHORTEST = 45 * DAY
_STEPS: dict[int, int] = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}
_CENTRED = Qt.AlignmentFlag.AlignCenter

Pin = tuple[int, int]  # a lane, and a supposition's place in it


class Lane(Struct):
    name: str
    suppositions: list[Supposition]
    course: Course


def supposition_text(one: Supposition) -> str:
    if one.amount is None:
        amount = tr("in full") if one.kind == "payment" else ""
    else:
        amount = yen(one.amount) if one.kind == "payment" else volume(one.amount)
    return f"{one.on.month}/{one.on.day} {name_of(SUPPOSED, one.kind)} {amount}".strip()


class Timeline(QWidget):
    moved = Signal(int, int, object)  # lane, place, new day
    opened = Signal(int, int)
    removed = Signal(int, int)
    added = Signal(int, object)  # lane, day

    def __init__(self, lanes: int) -> None:
        super().__init__()
        self.lanes: Sequence[Lane] = ()
        self.chosen: Pin | None = None
        self.is_closed: Callable[[date], bool] = lambda day: False
        self._first = self._last = date.min
        self._grip: float | None = None  # while dragging: how far from its day the pin was taken
        self._small = QFont(self.font())
        self._small.setPointSizeF(self.font().pointSizeF() * 0.85)
        self._metrics = QFontMetricsF(self._small)
        self._line = self._metrics.height() + 3
        self.setObjectName("timeline")
        self.setAccessibleName(tr("Timeline"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setFixedHeight(round(self._line * (1.2 + 6.2 * lanes)))

    def show_lanes(self, lanes: Sequence[Lane]) -> None:
        self.lanes = lanes
        if self.chosen not in self._pins():
            self.chosen = next(iter(self._pins()), None)
        if self._grip is None:  # the axis stands still under a drag
            self._first = min(lane.course.start for lane in lanes)
            days = [
                event.on for lane in lanes for event in lane.course.events if event.kind not in ("due", "early_ends")
            ]
            self._last = max([self._first + _SHORTEST, *(day + 14 * DAY for day in days)])
            if not days:
                self._last = max(self._last, *(lane.course.end + 7 * DAY for lane in lanes))
        self._describe()
        self.update()

    def _describe(self) -> None:
        if self.chosen:
            lane = self.lanes[self.chosen[0]]
            one = lane.suppositions[self.chosen[1]]
            self.setAccessibleDescription(f"{lane.name} {name_of(SUPPOSED, one.kind)} {long_date(one.on)}")

    def _pins(self) -> list[Pin]:
        return [(at, place) for at, lane in enumerate(self.lanes) for place in range(len(lane.suppositions))]

    @property
    def _left(self) -> float:
        return self._line * 1.8

    @property
    def _day_width(self) -> float:
        return (self.width() - self._left - 8) / ((self._last - self._first).days + 1)

    def x_of(self, day: date) -> float:
        """The middle of that day."""
        return self._left + ((day - self._first).days + 0.5) * self._day_width

    def day_at(self, x: float) -> date:
        return min(self._last, max(self._first, self._first + DAY * int((x - self._left) // self._day_width)))

    def _top(self, lane: int) -> float:
        return self._line * (1.2 + 6.2 * lane)

    def _band(self, lane: int) -> float:
        return self._top(lane) + self._line * 2.5

    def _place(self, text: str, day: date, tops: Sequence[float], taken: list[QRectF]) -> QRectF | None:
        """A label's box on the first row that has room: centred on its day, or else hanging to one side."""
        width = self._metrics.horizontalAdvance(text) + 12
        for share in (0.5, 0.08, 0.92):
            for top in tops:
                left = min(max(self._left, self.x_of(day) - width * share), self.width() - width - 2)
                box = QRectF(left, top, width, self._line)
                if not any(box.adjusted(-1, 1, 1, -1).intersects(other) for other in taken):
                    taken.append(box)
                    return box
        return None

    def pin_boxes(self) -> Iterator[tuple[Pin, QRectF]]:
        for at, lane in enumerate(self.lanes):
            top, taken = self._top(at), list[QRectF]()
            for place, one in enumerate(lane.suppositions):
                box = self._place(
                    supposition_text(one), one.on, (top + self._line * 1.25, top + self._line * 0.15), taken
                )
                yield (at, place), box or QRectF(self.x_of(one.on) - 5, top + self._line * 1.25, 10, self._line)

    def paintEvent(self, event: QPaintEvent) -> None:
        shades = colours()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setFont(self._small)
            painter.setPen(QColor(shades.accent if self.hasFocus() else shades.line))
            painter.setBrush(QColor(shades.base))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6)
            if self.lanes:
                self._paint_calendar(painter)
                for at, lane in enumerate(self.lanes):
                    self._paint_states(painter, at, lane)
                    self._paint_events(painter, at, lane.course)
                for pin, box in sorted(self.pin_boxes(), key=lambda found: found[0] == self.chosen):
                    self._paint_pin(painter, pin, box)

    def _paint_calendar(self, painter: QPainter) -> None:
        shades, half = colours(), self._day_width / 2
        for offset in range((self._last - self._first).days + 1) if half > 1.5 else ():
            if self.is_closed(day := self._first + DAY * offset):
                area = QRectF(self.x_of(day) - half, self._top(0), 2 * half, self.height() - self._top(0) - 2)
                painter.fillRect(area, QColor(shades.window))
        day = self._first
        while day <= self._last:
            following, left = add_months(day.replace(day=1), 1), self.x_of(day) - half
            painter.setPen(QColor(shades.line))
            painter.drawLine(QPointF(left, 2), QPointF(left, self.height() - 2))
            painter.setPen(QColor(shades.muted))
            room = min(self.x_of(following), self.width()) - left - 8
            names = (month_name(month_of(day)), str(day.month))
            name = next((name for name in names if self._metrics.horizontalAdvance(name) < room), "")
            painter.drawText(QRectF(left + 5, 2, room, self._line), Qt.AlignmentFlag.AlignVCenter, name)
            day = following

    def _paint_states(self, painter: QPainter, at: int, lane: Lane) -> None:
        shades, top, half = colours(), self._top(at), self._day_width / 2
        painter.setPen(QColor(shades.line))
        painter.drawLine(QPointF(1, top), QPointF(self.width() - 1, top))
        painter.save()
        painter.setFont(QFont(self.font().family(), self.font().pointSize() + 3, QFont.Weight.Bold))
        painter.setPen(QColor(shades.accent))
        painter.drawText(QRectF(0, top, self._left, self._line * 6), _CENTRED, lane.name)
        painter.restore()
        states = [(day, state) for day, state in lane.course.states if day <= self._last]
        for (day, state), (until, _) in zip(states, [*states[1:], (self._last + DAY, "")], strict=False):
            name, tone = _STATES[state]
            area = QRectF(self.x_of(day) - half, self._band(at), (until - day).days * 2 * half, self._line * 1.1)
            solid = state == "stopped"
            painter.fillRect(area, QColor(getattr(shades, tone if solid else f"{tone}_ground", shades.selected)))
            painter.setPen(QColor(getattr(shades, tone)))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(area)
            painter.setPen(QColor(shades.on_accent if solid else getattr(shades, tone)))
            text = tr(name)
            if solid and until <= self._last:
                text = tr("{days} days without gas", days=(until - day).days)
            if self._metrics.horizontalAdvance(text) + 4 < area.width():
                painter.drawText(area, _CENTRED, text)

    def _paint_events(self, painter: QPainter, at: int, course: Course) -> None:
        shades, below, taken = colours(), self._band(at) + self._line * 1.1, list[QRectF]()
        labels = []
        for kind, tone in _MARKED.items():
            for day in sorted({event.on for event in course.events if event.kind == kind and event.on <= self._last}):
                text, x = f"{day.month}/{day.day} {name_of(EVENTS, kind)}", self.x_of(day)
                box = self._place(text, day, (below + self._line * 0.35, below + self._line * 1.4), taken)
                colour = QColor(getattr(shades, tone))
                painter.setPen(QPen(colour, 1.2))
                painter.drawLine(QPointF(x, below), QPointF(x, box.top() + 1 if box else below + 5))
                painter.setBrush(colour)
                painter.drawEllipse(QPointF(x, below), 3, 3)
                labels += [(box, text, colour, kind == "stop")] if box else []
        for box, text, colour, bold in labels:
            painter.fillRect(box.adjusted(4, 2, -4, -2), QColor(shades.base))
            font = QFont(self._small)
            font.setBold(bold)
            painter.setFont(font)
            painter.setPen(colour)
            painter.drawText(box, _CENTRED, text)
        painter.setFont(self._small)

    def _paint_pin(self, painter: QPainter, pin: Pin, box: QRectF) -> None:
        shades, lane = colours(), self.lanes[pin[0]]
        one, chosen = lane.suppositions[pin[1]], pin == self.chosen
        refused = any(event.kind == "refused" and event.supposition == pin[1] for event in lane.course.events)
        colour, x = QColor(shades.muted if refused else shades.accent), self.x_of(one.on)
        painter.setPen(QPen(colour, 1.5, Qt.PenStyle.DashLine if refused else Qt.PenStyle.SolidLine))
        painter.drawLine(QPointF(x, box.bottom()), QPointF(x, self._band(pin[0])))
        painter.setBrush(colour if chosen else QColor(shades.base))
        painter.drawRoundedRect(box, 5, 5)
        font = QFont(self._small)
        font.setStrikeOut(refused)
        painter.setFont(font)
        painter.setPen(QColor(shades.on_accent) if chosen else colour)
        painter.drawText(box, _CENTRED, supposition_text(one) if box.width() > 10 else "")
        painter.setFont(self._small)

    def _pin_at(self, point: QPointF) -> Pin | None:
        return next((pin for pin, box in self.pin_boxes() if box.adjusted(-2, -1, 2, 1).contains(point)), None)

    def _supposed(self, pin: Pin) -> Supposition:
        return self.lanes[pin[0]].suppositions[pin[1]]

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if pin := self._pin_at(event.position()):
            self.chosen, self._grip = pin, event.position().x() - self.x_of(self._supposed(pin).on)
            self.update()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._grip is None or not self.chosen:
            over = self._pin_at(event.position())
            self.setCursor(Qt.CursorShape.SizeHorCursor if over else Qt.CursorShape.ArrowCursor)
        elif (day := self.day_at(event.position().x() - self._grip)) != self._supposed(self.chosen).on:
            self.moved.emit(*self.chosen, day)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._grip is not None:
            self._grip = None
            self.show_lanes(self.lanes)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if pin := self._pin_at(event.position()):
            self.opened.emit(*pin)
        elif self.lanes:
            lane = sum(event.position().y() > self._top(at) for at in range(1, len(self.lanes)))
            self.added.emit(lane, self.day_at(event.position().x()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, pin, pins = event.key(), self.chosen, self._pins()
        if pin and key in _STEPS:
            days = _STEPS[key] * (7 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1)
            self.moved.emit(*pin, max(self._first, self._supposed(pin).on + DAY * days))
        elif pin and key in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self.chosen = pins[(pins.index(pin) + (1 if key == Qt.Key.Key_Down else -1)) % len(pins)]
            self._describe()
            self.update()
        elif pin and key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.opened.emit(*pin)
        elif pin and key in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.removed.emit(*pin)
        else:
            super().keyPressEvent(event)
