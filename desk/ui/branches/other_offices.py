"""One account between offices: its "as of" mark, requests, the phone check, handover and paper receipts."""

from collections.abc import Callable

from desk.base.display import short_date, yen
from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.model.audit import Actor
from desk.model.offices import OfficeNote
from desk.operations.branches.exchange_texts import as_of
from desk.operations.branches.handover import hand_to_office
from desk.operations.branches.office_notes import answer_note, record_request, reenter_receipt
from desk.operations.core.offices import office_name, offices, offices_to_ring, record_phone_check, ring_home_office
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.store.queries import TaskRow
from desk.ui.branches.office_forms import handover_note, other_office_choice
from desk.ui.shell.feature import Action, Remark, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.dialogs import Notice
from desk.ui.widgets.fields import Choice, Confirmation, code_field, date_field, reason_field, text_field, whole_field
from desk.ui.widgets.grid import Grid

# Of another office's account, the window offers money, requests and what only reads; `Work.add` refuses the rest whatever is offered.
AT_ANY_OFFICE = {
    *("pay", "clear", "payer_payment", "reverse", "reenter", "request", "contact"),
    *("copy", "certificate", "statement", "payer_statement", "compare", "simulate", "account_trail"),
}


def _notes(work: Work, account_id: int) -> list[OfficeNote]:
    return list(work.records(OfficeNote, account_id).values())


def _open_notes(work: Work, account_id: int) -> list[OfficeNote]:
    return [note for note in _notes(work, account_id) if not note.answer]


def _note_text(work: Work, note: OfficeNote) -> str:
    match note.kind:
        case "office_request":
            return tr("Request taken at {office}: {text}", office=office_name(work, note.site), text=note.text)
        case "double_payment":
            return tr("Money from another office left {amount} in credit. Was it paid twice?", amount=yen(note.yen))
        case "office_clash":
            return tr("Two ledgers worked on this account at once. Check its readings, bills and warnings.")


def request(shell: Shell, account: Account) -> None:
    text = text_field("text", tr("What the customer asks for")).required()
    earlier: Grid[OfficeNote] = Grid(
        tr("Earlier requests"),
        (tr("Date"), tr("Earlier requests"), tr("How it was dealt with")),
        lambda note: (short_date(note.on), note.text, note.answer or tr("No answer yet")),
    )
    earlier.show_values(note for note in reversed(shell.desk.read(_notes, account.id)) if note.kind == "office_request")
    home = shell.desk.read(office_name, account.home)
    Form(
        shell,
        tr("Request for the home office"),
        [text, *([earlier] if earlier.values else [])],
        lambda work: record_request(work, account.id, text.value),
        account=account,
        note=tr("{office} sees it after the next exchange. If it cannot wait, ring them too.", office=home),
        width=760,
    )


def answer(shell: Shell, account: Account, name: str = "") -> None:
    notes = shell.desk.read(
        lambda work: [(note.name, _note_text(work, note)) for note in _open_notes(work, account.id)]
    )
    chosen = [note for note in notes if note[0] == name] or notes
    which, done = Choice("note", tr("Matter"), chosen), text_field("answer", tr("How it was dealt with")).required()
    Form(
        shell,
        tr("Record what was done"),
        [done] if len(chosen) == 1 else [which, done],
        lambda work: answer_note(work, account.id, which.value, done.value),
        account=account,
        note=chosen[0][1] if len(chosen) == 1 else "",
        width=760,
    )


def answer_task(shell: Shell, task: TaskRow) -> None:
    shell.open_account(task.subject)
    answer(shell, shell.desk.read(lambda work: work.account(task.subject)), task.key)


def phone_check(shell: Shell, account: Account) -> None:
    waiting = shell.desk.read(offices_to_ring, account)
    if not waiting:
        Notice(shell.main, tr("Every office's news is fresh, or it has been rung today."), "good")
        return
    people = {
        office.site: text_field(f"person{office.site}", f"{office.name} {office.phone}", hint=tr("Who answered"))
        for office in waiting
    }

    def run(work: Work) -> None:
        answered = [site for site, person in people.items() if person.value]
        for site in answered or people:
            record_phone_check(work, account.id, site, people[site].value)

    note = tr(
        "Ring each office. Only if it has taken no money from this customer since its last bundle, enter who said so. "
        "The check holds for today."
    )
    Form(shell, tr("Phone check before a stop"), people.values(), run, account=account, note=note, width=680)


def offer_phone_check(shell: Shell, refusal: Refusal, again: Callable[[Actor], None]) -> None:
    if refusal.code == "stale_news" and isinstance(account_id := refusal.facts.get("account"), int):
        phone_check(shell, shell.desk.read(lambda work: work.account(account_id)))


def move(shell: Shell, account: Account) -> None:
    to, reason = other_office_choice(shell), reason_field()
    Form(
        shell,
        tr("Hand over to another office"),
        [to, reason],
        lambda work: hand_to_office(work, account.id, to.value, reason.value),
        account=account,
        note=handover_note(),
    )


def reenter(shell: Shell, account: Account) -> None:
    number = code_field("number", tr("Number on the receipt"), hint="2-01-0000123").required()
    amount, on, confirmed = (
        whole_field("yen", tr("Payment (yen)")).required(),
        date_field("on", tr("Day it was paid")).required(),
        Confirmation(),
    )
    Form(
        shell,
        tr("Re-enter a paper receipt"),
        [number, amount, on, confirmed],
        lambda work: reenter_receipt(work, account.id, number.value, amount.value, on.value, confirmed=confirmed.value),
        account=account,
        note=tr("For cash that was taken on a ledger since lost. If the first entry turns up, it still counts once."),
    )


def remarks(work: Work, account: Account) -> list[Remark]:
    if not offices(work):
        return []
    found = [(as_of(work, account), "info"), (ring_home_office(work, account), "danger")]
    found += [(_note_text(work, note), "caution") for note in _open_notes(work, account.id)]
    return [remark for remark in found if remark[0]]


def withholds(work: Work, account: Account, action: Action) -> bool:
    if account.home != work.site.site:
        return action.key not in AT_ANY_OFFICE
    match action.key:
        case "request":
            return True
        case "answer_note":
            return not _open_notes(work, account.id)
        case "phone_check":
            return not (offices(work) and offices_to_ring(work, account))
        case "reenter":
            return not offices(work) and work.site.epoch == 1  # never restored
    return action.key == "move_office" and not offices(work)


def always(account: Account) -> bool:
    return True
