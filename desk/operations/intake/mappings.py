"""Saved mappings: how one system's files are read, kept under a name for the next file and for commands."""

from msgspec.structs import replace

from desk.base.refusal import Refusal
from desk.model.ids import COMPANY
from desk.model.moving_in import FileMapping
from desk.operations.core.operation import manager_operation
from desk.operations.core.work import Work


def saved_mappings(work: Work, kind: str) -> dict[str, FileMapping]:
    """By name, for one kind of import."""
    return {one.name: one for one in work.records(FileMapping).values() if one.kind == kind and not one.removed}


def mapping_named(work: Work, kind: str, name: str) -> FileMapping:
    saved = saved_mappings(work, kind)
    if name not in saved:
        raise Refusal(
            "no_mapping",
            "No mapping is saved as “{name}” for this kind of file. Saved are: {names}.",
            name=name,
            names="、".join(saved) or "-",
        )
    return saved[name]


@manager_operation
def save_mapping(work: Work, mapping: FileMapping) -> FileMapping:
    """Replaces one of the same kind and name."""
    mapping = replace(mapping, name=mapping.name.strip(), removed=False)
    if not mapping.name:
        raise Refusal("blank", "Fill this in.", field="name")
    work.add(COMPANY, mapping)
    return mapping


@manager_operation
def remove_mapping(work: Work, kind: str, name: str) -> None:
    work.add(COMPANY, replace(mapping_named(work, kind, name), removed=True))
