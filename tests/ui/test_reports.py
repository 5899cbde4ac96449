"""The customers and statistics screens, driven as a clerk would."""

import sqlite3
import threading
from contextlib import closing

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget
from python_calamine import CalamineWorkbook

from desk.operations.reports.lists import run_list
from tests.support.reading_pdf import pdf_text
from tests.support.reports import on_route
from tests.support.staff import CLERK, act_as, hire


@pytest.fixture
def clerk(make_office, sit_down):
    office = make_office(months=4)
    homes = ("青木", "3", {}), ("井上", "3", {"method": "invoice"}), ("上田", "4", {"confidential": True})
    accounts = [on_route(office, name, route, **details) for name, route, details in homes]
    for account, index in zip(accounts, (30, 20, 10), strict=True):
        office.on("2026-02-04").read(account, index)
    office.pay(accounts[1])
    clerk = sit_down(office.on("2026-03-02").desk)
    clerk.office, clerk.accounts = office, accounts
    return clerk


def settled(clerk):
    clerk.qtbot.waitUntil(lambda: not clerk.page.asker.busy)
    return clerk.page


def names(clerk):
    page = settled(clerk)
    return [cells[page.answer.columns.index("name")] for cells in page.grid.texts]


def tick(clerk, *texts):
    ticks = clerk.dialog.findChild(QListWidget)
    for text in texts:
        ticks.setCurrentItem(ticks.findItems(text, Qt.MatchFlag.MatchExactly)[0])
        clerk.activate()
        ticks.setFocus()
        clerk.key("Space")


def narrow(clerk, field, *ticked, **values):
    clerk.press("narrow")
    clerk.fill(field=field, **values)
    tick(clerk, *ticked)
    clerk.press("save")


def test_a_list_is_built_saved_and_taken_away(clerk, tmp_path, monkeypatch):
    threads = []
    monkeypatch.setattr(
        "desk.ui.reports.customers.run_list",
        lambda *given, **named: threads.append(threading.current_thread()) or run_list(*given, **named),
    )
    clerk.choose("customers")
    assert names(clerk) == ["青木", "井上", "上田"] and "(住所非公開)" in clerk.page.grid.texts[2]
    narrow(clerk, "検針順路")
    assert "1つ以上選んで" in clerk.text
    tick(clerk, "3")
    clerk.press("save")
    narrow(clerk, "使用量", least="２５")
    assert names(clerk) == ["青木"] and threading.main_thread() not in threads
    narrow(clerk, "使用量", most="20")
    assert "同時には成り立ちません" in clerk.text
    clerk.dialog.reject()
    narrow(clerk, "支払方法", "請求書")
    assert names(clerk) == [] and "両方に当てはまるものはありません" in clerk.text
    clerk.press("drop3")
    clerk.press("columns")
    tick(clerk, "ガス料金")
    clerk.press("save")
    clerk.press("save_list")
    clerk.save(name="3番の多い方")
    clerk.fill(list="入金一覧")
    assert names(clerk) == ["井上"]
    clerk.fill(list="3番の多い方")
    assert names(clerk) == ["青木"]

    clerk.press("export")
    clerk.save(path=tmp_path / "list")
    clerk.wait_for_job()
    assert CalamineWorkbook.from_path(tmp_path / "list.xlsx").get_sheet_by_index(0).to_python()[-1][-1] == 7_522
    clerk.press("print")
    clerk.wait_for_job()
    [printed] = clerk.take_papers()
    assert "25以上" in printed and "合計1件" in printed and "7,522" in printed
    clerk.press("open")
    assert clerk.page.account_id == clerk.accounts[0]


def test_labels_a_letter_and_a_bulk_change_are_each_previewed(clerk, tmp_path):
    clerk.choose("customers")
    settled(clerk)
    clerk.press("labels")
    clerk.save(first=12)
    clerk.wait_for_job()
    assert "1件は除きました" in clerk.text
    [labels] = clerk.take_papers()
    assert "青木" in labels and "上田" not in labels

    clerk.press("letter")
    clerk.fill(title="点検のお知らせ", text="{名前}様")
    clerk.press("save")
    assert "差し込める項目ではありません" in clerk.text
    clerk.save(text="{氏名}様のメーター{メーター番号}")
    clerk.wait_for_job()
    clerk.press("issue")
    clerk.save(folder=tmp_path)
    clerk.wait_for_job()
    assert "青木様のメーターM001" in pdf_text(next(tmp_path.glob("letter-*.pdf")).read_bytes())
    clerk.dialog.reject()

    settled(clerk)
    clerk.press("change_all")
    clerk.save(route="4")
    clerk.wait_for_job()
    assert "2件を変更します" in clerk.text and clerk.office.account(clerk.accounts[0]).premises.route == "3"
    clerk.press("go_ahead")
    clerk.save()
    clerk.wait_for_job()
    assert {clerk.office.account(one).premises.route for one in clerk.accounts} == {"4"}


def test_a_revealed_address_is_hidden_again_for_a_clerk(clerk):
    hire(clerk.office)
    clerk.choose("customers")
    clerk.fill(reveal=True)
    assert "みなと市栄町3番地" in settled(clerk).grid.texts[2]
    act_as(clerk.office, CLERK)
    clerk.window.refresh()
    assert "栄町3番地" not in str(clerk.page.grid.texts) + str(settled(clerk).grid.texts)


def test_a_figure_opens_its_list_and_each_sheet_prints(clerk, tmp_path):
    clerk.choose("statistics")
    clerk.fill(by="順路別")
    [grid] = settled(clerk).grids
    assert [cells[:3] for cells in grid.texts] == [
        ("3", "50", "13,075"),
        ("4", "10", "3,199"),
        ("合計", "60", "16,274"),
    ]
    grid.setCurrentIndex(grid.model().index(0, 8))  # the collection rate
    clerk.press("behind")
    assert names(clerk) == ["青木"]

    clerk.choose("statistics")
    for tab, wanted in enumerate(("16,274", "継続中", "月次の販売量", "正式な様式ではありません")):
        clerk.page.tabs.setCurrentIndex(tab)
        settled(clerk)
        clerk.press("print")
        clerk.wait_for_job()
        assert wanted in clerk.take_papers()[0]
    clerk.press("excel")
    clerk.save(path=tmp_path / "survey")
    clerk.wait_for_job()
    assert CalamineWorkbook.from_path(tmp_path / "survey.xlsx").get_sheet_by_index(0).to_python()[-1][-1] == 60

    clerk.press("export")
    clerk.save(path=tmp_path / "all")
    clerk.wait_for_job()
    with closing(sqlite3.connect(tmp_path / "all.sqlite")) as file:
        assert file.execute("SELECT SUM(total) FROM bills").fetchall() == [(16_274,)]
