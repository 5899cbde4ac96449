"""The points at which a lower area sets off a higher one. `desk.operations.wiring` lists what happens at each."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from importlib import import_module

from msgspec import Struct

from desk.model.facts import Fact
from desk.model.money import Payment
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.rules.book import Debt, replay

AccountStep = Callable[[Work, Account], None]
PaymentStep = Callable[[Work, Account, Payment], None]
MoneyStep = Callable[[Work, Account, list[Fact], list[Debt]], None]  # with its history, and the debts paid off
LedgerStep = Callable[[Work], None]


class Links(Struct, frozen=True):
    after_upgrade_to: Mapping[int, Sequence[LedgerStep]]
    after_payment_in_the_past: Sequence[PaymentStep]
    after_reversal: Sequence[PaymentStep]
    after_money_at_home: Sequence[MoneyStep]
    after_money_at_any_office: Sequence[AccountStep]
    after_name_change: Sequence[AccountStep]
    after_death: Sequence[AccountStep]
    after_news_of_money: Sequence[LedgerStep]
    after_protection_elsewhere: Sequence[Callable[[Work, Fact], None]]
    after_homes_from_outside: Sequence[LedgerStep]


@cache
def links() -> Links:
    """Loaded by name at the first need, since the list imports the areas that stand on this module."""
    wired: Links = import_module("desk.operations.wiring").LINKS
    return wired


def settle(work: Work) -> None:
    """An account of another office is left for that office, which settles it when the money reaches it."""
    while work.unsettled:
        account, start = work.account(work.unsettled.pop()), len(work.added)
        if work.owns(account.home):
            history = work.history(account.id)
            _, paid_off = replay(history)
            for step in links().after_money_at_home:
                step(work, account, history, paid_off)
        for follow in links().after_money_at_any_office:
            follow(work, account)
        work.consequences |= {id(fact): fact for _, fact in work.added[start:]}
