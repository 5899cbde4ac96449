"""The statutory documents and their wording, and the letters that go to many customers at once."""

from datetime import date
from pathlib import Path

from PySide6.QtCore import QStandardPaths

from desk.base.display import long_date
from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.operations.contracts.documents import issue_contract_document, issue_explanation, save_explanation
from desk.operations.contracts.mailings import (
    Mailed,
    TermsChange,
    affected_accounts,
    change_days,
    close_terms_notice,
    renewals_due,
    require_explained,
    require_folder,
    send_renewal_notices,
    send_terms_notice,
    terms_change,
    terms_letter,
)
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.rules.explanation import ITEMS, Item, wordings
from desk.store.queries import TaskRow
from desk.ui.contracts.forms import letter_form
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.shell.jobs import Job
from desk.ui.widgets.basics import button
from desk.ui.widgets.dialogs import Notice
from desk.ui.widgets.entry import NEXT_COLUMN
from desk.ui.widgets.fields import Choice, Confirmation, Line, Memo, path_field
from desk.ui.widgets.grid import Grid


def explain(shell: Shell, account: Account) -> None:
    confirmed = Confirmation()
    letter_form(
        shell,
        account,
        tr("Explanation before signing"),
        [confirmed],
        lambda work: issue_explanation(work, account.id, confirmed=confirmed.value),
        note=tr("Go through it with the customer, and hand it over before the application is accepted."),
        verb=tr("Issue the document"),
    )


def confirm_contract(shell: Shell, account: Account) -> None:
    confirmed = Confirmation()
    Form(
        shell,
        tr("Document after signing"),
        [confirmed],
        lambda work: issue_contract_document(work, account.id, confirmed=confirmed.value),
        account=account,
        note=tr("Hand it over or post it without delay. An explanation that is still owed is issued with it."),
        done=lambda papers: show_papers(shell, account.id, papers),
        verb=tr("Issue the document"),
    )


def word_the_items(shell: Shell) -> None:
    texts = shell.desk.read(lambda work: wordings(work.terms, work.company))
    text = Memo("text", tr("Wording"), lines=18)

    def missing(item: Item) -> bool:
        return item.required and not texts[item.key]

    def keep() -> None:
        if (item := items.current) and texts[item.key] != text.value:
            was_blank, texts[item.key] = not texts[item.key], text.value
            if was_blank or not text.value:
                items.show_values(ITEMS)

    def show() -> None:
        if (item := items.current) and texts[item.key] != text.value:
            text.edit.setPlainText(texts[item.key])

    items: Grid[Item] = Grid(
        tr("Statutory items"),
        (tr("Statutory items"), tr("Status")),
        lambda item: (
            f"{ITEMS.index(item) + 1}. {tr(item.title)}",
            tr("Still blank") if missing(item) else "" if texts[item.key] else tr("Only if any"),
        ),
        stretch=0,
        tone=lambda item: "danger" if missing(item) else "" if texts[item.key] else "muted",
        moved=show,
        chosen=lambda item: text.widget.setFocus(),
    )
    items.setMinimumHeight(400)
    items.show_values(ITEMS)
    items.selectRow(next((at for at, item in enumerate(ITEMS) if missing(item)), 0))
    text.on_change(keep)
    Form(
        shell,
        tr("Wording of the statutory items"),
        [items, NEXT_COLUMN, text],
        lambda work: save_explanation(work, texts),
        note=tr("Check each against the company's terms. The plan's prices, term and fees are added by themselves."),
        width=1100,
    )


def _folder_field() -> Line[Path]:
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    return path_field(
        "folder", tr("Folder for the PDFs"), "folder", initial=documents if Path(documents).is_dir() else ""
    )


def report_mailing(shell: Shell, mailed: Mailed) -> None:
    text = tr(
        "{issued:,} letters were issued. These files hold all {letters:,}:",
        issued=mailed.issued,
        letters=mailed.letters,
    )
    names = [str(file) for file in mailed.files]
    listed = names if len(names) <= 4 else [names[0], "…", names[-1]]
    Notice(shell.main, "\n".join((text, *listed)) if names else tr("Nobody needs a letter."), "good")


def notify_of_terms(shell: Shell, task: TaskRow | None = None) -> None:
    days = shell.desk.read(change_days)
    if not days:
        Notice(shell.main, tr("The terms have not changed. Save a new edition on the terms screen first."))
        return
    asked = date.fromisoformat(task.key.split("/")[1]) if task else None
    day = Choice("day", tr("Changes taking effect on"), [(one, long_date(one)) for one in days], asked)
    summary, folder = Memo("summary", tr("Why, and what else changes")), _folder_field()

    known: dict[date, tuple[TermsChange, list[int]]] = {}  # too slow to repeat at each key

    def change_of(work: Work) -> tuple[TermsChange, list[int]]:
        if day.value not in known:
            change = terms_change(work, day.value)
            known[day.value] = change, affected_accounts(work, change)
        return known[day.value]

    def check(work: Work) -> tuple[date, str, Path]:
        require_explained(change_of(work)[0], summary.value)
        return day.value, summary.value, require_folder(folder.value)

    def reach(work: Work) -> str:
        change, ids = change_of(work)
        items = dict.fromkeys(what for rows in change.by_plan.values() for what, _, _ in rows)
        return "\n".join(
            (tr("{count:,} contracts of this office are affected.", count=len(ids)), "、".join(items))
        ).strip()

    def sample() -> None:
        change, ids = shell.desk.read(change_of)
        if ids:
            show_papers(shell, ids[0], [shell.desk.read(terms_letter, ids[0], change, summary.value)])
        else:
            form.entry.complain(Refusal("nobody", "Nobody needs a letter."))

    def dismiss() -> None:
        effective = day.value
        form.reject()
        Form(
            shell,
            tr("No notice is needed"),
            [],
            lambda work: close_terms_notice(work, effective),
            note=tr("This takes the changes of {day} off the today list, with no letters.", day=long_date(effective)),
        )

    form = Form(
        shell,
        tr("Notice of changed terms"),
        [day, summary, folder],
        check,
        effect=lambda work, _: reach(work),
        done=lambda chosen: Job(
            shell,
            tr("Notice of changed terms"),
            lambda desk, progress: send_terms_notice(desk, *chosen, progress),
            lambda mailed: report_mailing(shell, mailed),
        ),
        verb=tr("Issue the letters"),
        saves=False,
        buttons=[
            button(tr("See a sample"), sample, name="sample"),
            button(tr("No notice is needed"), dismiss, name="dismiss"),
        ],
        width=760,
    )


def notify_of_renewals(shell: Shell) -> None:
    folder, count = _folder_field(), len(shell.desk.read(renewals_due))
    Form(
        shell,
        tr("Renewal notices"),
        [folder],
        lambda work: require_folder(folder.value),
        note=tr("{count:,} contracts of this office are due a renewal notice.", count=count),
        done=lambda chosen: Job(
            shell,
            tr("Renewal notices"),
            lambda desk, progress: send_renewal_notices(desk, chosen, progress),
            lambda mailed: report_mailing(shell, mailed),
        ),
        verb=tr("Issue the letters"),
        saves=False,
    )
