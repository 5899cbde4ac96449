"""Keeps a confidential address off the papers that go anywhere else."""

import re
from collections.abc import Iterable
from typing import Any, TypeVar, cast

from msgspec import Struct
from msgspec.structs import replace

from desk.model.parties import Addressee, Premises
from desk.rules.account import Account
from desk.rules.search_keys import place_key

T = TypeVar("T")
WITHHELD = "(記載を控えております)"


def is_at(to: Addressee, premises: Premises) -> bool:
    return place_key(Premises(0, to.address)) == place_key(premises)


def hides_premises(account: Account, to: Addressee) -> bool:
    return account.contract.confidential and not is_at(to, account.premises)


def premises_for(account: Account, to: Addressee) -> Premises:
    """As a paper to that address may give them."""
    return Premises(account.premises.id, WITHHELD) if hides_premises(account, to) else account.premises


def withheld_from(to: Addressee, contracts: Iterable[Account], paper: T) -> T:
    """The paper without the addresses of those contracts that are confidential, other than the one it goes to."""
    secrets = set()
    for account in contracts:
        if hides_premises(account, to):
            secrets |= {account.premises.full_address, account.premises.supply_point}
        if account.contract.confidential and (mail_to := account.contract.mail_to):
            secrets.add(mail_to.address)
    # The longest first, and the destination among them, so that 1-2 is not cut out of 1-23.
    known = sorted(filter(None, secrets | {to.address}), key=len, reverse=True)
    if known in ([], [to.address]):
        return paper
    pattern = re.compile(f"(?:〒[0-9-]{{8}} )?({'|'.join(map(re.escape, known))})")

    def hidden(part: Any) -> Any:
        if isinstance(part, str):
            return pattern.sub(lambda found: found[0] if found[1] == to.address else WITHHELD, part)
        if isinstance(part, Struct):
            return replace(part, **{name: hidden(getattr(part, name)) for name in part.__struct_fields__})
        return tuple(map(hidden, part)) if isinstance(part, tuple) else part

    return cast("T", hidden(paper))
