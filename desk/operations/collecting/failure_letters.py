"""Tells a customer that a debit or card charge did not go through."""

from collections.abc import Sequence
from pathlib import Path

from desk.base.display import long_date, yen
from desk.base.language import in_japanese
from desk.base.refusal import Refusal
from desk.formats.disk import write_file
from desk.model.collection import CollectionLine
from desk.model.document import Highlight, Pairs, Paper
from desk.model.names import METHODS, name_of
from desk.operations.collecting.reported_money import close_review, has_failed
from desk.operations.core.desk import Desk
from desk.operations.core.operation import operation
from desk.operations.core.progress import Progress, quietly
from desk.operations.core.work import Work
from desk.operations.printing.asking_for_money import Ask, next_deadline
from desk.operations.printing.letters import debts_table, filled, issue_letter, late_charge_row
from desk.operations.printing.pdfs import documents_pdf
from desk.store.engine import batches
from desk.store.queries import TaskRow

_TOLD = "お知らせを発行"
_LETTERS_A_FILE = 100  # each file is drawn while the ledger is locked


@operation
@in_japanese()
def issue_failure_notice(work: Work, account_id: int, source: str) -> Paper:
    """It is no warning, and starts no case."""
    account, line = work.account(account_id), work.record(CollectionLine, subject=account_id)
    if not account.book.owed:
        raise Refusal("nothing_owed", "This has been paid meanwhile, so no letter is needed.")
    if line and line.state == "out":
        raise Refusal("still_out", "The request for {day} is still waiting for its result.", day=line.day)
    review = close_review(work, account_id, source, _TOLD)
    # A later bill that is still to be debited is left out, or it would be paid twice.
    failed = [debt for debt in account.book.debts if debt.due < work.today or has_failed(work, debt.bill)]
    debts = failed or account.book.debts
    name, day = next_deadline(work, debts)
    blocks = (
        Highlight(
            filled(("未払いの金額", yen(sum(debt.owed for debt in debts))), (name, long_date(day) if day else ""))
        ),
        debts_table(debts),
        Pairs(
            filled(
                ("振替・決済日", long_date(review.on)),
                ("できなかった理由", review.note),
                ("今後のお支払方法", name_of(METHODS, account.contract.method)),
                late_charge_row(work, debts),
            )
        ),
    )
    return issue_letter(work, account, "collection_failed", blocks, asks=[Ask(debts, by=day)])


def untold_failures(work: Work) -> list[TaskRow]:
    """Those of this office's customers."""
    tasks = work.queries.tasks("collection_failed")
    listings = work.queries.listings([task.subject for task in tasks])
    return [task for task in tasks if listings[task.subject].home == work.site.site]


def issue_failure_notices(desk: Desk, folder: Path, progress: Progress = quietly) -> tuple[int, list[Path]]:
    """Returns the number of letters, and their files. Run again, it goes on with the rest."""
    tasks, letters, files = desk.read(untold_failures), 0, []
    for number, batch in enumerate(batches(tasks, _LETTERS_A_FILE)):
        progress(number * _LETTERS_A_FILE, len(tasks))
        count, path = desk.do(tell_of_failures, batch, folder)
        letters += count
        files += [path] if path else []
    return letters, files


@operation
def tell_of_failures(work: Work, tasks: Sequence[TaskRow], folder: Path) -> tuple[int, Path | None]:
    """One letter an account. The file is written before the commit, so nobody counts as told without one."""
    papers: dict[int, Paper] = {}
    for task in sorted(tasks, key=lambda task: task.due, reverse=True):
        try:
            if task.subject in papers:
                close_review(work, task.subject, task.key, _TOLD)
            else:
                papers[task.subject] = issue_failure_notice(work, task.subject, task.key)
        except Refusal as refusal:
            if refusal.code == "nothing_owed":
                close_review(work, task.subject, task.key, "お支払い済み")
            elif refusal.code not in ("still_out", "no_review"):
                raise
    if not papers:
        return 0, None
    letters = list(papers.values())
    path = folder / f"not-collected-{letters[0].document.number}.pdf"
    write_file(path, documents_pdf(work, letters))
    return len(letters), path
