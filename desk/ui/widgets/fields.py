"""Typed input fields. Each reads full-width digits and 和暦, and complains in place without losing what was typed."""

from collections.abc import Callable, Iterable, Mapping
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Generic, Self, TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QComboBox, QFileDialog, QLineEdit, QPlainTextEdit, QWidget

from desk.base.display import short_date
from desk.base.language import tr
from desk.base.parsing import narrow, parse_decimal, parse_digits, parse_month, parse_whole
from desk.base.refusal import Refusal
from desk.model.volumes import Volume, plain
from desk.ui.widgets.basics import button, label, literal, panel, restyle, row, show_text
from desk.ui.widgets.dates import DateEdit, DayNote

T = TypeVar("T")
Listener = Callable[[], object]


class Field(Generic[T]):
    """`key` is the name by which a refusal points at it."""

    def __init__(self, key: str, title: str, widget: QWidget, holder: QWidget | None = None) -> None:
        self.key, self.title, self.widget = key, title, widget
        self.holder = holder or widget
        self.on_enter_path = True
        self.is_required, self.is_rare = False, False
        self.complaint = label("", "error", wrap=True)
        self.complaint.hide()
        widget.setObjectName(key)
        widget.setAccessibleName(title)

    @property
    def value(self) -> T:
        raise NotImplementedError

    def on_change(self, listener: Listener) -> None:
        raise NotImplementedError

    def aside(self) -> Self:
        """Rarely needed: Enter passes over it, and Tab still reaches it."""
        self.on_enter_path = False
        return self

    def required(self) -> Self:
        """Marked as one that must be filled in."""
        self.is_required = True
        return self

    def rare(self) -> Self:
        """Folded away under the form's last field, until it is asked for or complained about."""
        self.is_rare = True
        return self.aside()

    def complain(self, text: str) -> None:
        show_text(self.complaint, text)
        restyle(self.widget, "wrong", bool(text))


class Line(Field[T]):
    """One line of text, parsed. `value` insists on something; `optional` gives None for a blank."""

    def __init__(
        self,
        key: str,
        title: str,
        parse: Callable[[str], T],
        initial: object = None,
        hint: str = "",
        edit: QLineEdit | None = None,
    ) -> None:
        self.edit = edit or QLineEdit()
        super().__init__(key, title, self.edit)
        self._parse = parse
        self.edit.setPlaceholderText(hint)
        self.set(initial)

    def set(self, value: object) -> None:
        self.edit.setText("" if value is None else short_date(value) if isinstance(value, date) else str(value))

    @property
    def value(self) -> T:
        try:
            return self._parse(self.edit.text().strip())
        except Refusal as refusal:
            if refusal.code != "blank" and not self.edit.text().strip():
                raise Refusal("blank", "Fill this in.", field=self.key) from None
            refusal.facts["field"] = self.key
            raise

    @property
    def optional(self) -> T | None:
        return self.value if self.edit.text().strip() else None

    def on_change(self, listener: Listener) -> None:
        self.edit.textChanged.connect(lambda: listener())


def text_field(key: str, title: str, initial: str = "", hint: str = "") -> Line[str]:
    field = Line(key, title, str, initial, hint)
    field.edit.setMaxLength(300)
    return field


def code_field(key: str, title: str, initial: str = "", hint: str = "") -> Line[str]:
    """A phone, meter or other number, narrowed."""
    return Line(key, title, narrow, initial, hint)


def digits_field(key: str, title: str, length: int, initial: str = "") -> Line[str]:
    """Blank, or exactly so many digits."""
    return Line(
        key, title, lambda text: text and parse_digits(text, length), initial, tr("{length} digits", length=length)
    )


def whole_field(key: str, title: str, initial: int | None = None, hint: str = "") -> Line[int]:
    return Line(key, title, parse_whole, initial, hint)


def decimal_field(key: str, title: str, initial: Decimal | int | None = None, hint: str = "") -> Line[Decimal]:
    return Line(key, title, parse_decimal, initial, hint)


def volume_field(key: str, title: str, initial: Volume | None = None, hint: str = "") -> Line[Volume]:
    return Line(key, title, lambda text: plain(parse_decimal(text)), initial, hint)


def date_field(key: str, title: str, initial: date | None = None, note: DayNote | None = None) -> Line[date]:
    """`note` gives the calendar a few characters for a day, such as its free visit slots."""
    edit = DateEdit(note)
    return Line(key, title, edit.parse, initial, tr("11/25, 1125, tomorrow"), edit)


class TodayField(Line[date]):
    """For a page, which stays open overnight: each new day, it starts again at that day."""

    def __init__(self, key: str, title: str, today: date) -> None:
        edit = DateEdit(None)
        super().__init__(key, title, edit.parse, today, tr("11/25, 1125, tomorrow"), edit)
        self._today = today

    def follow(self, today: date) -> None:
        if today != self._today:
            self._today = today
            self.set(today)


def month_field(key: str, title: str, initial: str = "") -> Line[str]:
    return Line(key, title, parse_month, initial, "2026-05, R8.5")


def reason_field(initial: str = "") -> Line[str]:
    return text_field("reason", tr("Reason"), initial).required()


def password_field(key: str, title: str) -> Line[str]:
    field = Line(key, title, str)
    field.edit.setEchoMode(QLineEdit.EchoMode.Password)
    return field


def path_field(key: str, title: str, kind: str = "open", filters: str = "", initial: Path | str = "") -> Line[Path]:
    """A path to type or browse for. `kind` is open, save or folder."""

    def parse(text: str) -> Path:
        if not text:
            raise Refusal("blank", "Choose a file or folder.")
        return Path(text.strip('"')).expanduser()

    def browse() -> None:
        start = field.edit.text()
        if kind == "folder":
            chosen = QFileDialog.getExistingDirectory(field.edit, title, start)
        else:
            ask = QFileDialog.getSaveFileName if kind == "save" else QFileDialog.getOpenFileName
            chosen = ask(field.edit, title, start, filters)[0]
        if chosen:
            field.set(chosen)

    field = Line(key, title, parse, initial)
    field.holder = panel(row(field.edit, button(tr("Browse…"), browse)))
    return field


class Memo(Field[str]):
    """Several lines of text."""

    def __init__(self, key: str, title: str, initial: str = "", lines: int = 4) -> None:
        self.edit = QPlainTextEdit(initial)
        super().__init__(key, title, self.edit)
        self.edit.setTabChangesFocus(True)
        self.edit.setFixedHeight(self.edit.fontMetrics().lineSpacing() * lines + 16)

    @property
    def value(self) -> str:
        return self.edit.toPlainText().strip()

    def on_change(self, listener: Listener) -> None:
        self.edit.textChanged.connect(lambda: listener())


class Choice(Field[T]):
    def __init__(self, key: str, title: str, options: Iterable[tuple[T, str]], initial: T | None = None) -> None:
        self.box = QComboBox()
        super().__init__(key, title, self.box)
        self.box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.box.setMinimumContentsLength(10)
        self.values: list[T] = []
        self.offer(options)
        if initial is not None:
            self.set(initial)

    def offer(self, options: Iterable[tuple[T, str]]) -> None:
        listed = list(options)
        self.values = []
        self.box.clear()
        self.values = [value for value, _ in listed]
        self.box.addItems([text for _, text in listed])

    def set(self, value: T) -> None:
        if value in self.values:
            self.box.setCurrentIndex(self.values.index(value))

    @property
    def value(self) -> T:
        if not self.values:
            raise Refusal("blank", "There is nothing to choose from.", field=self.key)
        return self.values[self.box.currentIndex()]

    def on_change(self, listener: Listener) -> None:
        self.box.currentIndexChanged.connect(lambda: listener() if self.values else None)


def named(names: Mapping[str, str], codes: Iterable[T]) -> list[tuple[T, str]]:
    """Options for a choice, from one of the tables in desk.model.names."""
    return [(code, tr(names[str(code)])) for code in codes]


class Flag(Field[bool]):
    def __init__(self, key: str, title: str, initial: bool = False) -> None:
        self.box = QCheckBox(literal(title))
        super().__init__(key, title, self.box)
        self.box.setChecked(initial)
        self.box.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.on_enter_path = False

    @property
    def value(self) -> bool:
        return self.box.isChecked()

    def on_change(self, listener: Listener) -> None:
        self.box.toggled.connect(lambda: listener())


class Confirmation(Flag):
    """Hidden until an operation queries something; changing any other field withdraws it."""

    def __init__(self) -> None:
        super().__init__("confirmed", tr("I have checked this; go ahead"))
