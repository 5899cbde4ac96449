"""The morning's letters: reviewed, made as one PDF, and confirmed once they are in the post."""

from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

from desk.base.refusal import Refusal
from desk.model.arrears import WarningPrepared, WarningSent
from desk.model.document import Paper
from desk.operations.arrears.board import address_order, due_steps
from desk.operations.arrears.doubts import Doubts
from desk.operations.arrears.policy import timetable
from desk.operations.arrears.warnings import confirm_warning_sent, letter_to_send, prepare_reminder, prepare_warning
from desk.operations.core.desk import Desk
from desk.operations.core.progress import Progress, in_chunks, quietly
from desk.operations.core.work import Work
from desk.operations.printing.pdfs import documents_pdf
from desk.rules.account import Account
from desk.rules.proposals import LETTER_STEPS, Debtor, marks_of, next_step, proposed_letter
from desk.rules.warnings import Timetable
from desk.store.debtors import Whereabouts, debtors_among, whereabouts_of

State = Literal["pull", "prepared", "proposed", "doubted", "sent"]
_ORDER = ("pull", "prepared", "proposed", "doubted", "sent")


class BatchLine(NamedTuple):
    door: Whereabouts
    state: State  # `pull`: made today, but it must not go out
    letter: WarningPrepared  # with no id while only proposed
    marks: tuple[str, ...] = ()


class Passed(NamedTuple):
    """An account that a step of the batch left alone, and why."""

    number: str
    name: str
    reason: str


def todays_letters(work: Work) -> list[BatchLine]:
    rules, today = timetable(work), work.today
    due = [row.subject for row in due_steps(work) if row.kind in LETTER_STEPS]
    doubted = Doubts(work).among(due)
    found: list[tuple[int, State, WarningPrepared, tuple[str, ...]]] = [
        (
            debtor.id,
            "doubted" if debtor.id in doubted else "proposed",
            letter,
            marks_of(debtor, rules, today, max(letter.yen, rules.policy.minimum)),
        )
        for debtor in debtors_among(work.queries.engine, due)
        if (letter := _proposed(work, debtor, rules))
    ]
    made = list(work.log.posted_between(WarningPrepared, today, today))
    sent = {posted.fact.warning for posted in work.log.posted_between(WarningSent, today, today)}
    work.accounts([posted.subject for posted in made])
    for posted in made:
        account, letter = work.account(posted.subject), posted.fact
        if account.home == work.site.site:
            state: State = "sent" if letter.id in sent else "prepared" if _stands(work, account, letter) else "pull"
            found.append((account.id, state, letter, ("care",) if account.arrears.care else ()))
    places = whereabouts_of(work.queries.engine, [account_id for account_id, *_ in found])
    lines = [BatchLine(places[account_id], *rest) for account_id, *rest in found]  # type: ignore[arg-type]
    return sorted(lines, key=lambda line: (_ORDER.index(line.state), address_order(line.door)))


def _proposed(work: Work, debtor: Debtor | Account, rules: Timetable) -> WarningPrepared | None:
    step, waiting = next_step(debtor, rules, work.today), debtor.arrears.prepared
    if not step or step.kind not in LETTER_STEPS or step.due > work.today:
        return None
    if waiting and waiting.proceeding and waiting.on == work.today:
        return None  # an account has one letter waiting at a time
    return proposed_letter(debtor, rules, work.today, step.kind)


def _stands(work: Work, account: Account, letter: WarningPrepared) -> bool:
    try:
        return letter_to_send(work, account) == letter
    except Refusal:
        return False


def prepare_batch(desk: Desk, ids: Sequence[int], progress: Progress = quietly) -> list[Passed]:
    """Makes the letter that each account is due, as it stands at that moment."""

    def prepare(work: Work, account_id: int) -> None:
        letter = _proposed(work, work.account(account_id), timetable(work))
        if letter is None:
            raise Refusal("not_due", "No letter is due any more.")
        (prepare_warning if letter.level else prepare_reminder)(work, account_id)

    return _for_each(desk, ids, prepare, progress)


def confirm_batch(desk: Desk, letters: dict[int, int], delivery: str, progress: Progress = quietly) -> list[Passed]:
    """`letters` is, by account, the letter that the clerk has in hand. Those returned must be taken out of the post."""

    def confirm(work: Work, account_id: int) -> None:
        waiting = work.account(account_id).arrears.prepared
        if waiting and waiting.id != letters[account_id]:
            raise Refusal("letter_outdated", "A newer letter has been made for this account.")
        confirm_warning_sent(work, account_id, delivery)

    return _for_each(desk, list(letters), confirm, progress)


def _for_each(desk: Desk, ids: Sequence[int], step: Callable[[Work, int], None], progress: Progress) -> list[Passed]:
    def attempt(work: Work, account_id: int) -> Passed | None:
        try:
            step(work, account_id)
        except Refusal as refusal:
            if refusal.code in ("read_only_user", "sign_in"):
                raise
            account = work.account(account_id)
            return Passed(account.number, account.customer.name, str(refusal))
        return None

    return [passed for passed in in_chunks(desk, ids, attempt, progress) if passed]


def batch_pdf(work: Work, ids: Sequence[int]) -> bytes | None:
    """These accounts' letters that are waiting to go out, in the order of the addresses that they go to."""
    waiting = {
        letter.id
        for account in work.accounts(ids)
        if (letter := account.arrears.prepared) and _stands(work, account, letter)
    }
    papers = [one.fact for one in work.log.posted_between(Paper, work.today, work.today) if one.fact.about in waiting]
    papers.sort(key=lambda paper: address_order(paper.document.to) if paper.document.to else ("", ""))
    return documents_pdf(work, papers) if papers else None
