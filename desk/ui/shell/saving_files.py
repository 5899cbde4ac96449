"""The form before a long export, and the job that then writes it."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QStandardPaths

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.model.audit import Actor
from desk.operations.core.desk import Desk
from desk.operations.core.progress import Progress
from desk.operations.core.work import Work
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.shell.jobs import Job
from desk.ui.widgets.entry import Part
from desk.ui.widgets.fields import Confirmation, Line

T = TypeVar("T")
Writing = Callable[[Desk, Progress], T]


def documents_folder() -> Path:
    return Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation))


def file_to_write(field: Line[Path], suffixes: Sequence[str], confirmed: Confirmation | None = None) -> Path:
    """The first suffix is added to a name that has none of them. With `confirmed`, replacing a file is queried."""
    path = field.value
    path = path if path.suffix.lower() in suffixes else Path(f"{path}{suffixes[0]}")
    if confirmed and not confirmed.value and os.path.exists(path):  # noqa: PTH110 - never raises, whatever the name
        raise Refusal("file_exists", "{file} is already there, and will be replaced.", file=path.name, query=True)
    return path


def writing_form(
    shell: Shell,
    title: str,
    parts: Sequence[Part],
    prepare: Callable[[Work], Writing[T]],
    done: Callable[[T], object],
    note: str = "",
) -> None:
    """`prepare` checks the fields and returns the job, which runs under the authority that the form was passed with."""

    def start(prepared: tuple[Actor, Writing[T]]) -> None:
        def job(desk: Desk, progress: Progress) -> T:
            desk.actor, write = prepared
            return write(desk, progress)

        Job(shell, title, job, done)

    Form(
        shell,
        title,
        parts,
        lambda work: (work.actor, prepare(work)),
        done=start,
        verb=tr("Write it out"),
        note=note,
        saves=False,
        width=680,
    )
