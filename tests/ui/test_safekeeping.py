import sys
from pathlib import Path

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QPushButton, QWidget

from desk.operations.core.ledgers import open_ledger
from desk.operations.safekeeping import shares
from desk.operations.safekeeping.daily_backups import back_up_daily, local_backups
from desk.store.copies import backup_folder
from desk.ui.app import prepare_application, run_window
from desk.ui.safekeeping.backups import DailyBackup
from desk.ui.window import MainWindow
from tests.support.staff import CLERK, MANAGER, PASSWORD, hire
from tests.support.window import Clerk, shown_text, type_into


@pytest.fixture
def live(make_office):
    office = make_office(mode="live", months=3)
    office.customer = office.open()
    office.location = office.desk.engine.location
    return office


def run_daily_backup(clerk: Clerk):
    daily = clerk.window.findChild(DailyBackup)
    daily.look()
    clerk.qtbot.waitUntil(lambda: daily.worker is None, timeout=60_000)


def test_the_window_backs_up_by_itself_and_says_when_it_cannot(live, sit_down):
    (in_the_way := backup_folder(live.location)).write_text("not a folder")
    clerk = sit_down(live.desk)
    assert "まだバックアップされていません" in clerk.text
    run_daily_backup(clerk)
    assert "自動バックアップが完了しませんでした" in clerk.text
    in_the_way.unlink()
    run_daily_backup(clerk)
    run_daily_backup(clerk)
    assert "バックアップ" not in shown_text(clerk.window.banners) and len(local_backups(live.location)) == 1


def test_the_backups_screen_saves_a_copy_and_sets_the_second_place(live, sit_down, tmp_path):
    (stick := tmp_path / "stick").mkdir()
    clerk = sit_down(live.desk)
    clerk.choose("backups")
    assert "ディスクが故障すると" in clerk.text
    for name, values in (
        ("elsewhere", {"to": stick}),
        ("second", {"folder": stick, "new_password": PASSWORD * 2, "again": PASSWORD * 2}),
    ):
        clerk.press(name)
        clerk.save(**values)
        clerk.wait_for_job()
        assert "点検しました" in clerk.text
        clerk.dialog.accept()
    assert sorted(path.suffix for path in stick.iterdir()) == [".sqlite", ".zip"]
    assert str(stick) in clerk.text and clerk.page.grid.texts[0][1] == "日次"
    clerk.press("stop")
    clerk.save()
    assert "ディスクが故障すると" in clerk.text


def test_a_ledger_on_a_share_is_warned_against(live, sit_down, monkeypatch):
    monkeypatch.setattr(shares, "_on_share", lambda location: True)
    assert "ネットワーク共有" in sit_down(live.desk).text


def test_on_a_full_disk_the_form_keeps_its_entries_and_saves_once_there_is_room(live, sit_down):
    clerk = sit_down(live.desk)
    clerk.choose("company")
    clerk.fill(address="見本県みなと市中央" * 30)
    engine = live.desk.engine
    engine.query("PRAGMA max_page_count = 1")  # SQLite's own full disk: the file may not grow
    with pytest.raises(Exception, match="空き"):
        while True:
            live.pay(live.customer, 1)
    clerk.press("save")
    assert "空きを作って" in clerk.text
    engine.query("PRAGMA max_page_count = 1000000")
    clerk.save()
    assert live.ask(lambda work: work.company.address) == "見本県みなと市中央" * 30
    live.assert_sound()


@pytest.fixture
def start_program(qtbot, monkeypatch):
    """Runs the whole program. Each step is text to wait for in the window in front, and what to do there."""
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)

    def start(location, *steps):
        app, left = prepare_application(), list(steps)

        def shown():
            return [widget for widget in app.topLevelWidgets() if widget.isVisible()]

        def step():
            front = QApplication.activeModalWidget() or next((w for w in shown() if isinstance(w, MainWindow)), None)
            if left and front and left[0][0] in shown_text(front):
                left.pop(0)[1](front)

        def give_up():
            for widget in shown():
                widget.close()

        timers = [QTimer(interval=20), QTimer(interval=60_000)]
        for timer, slot in zip(timers, (step, give_up), strict=True):
            timer.timeout.connect(slot)
            timer.start()
        status = run_window(location)
        for timer in timers:
            timer.stop()
        assert [text for text, _ in left] == []
        return status

    return start


def press(name, /, **values):
    def act(front):
        for key, value in values.items():
            type_into(front.findChild(QWidget, key), value)
        next(one for one in reversed(front.findChildren(QPushButton, name)) if one.isVisible()).click()

    return act


def leave(window):
    window.close()


def balance(office):
    with open_ledger(office.location) as desk:
        return desk.read(lambda work: work.account(office.customer).book.balance)


@pytest.mark.parametrize(
    ("spoil", "said"),
    [
        (lambda path: path.write_bytes(path.read_bytes()[:8192] + b"\xff" * 200_000), "台帳を開けません"),
        (Path.unlink, "バックアップが残っています"),
    ],
    ids=["damaged", "missing"],
)
def test_a_ledger_that_cannot_be_opened_leads_through_its_backup_to_the_counter(live, start_program, spoil, said):
    live.pay(live.customer, 500)
    hire(live)
    back_up_daily(live.desk)
    live.desk.close()
    spoil(Path(live.location))
    status = start_program(
        live.location,
        (said, press("restore")),
        ("最新のバックアップを選んで", press("save", name=CLERK, password="a guess")),
        ("違います", press("save", password=PASSWORD)),
        ("系列 02", press("save")),
        ("サインイン", press("save", name=CLERK, password=PASSWORD)),
        ("鈴木 翔（窓口担当）", leave),
    )
    assert (status, balance(live)) == (0, -500)


def test_a_manager_goes_back_to_a_backup_from_the_window(live, start_program):
    hire(live)
    back_up_daily(live.desk)
    live.pay(live.customer, 500)
    live.desk.close()
    sign_in = ("サインイン", press("save", name=MANAGER, password=PASSWORD))
    start_program(
        live.location,
        sign_in,
        ("高橋 恵（責任者）", lambda window: window.show_screen("backups")),
        ("毎日", press("restore")),
        ("この画面を閉じて", press("save")),
        ("最新のバックアップを選んで", press("save", name=MANAGER, password=PASSWORD)),
        ("元のファイルは", press("save")),
        sign_in,
        ("高橋 恵（責任者）", leave),
    )
    assert balance(live) == 0


def test_quitting_at_the_sign_in_shows_no_window(live, start_program):
    hire(live)
    assert start_program(live.location, ("サインイン", press("leave"))) == 1
