"""The backups that make themselves: one a day beside the ledger, and an encrypted copy in a second place."""

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from msgspec import Struct

from desk.base import clock
from desk.base.display import long_date
from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.formats.disk import safe_name
from desk.model.ids import COMPANY
from desk.model.safekeeping import SecondPlace
from desk.operations.core.desk import Desk
from desk.operations.core.operation import manager_operation, require_manager, role_of
from desk.operations.core.progress import Progress, quietly
from desk.operations.core.work import Work
from desk.operations.safekeeping.backups import write_compact_backup
from desk.operations.staff.signing_in import plain_secret
from desk.store.copies import backup_folder, publish, scratch_beside, time_stamp
from desk.store.opening import is_file_ledger

_NAME = re.compile(r"(daily|upgrade-from-\d+)-(\d{8}-\d{6})(-.+)?\.(sqlite|zip)")
# The latest backup of each of so many of these periods is kept.
_KEPT = (("%Y%m%d%H%M%S", 2), ("%Y%m%d", 7), ("%G%V", 4), ("%Y%m", 6))
_UPGRADES_KEPT = 1  # each is as large as the ledger
_OLD_AFTER = 3  # days; Friday's backup is not old on Monday
_SHORTEST_PASSPHRASE = 12
_LAST_COPY = "last-second-copy"  # a file naming it, so that a banner need not wait for a slow or absent disk


class Backup(Struct, frozen=True):
    path: Path
    at: datetime
    size: int

    @property
    def before_upgrade(self) -> bool:
        return self.path.name.startswith("upgrade")


def backups_in(folder: Path) -> list[Backup]:
    """Those that this program named, the latest first."""
    found = []
    with suppress(OSError):
        for path in folder.iterdir():
            with suppress(OSError, ValueError):
                found.append(Backup(path, _moment(path.name), path.stat().st_size))
    return sorted(found, key=lambda backup: backup.at, reverse=True)


def _moment(name: str) -> datetime:
    match = _NAME.fullmatch(name)
    return datetime.strptime(match[2] if match else "", "%Y%m%d-%H%M%S").replace(tzinfo=clock.JAPAN)


def local_backups(location: str) -> list[Backup]:
    return backups_in(backup_folder(location))


def keeps_backups(work: Work) -> bool:
    return work.site.mode == "live" and is_file_ledger(work.queries.engine.location)


def second_place(work: Work) -> SecondPlace | None:
    place = work.record(SecondPlace, str(work.site.site))
    return place if place and place.folder else None


def _owner(work: Work) -> str:
    """Ends each file's name, so that offices can share a folder and rotation never touches another ledger's."""
    return f"-{safe_name(work.site.company[:8])}-{work.site.site}"


def _own(work: Work, folder: Path) -> list[Backup]:
    return [backup for backup in backups_in(folder) if backup.path.stem.endswith(_owner(work))]


def _latest(work: Work) -> Backup | None:
    """One dated in the future, by a wrong clock, does not excuse today's."""
    own = _own(work, backup_folder(work.queries.engine.location))
    return next((backup for backup in own if backup.at.date() <= clock.today()), None)


def last_second_copy(work: Work) -> datetime | None:
    place = second_place(work)
    with suppress(OSError, ValueError):
        copy = Path((backup_folder(work.queries.engine.location) / _LAST_COPY).read_text("utf-8"))
        if place and copy.parent == Path(place.folder):
            return _moment(copy.name)
    return None


def backup_due(work: Work) -> bool:
    if not keeps_backups(work):
        return False
    latest = _latest(work)
    if latest is None or latest.at.date() < clock.today():
        return True
    return bool(second_place(work)) and last_second_copy(work) != latest.at


def backup_warnings(work: Work) -> list[str]:
    if not keeps_backups(work) or not work.queries.has_accounts():
        return []
    latest, copied, warnings = _latest(work), last_second_copy(work), []
    if latest is None:
        warnings.append(tr("This ledger has not been backed up yet."))
    elif _is_old(latest.at):
        warnings.append(tr("The last backup was on {day}. Make one under Backups.", day=long_date(latest.at.date())))
    if (place := second_place(work)) and (copied is None or _is_old(copied)):
        warnings.append(tr("There is no recent encrypted copy in {folder}.", folder=place.folder))
    return warnings


def _is_old(at: datetime) -> bool:
    return (clock.today() - at.date()).days > _OLD_AFTER


def back_up_daily(desk: Desk, progress: Progress = quietly, *, again: bool = False) -> Path:
    """Does what is still to do today. Any role may: the copies go only where a manager has said."""
    desk.read(role_of)
    if not is_file_ledger(desk.engine.location):
        raise Refusal("not_a_file", "A ledger on a server has no backup folder of its own. Name a place with --to.")
    folder, latest = backup_folder(desk.engine.location), desk.read(_latest)
    if again or latest is None or latest.at.date() < clock.today():
        made = folder / f"daily-{time_stamp()}{desk.read(_owner)}.sqlite"
        write_compact_backup(desk, made, progress)
    else:
        made = latest.path
    _remove(surplus(desk.read(_own, folder)), made)
    _remove([backup for backup in backups_in(folder) if backup.before_upgrade][_UPGRADES_KEPT:], made)
    if place := desk.read(second_place):
        copy = _copy_out(made, place)
        _remove(surplus(desk.read(_own, copy.parent)), copy)
    return made


def _copy_out(backup: Path, place: SecondPlace) -> Path:
    from desk.formats.encrypted_backups import lock

    copy = _reachable(Path(place.folder)) / f"{backup.stem}.zip"
    with scratch_beside(copy) as scratch:
        lock(backup, scratch, place.recipient, place.locked_key)
        publish(scratch, copy)
    with suppress(OSError):
        (backup.parent / _LAST_COPY).write_text(str(copy), "utf-8")
    return copy


def _reachable(folder: Path) -> Path:
    """It is never made: with the stick unplugged, that would put the copies back on this computer."""
    with suppress(OSError, ValueError):
        if folder.is_dir():
            return folder
    raise Refusal(
        "no_second_place",
        "The folder {folder} for encrypted copies cannot be reached. Plug its disk in, or choose another.",
        folder=folder,
        field="folder",
    )


def surplus(backups: Sequence[Backup]) -> list[Backup]:
    """Of backups listed latest first. Periods without one do not count, so a long closure costs none."""
    kept = set()
    for period, count in _KEPT:
        latest: dict[str, Backup] = {}
        for backup in backups:
            latest.setdefault(backup.at.strftime(period), backup)
        kept.update(list(latest.values())[:count])
    return [backup for backup in backups if backup not in kept]


def _remove(backups: Sequence[Backup], spared: Path) -> None:
    for backup in backups:
        if backup.path != spared:
            with suppress(OSError):
                backup.path.unlink()


def check_second_place(work: Work, folder: Path, passphrase: str) -> None:
    require_manager(work)
    _reachable(folder)
    if len(plain_secret(passphrase)) < _SHORTEST_PASSPHRASE:
        raise Refusal(
            "weak_password",
            "A passphrase needs at least {length} characters.",
            length=_SHORTEST_PASSPHRASE,
            field="new_password",
        )
    if folder.resolve() == backup_folder(work.queries.engine.location).resolve():
        raise Refusal("same_place", "Choose a folder on another disk than the ledger's.", field="folder")


def choose_second_place(desk: Desk, folder: Path, passphrase: str, progress: Progress = quietly) -> Path:
    """Makes the key, which takes seconds and so is done outside the write, and then the first copy."""
    from desk.formats.encrypted_backups import new_key

    desk.read(check_second_place, folder, passphrase)
    desk.do(set_second_place, str(folder.resolve()), *new_key(plain_secret(passphrase)))
    return back_up_daily(desk, progress, again=True)


@manager_operation
def set_second_place(work: Work, folder: str = "", recipient: str = "", locked_key: bytes = b"") -> None:
    """With no folder, the copies stop."""
    work.add(COMPANY, SecondPlace(work.site.site, folder, recipient, locked_key))
