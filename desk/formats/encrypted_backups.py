"""An encrypted backup: a ZIP of the gzipped ledger under an age key, and that key under a passphrase.

Ordinary tools open one: `unzip F; age -d -i key.age ledger.age | gunzip > backup.sqlite`.
"""

import zipfile
import zlib
from pathlib import Path
from typing import BinaryIO

import pyrage

from desk.base.refusal import Refusal
from desk.formats.passphrases import unlock_secret

_KEY, _LEDGER = "key.age", "ledger.age"
_LARGEST_KEY = 4096
_GZIP = 31  # zlib's word for the gzip wrapper
_BLOCK = 2**20


class _Packing:
    """Reads a file as gzip, so that no unencrypted copy is made on the way."""

    def __init__(self, source: BinaryIO) -> None:
        self._source, self._packer, self._ready = source, zlib.compressobj(1, wbits=_GZIP), bytearray()
        self._ended = False
        self.given = 0

    def read(self, size: int) -> bytes:
        while len(self._ready) < size and not self._ended:
            block = self._source.read(_BLOCK)
            self._ready += self._packer.compress(block) if block else self._packer.flush()
            self._ended = not block
        data = bytes(self._ready[:size])
        del self._ready[:size]
        self.given += len(data)
        return data


class _Unpacking:
    def __init__(self, target: BinaryIO) -> None:
        self._target, self.unpacker = target, zlib.decompressobj(_GZIP)

    def write(self, data: bytes) -> int:
        self._target.write(self.unpacker.decompress(data))
        return len(data)

    def flush(self) -> None:
        self._target.flush()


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
                packed = _Packing(reader)
                pyrage.encrypt_io(packed, writer, [pyrage.x25519.Recipient.from_str(recipient)])
        with zipfile.ZipFile(target) as archive:
            whole = archive.testzip() is None and archive.getinfo(_LEDGER).file_size > packed.given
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
                unpacking = _Unpacking(writer)
                pyrage.decrypt_io(reader, unpacking, [identity])
        if not unpacking.unpacker.eof:
            raise EOFError
    except (zipfile.BadZipFile, KeyError, EOFError, RuntimeError, pyrage.DecryptError, zlib.error, OSError) as error:
        if isinstance(error, OSError) and error.errno:
            raise
        raise Refusal(
            "bad_backup", "{path} is damaged or is not a backup. Choose another.", path=locked, field="backup"
        ) from None


def _identity(locked_key: bytes, passphrase: str) -> object:
    try:
        return pyrage.x25519.Identity.from_str((unlock_secret(locked_key, passphrase) or b"").decode())
    except (pyrage.IdentityError, UnicodeError):
        raise Refusal("wrong_passphrase", "That is not this backup's passphrase.", field="passphrase") from None
