"""What a stopped customer must pay to have gas again."""

from datetime import date

from msgspec import Struct

from desk.rules.account import Account
from desk.rules.book import Debt
from desk.rules.calendar import DAY
from desk.rules.proposals import Debtor
from desk.terms.schema import Terms


class ReconnectionPrice(Struct, frozen=True):
    debts: list[Debt]
    fee: int
    credit: int  # with what has gone since the stop to bills not yet due, once that makes up the whole price

    @property
    def owed(self) -> int:
        return sum(debt.owed for debt in self.debts)

    @property
    def needed(self) -> int:
        return max(0, self.owed + self.fee - self.credit)


def reconnection_fee(account: Account | Debtor, terms: Terms) -> int:
    return terms.fees.reconnection if terms.offers(account.contract.plan, "reconnection") else 0


def reconnection_price(account: Account, terms: Terms, today: date) -> ReconnectionPrice:
    """Every bill whose due date has arrived, and the fee.

    Once that is paid, a bill that falls due while the customer waits for the crew does not delay it.
    """
    arrears = account.arrears
    if arrears.stop and arrears.stop.in_error:
        return ReconnectionPrice([], 0, 0)
    as_of = arrears.cleared.on if arrears.cleared else today
    fee = 0 if arrears.cleared else reconnection_fee(account, terms)
    price = ReconnectionPrice(account.book.overdue(as_of + DAY), fee, account.book.credit)
    prepaid = min(fee, sum(yen for due, yen in account.book.prepaid if due > as_of))
    return ReconnectionPrice(price.debts, fee, price.credit + price.needed) if price.needed <= prepaid else price
