"""The theft penalty, and gas used with no contract."""

from desk.base.language import tr
from desk.model.agreements import LastResortTariff
from desk.operations.contracts.irregular_use import bill_without_contract, charge_theft_penalty, set_last_resort_tariff
from desk.rules.account import Account
from desk.terms.schema import PriceTable
from desk.ui.billing.editor.tables import TablesEditor
from desk.ui.contracts.fields import enable_while
from desk.ui.contracts.forms import letter_form
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.dialogs import Notice
from desk.ui.widgets.fields import date_field, text_field, volume_field, whole_field


def charge_penalty(shell: Shell, account: Account) -> None:
    fees = shell.desk.read(lambda work: work.terms.fees)
    if not fees.theft_multiple:
        Notice(shell.main, tr("These terms have no theft penalty. Correct the usage of the bills instead."))
        return
    usage, since = (
        volume_field("usage", tr("Unmetered use a month (m³)")).required(),
        date_field("since", tr("Began on, if known")),
    )
    months = whole_field("months", tr("Otherwise, months back"), fees.theft_months)
    enable_while(since, lambda: not since.edit.text().strip(), [months])
    reason = text_field("reason", tr("Facts established")).required()
    letter_form(
        shell,
        account,
        tr("Charge the theft penalty"),
        [usage, since, months, reason],
        lambda work: charge_theft_penalty(
            work, account.id, usage.value, reason.value, since=since.optional, months=months.optional or 0
        ),
        note=tr(
            "Each bill is priced again with the unmetered use. The penalty is {times} times the difference.",
            times=fees.theft_multiple,
        ),
    )


def bill_uncontracted(shell: Shell, account: Account) -> None:
    start, end = (
        date_field("start", tr("First day of use")).required(),
        date_field("end", tr("Last day of use")).required(),
    )
    usage = whole_field("usage", tr("Usage (m³)")).required()
    letter_form(
        shell,
        account,
        tr("Bill gas used with no contract"),
        [start, end, usage],
        lambda work: bill_without_contract(work, account.id, start.value, end.value, usage.value),
        note=tr("For days before this contract began or after it ended, at the last-resort tariff."),
    )


def edit_last_resort(shell: Shell) -> None:
    tariff, editor = (
        shell.desk.read(lambda work: work.record(LastResortTariff)),
        TablesEditor(tr("Last-resort tariff"), whole=True),
    )
    rows = enumerate(tariff.tables if tariff else ())
    editor.show_tables([PriceTable(basic, unit, chr(ord("A") + at), bound) for at, (bound, basic, unit) in rows])
    editor.setMinimumHeight(300)
    Form(
        shell,
        tr("Last-resort tariff"),
        [editor],
        lambda work: set_last_resort_tariff(
            work,
            [(None if table.up_to is None else int(table.up_to), table.basic, table.unit) for table in editor.tables],
        ),
        note=tr("The prices for gas used with no contract. Leave the last table's upper bound blank."),
    )
    editor.setFocus()
