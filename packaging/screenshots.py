"""Takes the pictures of the manual and the README from a practice company: `python packaging/screenshots.py`.

A page asks for images/screen-KEY.png, command-KEY.png or action-KEY.png, where KEY is the feature's key.
With `--all FOLDER`, every screen and form goes to that folder instead, for looking through.
"""

import argparse
import json
import os
import re
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import date
from functools import partial
from pathlib import Path

from PIL import Image
from PySide6.QtCore import QEvent, QSize
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog, QWidget

from desk.model.billing import Bill
from desk.operations.core.desk import Desk
from desk.operations.core.ledgers import open_ledger
from desk.operations.practice.building import build_demo
from desk.operations.printing.pdfs import pdf_of
from desk.operations.staff.own_name import UNNAMED
from desk.rules.account import Account
from desk.ui.app import prepare_application
from desk.ui.printing.pdf_loading import load_pdf
from desk.ui.reports.asking import Asker
from desk.ui.shell.account_page import AccountPage
from desk.ui.shell.jobs import Job
from desk.ui.window import MainWindow

ROOT = Path(__file__).resolve().parent.parent
MANUAL = ROOT / "resources" / "manual"
DAY = date(2026, 5, 20)
_LEAVES_THE_WINDOW = ("quit", "lock", "switch_user", "practice_branch")


class Tour:
    """Brings any screen, form or tab of the window to the front, by name."""

    def __init__(self, desk: Desk, size: QSize | None = None) -> None:
        prepare_application()
        desk.actor = UNNAMED
        self.window = window = MainWindow(desk)
        window.resize(size or QSize(1366, 730))
        window.show()
        accounts = desk.read(lambda work: work.accounts(work.queries.ids_where()))
        # Warned customers first: their pages have the most to show.
        self.accounts = sorted(
            accounts,
            key=lambda one: (one.status != "active", bool(one.arrears.holds), not one.arrears.sent, not one.book.owed),
        )
        window.open_account(self.accounts[0].id)
        assert isinstance(window.page, AccountPage)
        self.page = window.page
        self.stops: dict[str, Callable[[], object]] = {
            f"screen-{screen.key}": partial(self._screen, screen.key) for screen in window.screens
        }
        self.stops["screen-account"] = partial(self._tab, 0)
        self.stops |= {f"tab-{at}": partial(self._tab, at) for at in range(1, self.page.tabs.count())}
        for command in window.commands:
            if command.key not in _LEAVES_THE_WINDOW and desk.read(command.when):
                self.stops[f"command-{command.key}"] = partial(command.run, window)
        for action in self.page.offered:
            if account := next(filter(action.when, self.accounts), None):
                self.stops[f"action-{action.key}"] = partial(self._action, account, action.key)

    def _screen(self, key: str) -> None:
        self.window.show_screen(key)

    def _tab(self, at: int) -> None:
        self.window.open_account(self.accounts[0].id)
        self.page.tabs.setCurrentIndex(at)

    def _action(self, account: Account, key: str) -> None:
        self.window.open_account(account.id)
        self.page.run_action(key)

    def _dialogs(self) -> list[QDialog]:
        return [dialog for dialog in self.window.findChildren(QDialog) if dialog.isVisible()]

    def _asking(self) -> bool:
        return any(asker.busy for asker in self.window.findChildren(Asker))

    @contextmanager
    def at(self, name: str) -> Iterator[QWidget]:
        self.stops[name]()
        QApplication.processEvents()
        while any(isinstance(dialog, Job) for dialog in self._dialogs()) or self._asking():
            QTest.qSleep(10)
            QApplication.processEvents()
        QApplication.processEvents()
        yield next(reversed(self._dialogs()), self.window)
        while dialogs := self._dialogs():
            dialogs[-1].done(0)
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def shrink(path: Path) -> None:
    """A quarter of the bytes, for pictures that ship in the wheel."""
    Image.open(path).convert("RGB").quantize(128, dither=Image.Dither.NONE).save(path, optimize=True)


def shoot(tour: Tour, name: str, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    with tour.at(name) as widget:
        widget.grab().save(str(folder / f"{name}.png"))
    shrink(folder / f"{name}.png")


def shoot_bill(desk: Desk, account: Account, path: Path) -> None:
    bill = desk.read(lambda work: work.facts(Bill, account.id))[-1]
    path.parent.mkdir(exist_ok=True)
    load_pdf(desk.read(pdf_of, account.id, bill)).render(0, QSize(992, 1403)).save(str(path))
    page = Image.open(path).convert("RGBA")
    Image.alpha_composite(Image.new("RGBA", page.size, "white"), page).save(path)
    shrink(path)


def wanted() -> set[str]:
    return {
        name for page in MANUAL.glob("*.md") for name in re.findall(r"\(images/(\S+)\.png\)", page.read_text("utf-8"))
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--all", type=lambda given: Path(given).resolve(), metavar="FOLDER")
    everything = parser.parse_args().all
    with tempfile.TemporaryDirectory() as folder:
        os.environ |= {"XDG_DATA_HOME": folder}
        os.chdir(folder)  # so that no picture shows a path of this computer
        Path("screen.json").write_text(json.dumps({"screens": [{"name": "counter", "width": 1366, "height": 768}]}))
        if os.environ.get("QT_QPA_PLATFORM", "offscreen") == "offscreen":  # whose own screen would cut the forms off
            os.environ["QT_QPA_PLATFORM"] = "offscreen:configfile=screen.json"
        os.environ.setdefault("QT_LOGGING_RULES", "default.warning=false")
        os.environ.setdefault("GAS_DESK_LANGUAGE", "ja")
        build_demo("practice.sqlite", 300, 13, today=DAY)
        with open_ledger("practice.sqlite") as desk:
            tour = Tour(desk)
            for name in tour.stops if everything else sorted(wanted()):
                shoot(tour, name, everything or MANUAL / "images")
            if not everything:
                shoot_bill(desk, tour.accounts[0], ROOT / "docs" / "images" / "bill.png")
            tour.window.close()
        os.chdir(ROOT)


if __name__ == "__main__":
    main()
