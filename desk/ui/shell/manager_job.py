"""A form in front of long work that needs a manager, so that one who is there can approve it for a clerk."""

from collections.abc import Callable, Iterable
from typing import TypeVar

from desk.model.audit import Actor
from desk.operations.core.desk import Desk
from desk.operations.core.operation import require_manager
from desk.operations.core.progress import Progress
from desk.operations.core.work import Work
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.shell.jobs import Job
from desk.ui.widgets.entry import Part

G = TypeVar("G")
T = TypeVar("T")


def manager_job(
    shell: Shell,
    title: str,
    parts: Iterable[Part],
    given: Callable[[Work], G],
    job: Callable[[Desk, Progress, G], T],
    done: Callable[[T], object],
    note: str = "",
) -> None:
    """`given` reads and checks the fields; `job` then runs on them under the authority that passed the form."""

    def check(work: Work) -> tuple[Actor, G]:
        values = given(work)
        require_manager(work)
        return work.actor, values

    def start(passed: tuple[Actor, G]) -> None:
        def run(desk: Desk, progress: Progress) -> T:
            desk.actor = passed[0]
            return job(desk, progress, passed[1])

        Job(shell, title, run, done)

    Form(shell, title, parts, check, done=start, saves=False, note=note, verb=title, width=680)
