"""The company's logo and seal, and the wording of its letters."""

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.base.stored_words import paper_title
from desk.formats.disk import read_file
from desk.operations.core.work import Work
from desk.operations.office.company import set_picture
from desk.operations.printing.letters import WORDED_PARTS, sample_letter, set_wording, shipped_wording, wording
from desk.operations.printing.pdfs import documents_pdf
from desk.ui.printing.preview import Pdf, Preview
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import button
from desk.ui.widgets.entry import Part
from desk.ui.widgets.fields import Choice, Flag, Memo, path_field


def _show_sample(form: Form[None], kind: str) -> None:
    """As the letter would be if the form were saved."""

    def draw(work: Work) -> Pdf:
        form.run(work)
        letter = sample_letter(work, kind)
        return Pdf(letter.title, documents_pdf(work, [letter]))

    try:
        Preview(form.shell, [form.shell.desk.read(draw)])
    except Refusal as refusal:
        form.entry.complain(refusal)


def edit_pictures(shell: Shell) -> None:
    letterhead = shell.desk.read(lambda work: work.letterhead)
    titles = {"logo": (tr("Logo"), tr("Remove the logo")), "seal": (tr("Company seal"), tr("Remove the seal"))}
    files = {
        key: path_field(key, title, filters="PNG, JPEG (*.png *.jpg *.jpeg)") for key, (title, _) in titles.items()
    }
    removals = {key: Flag(f"no_{key}", removal) for key, (_, removal) in titles.items() if getattr(letterhead, key)}

    def run(work: Work) -> None:
        for key, file in files.items():
            if path := file.optional:
                set_picture(work, key, read_file(path))
            elif key in removals and removals[key].value:
                set_picture(work, key, b"")

    parts: list[Part] = [*files.values(), *removals.values()]
    note = tr("They appear on customers' papers issued from now on. Leave a field blank to keep the present picture.")
    sample = button(tr("Show a sample"), lambda: _show_sample(form, "receipt"), name="sample")
    form: Form[None] = Form(shell, tr("Logo and seal"), parts, run, note=note, buttons=[sample], width=680)


def edit_wording(shell: Shell) -> None:
    kind = Choice(
        "kind",
        tr("Letter"),
        [(key, paper_title(key, parts["title"])) for key, parts in shipped_wording().items()],
        "first_warning",
    )
    titles = tr("Before the facts"), tr("After the facts")
    memos = {part: Memo(part, title, lines=6) for part, title in zip(WORDED_PARTS, titles, strict=True)}
    drafts: dict[tuple[str, str], str] = {}  # so that looking at another letter loses nothing
    shown = ""

    def keep_draft() -> None:
        drafts.update({(shown, part): memo.value for part, memo in memos.items() if shown})

    def show_kind() -> None:
        nonlocal shown
        keep_draft()
        shown = kind.value
        for part, memo in memos.items():
            memo.edit.setPlainText(drafts.get((shown, part), shell.desk.read(wording, shown, part)))

    def use_shipped() -> None:
        for part, memo in memos.items():
            memo.edit.setPlainText(shipped_wording()[shown].get(part, "").strip())

    def run(work: Work) -> None:
        keep_draft()
        for (letter, part), text in drafts.items():
            set_wording(work, letter, part, text)

    kind.on_change(show_kind)
    show_kind()
    note = tr(
        "The title, amounts, dates, clauses and contacts are always printed, whatever you write here. Letters already issued keep their wording."
    )
    buttons = [
        button(tr("Show a sample"), lambda: _show_sample(form, shown), name="sample"),
        button(tr("Use the standard wording"), use_shipped, name="shipped"),
    ]
    form: Form[None] = Form(
        shell, tr("Letter wording"), [kind, *memos.values()], run, note=note, buttons=buttons, width=860
    )
