"""What a release offers to programs. `python -m tests.releases.api FILE`, run in that release, writes it down."""

import inspect
import json
import sys
from importlib import import_module
from pathlib import Path
from pkgutil import walk_packages

PROMISED = ("desk.operations", "desk.model", "desk.terms", "desk.papers")


def arguments(thing):
    """`name` is required, `name?` has a default, and `:name` can only be given by name."""
    try:
        parameters = inspect.signature(thing).parameters.values()
    except ValueError:
        return []
    return [
        f"{':' * (one.kind is one.KEYWORD_ONLY)}{one.name}{'?' * (one.default is not one.empty)}"
        for one in parameters
        if one.kind not in (one.VAR_POSITIONAL, one.VAR_KEYWORD)
    ]


def offered(module):
    for name, thing in vars(module).items():
        if name.startswith("_") or not callable(thing) or getattr(thing, "__module__", None) != module.__name__:
            continue
        yield name, " ".join(arguments(thing))
        for member, value in vars(thing).items() if inspect.isclass(thing) else ():
            if not member.startswith("_") and (inspect.isfunction(value) or isinstance(value, property)):
                yield f"{name}.{member}", " ".join(arguments(value)) if inspect.isfunction(value) else ""


if __name__ == "__main__":
    names = [one.name for top in PROMISED for one in walk_packages(import_module(top).__path__, f"{top}.")]
    found = {name: dict(offered(import_module(name))) for name in names if name != "desk.model.discovery"}
    Path(sys.argv[1]).write_text(json.dumps(found, indent=1) + "\n", "utf-8")
