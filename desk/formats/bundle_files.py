"""A bundle as it travels: a version line, a manifest line, the age-encrypted contents, and an HMAC of all three.

Age hides the contents but does not say who made them, since anyone with the public key can encrypt. The HMAC does, and
it is checked before a byte is decrypted.
"""

import gzip
import hashlib
import hmac
import os
import re
import secrets
import shutil
import zlib
from pathlib import Path
from typing import BinaryIO

import msgspec
import pyrage

from desk.base.parsing import narrow
from desk.base.refusal import Refusal
from desk.formats.disk import opened, replacing
from desk.formats.passphrases import unlock_secret
from desk.model.offices import ExchangeKey, Manifest

FORMAT = 1
SUFFIX = ".gasbundle"
_FIRST_LINE = re.compile(rb"GASDESK-BUNDLE ([0-9]{1,6})\n")
_LONGEST_MANIFEST = 2**20
_BLOCK = 2**20
_MAC_BYTES = hashlib.sha256().digest_size
_CODE_LETTERS = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"  # none that is mistaken for another


def new_key() -> ExchangeKey:
    return ExchangeKey(str(pyrage.x25519.Identity.generate()), secrets.token_hex(32))


def new_code() -> str:
    """79 bits, in groups that can be read out on the phone."""
    return "-".join("".join(secrets.choice(_CODE_LETTERS) for _ in range(4)) for _ in range(4))


def seal_key(key: ExchangeKey, code: str) -> bytes:
    return bytes(pyrage.passphrase.encrypt(msgspec.json.encode(key), _plain_code(code)))


def unseal_key(sealed: bytes, code: str) -> ExchangeKey:
    try:
        return msgspec.json.decode(unlock_secret(sealed, _plain_code(code)) or b"", type=ExchangeKey)
    except msgspec.DecodeError:
        raise Refusal(
            "wrong_code", "That is not this file's enrolment code. Check it with head office.", field="code"
        ) from None


def _plain_code(code: str) -> str:
    return re.sub(r"[\sー-]", "", narrow(code)).upper()


def seal(contents: Path, manifest: Manifest, key: ExchangeKey, path: Path) -> None:
    """`contents` is in a scratch folder, which is also used for the steps between."""
    packed, encrypted = contents.with_suffix(".gz"), contents.with_suffix(".age")
    with contents.open("rb") as plain, gzip.open(packed, "wb", compresslevel=1) as packing:
        shutil.copyfileobj(plain, packing, _BLOCK)
    contents.unlink()
    try:
        pyrage.encrypt_file(str(packed), str(encrypted), [pyrage.x25519.Identity.from_str(key.identity).to_public()])
    except pyrage.EncryptError as error:
        raise OSError(0, str(error)) from error
    heading = b"GASDESK-BUNDLE %d\n%b\n" % (FORMAT, msgspec.json.encode(manifest))
    with replacing(path) as scratch, scratch.open("wb") as file, encrypted.open("rb") as source:
        file.write(heading)
        file.write(_copy_and_sign(heading, source, encrypted.stat().st_size, file, key))


def read_manifest(path: Path) -> Manifest:
    """Not yet authenticated: enough to find the key, or to see that the bundle holds nothing new."""
    with opened(path) as file:
        return _heading(file, path)[1]


def unseal(path: Path, key: ExchangeKey, contents: Path) -> Manifest:
    """Writes the contents into a scratch folder, and returns the manifest that the key vouches for."""
    packed, encrypted = contents.with_suffix(".gz"), contents.with_suffix(".age")
    # What is decrypted is the copy that was checked, so the file may be replaced meanwhile.
    with encrypted.open("wb") as copy:
        manifest = _authenticate(path, key, copy)
    try:
        pyrage.decrypt_file(str(encrypted), str(packed), [pyrage.x25519.Identity.from_str(key.identity)])
        encrypted.unlink()
        with gzip.open(packed) as unpacking, contents.open("wb") as plain:
            shutil.copyfileobj(unpacking, plain, _BLOCK)
    except (pyrage.DecryptError, gzip.BadGzipFile, EOFError, zlib.error):
        raise damaged(path) from None
    return manifest


def is_whole(path: Path, key: ExchangeKey) -> bool:
    try:
        _authenticate(path, key, None)
    except Refusal:
        return False
    return True


def _authenticate(path: Path, key: ExchangeKey, copy: BinaryIO | None) -> Manifest:
    with opened(path) as file:
        heading, manifest = _heading(file, path)
        length = os.fstat(file.fileno()).st_size - len(heading) - _MAC_BYTES
        if not hmac.compare_digest(_copy_and_sign(heading, file, length, copy, key), file.read(_MAC_BYTES)):
            raise damaged(path)
    return manifest


def damaged(path: Path) -> Refusal:
    return Refusal(
        "damaged_bundle",
        "{file} is damaged, altered or only half copied. Nothing was imported. Copy it again, or ask for a new one.",
        file=path.name,
    )


def too_new(path: Path) -> Refusal:
    return Refusal(
        "newer_bundle",
        "{file} was written by a newer Gas Desk. Update this program, then import it again.",
        file=path.name,
    )


def _copy_and_sign(heading: bytes, source: BinaryIO, length: int, target: BinaryIO | None, key: ExchangeKey) -> bytes:
    mac = hmac.new(bytes.fromhex(key.signing), heading, "sha256")
    while length > 0 and (block := source.read(min(length, _BLOCK))):
        mac.update(block)
        if target:
            target.write(block)
        length -= len(block)
    return mac.digest()


def _heading(file: BinaryIO, path: Path) -> tuple[bytes, Manifest]:
    first = file.readline(32)
    version = _FIRST_LINE.fullmatch(first)
    if not version:
        raise damaged(path)
    if int(version[1]) > FORMAT:
        raise too_new(path)
    second = file.readline(_LONGEST_MANIFEST)
    try:
        return first + second, msgspec.json.decode(second, type=Manifest)
    except (msgspec.DecodeError, UnicodeDecodeError):
        raise damaged(path) from None
