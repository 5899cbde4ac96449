"""The theft penalty, and gas used with no contract."""

from desk.base.language import tr
from desk.model.agreements import LastResortTariff
from desk.operations.billing.prices import districts_in_use
from desk.operations.contracts.irregular_use import (
    bill_without_contract,
    charge_theft_penalty,
    set_last_resort_tariff,
    tables_of,
)
from desk.rules.account import Account
from desk.ui.billing.editor.tables import TablesEditor
from desk.ui.contracts.fields import enable_while
from desk.ui.contracts.forms import letter_form
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.dialogs import Notice
from desk.ui.widgets.fields import Choice, date_field, text_field, volume_field, whole_field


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
    usage = volume_field("usage", tr("Usage (m³)")).required()
    letter_form(
        shell,
        account,
        tr("Bill gas used with no contract"),
        [start, end, usage],
        lambda work: bill_without_contract(work, account.id, start.value, end.value, usage.value),
        note=tr("For days before this contract began or after it ended, at the last-resort tariff."),
    )


def edit_last_resort(shell: Shell) -> None:
    terms, tariffs = shell.desk.read(lambda work: (work.terms, work.records(LastResortTariff)))
    areas = [(key, terms.district_name(key) or tr("Main area")) for key in districts_in_use(terms)]
    district, editor = Choice("district", tr("District"), areas), TablesEditor(tr("Last-resort tariff"))

    def show() -> None:
        editor.show_tables(tables_of(tariffs[district.value]) if district.value in tariffs else ())

    show()
    district.on_change(show)
    editor.setMinimumHeight(300)
    Form(
        shell,
        tr("Last-resort tariff"),
        [district, editor] if len(areas) > 1 else [editor],
        lambda work: set_last_resort_tariff(
            work, [(table.up_to, table.basic, table.unit) for table in editor.tables], district.value
        ),
        note=tr("The prices for gas used with no contract. Leave the last table's upper bound blank."),
    )
    editor.setFocus()
