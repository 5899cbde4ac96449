"""Could this customer's money be anywhere but in their own book?

Every warning, morning check, stop and termination for debt asks here. Each place gives findings: a doubt, or how the
ledger knows that nothing is there. A place that the company does not use gives none.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property, partial

from msgspec.structs import replace

from desk.base.display import short_date, yen
from desk.base.language import in_japanese, tr
from desk.base.parsing import narrow
from desk.base.refusal import Refusal
from desk.model.arrears import Checks
from desk.model.audit import Posted
from desk.model.collection import CollectionRun, ReadThrough, Reported, Suspense
from desk.model.crews import DoorReceipt
from desk.model.doubts import DoubtCleared
from desk.model.ids import document_number
from desk.model.names import CHANNELS, name_of
from desk.model.offices import OfficeNote, OfficeRung
from desk.operations.collecting.coverage import Coverage, confirm_nothing_came, coverage, unanswered_requests
from desk.operations.collecting.transfers import name_key, suggestions, sure_match, unplaced, waiting_for
from desk.operations.core.dates import future_entries, is_simulation, require_true_date
from desk.operations.core.offices import (
    CLASH,
    freshness,
    is_recovering,
    offices,
    offices_to_ring,
    previous_business_day,
    record_phone_check,
    require_fresh_news,
)
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.rules.late import late_surcharge
from desk.store.debtors import credit_elsewhere

_BANK_FEE = 990  # the most that a sender takes off for it
_PHONE = 10  # digits


@dataclass(frozen=True)
class Finding:
    name: str  # a person's answer is kept under it
    place: str
    doubt: Refusal | None = None  # with how to clear it
    known: str = ""  # otherwise, how it is known that nothing is there
    answer: str = ""  # what a person vouches for, where that can clear it
    vouch: Callable[[str], object] | None = None  # takes their note; by default it is kept for this account alone
    bars_letters: bool = True  # False for news that is merely late: a letter can cross with a payment, a crew cannot
    never_read: bool = False  # in a ledger that has read no store file or statement yet


class Doubts:
    """Looks once at what concerns the whole company, so that thousands of accounts can be asked about."""

    def __init__(self, work: Work) -> None:
        self._work = work
        self._owners: dict[str, int] = {}

    def findings(self, account: Account) -> list[Finding]:
        places = (
            *(self._future, self._offices, self._restore, self._requests),
            *(self._suspense, self._other_contracts, self._door, self._files),
        )
        return [self._answered(account, one) for place in places for one in place(account)]

    def about(self, account: Account, *, letter: bool = False) -> list[Finding]:
        if is_simulation(self._work):
            return []
        return [one for one in self.findings(account) if one.doubt and (one.bars_letters or not letter)]

    def among(self, ids: Sequence[int]) -> set[int]:
        """Those to whom no letter may go. On most days there is no reason to load them."""
        if not (self._held or self._dated or self._requests_out or self._receipts or is_recovering(self._work)):
            ids = [account for account, _, _ in credit_elsewhere(self._work.log.engine, ids)]
        return {account.id for account in self._work.accounts(ids) if self.about(account, letter=True)}

    def _answered(self, account: Account, one: Finding) -> Finding:
        if one.doubt and one.answer and (said := self._work.record(DoubtCleared, one.name, account.id)):
            return Finding(one.name, one.place, known=f"{short_date(said.on)} {said.by}: {one.answer} {said.note}")
        return one

    @cached_property
    def _dated(self) -> dict[int, tuple[str, date]]:
        return future_entries(self._work)

    def _future(self, account: Account) -> Iterator[Finding]:
        if found := self._dated.get(account.id):
            doubt = Refusal(
                "future_entries",
                "This account has entries dated {day}, which has not come yet. Put their dates right first.",
                day=found[1],
                account=account.id,
            )
            yield Finding(found[0], tr("Entries dated in the future"), doubt)

    def _offices(self, account: Account) -> Iterator[Finding]:
        work = self._work
        if not offices(work):
            return
        try:
            require_fresh_news(work, account)
            doubt = None
        except Refusal as refusal:
            doubt = refusal
        if (clash := work.record(OfficeNote, CLASH, account.id)) and not clash.answer:
            yield Finding(CLASH, tr("Worked on in two ledgers"), doubt, bars_letters=False)
            return
        silent = {office.site for office in offices_to_ring(work, account)}
        for news in freshness(work):
            site, place = news.office.site, f"{news.office.name} {news.office.phone}".strip()
            if site in silent:
                answer, ring = tr("Rung: it has taken no money"), partial(record_phone_check, work, account.id, site)
                yield Finding(f"office:{site}", place, doubt, answer=answer, vouch=ring, bars_letters=False)
            elif news.stale and (call := work.record(OfficeRung, str(site), account.id)):
                known = f"{short_date(call.on)} {call.person}: {tr('Rung: it has taken no money')}"
                yield Finding(f"office:{site}", place, known=known)
            elif not news.here and news.through:
                yield Finding(f"office:{site}", place, known=_complete_to(news.through))

    def _restore(self, account: Account) -> Iterator[Finding]:
        work = self._work
        if is_recovering(work) and not work.record(OfficeRung, str(work.site.site), account.id):
            doubt = Refusal(
                "restored",
                "This ledger was restored, and a payment or promise since the backup may be missing. "
                "Enter the lost work again, then finish the recovery.",
                account=account.id,
            )
            answer = tr("No receipt, file or note since the backup is this customer's")
            yield Finding(f"restore:{work.site.epoch}", tr("Work lost in a restore"), doubt, answer=answer)

    @cached_property
    def _requests_out(self) -> bool:
        return any(run.state in ("preparing", "out") for run in self._work.records(CollectionRun).values())

    def _requests(self, account: Account) -> Iterator[Finding]:
        today, place = self._work.today, tr("Debit and card requests")
        overdue = {debt.bill for debt in account.book.overdue(today)}
        lines = unanswered_requests(self._work, account)
        lines = [line for line in lines if line.day <= today or any(one.bill in overdue for one in line.bills)]
        for line in lines:
            doubt = Refusal(
                "unanswered_request",
                "{amount} was requested by debit or card for {day}, and there is no result. Read the result in first.",
                amount=yen(line.yen),
                day=line.day,
                account=account.id,
            )
            answer = tr("The bank or processor says it was not collected") if line.day < today else ""
            yield Finding(f"request:{line.id}", place, doubt, answer=answer)
        if not lines and account.contract.method in ("debit", "card"):
            yield Finding("requests", place, known=tr("None awaits its result"))

    @cached_property
    def _held(self) -> list[tuple[Suspense, int]]:
        return unplaced(self._work)

    def _suspense(self, account: Account) -> Iterator[Finding]:
        named = waiting_for(self._work, account, self._held) if self._held else []
        resembles = _resemblance(self._work, account)
        fitting = (held for held, _ in self._held if held not in named and resembles(held))
        theirs = [*named, *(held for held in fitting if self._owner(held) in (0, account.id))]
        for held in theirs:
            doubt = Refusal(
                "unplaced_transfer",
                "{amount} from “{payer}” on {day} waits in the suspense list, and could be this customer's. Place it first.",
                amount=yen(held.left),
                payer=held.payer,
                day=held.on,
                account=account.id,
            )
            yield Finding(f"suspense:{held.source}", tr("Suspense list"), doubt, answer=tr("It is someone else's"))
        if not theirs and (self._held or self._read):
            yield Finding("suspense", tr("Suspense list"), known=tr("Nothing in it could be this customer's"))

    def _owner(self, held: Suspense) -> int:
        if held.source not in self._owners:
            sure = sure_match(suggestions(self._work, held))
            self._owners[held.source] = sure.account if sure and not sure.whole_payer else 0
        return self._owners[held.source]

    def _other_contracts(self, account: Account) -> Iterator[Finding]:
        """After a move, people pay under their old number."""
        overdue = [debt.owed for debt in account.book.overdue(self._work.today)]
        for _, number, credit in credit_elsewhere(self._work.log.engine, [account.id]) if overdue else ():
            if credit >= min(overdue):
                doubt = Refusal(
                    "credit_elsewhere",
                    "This customer's contract {number} has {amount} of credit. If it was meant for this one, move the payment.",
                    number=number,
                    amount=yen(credit),
                    account=account.id,
                )
                place, answer = tr("Credit on another contract"), tr("It was not meant for this one")
                yield Finding(f"credit:{number}:{credit}", place, doubt, answer=answer)

    @cached_property
    def _receipts(self) -> list[Posted[DoorReceipt]]:
        return self._work.queries.records(DoorReceipt, "out")

    def _door(self, account: Account) -> Iterator[Finding]:
        order = account.arrears.order
        for receipt in (one.fact for one in self._receipts if one.subject == account.id):
            if not order or order.id != receipt.order:
                doubt = Refusal(
                    "receipt_out",
                    "The crew's receipt {number} of {day} is not accounted for, and may have been paid on.",
                    number=document_number(receipt.paper),
                    day=receipt.day,
                    account=account.id,
                )
                answer, vouch = tr("It came back unused"), partial(_unused, self._work, account.id, receipt)
                yield Finding(f"receipt:{receipt.paper}", tr("Door receipts"), doubt, answer=answer, vouch=vouch)

    @cached_property
    def _read(self) -> list[Coverage]:
        """A company that has never read a statement enters its transfers by hand, as they come.

        A store's money is known only from files, so an agent counts from the first day.
        """
        return [one for one in coverage(self._work) if one.through or one.channel == "store"]

    @cached_property
    def _vouched(self) -> dict[tuple[Reported, date], str]:
        """The days that rest on a person's word, and whose."""
        words = [one for one in self._work.queries.records(ReadThrough) if one.fact.by_word]
        saved = self._work.log.operations([one.operation for one in words])
        return {
            (one.fact.channel, one.fact.through): f"{short_date(one.posted)} {saved[one.operation].clerk}: "
            + tr("Nothing else came up to {day}", day=short_date(one.fact.through))
            for one in words
        }

    def _files(self, account: Account) -> Iterator[Finding]:
        work = self._work
        for channel, through in self._read:
            place, needed = name_of(CHANNELS, channel), previous_business_day(work)
            if through and needed <= through <= work.today:
                yield Finding(channel, place, known=self._vouched.get((channel, through)) or _complete_to(through))
                continue
            doubt = Refusal(
                "unread_files",
                "{channel}: payments have not been read in up to {day}. Read the latest file, or confirm that none came.",
                channel=place,
                day=needed,
                account=account.id,
            )
            answer, vouch = tr("Nothing else came, for any customer"), partial(_nothing_came, work, channel, needed)
            name, never = f"{channel}:{needed}", not any(one.through for one in self._read)
            yield Finding(name, place, doubt, answer=answer, vouch=vouch, bars_letters=False, never_read=never)


def _resemblance(work: Work, account: Account) -> Callable[[Suspense], bool]:
    """Too faint for the suspense list to suggest: a sum that a paper gave, or enough for a bill from the household."""
    debts, people = account.book.overdue(work.today), [*filter(None, (account.customer, account.contract.payer))]
    owed = [debt.owed for debt in debts]
    late = [debt.owed + late_surcharge(work.terms, debt.charge.base) for debt in debts]
    sums = {account.book.owed, sum(owed), sum(late), *owed, *late, *(letter.yen for letter in account.arrears.sent)}
    enough = min(owed, default=account.book.owed) - _BANK_FEE
    names = (name.split() for person in people for name in (person.name, person.kana))
    families = tuple(filter(None, (name_key(words[0]) for words in names if words)))
    phones = [digits for person in people if len(digits := _digits(person.phone)) >= _PHONE]

    def resembles(held: Suspense) -> bool:
        if held.left in sums or any(phone in _digits(held.payer) for phone in phones):
            return True
        return held.left >= enough and name_key(held.payer).startswith(families)

    return resembles


def _digits(text: str) -> str:
    return "".join(filter(str.isdecimal, narrow(text)))


def _nothing_came(work: Work, channel: Reported, through: date, note: str) -> None:
    confirm_nothing_came(work, channel, through)


def _unused(work: Work, account_id: int, receipt: DoorReceipt, note: str) -> None:
    work.add(account_id, replace(receipt, state="unused", note=note.strip()))


def _complete_to(day: date) -> str:
    return tr("Complete up to {day}", day=short_date(day))


def read_first(work: Work) -> str:
    """Advice before letters and the morning check. It includes transfers that are only ever entered by hand."""
    needed = previous_business_day(work)
    behind = [name_of(CHANNELS, channel) for channel, through in coverage(work) if not through or through < needed]
    behind += [news.office.name for news in freshness(work) if news.stale and not news.here]
    if not behind:
        return ""
    return tr(
        "Someone here may have paid. First enter all that came up to {day}: {channels}.",
        day=short_date(needed),
        channels="、".join(behind),
    )


def require_fit_to_write(work: Work, account: Account) -> None:
    """Before a letter about a debt."""
    require_true_date(work)
    for one in Doubts(work).about(account, letter=True):
        assert one.doubt
        raise one.doubt


@in_japanese()
def checks_made(work: Work, *accounts: Account) -> Checks:
    """For the evidence of a stop that no doubt bars."""
    found = [] if is_simulation(work) else [one for account in accounts for one in Doubts(work).findings(account)]
    vouched = f"{short_date(work.today)} {work.actor.name}: "
    return tuple(dict.fromkeys((one.place, one.known.strip() or vouched + one.answer) for one in found))


@operation
def clear_doubts(work: Work, account_id: int, names: Sequence[str], note: str = "") -> None:
    """A person has looked, and nothing came. `note` says where, or who answered the phone."""
    doubts = {one.name: one for one in Doubts(work).about(work.account(account_id)) if one.answer}
    if not names or not doubts.keys() >= set(names):
        raise Refusal("blank", "Mark what you have looked into. Only a doubt that still stands can be cleared.")
    for name in names:
        if vouch := doubts[name].vouch:
            vouch(note)
        else:
            work.add(account_id, DoubtCleared(name, work.today, work.actor.name, note.strip()))
