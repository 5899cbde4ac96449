"""Getting bytes on and off the disk: bounded reads, all-or-nothing writes, and file names from users' text."""

import errno
import os
import re
import unicodedata
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from desk.model.refusal import Refusal

MAX_MEGABYTES = 100
_NAME_BYTES = 150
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
def replacing(path: Path) -> Iterator[Path]:
    """Gives a scratch path to write; it becomes `path` only if the block ends well, so no half file is ever seen."""
    scratch = path.parent / f".{uuid.uuid4().hex}.part"
    written = False
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield scratch
        written = True
        with scratch.open("r+b") as file:
            os.fsync(file.fileno())
        scratch.replace(path)
    except OSError as error:
        raise _cannot_write(path, error, written=written) from None
    finally:
        with suppress(OSError):
            scratch.unlink()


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
