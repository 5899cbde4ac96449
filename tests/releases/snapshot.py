"""Rewrites the snapshot of the format that is not released yet: `python -m tests.releases.snapshot`."""

import hashlib
import json
import sys
from pathlib import Path

from desk.store.migrations import VERSION
from tests.releases.stored import DERIVED, describe, write

FOLDER = Path(__file__).with_name("snapshots")
# Each with the `digest` of its snapshot, which freezes it.
RELEASED = {1: "4279674526bcc432", 2: "b30b357ecf5e824f"}


def path_of(version):
    return FOLDER / f"format-{version}.json"


def snapshot_of(version):
    return json.loads(path_of(version).read_text("utf-8"))


def digest(entries):
    return hashlib.sha256(json.dumps(entries, sort_keys=True).encode()).hexdigest()[:16]


def breaches(old, new):
    """Each difference that is not an addition."""
    found = []
    for name, was in old.items():
        now = new.get(name)
        if not name.startswith(DERIVED) and (now is None or not _keeps(was, now)):
            found.append(f"{name} was {was}, and is {now or 'gone'}")
    for name, now in new.items():
        owner = name.rpartition(".")[0]
        if name not in old and owner in old and not name.startswith(DERIVED) and _lacks_default(now):
            found.append(f"{name} is new, and needs a default")
    return found


def _lacks_default(entry):
    return "type" in entry and "default" not in entry


def _keeps(was, now):
    if "type" not in was:
        return was == now
    # As text, since 0 == False.
    same_default = "default" not in was or ("default" in now and repr(was["default"]) == repr(now["default"]))
    return same_default and _widens(was["type"], now.get("type", []))


def _widens(was, now):
    return all(any(_covers(new, old) for new in now) for old in was)


def _covers(new, old):
    if isinstance(old, str):
        return new == old or (new == "str" and old.startswith("'"))
    if isinstance(new, str):
        return new == old[0]  # its limits were lifted
    old_types, new_types = ([part for part in one if isinstance(part, list)] for one in (old, new))
    return (
        new[0] == old[0]
        and all(word in old for word in new if isinstance(word, str))
        and len(old_types) == len(new_types)
        and all(map(_widens, old_types, new_types))
    )


def main():
    if VERSION in RELEASED:
        sys.exit(f"Format {VERSION} is released. Begin the next with a migration in desk/store/migrations.py.")
    entries = describe()
    if found := [breach for version in RELEASED for breach in breaches(snapshot_of(version), entries)]:
        sys.exit("\n".join(("A released format may only be added to:", *found)))
    write(entries, path_of(VERSION))
    print(path_of(VERSION))


if __name__ == "__main__":
    main()
