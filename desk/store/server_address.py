"""A server's address, and its password, which is kept apart so that it reaches no file, log or message."""

from collections.abc import Iterator
from contextlib import contextmanager
from urllib.parse import parse_qsl, quote, unquote, urlencode, urlsplit

from desk.base.refusal import Refusal

_SERVICE = "gas-desk"
_passwords: dict[str, str] = {}  # given to this process, by address


def is_server(location: str) -> bool:
    """Any address counts, so that a mistyped one is refused rather than taken for a file name and shown."""
    return "://" in location


@contextmanager
def needs_driver() -> Iterator[None]:
    try:
        yield
    except ImportError:
        raise Refusal(
            "no_driver", 'A ledger on a server needs the PostgreSQL extra: pip install "psycopg[binary]" keyring'
        ) from None


def without_password(location: str) -> str:
    """Takes any password out of the address, and remembers it until the program ends."""
    try:
        parts = urlsplit(location)
    except ValueError:
        raise bad_address() from None
    credentials, _, host = parts.netloc.rpartition("@")
    user, _, password = credentials.partition(":")
    options = dict(parse_qsl(parts.query.replace("+", "%2B")))
    password = options.pop("password", unquote(password))
    if parts.scheme not in ("postgresql", "postgres"):
        raise bad_address()
    if "@" in parts.path or parts.fragment or not all(map(str.isidentifier, options)):
        raise bad_address()  # most likely a password whose / ? or # was not escaped
    query = f"?{urlencode(options, quote_via=quote)}" if options else ""
    plain = f"postgresql://{f'{user}@' if user else ''}{host}{parts.path}{query}"
    if password:
        _passwords[plain] = password
    return plain


def bad_address() -> Refusal:
    return Refusal("bad_address", "The server's address should look like postgresql://user@host:5432/database.")


def use_password(location: str, password: str) -> None:
    _passwords[location] = password


def password_for(location: str) -> str | None:
    """With None, libpq looks in its own places: PGPASSWORD and the password file."""
    if location not in _passwords:
        with needs_driver():
            import keyring

        try:
            _passwords[location] = keyring.get_password(_SERVICE, _account(location)) or ""
        except keyring.errors.KeyringError:
            _passwords[location] = ""
    return _passwords[location] or None


def store_password(location: str, password: str) -> None:
    with needs_driver():
        import keyring

    try:
        keyring.set_password(_SERVICE, _account(location), password)
    except keyring.errors.KeyringError:
        raise Refusal(
            "no_keyring",
            "This computer has no keyring for the password. Put it in PostgreSQL's password file (pgpass) and leave it blank here.",
            field="password",
        ) from None


def _account(location: str) -> str:
    return urlsplit(location).netloc
