"""Letters to many at once: changed terms, and renewals. A run that was cut short is simply run again."""

import zlib
from collections.abc import Callable, Sequence
from datetime import date
from functools import partial
from pathlib import Path

from msgspec import Struct
from msgspec.structs import replace

from desk.base.display import long_date
from desk.base.language import in_japanese, tr
from desk.base.refusal import Refusal
from desk.formats.disk import write_file
from desk.model.agreements import InMailing, TermsNotice
from desk.model.company import Edition
from desk.model.contract import LIVE
from desk.model.document import Block, Highlight, Paper, Text
from desk.model.facts import encode
from desk.model.ids import COMPANY
from desk.operations.contracts.letters import Change, changes_table, contract_date, identifiers
from desk.operations.contracts.term import announce_renewal
from desk.operations.core.desk import Desk
from desk.operations.core.operation import manager_operation, operation, require_manager
from desk.operations.core.progress import Progress, in_chunks, quietly
from desk.operations.core.work import Work
from desk.operations.printing.letters import issue_letter
from desk.operations.printing.pdfs import documents_pdf
from desk.rules.calendar import DAY
from desk.rules.explanation import changed_items
from desk.terms.schema import Terms

_LETTERS_A_FILE = 500
_SERVED = ("accepted", *LIVE)


class TermsChange(Struct, frozen=True):
    effective: date
    by_plan: dict[str, list[Change]]  # only the plans that are affected

    @property
    def mailing(self) -> str:
        """An edition that is amended after its notice makes a new mailing."""
        return f"terms-{self.effective}-{zlib.crc32(encode(sorted(self.by_plan.items())).encode()):08x}"


class Mailed(Struct, frozen=True):
    issued: int
    letters: int  # in the files, those of an earlier run included
    files: list[Path]


def change_days(work: Work) -> list[date]:
    """The days on which an edition replaces another, latest first."""
    return sorted({edition.effective for edition in work.records(Edition).values()})[:0:-1]


def terms_change(work: Work, effective: date) -> TermsChange:
    before, after = (work.terms_of(work.edition_on(day).id) for day in (effective - DAY, effective))
    for_all = _common(before) != _common(after)
    by_plan = {}
    with in_japanese():
        for plan in sorted(before.plans.keys() & after.plans.keys()):
            rows = [(tr(item.title), old, new) for item, old, new in changed_items(before, after, work.company, plan)]
            if (
                rows
                or for_all
                or replace(before.plans[plan], closed_after=None) != replace(after.plans[plan], closed_after=None)
            ):
                by_plan[plan] = rows
    return TermsChange(effective, by_plan)


def affected_accounts(work: Work, change: TermsChange) -> list[int]:
    """This office's."""
    return sorted(
        account
        for plan in change.by_plan
        for status in _SERVED
        for account in work.queries.ids_where(plan=plan, status=status, home=work.site.site)
    )


def require_explained(change: TermsChange, summary: str) -> None:
    if not summary.strip() and not all(change.by_plan.values()):
        raise Refusal(
            "summary_needed",
            "This change does not show in the statutory items. Describe it for the letter.",
            field="summary",
        )


def require_folder(folder: Path) -> Path:
    if not folder.is_dir():
        raise Refusal("no_folder", "“{folder}” is not a folder. Choose one that exists.", folder=folder, field="folder")
    return folder


@manager_operation
@in_japanese()
def terms_letter(work: Work, account_id: int, change: TermsChange, summary: str) -> Paper:
    account = work.account(account_id)
    rows = change.by_plan.get(account.contract.plan, [])
    blocks: list[Block] = [Highlight((("変更日", long_date(change.effective)),))]
    blocks += [Text(summary.strip())] if summary.strip() else []
    blocks += [changes_table(rows)] if rows else []
    blocks += [
        Text("変更日以降に終わる料金算定期間から適用します。"),
        identifiers(work, account, contract_date(work, account)),
    ]
    return issue_letter(work, account, "terms_change", blocks)


def send_terms_notice(desk: Desk, effective: date, summary: str, folder: Path, progress: Progress = quietly) -> Mailed:
    """Each affected customer gets what changes on their own plan, once."""
    change = desk.read(terms_change, effective)
    require_explained(change, summary)
    letter = partial(terms_letter, change=change, summary=summary)
    mailed = send_mailing(desk, change.mailing, desk.read(affected_accounts, change), letter, folder, progress)
    desk.do(close_terms_notice, effective)
    return mailed


@manager_operation
def close_terms_notice(work: Work, effective: date) -> None:
    owed = work.record(TermsNotice, TermsNotice(work.site.site, effective).key)
    if owed and not owed.sent:
        work.add(COMPANY, replace(owed, sent=True))


def renewals_due(work: Work) -> list[int]:
    ids = [task.subject for task in work.queries.tasks("renewal", work.today)]
    return sorted(
        row.id for row in work.queries.listings(ids).values() if row.home == work.site.site and row.status in LIVE
    )


def send_renewal_notices(desk: Desk, folder: Path, progress: Progress = quietly) -> Mailed:
    """The files hold all of today's."""
    return send_mailing(desk, f"renewals-{desk.today}", desk.read(renewals_due), announce_renewal, folder, progress)


def send_mailing(
    desk: Desk, mailing: str, ids: Sequence[int], letter: Callable[[Work, int], Paper], folder: Path, progress: Progress
) -> Mailed:
    def listed(work: Work) -> dict[int, int]:
        return {posted.subject: posted.fact.paper for posted in work.log.tagged(InMailing, mailing)}

    @operation
    def mail_letter(work: Work, account_id: int) -> None:
        work.add(account_id, InMailing(mailing, letter(work, account_id).id))

    def drawn(work: Work, ids: Sequence[int]) -> bytes:
        found = (posted.fact for paper in ids for posted in work.log.by_ref(paper))
        return documents_pdf(work, [paper for paper in found if isinstance(paper, Paper)])

    desk.read(require_manager)  # the files are a list of customers
    require_folder(folder)
    done = desk.read(listed)
    issued = sum(1 for _ in in_chunks(desk, [one for one in ids if one not in done], mail_letter, progress))
    papers, files = [paper for _, paper in sorted(desk.read(listed).items())], []
    for at in range(0, len(papers), _LETTERS_A_FILE):
        progress(at, len(papers))
        files.append(folder / f"{mailing}-{at // _LETTERS_A_FILE + 1:03}.pdf")
        write_file(files[-1], desk.read(drawn, papers[at : at + _LETTERS_A_FILE]))
    return Mailed(issued, len(papers), files)


def _common(terms: Terms) -> Terms:
    """What binds customers on every plan."""
    return replace(
        terms,
        id="",
        name="",
        based_on="",
        effective=None,
        assumptions=(),
        plans={},
        campaigns=(),
        clauses={},
        explanation={},
    )
