"""The contact log, requested reprints, and who looks after a task."""

from datetime import date

from desk.base.language import phrase
from desk.model.facts import Fact, Record, Task

WAYS = {
    "call_in": phrase("The customer rang"),
    "call_out": phrase("We rang"),
    "no_answer": phrase("We rang; no answer"),
    "counter": phrase("At the counter"),
    "visit": phrase("We visited"),
    "writing": phrase("Letter or e-mail"),
}


class Contact(Record, frozen=True):
    """Saved again only to end its call-back; what was said is never changed."""

    any_office = True

    id: int
    on: date
    way: str  # a key of WAYS
    text: str
    clerk: str
    call_back: date | None = None
    called_back: date | None = None

    @property
    def key(self) -> str:
        return str(self.id)

    def task(self) -> Task | None:
        if self.call_back and not self.called_back:
            return Task("call_back", self.call_back, note=" ".join(self.text.split())[:80])
        return None


class ReprintRequested(Fact, frozen=True):
    """A copy that the customer asked for."""

    any_office = True

    paper: int
    on: date
    fee: int = 0


class TaskOwner(Record, frozen=True):
    """It names the task's day too, so that the next task of that kind starts with nobody."""

    any_office = True

    source: str
    task_key: str
    due: date
    owner: str  # blank when handed back

    @property
    def key(self) -> str:
        return f"{self.source}/{self.task_key}/{self.due.isoformat()}"

    @property
    def tag(self) -> str:
        return self.owner
