"""Makes a working ledger from a backup."""

from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path

from msgspec import DecodeError, Struct

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.formats.disk import safe_name
from desk.model.audit import Site
from desk.model.ids import COMPANY, make_id
from desk.model.safekeeping import Restored
from desk.operations.core.desk import Desk
from desk.operations.core.ledgers import data_folder, open_ledger
from desk.operations.core.operation import require_manager, require_writer
from desk.operations.core.progress import Progress, quietly
from desk.operations.core.work import Work
from desk.operations.safekeeping.moving import copy_across
from desk.operations.safekeeping.verifying import rebuild_derived, verify
from desk.operations.staff.signing_in import as_actor, has_staff, identify, plain_secret
from desk.store.compact import expand, format_of, is_compact
from desk.store.copies import copy_ledger, publish, require_unused, scratch_beside, set_aside
from desk.store.opening import is_file_ledger, ledger_exists, open_engine, require_vacant, shown_location
from desk.store.server_address import is_server
from desk.store.sqlite import SqliteEngine
from desk.store.upgrading import upgrade

Credentials = Callable[[], tuple[str, str]]  # a name and a password; called only if there are staff accounts
DAMAGE = ("corrupt", "not_a_ledger", "not_set_up")  # the refusals that a restore is the answer to
_LAST_EPOCH = 99


class Restoration(Struct, frozen=True):
    location: str
    epoch: int
    last_entry: str  # when this office last wrote before the backup
    set_aside: Path | None

    def __str__(self) -> str:
        done = tr(
            "Restored {path}. The backup's last entry is of {when}: enter again whatever was done after it. "
            "New numbers carry series {epoch}, so none is used twice. "
            "If a debit or card request was sent since, read its result before you make another.",
            path=self.location,
            when=self.last_entry[:16].replace("T", " ") or "-",
            epoch=f"{self.epoch:02}",
        )
        kept = tr("The file that was there is kept as {path}.", path=self.set_aside) if self.set_aside else ""
        return f"{done}\n{kept}".strip()


def restore(
    backup: Path,
    location: str,
    progress: Progress = quietly,
    *,
    replace: bool = False,
    after_epoch: int = 0,
    credentials: Credentials = lambda: ("", ""),
    passphrase: Callable[[], str] = lambda: "",
) -> Restoration:
    """All or nothing, in a new epoch above `after_epoch` and any that this computer or the backup's folder knows of.

    With `replace`, a file already at `location` is renamed, never deleted.
    """
    on_server, location = is_server(location), shown_location(location)
    _require_room(backup, location, replace)
    with scratch_beside(data_folder() / "restored" if on_server else Path(location)) as scratch:
        _unpack(backup, scratch, passphrase, progress)
        was = _upgrade(scratch, backup, progress)
        with open_ledger(str(scratch)) as desk:
            _require_sound(desk, backup, progress)
            _admit(desk, credentials)
            site = desk.read(lambda work: work.site)
            known = max(after_epoch, _release(location, site, credentials, progress))
            restored = Restored(backup.name, make_id(site.site, site.epoch, site.last_operation))
            last = desk.read(lambda work: work.log.operations([restored.last_operation]))
            epoch = desk.do(_begin_epoch, restored, known, backup.parent)
            with desk.engine.writing():  # only now, since the lost ledger has used the old epoch's next numbers
                desk.run_upgrade_steps(was)
            if on_server:
                copy_across(desk, location, progress)
        aside = None
        if not on_server:
            _require_room(backup, location, replace)
            aside = set_aside(location)
            publish(scratch, Path(location))
    return Restoration(location, epoch, next((one.at for one in last.values()), ""), aside)


def _require_room(backup: Path, location: str, replace: bool) -> None:
    if is_server(location):
        require_vacant(location)
    elif not is_file_ledger(location) or (ledger_exists(location) and Path(location).is_dir()):
        raise Refusal("not_a_file", "A backup is restored to a file. Give the new ledger's file name.")
    if not ledger_exists(str(backup)) or not backup.is_file():
        raise Refusal(
            "no_such_file", "There is no file {file}. Check its name and folder.", file=backup, field="backup"
        )
    if ledger_exists(location):
        if not replace or backup.samefile(location):
            raise Refusal(
                "ledger_exists",
                "{path} already exists, and was left as it is. Restore under another name, or add --replace.",
                path=location,
            )
        require_unused(location)


def _unpack(backup: Path, scratch: Path, passphrase: Callable[[], str], progress: Progress) -> None:
    from desk.formats.encrypted_backups import is_locked, unlock

    try:
        if is_locked(backup):
            with scratch_beside(scratch) as plain:
                unlock(backup, plain, plain_secret(passphrase()))
                _as_ledger(str(plain), scratch, progress)
        else:
            _as_ledger(str(backup), scratch, progress)
    except Refusal as refusal:
        raise (_bad_backup(backup) if refusal.code in DAMAGE else refusal) from None


def _as_ledger(backup: str, scratch: Path, progress: Progress) -> None:
    if not is_compact(backup):
        copy_ledger(backup, scratch, progress, as_backup=False)
        return
    with closing(SqliteEngine(str(scratch), create=True, version=format_of(backup))) as engine, engine.writing():
        expand(backup, engine, progress)


def _upgrade(scratch: Path, backup: Path, progress: Progress) -> int:
    """The format that the backup had."""
    try:
        with closing(open_engine(str(scratch))) as engine:
            was = engine.version
            upgrade(engine, None, progress)
    except Refusal as refusal:
        if refusal.code == "newer_ledger":
            refusal.facts["path"] = str(backup)
        raise (_bad_backup(backup) if refusal.code in DAMAGE else refusal) from None
    return was


def _require_sound(desk: Desk, backup: Path, progress: Progress) -> None:
    """The facts must be whole. What is derived from them is simply made again."""
    try:
        if verify(desk, progress):
            rebuild_derived(desk, progress)
            if verify(desk, progress):
                raise _bad_backup(backup)
    except (Refusal, DecodeError, KeyError, StopIteration) as error:
        if isinstance(error, Refusal) and error.code in ("disk_full", "read_only"):
            raise
        raise _bad_backup(backup) from error


def _bad_backup(path: Path) -> Refusal:
    return Refusal("bad_backup", "{path} is damaged or is not a backup. Choose another.", path=path, field="backup")


def _admit(desk: Desk, credentials: Credentials) -> None:
    """A manager's recovery code will do for a password, which may have been another one at the time."""
    if desk.read(has_staff):
        name, secret = credentials()
        with suppress(Refusal):
            desk.actor = as_actor(desk.read(identify, name, secret, "recovery"))
            return
        desk.actor = as_actor(desk.read(identify, name, secret))


def _release(location: str, site: Site, credentials: Credentials, progress: Progress) -> int:
    """The epoch of the ledger about to be replaced, if it can be read. Giving up a sound one needs its manager."""
    if not ledger_exists(location):
        return 0
    epoch = 0
    try:
        with open_ledger(location, progress) as desk:
            present = desk.read(lambda work: work.site)
            epoch = present.epoch if (present.company, present.site) == (site.company, site.site) else 0
            if desk.read(has_staff) and not verify(desk, progress):
                _admit(desk, credentials)
                desk.read(require_manager)
    except Refusal as refusal:
        if refusal.code not in (*DAMAGE, "newer_ledger"):  # the latter, to go back on an upgrade
            raise
    except (DecodeError, KeyError):
        pass  # damage that SQLite cannot see
    return epoch


def _begin_epoch(work: Work, restored: Restored, known: int, beside: Path) -> int:
    require_writer(work)
    site = work.site
    site.epoch = _claim_epoch(site, max(known, site.epoch), beside)
    site.last_id = site.last_account = site.last_operation = 0
    site.last_hash = ""
    work.kind = "restore_backup"
    work.add(COMPANY, restored)
    return site.epoch


def _claim_epoch(site: Site, known: int, beside: Path) -> int:
    """Each restore leaves an empty file on this computer and beside the backup, for the next one to find."""
    folders = (data_folder() / "epochs", beside / ".gas-desk-epochs")
    office = f"{safe_name(site.company)}-{site.site}"
    for folder in folders:
        with suppress(OSError):
            known = max([known, *(int(mark.name[-2:]) for mark in folder.glob(f"{office}-[0-9][0-9]"))])
    if known >= _LAST_EPOCH:
        raise Refusal("no_epoch", "This office has used all 99 number series. Carry on as a newly enrolled office.")
    for folder in folders:
        with suppress(OSError):  # a backup on a locked stick must still restore
            folder.mkdir(parents=True, exist_ok=True)
            (folder / f"{office}-{known + 1:02}").touch()
    return known + 1
