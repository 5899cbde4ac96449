"""branch: enrolling offices and exchanging their work."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from desk.base.language import tr
from desk.base.parsing import narrow, parse_date
from desk.base.refusal import Refusal
from desk.cli.common import Db, Json, emit, open_desk, say, show_progress

if TYPE_CHECKING:
    from desk.operations.core.desk import Desk
    from desk.operations.core.work import Work

Office = Annotated[int, typer.Option(help="The office's number, as `branch status` lists it.")]
NewFile = Annotated[Path, typer.Option(help="The file to write.")]
Reason = Annotated[str, typer.Option(help="Kept with the record.")]
Customer = Annotated[str, typer.Option(help="The customer number.")]
DayClosed = Annotated[bool, typer.Option("--day-closed", help="No more money will be taken here today.")]


def register(app: typer.Typer) -> None:
    group = typer.Typer(
        no_args_is_help=True, rich_markup_mode=None, help="Enrol branch offices and exchange bundles with them."
    )
    exchanging = (enrol, join, send, receive, sync, watch, status)
    for command in (*exchanging, hand_over, take_over, rebuild, receipt, recovered, practice):
        group.command()(command)
    app.add_typer(group, name="branch")


def enrol(
    name: Annotated[str, typer.Option(help="The branch's name.")], to: NewFile, db: Db = "", phone: str = ""
) -> None:
    """At head office: record a branch and write its enrolment file. Prints the code that opens the file."""
    from desk.operations.branches.enrolling import enrol_branch
    from desk.operations.branches.exchange_texts import enrolment_text

    with open_desk(db) as desk:
        made = enrol_branch(desk, name, phone, to, show_progress())
    say(enrolment_text(made))
    emit({"office": made.office.site, "code": made.code})


def rebuild(office: Office, to: NewFile, db: Db = "") -> None:
    """At head office: write a file from which a branch with no usable backup makes a new ledger."""
    from desk.operations.branches.enrolling import rebuild_branch
    from desk.operations.branches.exchange_texts import enrolment_text

    with open_desk(db) as desk:
        made = rebuild_branch(desk, office, to, show_progress())
    say(enrolment_text(made))
    emit({"office": made.office.site, "code": made.code})


def join(file: Path, code: Annotated[str, typer.Option(prompt=True, help="The enrolment code.")], db: Db = "") -> None:
    """At a branch: make its ledger from an enrolment or rebuild file."""
    from desk.operations.branches.enrolling import join_company
    from desk.operations.core.ledgers import default_location

    location = db or default_location()
    join_company(location, file, code, show_progress())
    say(tr("Made the ledger {path}.", path=location))


def send(
    folder: Annotated[Path, typer.Option(help="Where to write: a USB stick, say.")],
    db: Db = "",
    office: Annotated[int, typer.Option(help="Only for this office.")] = 0,
    day_closed: DayClosed = False,
    everything: Annotated[bool, typer.Option("--everything", help="Even what was acknowledged.")] = False,
) -> None:
    """Write a bundle for each office that this one exchanges with. Prints their paths."""
    from desk.operations.branches.sending import send_bundles

    with open_desk(db) as desk:
        for path in send_bundles(
            desk, folder, show_progress(), to=office, day_closed=day_closed, everything=everything
        ):
            print(path)
        _name_older_offices(desk)


def receive(
    file: Path, db: Db = "", dry_run: Annotated[bool, typer.Option("--dry-run", help="Only report.")] = False
) -> None:
    """Import a bundle, whole or not at all."""
    from desk.operations.branches.exchange_texts import arrival_text
    from desk.operations.branches.receiving import import_bundle

    with open_desk(db) as desk:
        arrival = import_bundle(desk, file, show_progress(), preview=dry_run)
        say(desk.read(arrival_text, arrival))
    counts = {"operations": arrival.operations, "payments": arrival.payments, "yen": arrival.yen}
    emit({"from": arrival.sender, **counts, "imported": not dry_run})


def sync(
    db: Db = "",
    folder: Annotated[Path | None, typer.Option(help="Default: the watched folder.")] = None,
    day_closed: DayClosed = False,
) -> None:
    """Import what a folder holds for this office, then write this office's bundles into it."""
    from desk.operations.branches.exchange_folder import exchange_through, watched_folder
    from desk.operations.branches.exchange_texts import round_text

    with open_desk(db) as desk:
        if not (folder := folder or desk.read(watched_folder)):
            raise Refusal("no_folder", "No exchange folder is set on this computer. Give --folder.")
        done = exchange_through(desk, folder, show_progress(), day_closed=day_closed)
        say(desk.read(round_text, done))
    if done.problems:
        raise typer.Exit(1)


def watch(db: Db = "", folder: Annotated[Path | None, typer.Option(help="Leave it out to watch none.")] = None) -> None:
    """Set the exchange folder that the window watches on this computer."""
    from desk.operations.branches.exchange_folder import watch_folder

    with open_desk(db) as desk:
        desk.do(watch_folder, folder)
    say(tr("Saved: {what}", what=tr("Watched folder")))


def status(db: Db = "", json: Json = False) -> None:
    """How fresh each office's data is here."""
    from desk.operations.branches.exchange_texts import office_lines

    with open_desk(db) as desk:
        for line in desk.read(office_lines):
            if json:
                emit(line.as_json())
            else:
                print("\t".join(line.cells()))
        _name_older_offices(desk)


def hand_over(
    office: Office,
    reason: Reason,
    db: Db = "",
    customer: Customer = "",
    route: Annotated[str, typer.Option(help="Every account of this office on the route.")] = "",
    taken_over: Annotated[bool, typer.Option("--taken-over", help="Those taken over from that office.")] = False,
) -> None:
    """Make another office the home of some of this office's accounts."""
    from desk.operations.branches.handover import accounts_on_route, accounts_taken_from, hand_over_all

    if sum(map(bool, (customer, route, taken_over))) != 1:
        raise Refusal("blank", "Give one of --customer, --route and --taken-over.")
    with open_desk(db) as desk:
        if customer:
            ids = [desk.read(_account, customer)]
        else:
            ids = desk.read(accounts_on_route, route) if route else desk.read(accounts_taken_from, office)
        say(
            tr(
                "{count:,} accounts have a new home office.",
                count=hand_over_all(desk, ids, office, reason, show_progress()),
            )
        )


def take_over(office: Office, reason: Reason, db: Db = "") -> None:
    """At head office: become the home of all the accounts of a branch whose ledger is out of action."""
    from desk.operations.branches.handover import take_over_office

    with open_desk(db) as desk:
        say(
            tr(
                "{count:,} accounts have a new home office.",
                count=take_over_office(desk, office, reason, show_progress()),
            )
        )


def receipt(
    customer: Customer,
    number: Annotated[str, typer.Option(help="As printed on the receipt.")],
    yen: int = typer.Option(),
    on: str = typer.Option(help="The day it was paid."),
    db: Db = "",
    confirm: Annotated[
        bool, typer.Option("--confirm", help="Even if another customer's paper has the number.")
    ] = False,
) -> None:
    """Enter again a cash payment of which only the paper receipt is left."""
    from desk.operations.branches.office_notes import reenter_receipt

    with open_desk(db) as desk:
        desk.do(reenter_receipt, desk.read(_account, customer), number, yen, parse_date(on), confirmed=confirm)
    say(tr("Saved: {what}", what=tr("Re-enter a paper receipt")))


def recovered(db: Db = "") -> None:
    """After a restore or rebuild: say that every paper receipt is in the ledger."""
    from desk.operations.branches.office_notes import finish_recovery

    with open_desk(db) as desk:
        desk.do(finish_recovery)
    say(tr("Saved: {what}", what=tr("Finish the recovery")))


def practice(db: Annotated[str, typer.Option(help="A practice ledger. Default: the demo's.")] = "") -> None:
    """Give the practice company a branch. Prints the path of the branch's ledger."""
    from desk.operations.practice.branch import ensure_practice_branch
    from desk.operations.practice.location import practice_location

    with open_desk(db or practice_location()) as desk:
        print(ensure_practice_branch(desk, show_progress()))


def _name_older_offices(desk: "Desk") -> None:
    from desk.operations.branches.versions import upgrade_notice

    if notice := desk.read(upgrade_notice):
        say(notice)


def _account(work: "Work", number: str) -> int:
    if found := work.accounts_with("number", narrow(number)):
        return found[-1].id
    raise Refusal("no_account", "There is no such account.")
