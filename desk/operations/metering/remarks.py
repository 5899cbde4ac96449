"""What a reader noticed at a door."""

from datetime import date

from msgspec.structs import replace

from desk.model.routes import ReaderRemark
from desk.operations.core.guards import day_until_today
from desk.operations.core.operation import operation
from desk.operations.core.work import Work


@operation
def note_remark(work: Work, account_id: int, on: date, text: str) -> bool:
    """Returns whether it was new, so that a file read twice raises nothing again."""
    text, known = " ".join(text.split()), work.record(ReaderRemark, on.isoformat(), account_id)
    if not text or (known and text in known.text):
        return False
    work.add(account_id, ReaderRemark(day_until_today(work, on), f"{known.text} / {text}" if known else text))
    return True


def unseen_remarks(work: Work, account_id: int) -> list[ReaderRemark]:
    return [remark for remark in work.records(ReaderRemark, account_id).values() if not remark.seen]


@operation
def see_remarks(work: Work, account_id: int) -> None:
    work.add(account_id, *(replace(remark, seen=True) for remark in unseen_remarks(work, account_id)))
