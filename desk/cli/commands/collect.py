"""collect: the files that go to and come from banks, card processors and store agents."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from desk.base.display import short_date, yen
from desk.base.language import tr
from desk.base.parsing import narrow, parse_date, parse_whole
from desk.base.refusal import Refusal
from desk.cli.common import Db, Json, emit, open_desk, say, show_progress
from desk.cli.table_flags import Dates
from desk.model.collection import Channel

if TYPE_CHECKING:
    from desk.model.document import Paper
    from desk.operations.collecting.reported_money import Tally
    from desk.operations.core.desk import Desk
    from desk.operations.core.work import Work

DryRun = Annotated[bool, typer.Option("--dry-run", help="Only report what would happen.")]
Day = Annotated[str, typer.Option(help="The day of the debit or charge. Default: the next usual one.")]
Out = Annotated[Path, typer.Option(help="The file to write.")]
RequestOut = Annotated[Path | None, typer.Option("--out", help="The file to write.")]
Columns = Annotated[list[str] | None, typer.Option("--column", help="HEADING=KEY, for an unusual heading.")]
Customer = Annotated[str, typer.Option(help="A customer number.")]


def register(app: typer.Typer) -> None:
    group = typer.Typer(help="Direct debit, cards, transfers and stores.", no_args_is_help=True, rich_markup_mode=None)
    for command in (
        *(bank, debit_day, store_agent, debit_request, debit_results, card_request, card_results, requests, withdraw),
        *(store_payments, statement, suspense, match, place, dismiss, payer_statement, payer_payment, practice_files),
        *(failure_letters, layouts, transfer_fee, stubs, move),
    ):
        group.command()(command)
    app.add_typer(group, name="collect")


def bank(
    consignor_code: Annotated[str, typer.Option(help="委託者コード, ten digits.")],
    holder: Annotated[str, typer.Option(help="委託者名, in kana.")],
    account: Annotated[str, typer.Option(help="The company's own: BANK-BRANCH-NUMBER.")],
    db: Db = "",
    name: str = "",
    current: Annotated[bool, typer.Option("--current", help="It is a 当座 account.")] = False,
    serves: Annotated[list[str] | None, typer.Option(help="A customers' bank code. Default: all others.")] = None,
    stable_reference: Annotated[bool, typer.Option(help="Send the customer number as 顧客番号.")] = True,
    moved: Annotated[bool, typer.Option("--moved", help="The same agreement, with its account at a new bank.")] = False,
) -> None:
    """Enter a direct debit agreement. The file's other settings are in the window, and stay as they are."""
    from msgspec.structs import replace

    from desk.model.collection import DebitAgreement
    from desk.model.parties import BankAccount
    from desk.operations.collecting.agreements import same_agreement, set_debit_agreement

    code, branch, number = [*narrow(account).split("-", 2), "", ""][:3]
    own = BankAccount(code, branch, number, holder, "2" if current else "1")
    with open_desk(db) as desk:
        known = desk.read(
            lambda work: (
                work.record(DebitAgreement, consignor_code) if moved else same_agreement(work, consignor_code, code)
            )
        )
        old = known or DebitAgreement(consignor_code, own)
        changes = {"name": name or old.name, "banks": tuple(serves or ()), "stable_reference": stable_reference}
        desk.do(set_debit_agreement, replace(old, account=own, ended=False, **changes), replacing=known is not None)
    say(tr("Saved: {what}", what=tr("Direct debit agreement")))


def debit_day(day: Annotated[int, typer.Argument(help="0 for none.")], db: Db = "", notice_days: int = 10) -> None:
    """Set the day of the month that bills name for their debit."""
    from desk.operations.collecting.agreements import set_debit_schedule

    with open_desk(db) as desk:
        since = desk.do(set_debit_schedule, day, notice_days).since
    say(tr("It applies to bills issued from {day} on.", day=short_date(since)))


def store_agent(
    issuer: Annotated[str, typer.Option(help="Six digits.")],
    db: Db = "",
    client_code: str = "",
    ceiling: int = 300_000,
    days_after_due: int = 60,
) -> None:
    """Enter the store agent's codes, so that bills paid by slip carry a barcode."""
    from desk.operations.collecting.agreements import set_store_agreement

    with open_desk(db) as desk:
        since = desk.do(set_store_agreement, issuer, client_code, ceiling, days_after_due).since
    say(tr("It applies to bills issued from {day} on.", day=short_date(since)))


def _request(db: str, channel: Channel, day: str, out: Path | None, code: str, dry_run: bool, as_json: bool) -> None:
    from desk.operations.collecting.requests import make_request, next_request_day

    if dry_run:
        out = None
    elif out is None:
        raise Refusal("blank", "Give --out for the file, or --dry-run for the totals alone.")
    with open_desk(db) as desk:
        on = parse_date(day) if day else desk.read(next_request_day, channel)
        made = make_request(desk, channel, on, out, code, show_progress())
    for each in made.left_out:
        say(f"{each.number} {each.name}: {each.why}")
    say(str(made))
    if out and not made.run.count:
        say(tr("No bill is waiting to be collected on that day."))
    if as_json:
        run = made.run
        emit({"day": on, "count": run.count, "yen": run.yen, "again": made.again, "left_out": len(made.left_out)})


def debit_request(
    out: RequestOut = None,
    db: Db = "",
    day: Day = "",
    consignor_code: str = "",
    dry_run: DryRun = False,
    json: Json = False,
) -> None:
    """Write the Zengin request for a debit day. Asked again, it writes the same file."""
    _request(db, "debit", day, out, consignor_code, dry_run, json)


def card_request(
    out: RequestOut = None, db: Db = "", day: Day = "", dry_run: DryRun = False, json: Json = False
) -> None:
    """Write the card charge list, as CSV or Excel. Asked again, it writes the same list."""
    _request(db, "card", day, out, "", dry_run, json)


def _enter(db: str, enter: Callable[..., "Tally"], dry_run: bool, as_json: bool, **given: object) -> None:
    with open_desk(db) as desk:
        tally = enter(desk, progress=show_progress(), preview=dry_run, **given)
    if dry_run:
        say(tr("Nothing has been saved yet. This is what will happen:"))
    for each in tally.matches:
        say(f"{each.sender} {yen(each.yen)} → {each.receiver}")
    say(str(tally))
    if as_json:
        emit({kind: {"count": count, "yen": tally.yen[kind]} for kind, count in tally.counts.items()})


def _matching(columns: list[str] | None) -> dict[str, str]:
    return {heading: key for heading, _, key in (column.partition("=") for column in columns or ())}


def debit_results(
    file: Path,
    db: Db = "",
    others_paid: Annotated[bool, typer.Option("--others-paid", help="The file lists only the failures.")] = False,
    dry_run: DryRun = False,
    json: Json = False,
) -> None:
    """Read the bank's result file."""
    from desk.operations.collecting.results import import_debit_results

    _enter(db, import_debit_results, dry_run, json, path=file, others_paid=others_paid)


def card_results(file: Path, db: Db = "", column: Columns = None, dry_run: DryRun = False, json: Json = False) -> None:
    """Read the card processor's results."""
    from desk.operations.collecting.results import import_card_results

    _enter(db, import_card_results, dry_run, json, path=file, matching=_matching(column))


def store_payments(file: Path, db: Db = "", dry_run: DryRun = False, json: Json = False) -> None:
    """Read the store agent's 速報, 確報 and 取消."""
    from desk.operations.collecting.stores import import_store_payments

    _enter(db, import_store_payments, dry_run, json, path=file)


def statement(
    file: Path,
    db: Db = "",
    column: Columns = None,
    account: Annotated[str, typer.Option(help="The company's account number, if the file does not give it.")] = "",
    partial: Annotated[bool, typer.Option("--partial", help="It lists only some lines: skip the balance.")] = False,
    save_as: Annotated[str, typer.Option(help="Keep --column and --dates as a layout of this name.")] = "",
    sheet: Annotated[str, typer.Option(help="The workbook's sheet to read.")] = "",
    dates: Dates = "",
    dry_run: DryRun = False,
    json: Json = False,
) -> None:
    """Read a bank statement's transfers into the suspense list."""
    from desk.operations.collecting.statements import import_statement

    options = {"matching": _matching(column), "account": account, "partial": partial, "save_as": save_as}
    _enter(db, import_statement, dry_run, json, path=file, sheet=sheet, dates=dates, **options)


def layouts(
    db: Db = "",
    add: Annotated[Path | None, typer.Option(help="A layout's TOML file.")] = None,
    remove: Annotated[str, typer.Option(help="A layout's name.")] = "",
) -> None:
    """List the statement layouts, or add or remove one of the office's own."""
    from desk.formats.statement_layouts import layout_in_file, shipped_layouts
    from desk.operations.collecting.statements import add_layout, own_layouts, remove_layout

    with open_desk(db) as desk:
        if add:
            desk.do(add_layout, layout_in_file(add))
        if remove:
            desk.do(remove_layout, remove)
        for layout in (*desk.read(own_layouts), *shipped_layouts()):
            print(layout.name)


def transfer_fee(up_to: Annotated[int, typer.Argument(help="Yen; 0 for none.")], db: Db = "") -> None:
    """Let a transfer that is short by up to this much pay its bill. The company bears the rest."""
    from desk.operations.collecting.bank_fees import set_transfer_fee_rule

    with open_desk(db) as desk:
        desk.do(set_transfer_fee_rule, up_to)
    say(tr("Saved: {what}", what=tr("Transfer fee borne by the company")))


def stubs(
    file: Path,
    total: Annotated[str, typer.Option(help="Yen, from the cover sheet.")],
    db: Db = "",
    count: Annotated[int | None, typer.Option(help="From the cover sheet.")] = None,
    on: Annotated[str, typer.Option(help="The day they were paid, where the file does not give it.")] = "",
    dry_run: DryRun = False,
    json: Json = False,
) -> None:
    """Enter a table of paper stubs as one batch, if they add up to its control total."""
    from desk.operations.collecting.stubs import enter_stubs, read_stub_file

    def enter(desk: "Desk", progress: object, preview: bool) -> "Tally":
        pile = desk.read(read_stub_file, file, parse_date(on) if on else None)
        return (desk.read if preview else desk.do)(enter_stubs, pile, parse_whole(total), count)

    _enter(db, enter, dry_run, json)


def move(
    customer: Customer,
    to: Annotated[str, typer.Option(help="The right customer number.")],
    amount: Annotated[str, typer.Option("--yen")],
    reason: Annotated[str, typer.Option()],
    db: Db = "",
    on: Annotated[str, typer.Option(help="The day it was paid. Default: the latest of that amount.")] = "",
) -> None:
    """Move a payment that was entered on the wrong account."""
    from desk.operations.collecting.moving_payments import movable, move_payment

    paid, day = parse_whole(amount), parse_date(on) if on else None
    with open_desk(db) as desk:
        wrong = desk.read(_account, customer)
        fitting = [one for one in desk.read(movable, wrong) if one.yen == paid and day in (None, one.on)]
        if not fitting:
            raise Refusal("no_payment", "This account has no such payment.")
        desk.do(move_payment, wrong, fitting[0].id, desk.read(_account, to), reason)
    say(tr("Saved: {what}", what=tr("Move a payment to another account")))


def match(db: Db = "", dry_run: DryRun = False, json: Json = False) -> None:
    """Place each item of the suspense list that agrees with exactly one account in both name and amount."""
    from desk.operations.collecting.transfers import place_sure_matches

    _enter(db, place_sure_matches, dry_run, json)


def requests(db: Db = "") -> None:
    """List the requests, a JSON object a line."""
    from msgspec.structs import asdict

    from desk.operations.collecting.requests import runs

    with open_desk(db) as desk:
        for run in desk.read(runs):
            emit(asdict(run))


def withdraw(request: int, reason: Annotated[str, typer.Option()], db: Db = "") -> None:
    """Withdraw a request that was never sent, by the id that `requests` lists."""
    from desk.operations.collecting.requests import withdraw_request

    with open_desk(db) as desk:
        withdraw_request(desk, request, reason, show_progress())
    say(tr("Request withdrawn"))


def failure_letters(folder: Path, db: Db = "") -> None:
    """Issue a letter, as PDF, to everyone who has not been told that a debit or card charge failed."""
    from desk.operations.collecting.failure_letters import issue_failure_notices

    with open_desk(db) as desk:
        letters, files = issue_failure_notices(desk, folder, show_progress())
    say(tr("Letters issued: {count:,}", count=letters))
    for path in files:
        print(path)


def suspense(db: Db = "") -> None:
    """List the money that waits to be placed, with suggested accounts, a JSON object a line."""
    from desk.operations.collecting.transfers import suggestions, suspense_list

    with open_desk(db) as desk:
        for held in desk.read(suspense_list):
            found = desk.read(suggestions, held)
            suggested = [{"customer": each.number, "owed": each.owed, "exact": each.exact} for each in found]
            emit({"item": held.source, "on": held.on, "yen": held.left, "payer": held.payer, "suggested": suggested})


def _account(work: "Work", number: str) -> int:
    found = work.queries.ids_where(number=narrow(number))
    if not found:
        raise Refusal("no_account", "There is no such account.")
    return found[-1]


def place(
    item: str,
    customer: Customer,
    db: Db = "",
    amount: Annotated[str, typer.Option("--yen", help="Default: all that is left.")] = "",
    whole_payer: Annotated[bool, typer.Option("--whole-payer", help="Spread it over the payer's contracts.")] = False,
) -> None:
    """Place an item of the suspense list on an account."""
    from desk.operations.collecting import transfers

    with open_desk(db) as desk:
        share = parse_whole(amount) if amount else None
        held = desk.do(transfers.place, item, desk.read(_account, customer), share, whole_payer=whole_payer)
    say(tr("{amount} stays in the suspense list.", amount=yen(held.left)))


def dismiss(item: str, reason: Annotated[str, typer.Option()], db: Db = "") -> None:
    """Take an item that is no customer's payment off the suspense list."""
    from desk.operations.collecting import transfers

    with open_desk(db) as desk:
        desk.do(transfers.dismiss, item, reason)
    say(tr("Saved: {what}", what=tr("Not a customer's payment")))


def _issue(db: str, customer: str, out: Path, issue: Callable[["Work", int], "Paper"]) -> None:
    """The file is written before the commit, so a path that fails leaves nothing saved to be entered twice."""
    from desk.formats.disk import write_file
    from desk.operations.printing.pdfs import documents_pdf

    with open_desk(db) as desk:
        desk.do(lambda work: write_file(out, documents_pdf(work, [issue(work, _account(work, customer))])))
    say(tr("Saved: {what}", what=out))


def payer_statement(customer: Customer, out: Out, db: Db = "") -> None:
    """Issue one statement, as PDF, for all contracts of that customer's payer."""
    from desk.operations.collecting.payers import issue_payer_statement

    _issue(db, customer, out, issue_payer_statement)


def payer_payment(
    customer: Customer,
    amount: Annotated[str, typer.Option("--yen")],
    out: Out,
    db: Db = "",
    on: Annotated[str, typer.Option(help="The day it was paid. Default: today.")] = "",
    transfer: Annotated[bool, typer.Option("--transfer", help="It was a bank transfer, not cash.")] = False,
) -> None:
    """Take one payment for all contracts of that customer's payer, and write its receipt as PDF."""
    from desk.operations.collecting.payers import take_payer_payment

    paid, day, channel = parse_whole(amount), parse_date(on) if on else None, "transfer" if transfer else "cash"
    _issue(db, customer, out, lambda work, account: take_payer_payment(work, account, paid, day, channel)[1])


def practice_files(folder: Path, db: Db = "") -> None:
    """In a practice ledger, make up result files, store files and a bank statement."""
    from desk.operations.practice.bank_files import write_practice_files

    with open_desk(db) as desk:
        for path in desk.read(write_practice_files, folder):
            print(path)
