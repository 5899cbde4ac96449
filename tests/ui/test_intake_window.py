import pytest
from PySide6.QtWidgets import QApplication, QFileDialog

from desk.ui.metering import reading_round
from desk.ui.shell.table_files import EXCEL, SHIFT_JIS
from tests.support.intake import BASIC, READINGS, Files
from tests.support.window import type_into


@pytest.fixture
def files(make_office, tmp_path):
    return Files(make_office(today="2026-05-11"), tmp_path)


@pytest.fixture
def street(files):
    rows = [f"{n},客{n},請求書,2026/4/10,{n}00,30,01,{n},A" for n in range(1, 6)]
    files.bring(
        "customers", f"{BASIC},前回使用量,順路,巡回順,メーター番号", *rows, "5,客5,請求書,2026/4/10,10,30,01,5,B"
    )
    return files


def save_as(monkeypatch, path, form):
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(path), form))


def run(clerk, button):
    clerk.press(button)
    clerk.wait_for_job()


def type_round(clerk, *texts):
    for text in texts:
        type_into(QApplication.focusWidget(), text)
        clerk.key("Return")


def start_round(clerk):
    page = clerk.window.show_screen("readings")
    clerk.key("Return")  # the route
    clerk.key("Return")  # the reading day
    return page


def usages(files):
    return [sum(period.usage for period in files.account(str(n)).unbilled) for n in range(1, 6)]


def test_a_route_is_typed_by_keyboard_alone(street, sit_down):
    clerk = sit_down(street.office.desk)
    page = start_round(clerk)
    type_round(clerk, "１２５", "22")
    assert "確認待ち" in clerk.text and page.tabs.tabText(2).endswith("(1)")
    clerk.key("Up")
    type_round(clerk, "222", "*", "", "515", "25")
    assert (usages(street), street.held) == ([25, 22, 30, 0, 30], {})
    assert "ここまで" in clerk.text
    clerk.key("Return")
    assert page.round.houses.current.account.number == "4"
    street.office.assert_sound()


def test_the_arrow_keys_move_through_the_routes(street, sit_down):
    street.bring("order", "お客さま番号,順路", "3,02")
    clerk = sit_down(street.office.desk)
    page = clerk.window.show_screen("readings")
    clerk.key("Down")
    assert [house.account.number for house in page.round.houses.values] == ["3"]


def test_what_is_not_an_index_stays_on_its_house_even_through_a_refresh(street, sit_down):
    clerk = sit_down(street.office.desk)
    page = start_round(clerk)
    type_round(clerk, "125", "2x2")
    clerk.window.refresh()
    assert (page.round.houses.current.account.number, page.round.index.edit.text()) == ("2", "2x2")
    assert usages(street) == [25, 0, 0, 0, 0]


def test_typing_runs_on_into_the_next_page_of_a_long_route(street, sit_down, monkeypatch):
    monkeypatch.setattr(reading_round, "PAGE", 2)
    clerk = sit_down(street.office.desk)
    start_round(clerk)
    type_round(clerk, "121", "222", "323", "424")
    assert usages(street) == [21, 22, 23, 24, 0]


def test_a_file_of_readings_is_checked_brought_in_and_reviewed(street, sit_down):
    clerk = sit_down(street.office.desk)
    page = clerk.window.show_screen("readings")
    page.tabs.setCurrentWidget(page.file)
    clerk.fill(path=street.write(READINGS, "1,2026/5/10,130", "2,2026/5/10,22", "3,2026/5/10,3300", "4,2026/5/10,4"))
    run(clerk, "check")
    assert usages(street) == [0] * 5 and len(page.file.problems.values) == 3
    run(clerk, "import")
    page.tabs.setCurrentWidget(page.review)
    clerk.press("review")
    clerk.save(index=222)
    clerk.task("held_reading")
    clerk.fill()
    clerk.save(confirmed=True)
    clerk.find("客4")
    assert "確認待ち" in clerk.text
    clerk.window.show_screen("readings")
    clerk.press("discard")
    clerk.save(reason="再検針する")
    assert (usages(street), street.held) == ([30, 22, 3000, 0, 0], {})


def test_a_route_gets_its_day_its_sheet_and_its_file(street, sit_down, monkeypatch):
    clerk = sit_down(street.office.desk)
    page = clerk.window.show_screen("readings")
    clerk.press("route")
    clerk.save(day=16, reader="森")
    assert page.round.routes.texts == [("01", "5/18 森")]
    run(clerk, "sheet")
    assert "客5" in clerk.take_papers()[0]
    save_as(monkeypatch, street.folder / "handheld", SHIFT_JIS)
    run(clerk, "handheld")
    assert "客5" in (street.folder / "handheld.csv").read_text("cp932")
    clerk.find("客2")
    clerk.choose("route")
    clerk.save(route="02", walk_order=7)
    assert (street.account("2").premises.route, street.account("2").premises.walk_order) == ("02", 7)


def test_moving_in_matches_columns_and_holds_to_the_control_totals(files, sit_down, monkeypatch):
    clerk = sit_down(files.office.desk)
    clerk.choose("move_in")
    page = clerk.page
    save_as(monkeypatch, files.folder / "template", EXCEL)
    run(clerk, "template")
    assert files.take("customers", files.folder / "template.xlsx").table.unknown == []
    clerk.fill(path=files.write("コード,氏名,前回検針日,前回指針", "1,<b>甲</b>,R8.4.10,1200"), rows=2)
    run(clerk, "check")
    assert page.tabs.currentWidget() is page.matching and not page.saving.isEnabled()
    clerk.fill(column0="お客さま番号")
    run(clerk, "check")
    assert page.sample.texts == [("2", "1", "<b>甲</b>", "2026/04/10", "1200", "")]
    before = files.operations
    clerk.press("import")
    assert clerk.dialog is None and files.operations == before
    clerk.fill(rows=1)
    run(clerk, "import")
    assert files.account("1").customer.name == "<b>甲</b>" and not page.saving.isEnabled()


def test_the_trial_month_shows_and_saves_the_differences(street, sit_down, monkeypatch):
    clerk = sit_down(street.office.desk)
    clerk.choose("trial")
    clerk.fill(path=street.write(f"{READINGS},請求額", "1,2026/5/10,130,7522", "2,2026/5/10,230,7520"))
    run(clerk, "check")
    assert [cells[3:6] for cells in clerk.page.mismatches.texts] == [["7,520", "7,522", "2"]]
    save_as(monkeypatch, street.folder / "differences.csv", EXCEL)
    run(clerk, "list")
    assert "7520,7522,2" in (street.folder / "differences.csv").read_text("utf-8")
    assert usages(street) == [0] * 5
