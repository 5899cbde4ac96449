"""Puts a month's bills out in bulk: as PDF files for the office's printer, or as data for a print house."""

import os
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple

from desk.base.atomic_files import scratch_beside
from desk.base.language import tr
from desk.base.months import month_of, shift_month
from desk.base.parsing import narrow
from desk.base.refusal import Refusal
from desk.formats.disk import require_writable
from desk.formats.print_house import HEADINGS, print_house_row
from desk.formats.writing import Sheet, Written, write_table
from desk.model.billing import BillsPrinted
from desk.model.contract import Delivery
from desk.model.document import BillSheet
from desk.operations.core.desk import Desk
from desk.operations.core.operation import require_manager
from desk.operations.core.progress import Progress, quietly
from desk.operations.core.work import Work
from desk.operations.printing.bill_sheets import bill_sheet
from desk.operations.printing.handing_out import PrintRun
from desk.operations.printing.pdfs import printed_bills, stationery_for
from desk.papers.fonts import unprintable
from desk.papers.stationery import Stationery
from desk.rules.account import Account
from desk.store.billing import bills_issued, load_bills, standing_refs
from desk.store.engine import batches

Order = Literal["route", "postcode"]
PaperForm = Literal["a4", "postcard"]
PAGES_PER_FILE = range(2, 5001)
_MISPRINTS_NAMED = 20


@dataclass(frozen=True)
class Selection:
    month: str
    deliveries: Sequence[Delivery] = ("hand", "post")
    order: Order | None = None  # None: by route for delivery by hand, by postcode for the post
    route: str = ""  # blank for all
    again: bool = False  # also those printed before, which are marked as reprints


class Queued(NamedTuple):
    place: str  # in the order of printing
    bill: int
    number: str
    route: str
    walk_order: int
    reprint: bool


@dataclass
class Output:
    bills: int = 0
    reprints: int = 0
    paperless: int = 0
    printed_before: int = 0  # and left out now
    files: list[Path] = field(default_factory=list)
    misprinted: list[str] = field(default_factory=list)  # customer numbers
    without_debit_day: int = 0

    @property
    def summary(self) -> str:
        counts = tr(
            "{bills:,} bills put out, {reprints:,} of them reprints. Files: {files:,}. "
            "Left out: {before:,} printed before, {paperless:,} without paper.",
            bills=self.bills,
            reprints=self.reprints,
            files=len(self.files),
            before=self.printed_before,
            paperless=self.paperless,
        )
        if self.without_debit_day:
            counts += "\n" + tr(
                "{count:,} bills name no debit day. Set a fixed day in the debit settings, and later bills will.",
                count=self.without_debit_day,
            )
        if not self.misprinted:
            return counts
        warning = tr(
            "{count:,} bills have a character in a name or address that did not print as typed: {numbers}. "
            "Give those customers a spelling for paper.",
            count=len(self.misprinted),
            numbers=", ".join(self.misprinted[:_MISPRINTS_NAMED]) + "…" * (len(self.misprinted) > _MISPRINTS_NAMED),
        )
        return f"{counts}\n{warning}"


class MonthOutput(NamedTuple):
    month: str
    issued: int
    put_out: Counter[str]  # by way, reprints included


def recent_output(work: Work, months: int = 4) -> list[MonthOutput]:
    """Of the latest months that have bills, newest first."""
    found = []
    for back in range(months):
        month, ways = shift_month(month_of(work.today), -back), Counter[str]()
        for posted in work.log.tagged(BillsPrinted, month):
            ways[posted.fact.way] += posted.fact.count
        if issued := bills_issued(work.log.engine, month):
            found.append(MonthOutput(month, issued, ways))
    return found


def require_file_size(pages: int) -> int:
    if pages not in PAGES_PER_FILE:
        raise Refusal("bad_pages", "A file can hold from 2 to 5,000 pages.", field="pages")
    return pages


def require_new_file(path: Path) -> Path:
    """An earlier export holds bills that now count as printed, and that the next one would leave out."""
    if os.path.exists(path):  # noqa: PTH110 - unlike Path.exists, it does not raise for a name that is too long
        raise Refusal("file_exists", "{file} is already there. Give another name.", file=path.name, field="path")
    return path


def delivery_of(account: Account) -> Delivery:
    """Nobody can hand a bill to someone who has left, or who has it sent elsewhere."""
    away = account.contract.mail_to or account.status == "closed"
    return "post" if account.contract.delivery == "hand" and away else account.contract.delivery


def print_bills(
    desk: Desk,
    selection: Selection,
    folder: Path,
    progress: Progress = quietly,
    *,
    form: PaperForm = "a4",
    pages_per_file: int = 500,
) -> Output:
    """Each way of delivery gets files of its own. After a cancel or a failure, the next call goes on with the rest."""
    from desk.papers.bulk import BillFile, write_bills

    require_file_size(pages_per_file)
    run = PrintRun(desk, selection.month, form)
    queues, output = _queues(desk, selection, progress)
    output.files += run.recovered
    in_order = [queued for queue in queues.values() for queued in queue]

    def keep(draft: BillFile, path: Path) -> None:
        held = in_order[output.bills : output.bills + draft.bills]
        run.hand_out(draft.path, path, [queued.bill for queued in held])
        output.files.append(path)
        output.bills += len(held)
        output.reprints += sum(queued.reprint for queued in held)
        progress(output.bills, len(in_order))

    for delivery, queue in queues.items():
        name, pairs = f"bills-{selection.month}-run{run.serial:02}-{delivery}", _checked(_sheets(desk, queue), output)
        write_bills(pairs, folder, form=form, name=name, pages_per_file=pages_per_file, keep=keep)
    return output


def export_bills(desk: Desk, selection: Selection, path: Path, progress: Progress = quietly) -> Output:
    """One row a bill, CSV or Excel. The bills count as printed once the whole file is there."""
    from desk.papers.letterhead import marks_of

    desk.read(require_manager)
    require_new_file(path)
    run = PrintRun(desk, selection.month, "data")
    queues, output = _queues(desk, selection, progress)
    output.files += run.recovered
    chosen = [(delivery, queued) for delivery, queue in queues.items() for queued in queue]
    if not chosen:
        return output
    sheets = _sheets(desk, [queued for _, queued in chosen])

    def rows() -> Iterator[Sequence[Written]]:
        for done, ((delivery, queued), (sheet, stationery)) in enumerate(zip(chosen, sheets, strict=True)):
            progress(done, len(chosen))
            yield print_house_row(sheet, delivery, queued.route, queued.walk_order, marks_of(stationery))

    require_writable(path)
    with scratch_beside(path, (path.suffix,)) as scratch:
        draft = Path(f"{scratch}{path.suffix}")
        write_table(draft, Sheet("請求データ", HEADINGS, rows()))
        run.hand_out(draft, path, [queued.bill for _, queued in chosen])
    output.bills, output.reprints = len(chosen), sum(queued.reprint for _, queued in chosen)
    output.files.append(path)
    return output


def _queues(desk: Desk, selection: Selection, progress: Progress) -> tuple[dict[Delivery, list[Queued]], Output]:
    queues: dict[Delivery, list[Queued]] = {delivery: [] for delivery in selection.deliveries}
    output = Output()
    refs, printed, office = desk.read(
        lambda work: (standing_refs(desk.engine, selection.month), printed_bills(work, selection.month), work.site.site)
    )
    for batch in batches(refs):
        progress(0, len(refs))
        for ref, account in zip(batch, desk.read(Work.accounts, [ref.account for ref in batch]), strict=True):
            premises, delivery = account.premises, delivery_of(account)
            if account.home != office or (selection.route and narrow(selection.route) != narrow(premises.route)):
                continue
            if delivery not in queues:
                output.paperless += delivery == "none"
            elif ref.bill in printed and not selection.again:
                output.printed_before += 1
            else:
                place = _place(account, selection.order or ("route" if delivery == "hand" else "postcode"))
                queues[delivery].append(
                    Queued(place, ref.bill, account.number, premises.route, premises.walk_order, ref.bill in printed)
                )
    return {delivery: sorted(queue) for delivery, queue in queues.items() if queue}, output


def _place(account: Account, order: Order) -> str:
    if order == "postcode":
        return account.addressee.postcode
    route = re.sub("[0-9]+", lambda digits: digits[0].zfill(6), narrow(account.premises.route))  # 2 before 10
    return f"{route}\t{account.premises.walk_order:012}"


def _checked(pairs: Iterator[tuple[BillSheet, Stationery]], output: Output) -> Iterator[tuple[BillSheet, Stationery]]:
    """Here as well as at entry, since the computer that prints may lack a font that the other had."""
    for sheet, stationery in pairs:
        if unprintable(f"{sheet.holder} {sheet.place} {sheet.to.name} {sheet.to.address}"):
            output.misprinted.append(sheet.customer_number)
        output.without_debit_day += sheet.method == "debit" and sheet.to_pay > 0 and not sheet.debit_on
        yield sheet, stationery


def _sheets(desk: Desk, queue: Sequence[Queued]) -> Iterator[tuple[BillSheet, Stationery]]:
    """A short read for each batch: one held through a long print would keep the ledger's log growing."""

    def load(work: Work, batch: Sequence[Queued]) -> list[tuple[BillSheet, Stationery]]:
        bills = load_bills(desk.engine, [queued.bill for queued in batch])
        return [
            (
                bill_sheet(work, queued.number, bills[queued.bill]),
                stationery_for(work, bills[queued.bill], reprint=queued.reprint),
            )
            for queued in batch
        ]

    for batch in batches(queue):
        yield from desk.read(load, batch)
