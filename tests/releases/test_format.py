"""What is stored changes only by additions, and only with a new format."""

from decimal import Decimal
from importlib import import_module
from pkgutil import walk_packages
from typing import Annotated, Literal

import pytest
from msgspec import Meta, defstruct

import desk.model
from desk.model.facts import Fact, Record, Value
from desk.model.money import Payment
from desk.model.registry import STORED, by_name
from desk.store.migrations import VERSION
from tests.releases import snapshot
from tests.releases.snapshot import RELEASED, breaches, digest, snapshot_of
from tests.releases.stored import Description, descendants, describe


def test_every_fact_class_is_listed():
    for module in walk_packages(desk.model.__path__, "desk.model."):
        import_module(module.name)
    assert {kind for kind in descendants(Fact) if kind.__module__.startswith("desk.")} == set(STORED)


def test_two_classes_of_one_name_are_refused():
    with pytest.raises(ValueError, match="Payment"):
        by_name([Payment, defstruct("Payment", [], bases=(Fact,), module=__name__)])


@pytest.mark.parametrize("version", RELEASED)
def test_a_released_format_is_only_added_to(version):
    assert digest(snapshot_of(version)) == RELEASED[version], "A released snapshot is never edited."
    assert breaches(snapshot_of(version), describe()) == []


def test_the_snapshot_of_this_format_holds_all_that_is_stored():
    assert describe() == snapshot_of(VERSION), "Run: python -m tests.releases.snapshot"


def test_every_earlier_format_is_frozen():
    assert set(range(1, VERSION)) <= RELEASED.keys()


def test_the_command_refuses_a_released_format(monkeypatch):
    monkeypatch.setattr(snapshot, "VERSION", 1)
    with pytest.raises(SystemExit, match="Format 1 is released"):
        snapshot.main()
    assert digest(snapshot_of(1)) == RELEASED[1]


def sample(name="Sample", base=Fact, tag="line", inner=(int, 0), **changed):
    line = defstruct("Line", [("yen", *inner)], bases=(Value,), tag=tag, module=__name__)
    fields = {
        "count": (Annotated[int, Meta(ge=0)],),
        "lines": (tuple[line, ...], ()),
        "channel": (Literal["cash", "card"], "cash"),
        "usage": (tuple[int, ...], ()),
    } | changed
    kept = [(field, *rest) for field, rest in fields.items() if rest]
    return Description(defstruct(name, kept, bases=(base,), kw_only=True, module=__name__)).entries


@pytest.mark.parametrize(
    "change",
    [
        {"note": (str, "")},
        {"count": (int | Decimal,)},
        {"count": (int, 0)},
        {"usage": (tuple[int | Decimal, ...], ())},
        {"channel": (Literal["cash", "card", "store"], "cash")},
        {"channel": (str, "cash")},
        {"inner": (int | None, 0)},
    ],
    ids=str,
)
def test_an_addition_shows_and_is_allowed(change):
    assert sample(**change) != sample()
    assert breaches(sample(), sample(**change)) == []


@pytest.mark.parametrize(
    "change",
    [
        {"name": "Renamed"},
        {"base": Record},
        {"tag": "row"},
        {"inner": (int, 1)},
        {"inner": (int,)},
        {"note": (str,)},
        {"count": None},
        {"count": (Decimal,)},
        {"count": (Annotated[int, Meta(ge=1)],)},
        {"usage": (tuple[str, ...], ())},
        {"channel": (Literal["cash"], "cash")},
        {"channel": (Literal["cash", "card"], "card")},
    ],
    ids=str,
)
def test_any_other_change_is_a_breach(change):
    assert breaches(sample(), sample(**change))
