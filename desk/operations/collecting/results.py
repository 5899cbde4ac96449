"""Reads what a bank or card processor answered. Every line is matched to a request before any money is entered."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from pathlib import Path
from typing import NamedTuple

from msgspec.structs import replace

from desk.base.display import short_date
from desk.base.language import in_japanese, tr
from desk.base.refusal import Refusal
from desk.formats.cards import read_card_results
from desk.formats.tables import Problem, refuse_problems
from desk.formats.zengin_results import DebitGroup, DebitResult, read_debit_results, result_reason
from desk.model.audit import Posted
from desk.model.collection import Asked, CollectionLine, CollectionRun, DebitAgreement, MoneyReview, Suspense, line_tag
from desk.model.ids import COMPANY, split_id
from desk.model.money import CollectionFailed, Payment
from desk.operations.collecting.agreements import same_agreement
from desk.operations.collecting.debit_matching import Unanswered
from desk.operations.collecting.lost_requests import keep_lost_money, lost_money, lost_source, may_be_lost
from desk.operations.collecting.lump_sums import set_aside_lump_sums
from desk.operations.collecting.reported_money import Outcome, Tally, as_reissued, flag, has_failed, is_entered, receive
from desk.operations.collecting.request_files import lines_of
from desk.operations.collecting.requests import end_line, runs
from desk.operations.core.desk import Desk
from desk.operations.core.operation import operation
from desk.operations.core.progress import CHUNK, Progress, in_chunks, quietly
from desk.operations.core.work import Work
from desk.operations.money.payments import record_failed_collection
from desk.store.engine import batches

_COMPANYS_DOING = "8"  # 委託者の都合による振替停止
_NO_MANDATE = ("2", "4", "7")


class Answer(NamedTuple):
    account: int
    line: CollectionLine
    paid: bool
    on: date
    reason: str = ""
    code: str = ""
    dated: bool = False  # by the processor, which may have charged the card on two days


def import_debit_results(
    desk: Desk, path: Path, progress: Progress = quietly, *, preview: bool = False, others_paid: bool = False
) -> Tally:
    """`others_paid`: the file lists only failures, and the rest of its request was collected."""
    groups = read_debit_results(path, allow_unlisted=True)
    found, notes = desk.read(_debit_answers, groups, path.name, others_paid)
    tally = _enter(desk, found, progress, preview)
    tally.notes += map(str, notes)
    return tally


@in_japanese()
def _debit_answers(
    work: Work, groups: Iterable[DebitGroup], file: str, others_paid: bool
) -> tuple[list[Answer | Suspense], list[Refusal]]:
    by_request: dict[tuple[str, date], list[DebitGroup]] = defaultdict(list)
    for group in groups:
        key = _agreement_of(work, group, file).key
        days = (run.day for run in runs(work) if (run.consignor_code, f"{run.day:%m%d}") == (key, group.month_day))
        nearest = group.debit_day(work.today)
        # The file holds no year, and a result may be read many months late.
        by_request[key, next(days, nearest) if nearest > work.today else nearest].append(group)
    answers, notes = list[Answer | Suspense](), []
    for (agreement, day), parts in by_request.items():
        asked = [run for run in runs(work) if (run.consignor_code, run.day) == (agreement, day)]
        if not asked and not may_be_lost(work, day):
            raise Refusal(
                "no_request", "{file} answers a request for {day}, but none was made here.", file=file, day=day
            )
        _require_come(work, day)
        # A withdrawn request may have reached the bank after all; then its money is real too.
        asked.sort(key=lambda run: (run.state == "withdrawn", -run.id))
        lines = Unanswered(line for run in asked for line in lines_of(work, run.id))
        listed = _listed(work, [result for part in parts for result in part.results], lines, day, file)
        answered = {one.line.run for one in listed if isinstance(one, Answer)} or {run.id for run in asked[:1]}
        rest = [line for line in lines.rest() if line.fact.run in answered]
        unlisted = tuple(map(sum, zip(*(part.unlisted for part in parts), strict=True)))
        if any(unlisted) and unlisted != (len(rest), sum(line.fact.yen for line in rest)):
            raise Refusal(
                "totals_differ",
                "{file} lists only failures, and its totals are not those of the request. Ask the bank for the full result.",
                file=file,
            )
        if others_paid and any(result.paid for part in parts for result in part.results):
            raise Refusal(
                "lists_successes",
                "{file} lists debits that were collected, so it is not a list of failures only.",
                file=file,
            )
        answers += listed
        rest = [line for line in rest if any(unlisted) or _is_out(work, line)]
        if any(unlisted) or others_paid:
            answers += [Answer(line.subject, line.fact, True, day) for line in rest]
        elif rest:
            notes.append(
                Refusal(
                    "unanswered",
                    "{count:,} debits of the request, for {yen:,} yen, are not in this file and still wait for a result. "
                    "If your bank lists only failures, read the file again and say so (--others-paid).",
                    count=len(rest),
                    yen=sum(line.fact.yen for line in rest),
                )
            )
    return answers, notes


def _agreement_of(work: Work, group: DebitGroup, file: str) -> DebitAgreement:
    alike = [one for one in work.records(DebitAgreement).values() if one.consignor_code == group.consignor_code]
    found = alike[0] if len(alike) == 1 else same_agreement(work, group.consignor_code, group.bank)
    if found is None:
        raise Refusal(
            "not_our_file",
            "{file} is for consignor code {code}, which is not this company's. Nothing was read in.",
            file=file,
            code=f"{group.consignor_code}-{group.bank}" if alike else group.consignor_code,
        )
    return found


def _listed(
    work: Work, results: Iterable[DebitResult], lines: Unanswered, day: date, file: str
) -> list[Answer | Suspense]:
    answers, problems, lost = list[Answer | Suspense](), [], may_be_lost(work, day)
    for result in results:
        reference = str(result.reference)
        if line := lines.take(result):
            answers.append(Answer(line.subject, line.fact, result.paid, day, result_reason(result.code), result.code))
        elif not lost:
            cause = _anothers(reference) if lines.has_reference(result) else _not_asked(reference, result.yen)
            problems.append(Problem(file, result.record, "", cause))
        elif result.paid:
            answers.append(
                lost_money(work, "debit", day, reference, result.yen, f"{reference} {result.account.holder}")
            )
    refuse_problems(problems)
    return answers


def _is_out(work: Work, asked: Posted[CollectionLine]) -> bool:
    latest = work.queries.record(CollectionLine, asked.subject, "")
    return latest is not None and (latest.id, latest.state) == (asked.fact.id, "out")


def import_card_results(
    desk: Desk,
    path: Path,
    progress: Progress = quietly,
    *,
    preview: bool = False,
    matching: Mapping[str, str] | None = None,
) -> Tally:
    """A processor may answer a request in several files, or retry a charge that it declined."""
    entries = read_card_results(path, matching=matching)
    refuse_problems(entries.problems)

    def match(work: Work) -> list[Answer | Suspense]:
        wanted = {result.reference: result for result in entries.items}
        answers, problems, asked = list[Answer | Suspense](), [], set[str]()
        for run in runs(work):
            for posted in lines_of(work, run.id) if wanted and run.channel == "card" else ():
                result = wanted.get(posted.fact.reference)
                asked.add(posted.fact.reference)
                if result and result.yen == posted.fact.yen:
                    del wanted[result.reference]
                    _require_come(work, on := result.day or run.day)
                    dated = result.day is not None
                    answers.append(Answer(posted.subject, posted.fact, result.paid, on, result.reason, dated=dated))
                    if _names_another(work, result.customer_number, posted):
                        problems.append(Problem(path.name, result.row, "", _anothers(result.reference)))
        for result in wanted.values():
            if result.reference in asked or not _is_of_an_earlier_series(work, result.reference):
                problems.append(Problem(path.name, result.row, "", _not_asked(result.reference, result.yen)))
            elif result.paid:
                _require_come(work, on := result.day or work.today)
                payer = result.customer_number or result.reference
                answers.append(lost_money(work, "card", on, result.reference, result.yen, payer))
        refuse_problems(problems)
        return answers

    return _enter(desk, desk.read(match), progress, preview)


def _names_another(work: Work, number: str, asked: Posted[CollectionLine]) -> bool:
    """The column may hold the processor's own number, which says nothing."""
    named = work.queries.ids_where(number=number) if number and number != asked.fact.member_id else []
    return bool(named) and asked.subject not in named


def _anothers(reference: str) -> Refusal:
    return Refusal(
        "anothers_line",
        "Request {reference} was for another bank account or customer than this line names. Ask the sender of the file.",
        reference=reference,
    )


def _is_of_an_earlier_series(work: Work, reference: str) -> bool:
    site, epoch, _ = split_id(int(reference[1:])) if re.fullmatch("G[0-9]{13,15}", reference) else (0, 0, 0)
    return site == work.site.site and epoch < work.site.epoch


def _not_asked(reference: str, yen: int) -> Refusal:
    return Refusal(
        "not_asked",
        "This company made no request numbered {reference} for {yen:,} yen. Check that this is the right file.",
        reference=reference,
        yen=yen,
    )


def _require_come(work: Work, day: date) -> None:
    if day > work.today:
        raise Refusal("future_date", "This result is dated {day}, which has not come yet.", day=day)


def _enter(desk: Desk, found: Sequence[Answer | Suspense], progress: Progress, preview: bool) -> Tally:
    answers = [one for one in found if isinstance(one, Answer)]
    by_account: dict[int, list[Answer]] = defaultdict(list)
    for answer in answers:
        by_account[answer.account].append(answer)
    tally = Tally()
    for outcomes in in_chunks(
        desk, list(by_account), lambda work, at: enter_results(work, by_account[at]), progress, preview=preview
    ):
        tally.add(outcomes)
    for lost in batches([one for one in found if isinstance(one, Suspense)], CHUNK):
        tally.add((desk.read if preview else desk.do)(keep_lost_money, lost))
    if not preview:
        for run_id in {answer.line.run for answer in answers}:
            desk.do(note_results, desk.read(_with_results, run_id))
        desk.do(set_aside_lump_sums)
    return tally


@operation
@in_japanese()
def enter_results(work: Work, answers: Iterable[Answer]) -> list[Outcome]:
    return [outcome for answer in answers for outcome in (_paid if answer.paid else _failed)(work, answer)]


def _source(line: CollectionLine, asked: Asked) -> str:
    return f"{line.channel}:{line.id}:{asked.bill}"


def _paid(work: Work, answer: Answer) -> list[Outcome]:
    line, outcomes = answer.line, []
    if is_entered(work, first := _source(line, line.bills[0])):
        days = {one.fact.on for one in work.log.tagged(Payment, first)} if answer.dated else set()
        if days and answer.on not in days:
            note = tr(
                "One card charge is reported as collected on {first} and on {second}. It was entered once. "
                "Ask the processor whether the customer was charged twice.",
                first=short_date(min(days)),
                second=short_date(answer.on),
            )
            return flag(work, answer.account, f"card:{line.id}/{answer.on}", line.yen, note)
        return [Outcome("known", line.yen)]
    collected = replace(line, state="paid", proven=line.bank or line.proven)
    if is_entered(work, lost_source(line.channel, line.day, line.reference)):  # read before the request came back
        _end(work, answer.account, collected)
        return [Outcome("known", line.yen)]
    for asked in line.bills:
        late = asked.excused_after is not None and answer.on > asked.excused_after
        excused = late and not has_failed(work, asked.bill)
        source = _source(line, asked)
        outcomes += receive(
            work, answer.account, asked.bill, asked.yen, answer.on, line.channel, source, excused=excused
        )
    _end(work, answer.account, collected)
    paid = sum(outcome.yen for outcome in outcomes if outcome.kind == "paid")
    return [*([Outcome("paid", paid)] if paid else []), *(outcome for outcome in outcomes if outcome.kind != "paid")]


def _failed(work: Work, answer: Answer) -> list[Outcome]:
    line, account = answer.line, work.account(answer.account)
    source, reason = f"{line.channel}:{line.id}", answer.reason or tr("Declined by the card processor")
    if work.queries.record(MoneyReview, account.id, source):
        return [Outcome("known", line.yen)]
    if is_entered(work, _source(line, line.bills[0])):
        note = tr("Reported as collected before, and now as failed. Ask which is right; the payment stands until then.")
        return flag(work, account.id, source, line.yen, note)
    for asked in line.bills if answer.code != _COMPANYS_DOING else ():
        # Somebody who has paid at the counter may well have stopped the debit, and loses nothing by it.
        if any(debt.bill == asked.bill for debt in account.book.debts):
            reason = _record_failure(work, account.id, asked.bill, reason)
    proven = line.proven if answer.code in _NO_MANDATE else line.bank or line.proven
    _end(work, account.id, replace(line, state="failed", proven=proven, reason=reason))
    bills = {as_reissued(work, account, asked.bill) for asked in line.bills}
    owed = sum(debt.owed for debt in account.book.debts if debt.bill in bills)
    settled = "" if owed else tr("Already paid another way")
    work.add(account.id, MoneyReview(source, "collection_failed", answer.on, line.yen, reason, settled))
    return [Outcome("failed", line.yen)]


def _record_failure(work: Work, account_id: int, bill: int, reason: str) -> str:
    """Returns the reason, with anything that is left for a person to do."""
    try:
        record_failed_collection(work, account_id, bill, reason)
    except Refusal as refusal:
        if refusal.code != "no_bill":
            return f"{reason} {refusal}"
        if work.owns(work.account(account_id).home):
            # A supplement or fee: the terms attach nothing to its failure, but a retry is no longer excused.
            work.add(account_id, CollectionFailed(bill, "", work.today, reason))
    return reason


def _end(work: Work, account_id: int, line: CollectionLine) -> None:
    """Unless the account has gone into a later request meanwhile."""
    latest = work.queries.record(CollectionLine, account_id, "")
    if latest and latest.id == line.id:
        end_line(work, account_id, line)


def _with_results(work: Work, run_id: int) -> CollectionRun:
    run = work.records(CollectionRun)[str(run_id)]
    paid = {each.fact.id: each.fact.yen for each in work.log.tagged(CollectionLine, line_tag(run_id, "paid"))}
    failed = {each.fact.id for each in work.log.tagged(CollectionLine, line_tag(run_id, "failed"))} - paid.keys()
    answered = run.state == "out" and len(paid) + len(failed) >= run.count
    return replace(run, state="answered" if answered else run.state, paid_yen=sum(paid.values()), failed=len(failed))


@operation
def note_results(work: Work, run: CollectionRun) -> None:
    if work.record(CollectionRun, run.key) != run:
        work.add(COMPANY, run)
