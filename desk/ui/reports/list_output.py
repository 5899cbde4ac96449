"""What leaves a list: a spreadsheet, a printed register, address labels, and a letter to each."""

from collections.abc import Callable, Sequence
from pathlib import Path

from msgspec.structs import replace

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.formats.disk import safe_name
from desk.model.audit import Actor
from desk.model.document import Document, Table, Text
from desk.model.lists import SavedLetter
from desk.operations.contracts.mailings import Mailed, require_folder
from desk.operations.core.desk import Desk
from desk.operations.core.operation import require_manager
from desk.operations.core.progress import Progress
from desk.operations.core.work import Work
from desk.operations.printing.pdfs import documents_pdf
from desk.operations.reports.list_letters import (
    LABELS_A_SHEET,
    LETTER_FIELDS,
    addressable,
    checked_letter,
    labels_pdf,
    merged_letter,
    require_labels,
    send_letter,
)
from desk.operations.reports.lists import Answer, Line, cell_text, totals_line, write_list
from desk.ui.contracts.papers import report_mailing
from desk.ui.printing.preview import Pdf, Preview, as_pdf
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.shell.jobs import Job
from desk.ui.shell.manager_job import manager_job
from desk.ui.shell.saving_files import Writing, documents_folder, file_to_write, writing_form
from desk.ui.shell.taking_rows import BULK, MOST_PRINTED, print_rows
from desk.ui.widgets.basics import button
from desk.ui.widgets.fields import Choice, Confirmation, Memo, path_field, text_field, whole_field
from desk.ui.widgets.host import Listed


def export_list(shell: Shell, name: str, answer: Answer, rows: Sequence[Line]) -> None:
    initial, confirmed = documents_folder() / f"{safe_name(name)}-{answer.span.last}.xlsx", Confirmation()
    file = path_field("path", tr("File to write"), "save", "Excel (*.xlsx);;CSV (*.csv)", initial)

    def prepare(work: Work) -> Writing[Path]:
        path = file_to_write(file, (".xlsx", ".csv"), confirmed)
        require_manager(work)

        def write(desk: Desk, progress: Progress) -> Path:
            desk.read(write_list, name, answer, rows, path)
            return path

        return write

    def written(path: Path) -> None:
        shell.notify(tr("Saved: {what}", what=path))

    note = tr("{name}: {count:,} rows, as they are shown.", name=name, count=len(rows))
    writing_form(shell, tr("Save this list for Excel"), [file, confirmed], prepare, written, note)


def print_list(shell: Shell, name: str, answer: Answer, rows: Sequence[Line]) -> None:
    def show(document: Document) -> None:
        total = tuple(map(cell_text, totals_line(answer, rows)))
        tables = (replace(block, total=total) for block in document.blocks if isinstance(block, Table))
        whole = replace(document, blocks=(Text("　".join(answer.conditions), small=True), *tables))
        Job(
            shell,
            tr("Print this list"),
            lambda desk, progress: desk.read(documents_pdf, [whole]),
            lambda data: Preview(shell, [Pdf(whole.title, data, "report")]),
        )

    texts = [[cell_text(cell) for cell in row[1:]] for row in rows[: MOST_PRINTED + 1]]
    print_rows(shell, Listed(f"{name}　{answer.span.name}", answer.headings, texts, answer.numeric), show)


def _left_out(chosen: int, wanted: int) -> str:
    text = tr("To {count:,} addresses.", count=wanted)
    if chosen > wanted:
        text += " " + tr("{count:,} are left out, being confidential or without a contract.", count=chosen - wanted)
    return text


def make_labels(shell: Shell, ids: Sequence[int], reveal: bool) -> None:
    first = whole_field("first", tr("Start at label"), 1, f"1～{LABELS_A_SHEET}")

    def prepare(work: Work) -> Writing[tuple[bytes, int]]:
        place = first.value
        require_labels(ids, place)
        if len(ids) > BULK:
            require_manager(work)
        return lambda desk, progress: desk.read(labels_pdf, ids, first=place, reveal=reveal)

    def show(made: tuple[bytes, int]) -> None:
        Preview(shell, [Pdf(tr("Address labels"), made[0], "report")], _left_out(len(ids), made[1]))

    note = tr("For A4 sheets of 12 labels, each 86.4 by 42.3 mm. Each goes where the account's papers go.")
    writing_form(shell, tr("Address labels"), [first], prepare, show, note)


def write_letter(shell: Shell, ids: Sequence[int], reveal: bool) -> None:
    kept = shell.desk.read(lambda work: list(reversed(work.records(SavedLetter).values())))
    earlier = Choice(
        "earlier", tr("Start from"), [(SavedLetter("", ""), tr("A new letter")), *((one, one.title) for one in kept)]
    )
    title, text = (
        text_field("title", tr("Title of the letter")).required(),
        Memo("text", tr("Text of the letter"), lines=11),
    )
    insert = Choice("insert", tr("Insert a field"), [("", ""), *((name, name) for name in LETTER_FIELDS)]).aside()

    def start_from() -> None:
        title.set(earlier.value.title)
        text.edit.setPlainText(earlier.value.text)

    def put_field() -> None:
        if name := insert.value:
            text.edit.insertPlainText(f"{{{name}}}")
            insert.set("")
            text.edit.setFocus()

    def preview(letter: SavedLetter) -> None:
        def look(work: Work) -> tuple[int, Document]:
            wanted = addressable(work, ids, reveal=reveal)
            return len(wanted), merged_letter(work, work.account(wanted[0]), letter)

        def show(found: tuple[int, Document]) -> None:
            def go_on() -> None:
                _issue(shell, ids, letter, reveal, close)

            def close() -> None:
                shown.accept()
                form.accept()

            note = f"{tr('This is the first letter.')} {_left_out(len(ids), found[0])}"
            shown = Preview(
                shell, [as_pdf(shell, 0, found[1])], note, [button(tr("Issue to all…"), go_on, name="issue")]
            )

        Job(shell, tr("A letter to this list"), lambda desk, progress: desk.read(look), show)

    earlier.on_change(start_from)
    insert.box.activated.connect(lambda: put_field())
    form = _LetterForm(
        shell,
        tr("A letter to this list"),
        [*([earlier] if kept else []), title, text, insert],
        lambda work: checked_letter(title.value, text.value),
        done=preview,
        saves=False,
        verb=tr("Preview"),
        note=tr(
            "The address, the date and the company's name are printed around your words. A field is written {example}.",
            example="{氏名}",
        ),
        width=760,
    )


class _LetterForm(Form[SavedLetter]):
    """Stays open under the preview, so that the words can still be changed."""

    def submit(self, approver: Actor | None = None) -> None:
        try:
            letter = self.shell.desk.read(self.run)
        except Refusal as refusal:
            self.entry.complain(refusal)
        else:
            assert self._done
            self._done(letter)


def _issue(shell: Shell, ids: Sequence[int], letter: SavedLetter, reveal: bool, close: Callable[[], None]) -> None:
    folder = path_field("folder", tr("Folder for the PDF files"), "folder", initial=documents_folder())

    def done(mailed: Mailed) -> None:
        close()
        report_mailing(shell, mailed)

    manager_job(
        shell,
        tr("Issue the letters"),
        [folder],
        lambda work: require_folder(folder.value),
        lambda desk, progress, place: send_letter(desk, ids, letter, place, progress, reveal=reveal),
        done,
        tr("Each account keeps a copy of its letter, and the words are kept for next time."),
    )
