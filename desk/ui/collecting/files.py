"""Making requests and reading results. Each shows what it would do before it does it."""

import re
from collections.abc import Callable
from datetime import date
from functools import partial
from pathlib import Path
from typing import Any

from desk.base.display import yen
from desk.base.language import tr
from desk.formats.cell_dates import DATE_STYLES
from desk.model.audit import Actor
from desk.model.collection import Channel, CollectionRun
from desk.operations.collecting.agreements import debit_agreements
from desk.operations.collecting.failure_letters import issue_failure_notices
from desk.operations.collecting.reported_money import Outcome, Tally
from desk.operations.collecting.requests import (
    LeftOut,
    Request,
    make_request,
    next_request_day,
    require_withdrawable,
    start_run,
    withdraw_request,
)
from desk.operations.collecting.results import import_card_results, import_debit_results
from desk.operations.collecting.statements import import_statement
from desk.operations.collecting.stores import import_store_payments
from desk.operations.core.desk import Desk
from desk.operations.core.operation import require_manager
from desk.operations.core.progress import Progress
from desk.operations.core.work import Work
from desk.operations.practice.bank_files import write_practice_files
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.shell.jobs import Job
from desk.ui.shell.saving_files import documents_folder
from desk.ui.widgets.dialogs import Notice
from desk.ui.widgets.fields import Choice, Field, Flag, date_field, named, path_field, reason_field, text_field
from desk.ui.widgets.grid import Grid


def _approver(work: Work) -> Actor:
    """The manager who saves or approves the form, in whose name the long job then runs."""
    require_manager(work)
    return work.actor


def request(shell: Shell, channel: Channel, earlier: CollectionRun | None = None) -> None:
    """With `earlier`, finishes that request or writes its file again."""
    debit = channel == "debit"
    title = tr("Make a debit request") if debit else tr("Make a card charge list")
    proposed = earlier.day if earlier else shell.desk.read(next_request_day, channel)
    day = date_field("day", tr("Debit day") if debit else tr("Charge day"), proposed)
    options = [(each.key, f"{each.name} {each.key}".strip()) for each in shell.desk.read(debit_agreements)]
    bank = Choice("consignor_code", tr("Bank or agent"), options, earlier.consignor_code if earlier else None)

    def check(work: Work) -> tuple[date, str]:
        run = start_run(work, channel, day.value, bank.value if debit and options else "")
        return run.day, run.consignor_code

    def preview(chosen: tuple[date, str]) -> None:
        on, code = chosen
        Job(
            shell,
            title,
            lambda desk, progress: make_request(desk, channel, on, None, code, progress),
            partial(_confirm_request, shell, title),
        )

    parts = [day, bank] if debit and options else [day]
    Form(shell, title, parts, check, done=preview, saves=False, verb=tr("See the totals"))


def _confirm_request(shell: Shell, title: str, found: Request) -> None:
    run = found.run
    begun = shell.desk.read(lambda work: work.record(CollectionRun, run.key))
    if not (run.count or found.left_out or begun):
        Notice(shell.main, tr("No bill is waiting to be collected on that day."))
        return
    name = f"{run.consignor_code}_{run.day:%Y%m%d}.txt" if run.channel == "debit" else f"card_{run.day:%Y%m%d}.csv"
    path = path_field("path", tr("Save as"), "save", initial=documents_folder() / name).required()
    left_out: Grid[LeftOut] = Grid(
        tr("Accounts left out"),
        (tr("Customer number"), tr("Name"), tr("Reason")),
        lambda each: (each.number, each.name, each.why),
    )
    left_out.show_values(found.left_out)

    def make(chosen: tuple[Actor, Path]) -> None:
        def job(desk: Desk, progress: Progress) -> Request:
            desk.actor = chosen[0]
            return make_request(desk, run.channel, run.day, chosen[1], run.consignor_code, progress)

        def report(made: Request) -> None:
            saved = [tr("Saved: {what}", what=chosen[1])] if made.run.count else []
            Notice(shell.main, "\n".join((str(made), *saved)), "good" if saved else "")

        Job(shell, title, job, report)

    Form(
        shell,
        title,
        [path, left_out] if found.left_out else [path],
        lambda work: (_approver(work), path.value),
        note=str(found),
        done=make,
        verb=tr("Make the file"),
        width=820 if found.left_out else 640,
    )


def withdraw(shell: Shell, run: CollectionRun) -> None:
    title, reason = tr("Withdraw the request"), reason_field()

    def check(work: Work) -> tuple[Actor, str]:
        require_withdrawable(work, run.id, reason.value)
        return work.actor, reason.value

    def start(chosen: tuple[Actor, str]) -> None:
        def job(desk: Desk, progress: Progress) -> None:
            desk.actor = chosen[0]
            withdraw_request(desk, run.id, chosen[1], progress)

        Job(shell, title, job)

    note = tr(
        "Only if its file was never sent, or the bank or processor has confirmed that it is dropped. "
        "Its bills go into the next request, and would otherwise be collected twice."
    )
    Form(shell, title, [reason], check, note=note, done=start, verb=title)


def _matches(found: Tally) -> Grid[Outcome]:
    grid: Grid[Outcome] = Grid(
        tr("Suggested accounts"),
        (tr("Sender's name"), tr("Amount"), tr("Goes to")),
        lambda each: (each.sender, yen(each.yen), each.receiver),
        numeric=(1,),
    )
    grid.show_values(found.matches)
    return grid


def preview_then_enter(shell: Shell, title: str, enter: Callable[..., Tally], nothing: str = "") -> None:
    """`enter` takes a desk, `progress` and `preview`."""

    def start(then: Callable[[Tally], object], *, preview: bool) -> None:
        Job(shell, title, lambda desk, progress: enter(desk, progress=progress, preview=preview), then)

    def confirm(found: Tally) -> None:
        if found.changes_nothing:
            Notice(shell.main, nothing or str(found))
            return
        Form(
            shell,
            title,
            [_matches(found)] if found.matches else [],
            lambda work: None,
            note=f"{tr('Nothing has been saved yet. This is what will happen:')}\n{found}",
            done=lambda _: start(lambda done: Notice(shell.main, str(done), "good"), preview=False),
            saves=False,
            verb=tr("Enter them"),
            width=760 if found.matches else 600,
        )

    start(confirm, preview=True)


def read_file(shell: Shell, kind: str) -> None:
    """`kind` is debit, card, store or statement."""
    columns: dict[str, str] = {}
    options: list[Field[Any]] = []
    reader: Callable[..., Tally]
    match kind:
        case "debit":
            title, reader = tr("Read debit results"), import_debit_results
            options = [Flag("others_paid", tr("This bank lists only failures: the rest were collected"))]
        case "card":
            title, reader = tr("Read card results"), import_card_results
            columns = {"reference": tr("Charge number"), "yen": tr("Amount"), "result": tr("Outcome of the charge")}
        case "store":
            title, reader = tr("Read store payments"), import_store_payments
        case _:
            title, reader = tr("Read a bank statement"), import_statement
            columns = {"day": tr("Date"), "yen": tr("Amount received"), "out": tr("Amount paid out")}
            columns |= {"payer": tr("Sender's name"), "direction": tr("In or out"), "cancel": tr("Cancellation mark")}
            styles = [("", tr("As usual: 2026/5/11, R8.5.11")), *named(DATE_STYLES, DATE_STYLES)]
            options = [
                Choice("dates", tr("How dates are written"), styles).rare(),
                text_field("sheet", tr("Sheet"), hint=tr("Found by itself")).rare(),
                text_field("save_as", tr("Remember these headings as"), hint=tr("The bank's name")).rare(),
                text_field(
                    "account", tr("The company's account number"), hint=tr("If the file does not give it")
                ).rare(),
                Flag("partial", tr("It lists only some lines: do not check the balance")).rare(),
            ]
    path = path_field("path", tr("File")).required()
    headings = [
        text_field(key, tr("Heading of “{column}”", column=name), hint=tr("Found by itself")).rare()
        for key, name in columns.items()
    ]
    unread = text_field("unread", tr("Headings to leave out"), hint=tr("Separated by commas")).rare()

    def chosen(work: Work) -> Callable[..., Tally]:
        matching = {name.strip(): "" for name in re.split("[,、，]", unread.value) if name.strip()}
        matching |= {field.value: field.key for field in headings if field.value}
        given: dict[str, Any] = {field.key: field.value for field in options} | {"matching": matching}
        return partial(reader, path=path.value, **{key: value for key, value in given.items() if value})

    Form(
        shell,
        title,
        [path, *headings, *([unread] if headings else []), *options],
        chosen,
        done=lambda enter: preview_then_enter(shell, title, enter),
        saves=False,
        verb=tr("See the totals"),
        width=680,
    )


def failure_letters(shell: Shell) -> None:
    title = tr("Letters for all failures")
    folder = path_field("folder", tr("Folder"), "folder", initial=documents_folder()).required()

    def report(issued: tuple[int, list[Path]]) -> None:
        Notice(shell.main, "\n".join((tr("Letters issued: {count:,}", count=issued[0]), *map(str, issued[1]))), "good")

    Form(
        shell,
        title,
        [folder],
        lambda work: folder.value,
        note=tr("Saved as PDF, for printing. Whoever has paid or is in a new request meanwhile gets none."),
        done=lambda into: Job(shell, title, lambda desk, progress: issue_failure_notices(desk, into, progress), report),
        saves=False,
        verb=tr("Make the file"),
    )


def practice_files(shell: Shell) -> None:
    title = tr("Make practice result files")
    folder = path_field("folder", tr("Folder"), "folder", initial=documents_folder()).required()

    def report(paths: list[Path]) -> None:
        hint = tr("A debit result can be read from its debit day on. Ctrl+D moves the date on.")
        Notice(shell.main, "\n".join((*map(str, paths), "", hint)))

    Form(
        shell,
        title,
        [folder],
        lambda work: folder.value,
        note=tr("A result for each request that is out, a store agent's files and a bank statement."),
        done=lambda into: Job(shell, title, lambda desk, progress: desk.read(write_practice_files, into), report),
        saves=False,
    )
