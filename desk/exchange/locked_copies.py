"""An encrypted backup: a ZIP of the ledger under an age key, and that key under a passphrase.

Ordinary tools open one: `unzip F; age -d -i key.age ledger.age > backup.sqlite`.
"""

import zipfile
from pathlib import Path

import pyrage

from desk.model.refusal import Refusal

_KEY, _LEDGER = "key.age", "ledger.age"
_LARGEST_KEY = 4096


def new_key(passphrase: str) -> tuple[str, bytes]:
    """The public key, and the private one encrypted. Takes a second or two, on purpose."""
    identity = pyrage.x25519.Identity.generate()
    return str(identity.to_public()), pyrage.passphrase.encrypt(str(identity).encode(), passphrase)


def is_locked(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(4) == b"PK\x03\x04"


def lock(plain: Path, target: Path, recipient: str, locked_key: bytes) -> None:
    """Reads the result back, so that a failing stick is noticed on the day."""
    try:
        with zipfile.ZipFile(target, "w") as archive:
            archive.writestr(_KEY, locked_key)
            with plain.open("rb") as reader, archive.open(_LEDGER, "w", force_zip64=True) as writer:
                pyrage.encrypt_io(reader, writer, [pyrage.x25519.Recipient.from_str(recipient)])
        with zipfile.ZipFile(target) as archive:
            whole = archive.testzip() is None and archive.getinfo(_LEDGER).file_size > plain.stat().st_size
    except (pyrage.EncryptError, zipfile.BadZipFile):
        whole = False
    if not whole:
        raise Refusal(
            "bad_copy", "The encrypted copy could not be written whole. That disk may be full or failing; check it."
        )


def unlock(locked: Path, target: Path, passphrase: str) -> None:
    try:
        with zipfile.ZipFile(locked) as archive:
            with archive.open(_KEY) as key:
                identity = _identity(key.read(_LARGEST_KEY), passphrase)
            with archive.open(_LEDGER) as reader, target.open("wb") as writer:
                pyrage.decrypt_io(reader, writer, [identity])
    except (zipfile.BadZipFile, KeyError, EOFError, RuntimeError, pyrage.DecryptError, OSError) as error:
        if isinstance(error, OSError) and error.errno:
            raise
        raise Refusal(
            "bad_backup", "{path} is damaged or is not a backup. Choose another.", path=locked, field="backup"
        ) from None


def _identity(locked_key: bytes, passphrase: str) -> object:
    try:
        return pyrage.x25519.Identity.from_str(pyrage.passphrase.decrypt(locked_key, passphrase).decode())
    except (pyrage.DecryptError, pyrage.IdentityError, UnicodeError):
        raise Refusal("wrong_passphrase", "That is not this backup's passphrase.", field="passphrase") from None
