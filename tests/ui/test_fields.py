"""The one date field and the one form layout."""

from datetime import date

import pytest
from PySide6.QtCore import Qt

from desk.base.parsing import parse_typed_date
from desk.base.refusal import Refusal
from desk.ui.shell.form import Form
from desk.ui.widgets.fields import date_field, text_field, whole_field

CHRISTMAS = date(2026, 12, 25)


@pytest.mark.parametrize(
    ("typed", "day"),
    [
        ("11/25", date(2026, 11, 25)),
        ("１１２５", date(2026, 11, 25)),
        ("1/7", date(2027, 1, 7)),
        ("明日", date(2026, 12, 26)),
        ("+10", date(2027, 1, 4)),
        ("R8.5.10", date(2026, 5, 10)),
    ],
)
def test_a_date_is_typed_in_short(typed, day):
    assert parse_typed_date(typed, CHRISTMAS) == day


@pytest.mark.parametrize("typed", ["2/30", "1332", "あ", "12"])
def test_what_is_no_date_is_refused(typed):
    with pytest.raises(Refusal):
        parse_typed_date(typed, CHRISTMAS)


def test_the_calendar_knows_closed_days_and_slots_and_works_by_keys(office, sit_down, qtbot):
    clerk = sit_down(office.on("2026-02-10").desk)
    on = date_field("on", "日", note=lambda day: "空2" if day.day == 12 else "")
    Form(clerk.window, "", [on], lambda work: on.value, saves=False)
    calendar = on.edit.open_calendar()
    assert calendar.closed(date(2026, 2, 11)) and not calendar.closed(date(2026, 2, 12))  # 建国記念の日
    assert calendar.note_on(date(2026, 2, 12)) == "空2" and not calendar.grab().isNull()
    for key in (Qt.Key.Key_Right, Qt.Key.Key_Right, Qt.Key.Key_Return):
        qtbot.keyClick(calendar.focusWidget(), key)
    assert on.value == date(2026, 2, 12)


def test_a_folded_field_opens_for_its_complaint_and_nothing_typed_is_lost(office, sit_down):
    clerk = sit_down(office.desk)
    name, digits = text_field("name", "氏名").required(), whole_field("digits", "桁数").rare()
    Form(clerk.window, "", [name, digits], lambda work: digits.value, saves=False)
    assert "必須" in clerk.text and not digits.widget.isVisible()
    clerk.type("佐藤")
    assert digits.widget.isVisible() and digits.complaint.isVisible() and name.value == "佐藤"


def test_a_form_grows_so_that_a_long_effect_hides_no_field(office, sit_down, qtbot):
    clerk, lines = sit_down(office.desk), whole_field("lines", "行数")
    last = text_field("last", "備考")
    form = Form(clerk.window, "", [lines, last], lambda work: lines.value, effect=lambda work, count: "行\n" * count)
    clerk.fill(lines="8")
    qtbot.wait(20)
    assert form.outcome.isVisible() and last.widget.visibleRegion().boundingRect() == last.widget.rect()
