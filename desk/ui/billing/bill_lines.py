"""How one customer's bill travels, and the lines on it that are not gas."""

from desk.base.display import month_name, yen
from desk.base.language import tr
from desk.model.contract import LIVE, Delivery
from desk.model.names import DELIVERIES
from desk.operations.billing.monthly_items import end_monthly_item, set_monthly_item
from desk.operations.contracts.details import set_payer_and_address
from desk.operations.core.work import Work
from desk.operations.money.fees import add_fee
from desk.rules.account import Account
from desk.ui.shell.feature import Remark, Shell, in_status
from desk.ui.shell.form import Form
from desk.ui.widgets.fields import Choice, month_field, named, text_field, whole_field


def choose_delivery(shell: Shell, account: Account) -> None:
    contract = account.contract
    ways: tuple[Delivery, ...] = ("hand", "post", "none")
    delivery = Choice("delivery", tr("Bill delivery"), named(DELIVERIES, ways), contract.delivery)
    Form(
        shell,
        tr("Change the bill's delivery"),
        [delivery],
        lambda work: set_payer_and_address(work, account.id, contract.payer, contract.mail_to, delivery.value),
        account=account,
        note=tr("A bill that goes to another address, or to someone who has left, is posted rather than handed over."),
    )


def add_line(shell: Shell, account: Account) -> None:
    what = text_field("label", tr("What for"), hint=tr("An alarm's lease, a repair")).required()
    amount = whole_field("yen", tr("Amount with tax (yen)")).required()
    monthly = Choice("monthly", tr("How often"), [(False, tr("Once, on the next bill")), (True, tr("Every month"))])
    last = month_field("last_month", tr("Last month, if it ends")).aside()

    def run(work: Work) -> None:
        if monthly.value:
            set_monthly_item(work, account.id, what.value, amount.value, last.optional or "")
        else:
            add_fee(work, account.id, "item", amount.value, what.value)

    last.holder.setEnabled(False)
    monthly.on_change(lambda: last.holder.setEnabled(monthly.value))
    Form(
        shell,
        tr("Add a line that is not gas"),
        [what, amount, monthly, last],
        run,
        account=account,
        effect=lambda work, _: _monthly_text(work.account(account.id)),
        note=tr("Left unpaid, it never leads to a warning or a stop. A monthly line of the same name is replaced."),
    )


def end_line(shell: Shell, account: Account) -> None:
    options = [(name, f"{name} {yen(amount)}") for name, amount in account.contract.monthly_items]
    item = Choice("item", tr("Item"), options)
    Form(
        shell,
        tr("End a monthly line"),
        [item],
        lambda work: end_monthly_item(work, account.id, item.value),
        account=account,
    )


def _monthly_text(account: Account) -> str:
    ends, billed = dict(account.contract.item_ends), max(account.monthly_usage(), default="")
    lines = " / ".join(
        f"{name} {yen(amount)}" + (f" (～{month_name(ends[name])})" if name in ends else "")
        for name, amount in account.contract.monthly_items
        if name not in ends or billed < ends[name]
    )
    return lines and tr("On each month's bill: {lines}", lines=lines)


def remarks(work: Work, account: Account) -> list[Remark]:
    text = _monthly_text(account)
    return [(text, "info")] if text and account.status != "closed" else []


billable = in_status("accepted", *LIVE)
