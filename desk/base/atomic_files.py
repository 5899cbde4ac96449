"""Writing a file whole or not at all: it is built under a scratch name, and given its own when it is finished."""

import os
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_ABANDONED_AFTER = 24 * 3600  # seconds
_swept: dict[Path, float] = {}


@contextmanager
def scratch_beside(target: Path, companions: tuple[str, ...] = ()) -> Iterator[Path]:
    """A name to build a file under. Whatever has that name afterwards, bare or with a companion's suffix, is removed."""
    target.parent.mkdir(parents=True, exist_ok=True)
    _remove_abandoned(target.parent)
    scratch = target.parent / f".gas-desk-{uuid.uuid4().hex}.part"
    try:
        yield scratch
    finally:
        for suffix in ("", *companions):
            with suppress(OSError):
                Path(f"{scratch}{suffix}").unlink()


def publish(scratch: Path, target: Path) -> None:
    """Gives a finished file its name, in a way that outlasts a power cut."""
    with scratch.open("r+b") as file:
        os.fsync(file.fileno())
    scratch.replace(target)
    with suppress(OSError):  # Windows cannot open a folder
        folder = os.open(target.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def _remove_abandoned(folder: Path) -> None:
    """At most once an hour, so that a run of many files does not list their folder for each."""
    now = time.time()
    if now - _swept.get(folder, 0) < 3600:
        return
    _swept[folder] = now
    with suppress(OSError):
        for left in folder.glob(".gas-desk-*.part*"):
            with suppress(OSError):
                if now - left.stat().st_mtime > _ABANDONED_AFTER:
                    left.unlink()
