"""Fields that each stand for one key of a part of the terms, and give that part back as it was edited."""

from collections.abc import Callable, Collection, Mapping
from decimal import Decimal
from functools import reduce
from typing import Any, Generic, TypeVar

from msgspec import to_builtins
from PySide6.QtWidgets import QCheckBox, QComboBox, QGridLayout, QWidget

from desk.base.language import tr
from desk.base.parsing import narrow, parse_date, parse_decimal, parse_whole
from desk.base.refusal import Refusal
from desk.model.volumes import plain
from desk.terms.conversion import typed
from desk.terms.schema import Lengths, Prorated, Section
from desk.ui.widgets.basics import label, literal, panel, row
from desk.ui.widgets.fields import Choice, Field, Flag, Line, Listener, text_field, whole_field

S = TypeVar("S", bound=Section)
T = TypeVar("T")
F = TypeVar("F", bound=Field[Any])


def listed(text: str) -> list[str]:
    return narrow(text).replace("、", " ").replace(",", " ").split()


def parse_percent(text: str) -> Decimal:
    share = parse_decimal(narrow(text).removesuffix("%")) / 100
    if not 0 <= share <= 1:
        raise Refusal("bad_percent", "Enter a percentage from 0 to 100.")
    return share


def as_percent(share: Decimal) -> str:
    return str(plain(share * 100))


class Several(Field[tuple[T, ...]]):
    """A box to tick for each."""

    def __init__(self, key: str, title: str, options: Mapping[T, str], ticked: Collection[T], across: int = 3) -> None:
        super().__init__(key, title, QWidget())
        self._initial, self.boxes = tuple(ticked), {value: QCheckBox(literal(text)) for value, text in options.items()}
        grid = QGridLayout(self.widget)
        grid.setContentsMargins(0, 0, 0, 0)
        for at, (value, box) in enumerate(self.boxes.items()):
            box.setObjectName(f"{key}.{value}")
            box.setChecked(value in ticked)
            grid.addWidget(box, *divmod(at, across))
        self.aside()

    @property
    def value(self) -> tuple[T, ...]:
        ticked = [value for value, box in self.boxes.items() if box.isChecked()]
        return self._initial if {*ticked} == {*self._initial} else tuple(ticked)

    def on_change(self, listener: Listener) -> None:
        for box in self.boxes.values():
            box.toggled.connect(lambda: listener())


class ProrationRule(Field[Prorated]):
    def __init__(self, key: str, title: str, rule: Prorated) -> None:
        ways = [("days", tr("By its length")), ("always", tr("Always")), ("never", tr("Only if approved"))]
        lengths = rule if isinstance(rule, Lengths) else Lengths(29, 36)
        self._way = Choice(key, title, ways, "days" if isinstance(rule, Lengths) else rule)
        self._short = whole_field(f"{key}.short", tr("days or fewer, or"), lengths.short)
        self._long = whole_field(f"{key}.long", tr("days or more"), lengths.long)
        for field in (self._short, self._long):
            field.edit.setFixedWidth(field.edit.fontMetrics().horizontalAdvance("0" * 6))
        days = panel(row(self._short.edit, label(self._short.title), self._long.edit, label(self._long.title)))
        super().__init__(key, title, self._way.box, panel(row(self._way.box, days, None)))
        self._way.on_change(lambda: days.setEnabled(self._way.value == "days"))
        days.setEnabled(isinstance(rule, Lengths))

    @property
    def value(self) -> Prorated:
        if self._way.value == "days":
            return Lengths(self._short.value, self._long.value)
        return "always" if self._way.value == "always" else "never"

    def on_change(self, listener: Listener) -> None:
        for field in (self._way, self._short, self._long):
            field.on_change(listener)


class Keys(Generic[S]):
    """A field's key is its dotted key in the section, after `prefix`. One with a `blank` hint may be left empty."""

    def __init__(self, section: S, prefix: str = "") -> None:
        self.section, self._prefix = section, prefix
        self.fields: dict[str, Field[Any]] = {}
        self._readers: dict[str, Callable[[], object]] = {}

    def at(self, key: str) -> Any:
        return _key_of(self.section, key)

    def own(self, key: str, field: F, read: Callable[[], object] | None = None) -> F:
        self.fields[key], self._readers[key] = field, read or (lambda: field.value)
        return field

    def line(self, key: str, title: str, parse: Callable[[str], T], blank: str = "", shown: object = None) -> Line[T]:
        initial = self.at(key) if shown is None else shown
        field = Line(self._prefix + key, title, parse, initial, blank)
        return self.own(key, field, (lambda: field.optional) if blank else None)

    def whole(self, key: str, title: str, blank: str = "") -> Line[int]:
        return self.line(key, title, parse_whole, blank)

    def exact(self, key: str, title: str, blank: str = "") -> Line[Decimal]:
        return self.line(key, title, parse_decimal, blank)

    def text(self, key: str, title: str, hint: str = "") -> Line[str]:
        return self.own(key, text_field(self._prefix + key, title, self.at(key) or "", hint))

    def flag(self, key: str, title: str) -> Flag:
        return self.own(key, Flag(self._prefix + key, title, self.at(key)))

    def choice(self, key: str, title: str, options: Mapping[Any, str]) -> Choice[Any]:
        return self.own(key, Choice(self._prefix + key, title, options.items(), self.at(key)))

    def several(self, key: str, title: str, options: Mapping[T, str], across: int = 3) -> Several[T]:
        return self.own(key, Several(self._prefix + key, title, options, self.at(key), across))

    def months(self, key: str, title: str) -> Several[int]:
        return self.several(key, title, {month: tr("Month {month}", month=month) for month in range(1, 13)}, 6)

    def list_of(self, key: str, title: str, parse: Callable[[str], object], hint: str) -> Line[list[object]]:
        shown = ", ".join(map(str, self.at(key)))
        return self.own(key, Line(self._prefix + key, title, lambda text: [*map(parse, listed(text))], shown, hint))

    def days(self, key: str, title: str, hint: str) -> Line[list[object]]:
        return self.list_of(key, title, parse_date, hint)

    def phrases(self, key: str, title: str, hint: str) -> Line[str]:
        field = text_field(self._prefix + key, title, "、".join(self.at(key)), hint)
        return self.own(key, field, lambda: [one.strip() for one in field.value.split("、") if one.strip()])

    def read(self, **others: object) -> S:
        """`others` are keys that have no field here."""
        tree = to_builtins(self.section)
        for key, value in (*((key, read()) for key, read in self._readers.items()), *others.items()):
            *above, last = key.split(".")
            branch = reduce(lambda node, name: node.setdefault(name, {}), above, tree)
            branch.pop(last, None)
            branch.update({} if value is None else {last: value})
        try:
            return typed(tree, type(self.section))
        except Refusal as refusal:
            raise self._in_words(refusal) from None

    def _in_words(self, refusal: Refusal) -> Refusal:
        key, fault = str(refusal.facts.get("key")), refusal.facts.get("fault")
        field = next((field for own, field in self.fields.items() if own in (key, key.rpartition(".")[0])), None)
        return (
            Refusal(refusal.code, "“{key}” {fault}", key=field.title, fault=fault, field=field.key)
            if field and fault
            else refusal
        )


def shown_text(field: Field[Any]) -> str:
    if isinstance(field, Line):
        return field.edit.text()
    if isinstance(field, Flag):
        return tr("Yes") if field.value else tr("None")
    if isinstance(field, Several):
        return "・".join(box.text() for box in field.boxes.values() if box.isChecked())
    if isinstance(field, ProrationRule) and isinstance(rule := field.value, Lengths):
        return f"{rule.short}{tr('days or fewer, or')}{rule.long}{tr('days or more')}"
    return field.widget.currentText() if isinstance(field.widget, QComboBox) else ""


def _key_of(section: object, key: str) -> Any:
    return reduce(
        lambda part, name: part.get(name) if isinstance(part, dict) else getattr(part, name), key.split("."), section
    )


def roundings() -> dict[Any, str]:
    return {"down": tr("Round down"), "half_up": tr("Round half up"), "up": tr("Round up")}
