"""Asks a bank or card processor for money. A bill is in one request at a time, and a request is made once."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from datetime import date
from functools import partial
from pathlib import Path

from msgspec.structs import replace

from desk.base.display import long_date
from desk.base.language import tr
from desk.base.refusal import Refusal, require_reason
from desk.formats.bank_accounts import checked_account
from desk.formats.disk import require_writable
from desk.model.arrears import HoldPlaced, HoldReleased
from desk.model.billing import Bill
from desk.model.collection import (
    FARTHEST_REQUEST,
    Asked,
    CardAgreement,
    CardMember,
    Channel,
    CollectionLine,
    CollectionRun,
    DebitAgreement,
    DebitSchedule,
    Suspense,
    line_tag,
)
from desk.model.ids import COMPANY, split_id
from desk.operations.collecting.agreements import agreement_for, debit_agreements
from desk.operations.collecting.debit_matching import ambiguous_numbers, stable_reference
from desk.operations.collecting.lost_requests import require_none_lost
from desk.operations.collecting.reported_money import counted, has_failed
from desk.operations.collecting.request_files import write_request
from desk.operations.core.desk import Desk
from desk.operations.core.operation import manager_operation
from desk.operations.core.progress import Progress, in_chunks, quietly
from desk.operations.core.work import Work
from desk.operations.printing.payment_details import BANK_CALENDAR, first_debit_day, in_force, monthly_day_from
from desk.rules.account import Account
from desk.rules.book import Debt
from desk.rules.calendar import DAY, business_day_from, is_closed

_RESULT_WITHIN = 7 * DAY


@dataclass(frozen=True)
class LeftOut:
    number: str
    name: str
    why: str


@dataclass
class Request:
    run: CollectionRun
    again: bool = False  # it had been made before, and the same file was written
    left_out: list[LeftOut] = field(default_factory=list)

    def __str__(self) -> str:
        lines = [f"{long_date(self.run.day)}　{counted(tr('In the request'), self.run.count, self.run.yen)}"]
        if self.again:
            lines.append(tr("This request was made before, and its file is the same. Send it only once."))
        if self.left_out:
            lines.append(tr("Accounts left out: {count:,}", count=len(self.left_out)))
        return "\n".join(lines)


def runs(work: Work) -> list[CollectionRun]:
    """The latest first."""
    return sorted(work.records(CollectionRun).values(), key=lambda run: (run.day, run.id), reverse=True)


def next_request_day(work: Work, channel: Channel) -> date:
    schedule = in_force(work, DebitSchedule, work.today)
    if channel == "card":
        return work.today
    if schedule and schedule.day_of_month:
        return monthly_day_from(work.today + DAY, schedule.day_of_month)
    return business_day_from(work.today + 7 * DAY, BANK_CALENDAR)


def make_request(
    desk: Desk, channel: Channel, day: date, path: Path | None, consignor_code: str = "", progress: Progress = quietly
) -> Request:
    """For this office's accounts; without a path, a preview. Asked again, it resumes or writes the same file."""
    if path:
        require_writable(path)
    perform = desk.do if path else desk.read
    run = perform(start_run, channel, day, consignor_code)
    request = Request(run, again=run.state == "out")
    if not request.again:
        ids = desk.read(lambda work: work.queries.ids_where(home=work.site.site))
        ask = partial(ask_account, run=run, ambiguous=desk.read(ambiguous_numbers) if channel == "debit" else ())
        for result in in_chunks(desk, ids, ask, progress, preview=not path):
            if isinstance(result, LeftOut):
                request.left_out.append(result)
            elif result:
                run = replace(run, count=run.count + 1, yen=run.yen + result)
        request.run = desk.do(finish_run, run.id) if path else run
    if path and request.run.count:
        desk.read(write_request, request.run, path)
    return request


@manager_operation
def start_run(work: Work, channel: Channel, day: date, consignor_code: str = "") -> CollectionRun:
    """Returns the one already begun for that day, if there is one."""
    code = _consignor(work, consignor_code) if channel == "debit" else ""
    for run in runs(work):
        own = split_id(run.id)[0] == work.site.site
        if own and (run.channel, run.day, run.consignor_code) == (channel, day, code) and run.state != "withdrawn":
            if run.state == "answered":
                raise Refusal("run_answered", "The request for {day} has had its result.", day=day, field="day")
            return run
    earliest = work.today + DAY if channel == "debit" else work.today
    if not earliest <= day <= work.today + FARTHEST_REQUEST:
        raise Refusal(
            "bad_request_day",
            "Choose a day from {first} to {last}.",
            first=earliest,
            last=work.today + FARTHEST_REQUEST,
            field="day",
        )
    if channel == "debit" and is_closed(day, BANK_CALENDAR):
        raise Refusal("bank_holiday", "Banks are closed on {day}. Choose another day.", day=day, field="day")
    if any(
        (one.fact.office, one.fact.channel) == (work.site.site, channel)
        for one in work.queries.records(Suspense, "open")
    ):
        raise Refusal(
            "unplaced_collection",
            "Money collected this way waits in the suspense list. Place it first, or its bills would be collected again.",
        )
    require_none_lost(work, channel)
    run = CollectionRun(work.new_id(), channel, day, code)
    work.add(COMPANY, run)
    return run


def _consignor(work: Work, code: str) -> str:
    codes = [agreement.key for agreement in debit_agreements(work)]
    if not codes:
        raise Refusal("no_agreement", "Enter the agreement with the bank first, under Collection settings.")
    if code not in codes and (code or len(codes) > 1):
        raise Refusal("which_agreement", "Name one of the consignor codes: {codes}.", codes=", ".join(codes))
    return code or codes[0]


@manager_operation
def ask_account(
    work: Work, account_id: int, *, run: CollectionRun, ambiguous: Collection[int] | None = None
) -> LeftOut | int:
    """Returns the yen asked for. `ambiguous` is `ambiguous_numbers`, which a run asks once."""
    account = work.account(account_id)
    if (work.record(CollectionRun, run.key) or run).state != "preparing":
        raise Refusal("run_changed", "Somebody else has finished or withdrawn this request. Look at it again.")
    if not account.book.debts:
        return 0
    last = work.queries.record(CollectionLine, account_id, "")
    if last and last.run == run.id:
        return last.yen
    bank = account.contract.bank
    agreement = agreement_for(work, bank.bank) if bank and run.channel == "debit" else None
    if agreement and agreement.key != run.consignor_code:
        return 0
    bills = tuple(_collectable(work, account, run))
    if not bills:
        return 0
    line = CollectionLine(work.new_id(), run.id, run.channel, run.day, "", bills, proven=last.proven if last else None)
    try:
        _require_free(account, last)
        if run.channel == "debit":
            line = _by_debit(account, line, agreement, ambiguous_numbers(work) if ambiguous is None else ambiguous)
        else:
            line = _by_card(work, account, line)
    except Refusal as refusal:
        return LeftOut(account.number, account.customer.name, str(refusal))
    asked = {each.bill for each in bills}
    if any(debt.bill in asked and debt.due < run.day + _RESULT_WITHIN for debt in account.book.debts):
        # The money may be taken days before the result says so, and nobody is warned or stopped in between.
        hold = HoldPlaced(work.new_id(), work.today, "money_coming", "振替・決済の結果待ち", run.day + _RESULT_WITHIN)
        work.add(account_id, hold)
        line = replace(line, hold=hold.id)
    work.add(account_id, line)
    return line.yen


def _collectable(work: Work, account: Account, run: CollectionRun) -> Iterator[Asked]:
    """What is open, except bills that asked to be paid another way or that name a later debit day.

    After a change of method, a bill issued under the old one still has its first try.
    """
    current = account.contract.method == run.channel
    by_bill: dict[int, list[Debt]] = {}
    for debt in account.book.debts:
        # What a reconnection needs is paid by slip or at the counter (大垣ガス 18(1)①, 旭川ガス 26).
        if account.status != "stopped" or debt.due > work.today:
            by_bill.setdefault(debt.bill, []).append(debt)
    for bill_id, debts in by_bill.items():
        bill = next((each.fact for each in work.log.by_ref(bill_id) if isinstance(each.fact, Bill)), None)
        charge, deadlines = debts[0].charge, debts[0].deadlines
        announced = first_debit_day(work, bill.issued_on if bill else charge.on) if run.channel == "debit" else None
        if (bill and bill.method != run.channel) or (announced and announced > run.day):
            continue
        if not current and (bill is None or has_failed(work, bill_id)):
            continue
        # A bill of an earlier system may have been late before this ledger could ask for it.
        until = deadlines.early_until or deadlines.due
        came_in_time = charge.kind == "old_bill" and charge.on <= until
        company_runs_it = bill is not None or charge.kind == "supplement" or came_in_time
        yield Asked(bill_id, sum(debt.owed for debt in debts), until if company_runs_it else None)


def _require_free(account: Account, last: CollectionLine | None) -> None:
    if any(hold.reason == "death" for hold in account.arrears.holds):
        raise Refusal("holder_died", "The holder has died. Nothing is collected until that hold is released.")
    if last and last.state == "out":
        raise Refusal("still_out", "The request for {day} is still waiting for its result.", day=last.day)


def _by_debit(
    account: Account, line: CollectionLine, agreement: DebitAgreement | None, ambiguous: Collection[int]
) -> CollectionLine:
    bank = account.contract.bank
    if bank is None:
        raise Refusal("no_bank_account", "No bank account has been entered for this contract.")
    if agreement is None:
        raise Refusal("bank_not_served", "No agreement serves bank {bank}.", bank=bank.bank)
    stable = account.id if account.id in ambiguous else stable_reference(account.id, account.number)
    return replace(line, reference=str(stable if agreement.stable_reference else line.id), bank=checked_account(bank))


def _by_card(work: Work, account: Account, line: CollectionLine) -> CollectionLine:
    member = work.queries.record(CardMember, account.id, "")
    by_number = (work.record(CardAgreement) or CardAgreement()).by_customer_number
    member_id = (member.member_id if member else "") or (account.number if by_number else "")
    if not member_id:
        raise Refusal("no_member_id", "No card member id has been entered for this contract.")
    # The letter keeps Excel from rounding it as a number.
    return replace(line, reference=f"G{line.id}", member_id=member_id)


@manager_operation
def finish_run(work: Work, run_id: int) -> CollectionRun:
    run = work.records(CollectionRun)[str(run_id)]
    if run.state == "preparing":
        amounts = [posted.fact.yen for posted in work.log.tagged(CollectionLine, line_tag(run_id, "out"))]
        run = replace(run, state="out" if amounts else "withdrawn", count=len(amounts), yen=sum(amounts))
        work.add(COMPANY, run)
    return run


def withdraw_request(desk: Desk, run_id: int, reason: str, progress: Progress = quietly) -> None:
    """For a request that was never sent, or that the bank dropped. Its bills are free for another."""
    run = desk.do(require_withdrawable, run_id, reason)
    ids = desk.read(lambda work: [each.subject for each in work.log.tagged(CollectionLine, line_tag(run_id, "out"))])
    for _ in in_chunks(desk, ids, partial(withdraw_line, run_id=run_id), progress):
        pass
    desk.do(withdraw_run, run, reason.strip())


@manager_operation
def require_withdrawable(work: Work, run_id: int, reason: str) -> CollectionRun:
    require_reason(reason)
    run = work.record(CollectionRun, str(run_id))
    if run is None or run.state not in ("preparing", "out"):
        raise Refusal("not_out", "Only a request that is waiting for its result can be withdrawn.")
    return run


@manager_operation
def withdraw_line(work: Work, account_id: int, *, run_id: int) -> None:
    line = work.queries.record(CollectionLine, account_id, "")
    if line and line.run == run_id and line.state == "out":
        end_line(work, account_id, replace(line, state="withdrawn"))


@manager_operation
def withdraw_run(work: Work, run: CollectionRun, reason: str) -> None:
    work.add(COMPANY, replace(run, state="withdrawn", reason=reason))


def end_line(work: Work, account_id: int, line: CollectionLine) -> None:
    account = work.account(account_id)
    work.add(account_id, line)
    if work.owns(account.home) and any(hold.id == line.hold for hold in account.arrears.holds):
        work.add(account_id, HoldReleased(line.hold, work.today))
