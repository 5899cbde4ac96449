"""Lines that are not gas and ride on every month's bill, such as an alarm's lease. They never lead to a stop."""

from msgspec.structs import replace

from desk.base.parsing import parse_month
from desk.base.refusal import Refusal
from desk.model.contract import LIVE, ContractSet
from desk.operations.core.guards import account_in, require_yen
from desk.operations.core.operation import operation
from desk.operations.core.work import Work


@operation
def set_monthly_item(work: Work, account_id: int, label: str, yen: int, last_month: str = "") -> None:
    """From the next month's bill that is made, through `last_month` if it has one. A line of the same name gets the new amount."""
    contract = account_in(work, account_id, "accepted", *LIVE).contract
    require_yen(yen)
    if not label.strip():
        raise Refusal("blank", "Say what the charge is for; it is printed on the bill.", field="label")
    items = dict(contract.monthly_items) | {label.strip(): yen}
    ends = dict(contract.item_ends) | {label.strip(): last_month and parse_month(last_month)}
    ending = tuple((name, month) for name, month in ends.items() if month)
    changed = replace(contract, monthly_items=tuple(items.items()), item_ends=ending)
    work.add(account_id, ContractSet(changed, label.strip()))


@operation
def end_monthly_item(work: Work, account_id: int, label: str) -> None:
    contract = work.account(account_id).contract
    kept = tuple(item for item in contract.monthly_items if item[0] != label)
    if kept == contract.monthly_items:
        raise Refusal("no_item", "This contract has no such monthly line.", field="item")
    work.add(account_id, ContractSet(replace(contract, monthly_items=kept), label))
