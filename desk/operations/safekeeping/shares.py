"""Notices a ledger file on a network share, where SQLite's locks cannot be trusted."""

import re
import sys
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
        if sys.platform == "win32":
            import ctypes

            return bool(ctypes.windll.kernel32.GetDriveTypeW(path.anchor) == _DRIVE_REMOTE)
        return mounted_from_network(path, Path("/proc/self/mounts").read_text(errors="replace"))
    return False


def mounted_from_network(path: PurePath, mounts: str) -> bool:
    """`mounts` is in the form of /proc/mounts; the deepest, and then the latest, mount holds the file."""
    kind, depth = "", -1
    for fields in (line.split(" ") for line in mounts.splitlines()):
        point = PurePosixPath(re.sub(r"\\([0-7]{3})", lambda escape: chr(int(escape[1], 8)), fields[1]))
        if path.is_relative_to(point) and len(point.parts) >= depth:
            kind, depth = fields[2], len(point.parts)
    return bool(_NETWORK_KINDS.fullmatch(kind))
