"""How papers state the price of reconnection."""

from collections.abc import Collection
from datetime import date

from desk.base.display import long_date, yen
from desk.model.document import Table
from desk.model.names import charge_name
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.rules.reconnection import ReconnectionPrice, reconnection_fee

FEE = "供給停止解除手数料"
_AT_COST = "停止と再開の作業にかかる実費"


def price_table(price: ReconnectionPrice, warned: Collection[int] = ()) -> Table:
    """It adds up to all that reconnection needs, and says which debts the warnings named."""
    rows = [
        (charge_name(debt.charge) + "（予告済み）" * (debt.id in warned), long_date(debt.due), yen(debt.owed))
        for debt in price.debts
    ]
    rows += [(FEE, "", yen(price.fee))] if price.fee else []
    rows += [("お預かりしている金額", "", yen(-price.credit))] if price.credit else []
    return Table(("内容", "お支払期限", "金額"), tuple(rows), (2,), ("合計", "", yen(price.needed)))


def cost_of_reconnection(work: Work, account: Account) -> str:
    """The terms' fee; or the cost of the work, where they have the customer bear it; or blank."""
    if fee := reconnection_fee(account, work.terms):
        return f"{FEE} {yen(fee)}"
    return _AT_COST if _charges_cost(work) else ""


def beyond_the_price(work: Work, account: Account, day: date) -> tuple[tuple[str, str], ...]:
    """What can make reconnection dearer than the sum of that day."""
    later = [debt for debt in account.book.overdue(date.max) if debt.due > day]
    rises_on = min((debt.due for debt in later), default=None)
    more = yen(sum(debt.owed for debt in later if debt.due == rises_on))
    return (
        ("金額が増える日", f"{long_date(rises_on)}からは、その日が期限の料金 {more}も必要です" if rises_on else ""),
        ("このほかの費用", f"{_AT_COST}を別に申し受けます" if _charges_cost(work) else ""),
    )


def _charges_cost(work: Work) -> bool:
    return not work.terms.fees.reconnection and bool(work.terms.clause("work_fee"))
