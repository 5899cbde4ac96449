"""Notices a ledger file on a network share, where SQLite's locks cannot be trusted."""

import os
import re
import sys
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path, PurePath, PurePosixPath

from desk.base.language import tr
from desk.store.opening import is_file_ledger

_NETWORK_KINDS = re.compile(r"nfs\d?|cifs|smb\w*|9p|afs|ceph|davfs|vboxsf|(fuse\.)?(sshfs|glusterfs|gvfsd-fuse|rclone)")
_DRIVE_REMOTE = 4


def share_warning(location: str) -> str:
    if not (is_file_ledger(location) and _on_share(location)):
        return ""
    return tr(
        "The ledger is on a network share, where it can be damaged without warning. "
        "Move it to this computer's own disk."
    )


@cache
def _on_share(location: str) -> bool:
    with suppress(OSError):
        path = Path(location).resolve()
        if sys.platform == "win32":  # psutil lists only drives with a letter, and a share needs none
            import ctypes

            return bool(ctypes.windll.kernel32.GetDriveTypeW(path.anchor) == _DRIVE_REMOTE)
        if os.major(path.parent.stat().st_dev):  # a disk of this computer, known without psutil's 20 ms of loading
            return False
        import psutil

        return mounted_from_network(path, [(one.mountpoint, one.fstype) for one in psutil.disk_partitions(all=True)])
    return False


def mounted_from_network(path: PurePath, mounts: Iterable[tuple[str, str]]) -> bool:
    """`mounts` are places with their kinds of file system; the deepest, and then the latest, holds the file."""
    kinds = {PurePosixPath(point): kind for point, kind in mounts}
    holders = (kinds[place] for place in map(PurePosixPath, (path, *path.parents)) if place in kinds)
    return bool(_NETWORK_KINDS.fullmatch(next(holders, "")))
