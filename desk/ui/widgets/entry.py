"""Lays fields out, moves on with Enter, and puts a refusal beside the field it is about."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QInputMethodEvent, QKeyEvent
from PySide6.QtWidgets import QFormLayout, QLineEdit, QScrollArea, QWidget

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.ui.widgets.basics import column, label, link_button, panel, row, show_text
from desk.ui.widgets.fields import Confirmation, Field, Flag, Memo
from desk.ui.widgets.keys import ENTER_KEYS
from desk.ui.widgets.theme import WIDE

NEXT_COLUMN = object()
Part = Field[Any] | QWidget | str | object  # a string is a heading


class EnterKey(QObject):
    """Calls back on Enter, but never while the input method is composing, or for a key held down."""

    def __init__(self, widget: QWidget, pressed: Callable[[], object]) -> None:
        super().__init__(widget)
        self._pressed, self._composing = pressed, False
        widget.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QInputMethodEvent):
            self._composing = bool(event.preeditString())
        elif event.type() == QEvent.Type.KeyPress and isinstance(event, QKeyEvent) and event.key() in ENTER_KEYS:
            if not self._composing and not event.isAutoRepeat():
                self._pressed()
            return True
        return False


class Entry(QWidget):
    def __init__(self, parts: Iterable[Part], finished: Callable[[], object] = lambda: None) -> None:
        """`finished` runs when Enter leaves the last field."""
        super().__init__()
        self.fields: list[Field[Any]] = []
        self.message = label("", "danger", wrap=True)  # for the owner to place
        self.message.hide()
        self._finished = finished
        self._columns = row()
        self._columns.setSpacing(WIDE)
        self._forms: dict[Field[Any], QFormLayout] = {}
        self._unwanted: set[Field[Any]] = set()
        self.unfolded = False
        self._unfolder = link_button("", self.unfold, "unfold")
        layout = column(self._columns, row(self._unfolder, None))
        layout.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.setLayout(layout)
        form = self._new_column()
        for part in parts:
            if isinstance(part, Field):
                self._add_field(form, part)
            elif isinstance(part, str):
                form.addRow(label(part, "heading"))
            elif isinstance(part, QWidget):
                form.addRow(part)
            else:
                form = self._new_column()
        if rare := [field for field in self.fields if field.is_rare]:
            QWidget.setTabOrder(self.fields[-1].widget, self._unfolder)
        self._show_rows(rare)

    def show_fields(self, fields: Sequence[Field[Any]], wanted: bool) -> None:
        self._unwanted = self._unwanted - {*fields} if wanted else self._unwanted | {*fields}
        self._show_rows([field for field in fields if field in self._forms])

    def _folded(self, field: Field[Any]) -> bool:
        return field.is_rare and not self.unfolded and field not in self._unwanted

    def _show_rows(self, fields: Sequence[Field[Any]]) -> None:
        for field in fields:
            self._forms[field].setRowVisible(field.holder, field not in self._unwanted and not self._folded(field))
        titles = [field.title for field in self.fields if self._folded(field)]
        named = tr(", ").join(titles[:2]) + ("…" if titles[2:] else "")
        self._unfolder.setText(tr("▸ More fields ({names})", names=named).replace("&", "&&"))
        self._unfolder.setVisible(bool(titles))

    def unfold(self) -> None:
        folded = [field for field in self.fields if self._folded(field)]
        self.unfolded = True
        self._show_rows(folded)
        if folded:
            _focus(folded[0])

    def _new_column(self) -> QFormLayout:
        form = QFormLayout()
        form.setVerticalSpacing(5)
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self._columns.addLayout(form, 1)
        return form

    def _add_field(self, form: QFormLayout, field: Field[Any]) -> None:
        self.fields.append(field)
        self._forms[field] = form
        if isinstance(field, Flag):
            form.addRow(field.holder)
        else:
            title = label(field.title)
            mark = label(tr("Required"), "required") if field.is_required else None
            form.addRow(panel(row(title, mark, None)) if mark else title, field.holder)
        form.addRow(field.complaint)
        if isinstance(field, Confirmation):
            field.widget.hide()
        else:
            field.on_change(lambda: self._edited(field))
        if not isinstance(field, Memo):
            EnterKey(field.widget, lambda: self._move_on(field))

    def on_change(self, listener: Callable[[], object]) -> None:
        for field in self.fields:
            field.on_change(listener)

    @property
    def much_typed(self) -> bool:
        """More than a clerk would gladly type again."""
        lines = sum(edit.isModified() for edit in self.findChildren(QLineEdit))
        return lines > 2 or any(isinstance(one, Memo) and one.edit.document().isModified() for one in self.fields)

    def focus_first(self) -> None:
        self._focus_next(self.fields)

    def _edited(self, edited: Field[Any]) -> None:
        edited.complain("")
        self.message.hide()
        for field in self.fields:
            if isinstance(field, Confirmation):
                field.box.setChecked(False)
                field.box.hide()

    def _move_on(self, field: Field[Any]) -> None:
        if not self._focus_next(self.fields[self.fields.index(field) + 1 :]):
            self._finished()

    def _focus_next(self, fields: Sequence[Field[Any]]) -> bool:
        for field in fields:
            if field.on_enter_path and field.widget.isEnabled() and not field.widget.isHidden():
                _focus(field)
                return True
        return False

    def clear_complaints(self) -> None:
        self.message.hide()
        for field in self.fields:
            field.complain("")

    def offer_confirmation(self, refusal: Refusal) -> None:
        for field in self.fields:
            if isinstance(field, Confirmation) and refusal.facts.get("query"):
                field.box.show()

    def complain(self, refusal: Refusal) -> None:
        self.clear_complaints()
        self.offer_confirmation(refusal)
        field = next((field for field in self.fields if field.key == refusal.facts.get("field")), None)
        if field:
            if self._folded(field):
                self.unfold()
            field.complain(str(refusal))
            _focus(field)
        else:
            show_text(self.message, str(refusal))
            for one in self.fields:
                if isinstance(one, Confirmation) and not one.box.isHidden():
                    one.box.setFocus()


def _focus(field: Field[Any]) -> None:
    field.widget.setFocus()
    for area in field.widget.window().findChildren(QScrollArea):
        area.ensureWidgetVisible(field.widget)
    if isinstance(field.widget, QLineEdit):
        field.widget.selectAll()
