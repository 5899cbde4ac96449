"""Puts a finished file of bills in its folder and records them as printed, so that each is put out exactly once.

The file waits under a hidden name while the record is saved. A run that is killed before the record leaves its bills
to be printed again; one killed after it leaves a file that the next run brings out.
"""

import os
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from desk.base.refusal import Refusal
from desk.model.billing import BillsPrinted, Way
from desk.operations.core.desk import Desk
from desk.operations.core.work import Work
from desk.operations.printing.pdfs import record_printing


class PrintRun:
    """Begin it before choosing the bills."""

    def __init__(self, desk: Desk, month: str, way: Way) -> None:
        desk.do(record_printing, month, (), way)  # whoever may not record it learns so before any file is made
        self._desk, self._month, self._way = desk, month, way
        earlier = desk.read(self._records)
        self._known = set(earlier)
        self.serial = 1 + sum(not one.file or one.file.endswith("-0001.pdf") for one in earlier)
        self.recovered = [Path(one.file) for one in earlier if one.file and _bring_out(one)]

    def hand_out(self, draft: Path, path: Path, bills: Sequence[int]) -> None:
        path = path.absolute()

        def record(work: Work) -> BillsPrinted:
            others = [one for one in self._records(work) if one not in self._known and one.way != "counter"]
            taken = {bill for one in others for first, length in one.runs for bill in range(first, first + length)}
            if os.path.lexists(path) or any(one.file == str(path) for one in others) or not taken.isdisjoint(bills):
                raise Refusal(
                    "printing_elsewhere",
                    "Another run is putting out these bills, so this one has stopped. When that has ended, run it again for any that are left.",
                )
            record_printing(work, self._month, bills, self._way, str(path))
            made = next(fact for _, fact in work.added if isinstance(fact, BillsPrinted))
            draft.replace(_waiting(made))
            return made

        try:
            made = self._desk.do(record)
        except OSError as error:
            raise Refusal(
                "cannot_write",
                "{file} could not be saved ({cause}). Close it if it is open in another program, or choose another folder.",
                file=str(path),
                cause=error.strerror,
            ) from None
        self._known.add(made)
        if not _bring_out(made) and not path.exists():
            raise Refusal(
                "bills_not_written", "{file} could not be given its name. Run this again to finish it.", file=path
            )

    def _records(self, work: Work) -> list[BillsPrinted]:
        return [posted.fact for posted in work.log.tagged(BillsPrinted, self._month)]


def _waiting(printed: BillsPrinted) -> Path:
    path = Path(printed.file)
    return path.parent / f".{path.name}.{printed.runs[0][0]}.ready"


def _bring_out(printed: BillsPrinted) -> bool:
    with suppress(OSError):  # mostly, nothing is waiting
        if not os.path.lexists(printed.file):
            _waiting(printed).replace(printed.file)
            return True
    return False
