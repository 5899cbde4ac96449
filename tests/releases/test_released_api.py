"""Programs written against a release keep working."""

import json
from functools import reduce
from importlib import import_module

import pytest

from desk.released import MOVED
from tests.releases.api import arguments
from tests.support.command import ROOT


def still_takes(was, now):
    """Every call that was valid still is, and means the same."""
    by_place = [word.strip("?") for word in was if not word.startswith(":")]
    named = {word.strip(":?"): word for word in now}
    return (
        [word.strip("?") for word in now[: len(by_place)]] == by_place
        and all(word.strip(":?") in named for word in was)
        and {name for name, word in named.items() if not word.endswith("?")}
        <= {word.strip(":") for word in was if not word.endswith("?")}
    )


@pytest.mark.parametrize("listed", sorted(ROOT.glob("tests/fixtures/format-*/api.json")), ids=lambda p: p.parent.name)
def test_every_released_name_imports_from_its_path_and_takes_its_arguments(listed):
    broken = []
    for path, names in json.loads(listed.read_text("utf-8")).items():
        module = import_module(path)
        for name, was in names.items():
            thing = reduce(lambda owner, part: getattr(owner, part, None), name.split("."), module)
            if thing is None or (callable(thing) and not still_takes(was.split(), arguments(thing))):
                broken.append(f"{path}.{name}")
    assert broken == []


@pytest.mark.parametrize(
    ("now", "kept"),
    [("a b? :c? :d?", True), ("a b? c?", True), ("a x? b? :c?", False), ("a b :c?", False), ("a b? :c? :d", False)],
)
def test_only_optional_arguments_may_be_added(now, kept):
    assert still_takes(["a", "b?", ":c?"], now.split()) is kept


def test_a_moved_module_is_the_same_module():
    for path, places in MOVED.items():
        package, _, name = f"desk.{path}".rpartition(".")
        by_from_import = getattr(__import__(package, fromlist=[name]), name)
        assert by_from_import is import_module(f"desk.{path}") is import_module(f"desk.{places.split()[0]}")


def test_a_name_that_never_was_is_still_an_error():
    with pytest.raises(ImportError):
        from desk.operations.ledgers import no_such_name  # noqa: F401
