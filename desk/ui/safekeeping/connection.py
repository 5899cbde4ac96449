"""The connection page: which server this computer uses."""

from contextlib import suppress
from urllib.parse import parse_qsl, quote, unquote, urlencode, urlsplit

from PySide6.QtWidgets import QWidget

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.operations.core.ledgers import default_location, needs_upgrade, open_ledger, remember_location
from desk.store.opening import ledger_exists
from desk.store.server_address import is_server, store_password, use_password, without_password
from desk.ui.widgets.basics import button, label, row, show_text
from desk.ui.widgets.dialogs import Dialog
from desk.ui.widgets.entry import Entry
from desk.ui.widgets.fields import Choice, code_field, password_field, path_field, whole_field


class ServerFields:
    def __init__(self) -> None:
        known = urlsplit(default_location() if is_server(default_location()) else "postgresql:///gas_desk")
        options, port = dict(parse_qsl(known.query)), 5432
        with suppress(ValueError):
            port = known.port or port
        modes = {
            "prefer": tr("Encrypted if the server offers it"),
            "require": tr("Always encrypted"),
            "verify-full": tr("Encrypted, and the certificate checked"),
        }
        self.host = code_field("host", tr("Server"), known.hostname or "")
        self.port = whole_field("port", tr("Port"), port).aside()
        self.database = code_field("database", tr("Database"), unquote(known.path[1:]))
        self.user = code_field("user", tr("Database role"), unquote(known.username or ""))
        self.password = password_field("password", tr("Password"))
        self.mode = Choice("sslmode", "TLS", modes.items(), options.pop("sslmode", None)).aside()
        self.root = path_field("sslrootcert", tr("Root certificate"), initial=options.pop("sslrootcert", "")).aside()
        self.more = code_field(
            "options", tr("Other options"), urlencode(options, quote_via=quote), "sslcert=…&sslkey=…"
        ).aside()
        self.parts = (self.host, self.port, self.database, self.user, self.password, self.mode, self.root, self.more)

    @property
    def location(self) -> str:
        if not self.host.value:
            raise Refusal("blank", "Enter the server's name or address.", field="host")
        host = f"[{self.host.value}]" if ":" in self.host.value else quote(self.host.value, safe="")
        options = {"sslmode": self.mode.value} | ({"sslrootcert": str(root)} if (root := self.root.optional) else {})
        query = "&".join(filter(None, (urlencode(options, quote_via=quote), self.more.value)))
        user, database = (quote(field.value, safe="") for field in (self.user, self.database))
        location = without_password(f"postgresql://{user}@{host}:{self.port.value}/{database}?{query}")
        if self.password.value:
            use_password(location, self.password.value)
        return location

    def keep_password(self) -> None:
        if self.password.value:
            store_password(self.location, self.password.value)


class ConnectionDialog(Dialog):
    def __init__(self, parent: QWidget | None) -> None:
        super().__init__(parent, tr("Connect to a server"))
        self.server = ServerFields()
        self.entry, self.outcome = Entry(self.server.parts, self.test), label(wrap=True)
        self.entry.on_change(self.outcome.hide)
        self.present(
            label(self.windowTitle(), "title"),
            label(
                tr("For several counters on one ledger. The password is kept in this computer's keyring."), wrap=True
            ),
            self.entry,
            self.outcome,
            self.entry.message,
            None,
            row(
                button(tr("Test the connection"), self.test, name="test"),
                None,
                button(tr("Use this server"), self.submit, main=True, name="save"),
                button(tr("Cancel"), self.reject),
            ),
            width=680,
            height=560,
        )
        self.entry.focus_first()

    def test(self) -> bool:
        self.entry.clear_complaints()
        try:
            text = tr("Connected. The database holds no ledger yet.")
            exists = ledger_exists(self.server.location)
            if exists and needs_upgrade(self.server.location):
                text = tr("Connected. The ledger is of an earlier version, and is upgraded when it is opened.")
            elif exists:
                with open_ledger(self.server.location) as desk:
                    text = tr(
                        "Connected to the ledger of {company}.", company=desk.read(lambda work: work.company.name)
                    )
        except Refusal as refusal:
            self.entry.complain(refusal)
            return False
        show_text(self.outcome, text, "good")
        return True

    def submit(self) -> None:
        try:
            if self.test():
                self.server.keep_password()
                remember_location(self.server.location)
                self.accept()
        except Refusal as refusal:
            self.entry.complain(refusal)
