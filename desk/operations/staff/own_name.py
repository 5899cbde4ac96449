"""The name of whoever sits at this computer, for a ledger that has no staff accounts."""

from pathlib import Path

from desk.base.refusal import Refusal
from desk.formats.disk import write_file
from desk.model.audit import Actor
from desk.operations.core.folders import data_folder

UNNAMED = Actor("窓口", "manager")
_LONGEST = 30


def _file() -> Path:
    return data_folder() / "clerk.txt"


def clerk_here() -> Actor:
    """Never the computer's login, which means nothing on a receipt."""
    name = " ".join(_file().read_text("utf-8", "replace").split())[:_LONGEST] if _file().is_file() else ""
    return Actor(name, "manager") if name else UNNAMED


def name_clerk_here(name: str) -> Actor:
    if not 0 < len(name.strip()) <= _LONGEST:
        raise Refusal("bad_name", "Enter a name of at most {most} characters.", most=_LONGEST, field="name")
    data_folder().mkdir(parents=True, exist_ok=True)
    write_file(_file(), name.encode())
    return clerk_here()
