"""Getting bytes on and off the disk: bounded reads, all-or-nothing writes, and file names from users' text."""

import errno
import os
import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from desk.base.atomic_files import publish, scratch_beside
from desk.base.refusal import Refusal

MAX_MEGABYTES = 100
_NAME_BYTES = 150
_SQLITE = b"SQLite format 3\0"
_RESERVED_ON_WINDOWS = re.compile(r"(CON|PRN|AUX|NUL|(COM|LPT)[0-9¹²³])\s*(\..*)?", re.IGNORECASE)


@contextmanager
def opened(path: Path) -> Iterator[BinaryIO]:
    try:
        with path.open("rb") as file:
            yield file
    except FileNotFoundError:
        raise Refusal("no_such_file", "There is no file {file}. Check its name and folder.", file=str(path)) from None
    except OSError as error:
        raise Refusal(
            "cannot_read",
            "{file} cannot be opened ({cause}). Close it in other programs and try again.",
            file=path.name,
            cause=error.strerror,
        ) from None


def read_file(path: Path) -> bytes:
    limit = MAX_MEGABYTES * 2**20
    with opened(path) as file:
        data = None if path.stat().st_size > limit else file.read(limit + 1)
    if data is None or len(data) > limit:
        raise Refusal(
            "file_too_large",
            "{file} is over {limit} MB. Split it into smaller files.",
            file=path.name,
            limit=MAX_MEGABYTES,
        )
    if not data:
        raise Refusal("empty_file", "{file} is empty.", file=path.name)
    return data


@contextmanager
def replacing(path: Path, *, spare_databases: bool = True) -> Iterator[Path]:
    """Gives a scratch path to write; it becomes `path` only if the block ends well, so no half file is ever seen."""
    if spare_databases:
        _require_no_database(path)
    written = False
    try:
        with scratch_beside(path) as scratch:
            yield scratch
            written = True
            publish(scratch, path)
    except OSError as error:
        raise _cannot_write(path, error, written=written) from None


def require_writable(path: Path) -> None:
    """For work that is saved before its file is written. Whatever is at the path stays as it is."""
    _require_no_database(path)
    try:
        if path.is_dir():
            raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR))
        with scratch_beside(path) as trial:
            trial.touch()
    except OSError as error:
        raise _cannot_write(path, error, written=False) from None


def require_new_file(path: Path) -> None:
    require_writable(path)
    if path.exists():
        raise Refusal("file_exists", "{path} already exists. Choose another name.", path=str(path), field="file")


def _require_no_database(path: Path) -> None:
    """A slip of the hand must not put a report in the place of a ledger or a backup."""
    with suppress(OSError):
        # One in use is known by its log: reading it here would release this process's locks on it.
        found = Path(f"{re.sub('-(wal|shm)$', '', str(path.resolve()))}-wal").exists()
        if not found and path.is_file():
            with path.open("rb") as file:
                found = file.read(len(_SQLITE)) == _SQLITE
        if found:
            raise Refusal("is_ledger", "{path} is a ledger or a backup. Choose another name.", path=str(path))


def _cannot_write(path: Path, error: OSError, *, written: bool) -> Refusal:
    """Being denied once the scratch file is written means that another program holds the file."""
    if error.errno in (errno.ENOSPC, errno.EFBIG):
        return Refusal(
            "cannot_write",
            "There is no room for {file}. Free some space on that disk, or choose another.",
            file=str(path),
        )
    if error.errno in (errno.EROFS, errno.EACCES) and not written:
        return Refusal(
            "cannot_write",
            "{file} could not be saved, as its folder is read-only. Allow writing there, or choose another folder.",
            file=str(path),
        )
    return Refusal(
        "cannot_write",
        "{file} could not be saved ({cause}). Close it if it is open in another program, or choose another folder.",
        file=str(path),
        cause=error.strerror,
    )


def write_file(path: Path, data: bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(data)


def safe_name(text: str) -> str:
    """One file name, valid on Windows and Linux, that cannot leave its folder. Add the suffix afterwards."""
    name = "".join("_" if c in '<>:"/\\|?*' or unicodedata.category(c) in ("Cc", "Cf", "Cs") else c for c in text)
    name = name.encode()[:_NAME_BYTES].decode(errors="ignore").strip(" .\u3000")
    return f"_{name}" if not name or _RESERVED_ON_WINDOWS.fullmatch(name) else name
