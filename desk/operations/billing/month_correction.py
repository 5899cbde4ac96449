"""Corrects every bill that a month's wrong prices went into, and puts the notices out for the post."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from desk.base.months import day_in, shift_month
from desk.base.refusal import Refusal
from desk.formats.disk import write_file
from desk.model.billing import Bill
from desk.model.document import Paper
from desk.model.volumes import Volume
from desk.operations.billing.bills import bills_of_month
from desk.operations.billing.corrections import Difference, restate
from desk.operations.billing.prices import note_bills_corrected
from desk.operations.core.desk import Desk
from desk.operations.core.progress import Progress, in_chunks, quietly
from desk.operations.core.work import Work
from desk.operations.printing.pdfs import documents_pdf
from desk.rules.fuel import price_month
from desk.store.engine import batches

_LARGEST_LISTED = 200
_NOTICES = ("correction", "credit_note")
_NOTICES_PER_FILE = 500


class Changed(NamedTuple):
    number: str
    name: str
    usage: Volume
    before: int
    yen: int


@dataclass
class MonthCorrection:
    bills: int = 0
    yen: int = 0
    largest: list[Changed] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)


def correct_month(
    desk: Desk,
    month: str,
    reason: str,
    progress: Progress = quietly,
    *,
    preview: bool = False,
    edition_anew: bool = False,
) -> MonthCorrection:
    """After a month's prices were put right: every account of this office that they priced. Safe to repeat.

    With `edition_anew`, a bill made under an edition that has since been put right is priced by the right one.
    """
    found, since = MonthCorrection(), day_in(shift_month(month, -1), 1)

    def step(work: Work, account_id: int) -> list[Changed]:
        account = work.account(account_id)
        differences: list[Difference] = []
        try:
            if account.home == work.site.site:
                differences = restate(work, account_id, reason, since, edition_anew=edition_anew)
        except Refusal as refusal:
            if refusal.code in ("read_only_user", "sign_in", "reason_needed"):
                raise
            found.problems.append(f"{account.number}: {refusal}")
        return [
            Changed(account.number, account.customer.name, one.before.period.usage, one.before.total, one.yen)
            for one in differences
        ]

    accounts = sorted({account for account, _ in desk.read(_bills_priced_by, month)})
    changed = [one for some in in_chunks(desk, accounts, step, progress, preview=preview) for one in some]
    if not preview and not found.problems:
        desk.do(note_bills_corrected, month)
    found.bills, found.yen = len(changed), sum(one.yen for one in changed)
    found.largest = sorted(changed, key=lambda one: -abs(one.yen))[:_LARGEST_LISTED]
    return found


def write_correction_notices(desk: Desk, month: str, folder: Path, progress: Progress = quietly) -> list[Path]:
    """The notice or credit note that went with each corrected bill of those prices, in order of account."""
    corrected = [(account, bill) for account, bill in desk.read(_bills_priced_by, month) if bill]
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except (OSError, ValueError):
        raise Refusal("read_only", "The folder for {path} cannot be made.", path=folder) from None
    files: list[Path] = []
    for number, batch in enumerate(batches(sorted(corrected), _NOTICES_PER_FILE)):
        progress(number * _NOTICES_PER_FILE, len(corrected))
        if pdf := desk.read(_notices_pdf, batch):
            files.append(folder / f"corrections-{month}-{len(files) + 1:03}.pdf")
            write_file(files[-1], pdf)
    return files


def _notices_pdf(work: Work, corrected: Sequence[tuple[int, int]]) -> bytes | None:
    work.accounts([account for account, _ in corrected])
    notices: dict[int, Paper] = {}
    for account, bill in corrected:
        if work.account(account).home == work.site.site:
            history = iter(work.history(account))
            next(fact for fact in history if isinstance(fact, Bill) and fact.id == bill)
            # One notice follows all the bills that were corrected together.
            notice = next(fact for fact in history if isinstance(fact, Paper) and fact.document.kind in _NOTICES)
            notices[notice.id] = notice
    return documents_pdf(work, list(notices.values())) if notices else None


def _bills_priced_by(work: Work, month: str) -> list[tuple[int, int]]:
    """Each account, with its bill's id if that is a correction. A cycle month reaches into the month before."""
    return [
        (account, bill.id if bill.corrects else 0)
        for billed in (shift_month(month, -1), month)
        for account, bill in bills_of_month(work, billed)
        if price_month(work.terms_of(bill.edition), bill.period, bill.conditions.plan) == month
    ]
