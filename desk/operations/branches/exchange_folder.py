"""One round of the exchange through a folder: a USB stick, or one that another program keeps in step."""

import os
import platform
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from desk.base.refusal import Refusal
from desk.formats.bundle_files import SUFFIX, is_whole, read_manifest
from desk.formats.disk import write_file
from desk.model.ids import COMPANY
from desk.model.offices import ExchangeFolder, ExchangeKey, Holdings, Manifest
from desk.operations.branches.receiving import Arrival, holds_nothing_new, import_bundle
from desk.operations.branches.sending import (
    acknowledged,
    bundle_name,
    exchange_key,
    give_news,
    manifest_for,
    write_bundle,
)
from desk.operations.core.desk import Desk
from desk.operations.core.ledgers import data_folder
from desk.operations.core.offices import partners
from desk.operations.core.operation import manager_operation
from desk.operations.core.progress import Progress, quietly
from desk.operations.core.work import Work

_LAST_STICK = "last-stick.txt"


@dataclass
class Round:
    imported: list[Arrival] = field(default_factory=list)
    written: list[Path] = field(default_factory=list)
    problems: list[Refusal] = field(default_factory=list)


def watched_folder(work: Work) -> Path | None:
    """That of this computer: the counters of one ledger need not all have it."""
    setting = work.record(ExchangeFolder, f"{work.site.site}/{platform.node()}")
    return Path(setting.path) if setting and setting.path else None


def last_stick() -> str:
    """The folder last exchanged through by hand on this computer, or blank."""
    with suppress(OSError, UnicodeError):
        return (data_folder() / _LAST_STICK).read_text("utf-8")
    return ""


def remember_stick(folder: Path) -> None:
    with suppress(Refusal, UnicodeError):
        write_file(data_folder() / _LAST_STICK, str(folder).encode())


@manager_operation
def watch_folder(work: Work, folder: Path | None) -> None:
    exchange_key(work)
    if folder:
        require_folder(folder)
    work.add(COMPANY, ExchangeFolder(work.site.site, platform.node(), str(folder.resolve()) if folder else ""))


def bundles_for_us(desk: Desk, folder: Path) -> list[Path]:
    require_folder(folder)
    site = desk.read(lambda work: work.site)
    return sorted(folder.glob(f"{site.company[:8]}-from-*-to-{site.site}{SUFFIX}"))


def preview_folder(desk: Desk, folder: Path, progress: Progress = quietly) -> Round:
    """What `exchange_through` would import and refuse."""
    desk.read(exchange_key)
    found = Round()
    for path in bundles_for_us(desk, folder):
        try:
            found.imported.append(import_bundle(desk, path, progress, preview=True))
        except Refusal as refusal:
            found.problems.append(refusal)
    return found


def exchange_through(desk: Desk, folder: Path, progress: Progress = quietly, *, day_closed: bool = False) -> Round:
    """Imports what is new, then writes what has changed. A refused bundle holds up no other."""
    done = Round()
    found: dict[int, Holdings] = {}
    for path in bundles_for_us(desk, folder):
        try:
            manifest = read_manifest(path)
            if not desk.read(holds_nothing_new, manifest):
                done.imported.append(import_bundle(desk, path, progress))
        except Refusal as refusal:
            done.problems.append(refusal)
            if refusal.code == "bundle_gap":
                # Its sender may have been restored too, and hold less than it once acknowledged.
                found[manifest.sender] = manifest.holdings

    def write(work: Work, receiver: int) -> None:
        base = acknowledged(work, receiver)
        manifest = manifest_for(work, receiver, base.shared_with(found.get(receiver, base)))
        path = folder / bundle_name(manifest)
        if not _is_there(manifest, exchange_key(work), path):
            done.written.append(write_bundle(work, manifest, path, progress))

    desk.do(give_news, day_closed=day_closed)
    for receiver in desk.read(partners):
        desk.read(write, receiver)
    return done


def _is_there(manifest: Manifest, key: ExchangeKey, path: Path) -> bool:
    """Whole, too: a stick may have been pulled out early."""
    with suppress(Refusal):
        return read_manifest(path) == manifest and is_whole(path, key)
    return False


def require_folder(folder: Path) -> None:
    if not os.path.isdir(folder):  # noqa: PTH112 - Path.is_dir raises for a folder out of reach
        raise Refusal(
            "no_folder",
            "There is no folder {path}. Plug in the stick, or choose another.",
            path=str(folder),
            field="folder",
        )
