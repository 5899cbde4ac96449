"""What the register may hold twice. Nothing is merged until a person has looked."""

from itertools import groupby

from msgspec import Struct

from desk.base.refusal import Refusal, require_reason
from desk.model.contract import LIVE, PremisesSet
from desk.model.ids import COMPANY
from desk.model.register import KeptApart
from desk.operations.contracts.applications import filled_from
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.metering.register import mark_doubles, watch_idle_meters
from desk.rules.account import Account
from desk.store.register import empty_with_dated_meters, shared_values


class Double(Struct, frozen=True):
    kind: str  # door, supply_point or meter
    value: str
    accounts: list[Account]


def doubles(work: Work) -> list[Double]:
    """Those in which this office has a part."""
    apart = [set(kept.premises) for kept in work.records(KeptApart).values()]
    found, seen = [], set()
    for (kind, value), rows in groupby(shared_values(work.queries.engine), key=lambda row: row[:2]):
        accounts = work.accounts([row[2] for row in rows])
        doors, ids = {one.premises.id for one in accounts}, frozenset(one.id for one in accounts)
        points = [one.premises.supply_point for one in accounts]
        # Supply points of their own tell two homes at one address apart.
        settled = (all(points) and len(set(points)) == len(points)) or (
            len(doors) == len(accounts) and any(doors <= kept for kept in apart)
        )
        if ids not in seen and not (kind == "door" and settled) and any(one.home == work.site.site for one in accounts):
            seen.add(ids)
            found.append(Double(kind, value, accounts))
    return found


@operation
def merge_premises(work: Work, keep_id: int, other_id: int) -> None:
    """The premises of `other_id` are those of `keep_id`, whose spelling stays. No contract or money changes."""
    kept, other = work.account(keep_id).premises, work.account(other_id).premises
    # Two offices apart can each open a contract at the same premises.
    there = [one for door in dict.fromkeys((kept.id, other.id)) for one in work.accounts_with("premises", door)]
    if len(live := [one.number for one in there if one.status in LIVE]) > 1:
        raise Refusal(
            "both_supplied",
            "Contracts {numbers} are both open. One door has one contract: close the one that should not be.",
            numbers=", ".join(live),
        )
    if kept.id == other.id:
        raise Refusal("same_premises", "Choose the other home.", field="other")
    merged = filled_from(kept, other)
    for account in there:
        if account.premises != merged and (account.premises.id == other.id or work.owns(account.home)):
            work.add(account.id, PremisesSet(merged))
    watch_idle_meters(work, kept.id)


@operation
def keep_apart(work: Work, account_ids: list[int], reason: str) -> None:
    doors = sorted({account.premises.id for account in work.accounts(account_ids)})
    if len(doors) < 2:
        raise Refusal("same_premises", "Choose the other home.", field="other")
    work.add(COMPANY, KeptApart(tuple(doors), require_reason(reason)))


@operation
def note_doubles(work: Work) -> None:
    """Puts the list on the today list, or takes it off. It sees only what has been saved."""
    mark_doubles(work, waiting=bool(doubles(work)))


def begin_register(work: Work) -> None:
    """For a ledger from before the register: its empty homes' meters and its doubles go on the today list."""
    for premises_id in empty_with_dated_meters(work.queries.engine, work.site.site):
        watch_idle_meters(work, premises_id)
    note_doubles(work)
