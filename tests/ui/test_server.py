"""The window on a server: connecting, following other counters, and losing the connection."""

from urllib.parse import urlsplit

import keyring
import pytest
from keyring.backend import KeyringBackend

from desk.operations.core.ledgers import data_folder, default_location, open_ledger
from desk.operations.money.payments import record_payment
from desk.ui.shell.feature import OPEN_NEXT
from tests.support.engines import needs_server
from tests.support.office import Office
from tests.support.server import Server, programs
from tests.support.window import shown_text

pytestmark = [needs_server, pytest.mark.skipif(not programs(), reason="PostgreSQL's server programs are not installed")]


class Keyring(KeyringBackend):
    priority = 1

    def __init__(self):
        self.kept = {}

    def get_password(self, service, username):
        return self.kept.get(username)

    def set_password(self, service, username, password):
        self.kept[username] = password


@pytest.fixture
def server():
    with Server(durable=False) as running:
        yield running


@pytest.fixture
def ring():
    before, own = keyring.get_keyring(), Keyring()
    keyring.set_keyring(own)
    yield own
    keyring.set_keyring(before)


def test_moving_to_a_server_and_connecting_to_it(office, sit_down, server, ring):
    office.open()
    details = {
        "host": "127.0.0.1",
        "port": server.port,
        "database": "postgres",
        "user": "postgres",
        "password": "ひみつ",
    }
    clerk = sit_down(office.desk)
    clerk.choose("connect")
    clerk.fill(**details | {"database": "mistyped"})
    clerk.press("test")
    assert "サーバーに接続できません" in clerk.text and "mistyped" in clerk.text
    clerk.fill(**details)
    clerk.press("test")
    assert "まだ台帳がありません" in clerk.text
    clerk.dialog.reject()

    clerk.choose("move")
    clerk.save(**details)
    clerk.wait_for_job()
    assert "すべての表が一致" in clerk.text
    clerk.dialog.accept()
    assert clerk.window.property(OPEN_NEXT) == default_location()
    assert urlsplit(default_location()).port == server.port and list(ring.kept.values()) == ["ひみつ"]
    assert not any("ひみつ".encode() in file.read_bytes() for file in data_folder().rglob("*") if file.is_file())
    with open_ledger(default_location()) as desk:
        assert desk.read(lambda work: work.queries.has_accounts())


def test_two_clerks_and_a_lost_connection(sit_down, server):
    office = Office(server.address)
    account = office.open()
    office.on("2026-02-04").read(account, 10)
    clerk = sit_down(office.desk)
    clerk.window.open_account(account)
    with office.desk.another() as other:
        other.do(record_payment, account, 199)
        clerk.qtbot.waitUntil(lambda: "3,000円" in clerk.text, timeout=20_000)
        clerk.choose("pay")
        other.do(record_payment, account, 1000)
    form = clerk.dialog
    clerk.fill(yen=500)
    clerk.press("save")
    assert clerk.dialog is form and "2,000円" in shown_text(clerk.page)

    server.kill()
    clerk.press("save")
    clerk.window.follow_ledger()
    assert clerk.dialog is form and "サーバーに接続できません" in clerk.text
    assert "サーバーに接続できません" in shown_text(clerk.window.banners)
    server.start()
    clerk.press("save")
    assert clerk.dialog is not form and office.balance(account) == 1500
    assert "サーバーに接続できません" not in shown_text(clerk.window.banners)
    clerk.window.close()
    office.desk.close()
