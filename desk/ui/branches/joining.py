"""A branch's first run: its ledger is made from head office's enrolment file."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from desk.base.language import tr
from desk.formats.bundle_files import SUFFIX
from desk.operations.branches.enrolling import join_company
from desk.operations.core.progress import Progress
from desk.ui.shell.making_a_ledger import LedgerDialog
from desk.ui.widgets.basics import button, label, row
from desk.ui.widgets.entry import Entry
from desk.ui.widgets.fields import Line, code_field, path_field


def bundle_field(title: str, kind: str = "open", initial: Path | str = "") -> Line[Path]:
    return path_field("file", title, kind, f"Gas Desk (*{SUFFIX})", initial)


class Join(LedgerDialog[object]):
    """Accepted once the ledger is at `location`."""

    def __init__(self, location: str) -> None:
        super().__init__(None, tr("Join as a branch"), location)
        self.file = bundle_field(tr("Enrolment file"))
        self.code = code_field("code", tr("Enrolment code"), hint="XXXX-XXXX-XXXX-XXXX").required()
        self.entry = Entry([self.file, self.code], self.submit)
        self.save = button(tr("Make this branch's ledger"), self.submit, main=True, name="save")
        self.inputs = self.entry, self.save
        note = tr(
            "Choose the enrolment or rebuild file from head office, and enter the code that they told you. "
            "Use a file once, on one computer only."
        )
        self.present(
            *(label(self.windowTitle(), "title"), label(note, wrap=True), self.entry, self.entry.message, self.bar),
            None,
            label(tr("The ledger will be kept in {path}.", path=location), "muted", wrap=True),
            row(None, self.save, button(tr("Cancel"), self.reject)),
            width=720,
            height=340,
        )
        self.entry.focus_first()

    def job(self) -> Callable[[Progress], object]:
        return partial(join_company, self.location, self.file.value, self.code.value)
