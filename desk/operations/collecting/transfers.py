"""The suspense list, in which money waits until a person says whose it is."""

import dataclasses
import re
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from functools import cache, lru_cache, partial

from msgspec.structs import replace

from desk.base.language import phrase
from desk.base.parsing import narrow
from desk.base.refusal import Refusal, require_reason
from desk.formats.kana import bank_kana
from desk.model.billing import Bill
from desk.model.collection import KnownPayer, Placed, Suspense
from desk.model.ids import COMPANY
from desk.model.statements import RemittingSender
from desk.operations.collecting.bank_fees import bear_fee, fee_borne
from desk.operations.collecting.payers import PAYABLE, contracts_of_payer, payer_ids, shares_of
from desk.operations.collecting.remittances import could_remit, expected_remittances
from desk.operations.collecting.reported_money import Outcome, Tally, suspense_of
from desk.operations.core.desk import Desk
from desk.operations.core.operation import operation
from desk.operations.core.progress import CHUNK, Progress, quietly
from desk.operations.core.work import Work
from desk.operations.money.payments import record_payment
from desk.operations.money.reconnection import needed_to_clear
from desk.rules.account import Account
from desk.rules.search_keys import search_key
from desk.store.engine import batches

_MOST_CANDIDATES = 60
_MOST_SUGGESTED = 8
_COMPANY_FORM = re.compile(r"^.{1,2}\)|\(.{1,2}(\)|$)")
_BY_NUMBER, _REMEMBERED, _BY_NAME = (
    phrase("The customer number is given"),
    phrase("This name paid for it before"),
    phrase("The name is the same"),
)


@dataclasses.dataclass(frozen=True)
class Suggestion:
    account: int
    number: str
    name: str
    owed: int
    why: str  # a phrase
    exact: bool = False  # the amount is all that is owed, one bill's, or what a reconnection needs
    bill: int = 0
    whole_payer: int = 0  # the payer, where the amount is what all of their contracts owe
    fee: int = 0  # it is exact but for this much, which the company bears as the bank's fee


def suspense_list(work: Work, state: str = "open") -> list[Suspense]:
    """Oldest first. `state` is open or dismissed."""
    return sorted((posted.fact for posted in work.queries.records(Suspense, state)), key=lambda held: held.on)


@lru_cache(maxsize=4096)
def name_key(name: str) -> str:
    """Equal for a name as the ledger has it and as a bank prints it, without numbers or the company's form."""
    name = re.sub("[0-9]+", "", narrow(name)).strip(" -")
    with suppress(Refusal):
        name = _COMPANY_FORM.sub("", bank_kana(name))
    return search_key(name).replace("ー", "")


def suggestions(work: Work, held: Suspense) -> list[Suggestion]:
    """The likeliest first. An amount alone suggests nobody: many bills are alike."""
    key = name_key(held.payer)
    reasons: dict[int, str] = {}
    for number in _numbers_in(held.payer):
        reasons |= dict.fromkeys(work.queries.ids_where(number=number), _BY_NUMBER)
    if held.channel == "store" and held.payer.isdecimal():  # the slip's bill may have arrived from a branch since
        bills = (one for one in work.log.by_ref(int(held.payer)) if isinstance(one.fact, Bill))
        reasons |= {one.subject: _BY_NUMBER for one in bills}
    if remembered := _remembered(work, key):
        reasons.setdefault(remembered, _REMEMBERED)
    for account in _namesakes(work, key):
        reasons.setdefault(account, _BY_NAME)
    found = [
        _suggestion(work, account, held, reasons[account.id])
        for account in work.accounts(list(reasons))
        if account.status in PAYABLE
    ]
    return sorted(found, key=lambda each: (not each.exact, each.why == _BY_NAME, not each.owed))[:_MOST_SUGGESTED]


def unplaced(work: Work) -> list[tuple[Suspense, int]]:
    """Each open item, with the account that its sender last paid for."""
    return [(held, _remembered(work, name_key(held.payer))) for held in suspense_list(work)]


def waiting_for(work: Work, account: Account, among: Sequence[tuple[Suspense, int]] | None = None) -> list[Suspense]:
    """What is not placed yet and may be this account's: all that the list would suggest it for, and a little more."""
    people = filter(None, (account.customer, account.contract.payer))
    names = [name for person in people for name in (person.name, person.print_name, person.kana) if name.strip()]
    keys, families = set(map(name_key, names)), tuple(filter(None, (name_key(name.split()[0]) for name in names)))
    owed = _owed_by_bill(account)
    sums = {account.book.owed, *owed.values()}
    keys |= {name_key(account.contract.bank.holder)} if account.contract.bank else set()
    digits = {account.number.replace("-", "").lstrip("0"), str(account.id), *map(str, owed)}
    siblings = cache(partial(payer_ids, work, account))

    def may_be_its(held: Suspense, known: int) -> bool:
        key = name_key(held.payer)
        if (key and key in keys) or not digits.isdisjoint(_bare_numbers(held.payer)):
            return True
        if held.left in sums and (not key or key.startswith(families)):  # the right sum, from a relative or no name
            return True
        if held.channel == "store" and held.payer.isdecimal():
            return any(one.subject == account.id for one in work.log.by_ref(int(held.payer)))
        # One transfer may pay all of a payer's contracts, so a name known for one is known for the others.
        return bool(known) and (known == account.id or known in siblings())

    return [held for held, known in (unplaced(work) if among is None else among) if may_be_its(held, known)]


@lru_cache(maxsize=4096)
def _bare_numbers(payer: str) -> tuple[str, ...]:
    return tuple(word.replace("-", "").lstrip("0") for word in re.findall("[0-9][0-9-]*", narrow(payer)))


def _owed_by_bill(account: Account) -> Counter[int]:
    owed = Counter[int]()
    for debt in account.book.debts:
        owed[debt.bill] += debt.owed
    return owed


def _numbers_in(payer: str) -> list[str]:
    return re.findall("[0-9][0-9-]{3,}", narrow(payer))


def _remembered(work: Work, key: str) -> int:
    known = work.queries.record(KnownPayer, COMPANY, key) if key else None
    held = suspense_of(work, known.source) if known else None
    return known.account if known and held and any(part.payment == known.payment for part in held.placed) else 0


def _namesakes(work: Work, key: str) -> list[int]:
    if not key:
        return []
    # Banks print small kana large and drop long vowels, so only runs of the other letters can be searched for.
    pieces = [piece for piece in re.split("[アイウエオツヤユヨワ]", key) if piece]
    ids = dict.fromkeys(
        account
        for words in ([key], pieces, list("".join(pieces)))
        for account in work.queries.search(words[:12], _MOST_CANDIDATES)
    )
    named = []
    for row in work.queries.listings(list(ids)).values():
        payer = work.account(row.id).contract.payer if row.payer != row.customer else None
        if key in map(name_key, (row.kana, row.name, *((payer.kana, payer.name) if payer else ()))):
            named.append(row.id)
    return named


def _suggestion(work: Work, account: Account, held: Suspense, why: str) -> Suggestion:
    book, yen = account.book, held.left
    plain = Suggestion(account.id, account.number, account.customer.name, book.owed, why)
    bills = _owed_by_bill(account)
    if yen in (book.owed, *bills.values(), needed_to_clear(work, account, held.on)):
        bill = next((bill for bill, owed in bills.items() if owed == yen), 0)
        return dataclasses.replace(plain, exact=True, bill=bill)
    payer = (account.contract.payer or account.customer).id
    together = sum(each.book.owed for each in contracts_of_payer(work, account.id))
    if yen == together:
        return dataclasses.replace(plain, exact=True, owed=yen, whole_payer=payer)
    if fee := _fee(work, held, yen, book.owed, *bills.values()):
        bill = next((bill for bill, owed in bills.items() if owed == yen + fee), 0)
        return dataclasses.replace(plain, exact=True, bill=bill, fee=fee)
    if fee := _fee(work, held, yen, together):
        return dataclasses.replace(plain, exact=True, owed=together, whole_payer=payer, fee=fee)
    return plain


def _fee(work: Work, held: Suspense, yen: int, *asked: int) -> int:
    """Only for a whole transfer: the bank took one fee."""
    return fee_borne(work, yen, *asked) if held.channel == "transfer" and yen == held.yen else 0


def sure_match(found: Sequence[Suggestion]) -> Suggestion | None:
    """The one that agrees in both who and how much, if no other does and no customer number points elsewhere."""
    numbered = [each for each in found if each.why == _BY_NUMBER]
    exact = [each for each in numbered or found if each.exact]
    one_payer = all(each.whole_payer and each.whole_payer == exact[0].whole_payer for each in exact)
    return exact[0] if len(exact) == 1 or (exact and one_payer) else None


def _open(work: Work, source: str) -> Suspense:
    added = (fact for _, fact in reversed(work.added) if isinstance(fact, Suspense) and fact.source == source)
    held = next(added, None) or suspense_of(work, source)
    if held is None or not held.left:
        raise Refusal("no_review", "Somebody has already dealt with this.")
    if held.office != work.site.site:
        raise Refusal("other_office", "Only office {office} can place this money.", office=held.office)
    return held


@operation
def place(
    work: Work, source: str, account_id: int, yen: int | None = None, *, bill: int = 0, whole_payer: bool = False
) -> Suspense:
    """Enters it as paid on the day it came. What is not placed stays in the list."""
    held = _open(work, source)
    yen, transfer = held.left if yen is None else yen, held.channel == "transfer"
    if not 0 < yen <= held.left:
        raise Refusal("bad_amount", "Enter a number from {least:,} to {most:,}.", least=1, most=held.left, field="yen")
    if not transfer and (yen != held.left or whole_payer):
        raise Refusal("not_divisible", "Only a bank transfer can be divided between accounts.", field="yen")
    if whole_payer:
        fee = _fee(work, held, yen, sum(each.book.owed for each in contracts_of_payer(work, account_id)))
        shares = shares_of(work, account_id, yen + fee)
    else:
        owed = _owed_by_bill(work.account(account_id))
        fee = _fee(work, held, yen, owed.total(), *owed.values())
        shares = {account_id: yen + fee}
        bill = bill or next((one for one in owed if fee and owed[one] == yen + fee), 0)
    bearer, placed = max(shares, key=shares.__getitem__), []
    # A store's payment keeps its source, so that a later 取消 finds it.
    part = f"{source}#{held.turns}" if transfer else source
    with work.evidenced():
        for account, share in shares.items():
            borne = fee if account == bearer else 0
            payment = record_payment(
                work,
                account,
                share - borne,
                held.on,
                held.channel,
                named=[bill] if bill else [],
                source=part,
                note=held.payer,
                for_reconnection=transfer,
            )
            placed.append(Placed(account, payment.id, payment.yen))
            if borne:
                bear_fee(work, account, payment, borne)
    held = replace(held, placed=(*held.placed, *placed), turns=held.turns + 1)
    work.add(COMPANY, held)
    if transfer and (key := name_key(held.payer)):
        work.add(COMPANY, KnownPayer(key, account_id, source, placed[0].payment))
    return held


def place_sure_matches(desk: Desk, progress: Progress = quietly, *, preview: bool = False) -> Tally:
    sources, tally = [held.source for held in desk.read(suspense_list)], Tally()
    for number, batch in enumerate(batches(sources, CHUNK)):
        progress(number * CHUNK, len(sources))
        tally.add((desk.read if preview else desk.do)(place_sure, batch))
    return tally


@operation
def place_sure(work: Work, sources: Sequence[str]) -> list[Outcome]:
    outcomes = []
    for source in sources:
        # One that cannot be placed, such as another office's, stays in the list.
        with suppress(Refusal):
            held = _open(work, source)
            if sure := sure_match(suggestions(work, held)):
                place(work, source, sure.account, bill=sure.bill, whole_payer=bool(sure.whole_payer))
                outcomes.append(Outcome("paid", held.left, held.payer, f"{sure.number} {sure.name}"))
    return outcomes


@operation
def dismiss(work: Work, source: str, reason: str, *, remits: str = "") -> None:
    """For what is no customer's payment (interest, an agent's remittance), was entered by hand, or was sent back."""
    held = _open(work, source)
    fitting = (one for one in expected_remittances(work) if not held.placed and could_remit(held, one))
    found = min(fitting, key=lambda one: one.yen, default=None)
    work.add(COMPANY, replace(held, dismissed=require_reason(reason), remits=found.source if found else remits))


@operation
def restore(work: Work, source: str) -> None:
    """Puts what was dismissed back in the list."""
    held = suspense_of(work, source)
    if held is None or not held.dismissed:
        raise Refusal("no_review", "Somebody has already dealt with this.")
    if held.cancelled:
        raise Refusal("taken_back", "The bank took this money back, so there is nothing to place.")
    work.add(COMPANY, replace(held, dismissed=""))
    if (sender := work.record(RemittingSender, name_key(held.payer))) and sender.remits:
        work.add(COMPANY, replace(sender, remits=False))
