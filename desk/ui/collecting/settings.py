"""The agreements with banks, card processor and store agent."""

from datetime import date

from desk.base.display import long_date, yen
from desk.base.language import tr
from desk.base.parsing import narrow
from desk.formats.statement_layouts import layout_in_file, shipped_layouts
from desk.model.collection import CardAgreement, DebitAgreement, DebitSchedule, Printed, StoreAgreement
from desk.model.parties import BankAccount
from desk.model.statements import TransferFeeRule
from desk.operations.collecting.agreements import (
    set_card_agreement,
    set_debit_agreement,
    set_debit_schedule,
    set_store_agreement,
)
from desk.operations.collecting.bank_fees import set_transfer_fee_rule
from desk.operations.collecting.statements import add_layout, own_layouts, remove_layout
from desk.operations.core.work import Work
from desk.operations.printing.payment_details import in_force
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import button, column, label, row
from desk.ui.widgets.entry import NEXT_COLUMN
from desk.ui.widgets.fields import Choice, Flag, code_field, digits_field, path_field, text_field, whole_field
from desk.ui.widgets.grid import Grid


def edit_bank(shell: Shell, known: DebitAgreement | None = None) -> None:
    old = known or DebitAgreement("", BankAccount("", "", "", ""))
    own = old.account
    name = text_field("name", tr("Bank or agent"), old.name)
    code = digits_field("consignor_code", tr("Consignor code"), 10, old.consignor_code)
    code.edit.setEnabled(known is None)
    holder = text_field("holder", tr("Consignor name (kana)"), own.holder)
    bank, branch = code_field("bank", tr("Bank code"), own.bank), code_field("branch", tr("Branch code"), own.branch)
    kind = Choice("kind", tr("Account type"), [("1", "普通"), ("2", "当座"), ("9", "その他")], own.kind)
    number = code_field("number", tr("Account number"), hint=own.masked if known else "")
    banks = code_field("banks", tr("Customers' bank codes"), " ".join(old.banks), tr("Blank for all other banks"))
    separator = Choice(
        "separator", tr("Record separator"), [("crlf", "CR+LF"), ("lf", "LF"), ("none", tr("None"))], old.separator
    )
    yucho = Choice("yucho", tr("Japan Post 記号 10530 is sent as"), [("debit", "053"), ("transfer", "058")], old.yucho)
    stable = Flag("stable", tr("Send the same customer number every month"), old.stable_reference)
    end_mark = Flag("end_mark", tr("End the file with 0x1A"), old.end_mark)
    ended = Flag("ended", tr("This agreement has ended"), old.ended)

    def run(work: Work) -> None:
        account = BankAccount(bank.value, branch.value, number.value or own.number, holder.value, kind.value)
        served = tuple(narrow(banks.value).replace(",", " ").replace("、", " ").split())
        set_debit_agreement(
            work,
            DebitAgreement(
                code.value,
                account,
                name.value,
                served,
                stable.value,
                separator.value,  # type: ignore[arg-type]
                end_mark.value,
                yucho.value,  # type: ignore[arg-type]
                ended.value,
                old.suffix,
            ),
            replacing=known is not None,
        )

    parts = [
        *(tr("The company's own account"), name, code, holder, bank, branch, kind, number, NEXT_COLUMN),
        *(tr("As the bank wants the file"), banks, separator, yucho, stable, end_mark, *([ended] if known else [])),
    ]
    Form(shell, tr("Direct debit agreement"), parts, run, width=940)


def _applies(work: Work, setting: Printed) -> str:
    return tr("It applies to bills issued from {day} on.", day=long_date(setting.since))


def edit_schedule(shell: Shell) -> None:
    old = shell.desk.read(in_force, DebitSchedule, date.max) or DebitSchedule(date.min)
    day = whole_field(
        "day_of_month", tr("Debit day of each month"), old.day_of_month or None, tr("Blank for no fixed day")
    )
    notice = whole_field("notice_days", tr("Days from bill to debit, at least"), old.notice_days)
    Form(
        shell,
        tr("Debit day"),
        [day, notice],
        lambda work: set_debit_schedule(work, day.optional or 0, notice.value),
        effect=_applies,
    )


def edit_store(shell: Shell) -> None:
    old = shell.desk.read(in_force, StoreAgreement, date.max) or StoreAgreement(date.min)
    issuer = digits_field("issuer", tr("Issuer code"), 6, old.issuer)
    client = digits_field("client_code", tr("Client code, if any"), 5, old.client_code)
    ceiling = whole_field("ceiling", tr("Most for one slip (yen)"), old.ceiling)
    days = whole_field("days_after_due", tr("Days usable after the due date"), old.days_after_due)
    Form(
        shell,
        tr("Convenience-store agent"),
        [issuer, client, ceiling, days],
        lambda work: set_store_agreement(work, issuer.value, client.value, ceiling.value, days.value),
        note=tr("The agent gives these codes. With no issuer code, bills have no store slip."),
        effect=_applies,
    )


def edit_card(shell: Shell) -> None:
    old = shell.desk.read(lambda work: work.record(CardAgreement)) or CardAgreement()
    shift_jis = Flag("shift_jis", tr("Write the list in Shift_JIS"), old.encoding == "cp932")
    by_number = Flag("by_number", tr("Send the customer number where no member id is entered"), old.by_customer_number)
    Form(
        shell,
        tr("Card processor"),
        [by_number, shift_jis],
        lambda work: set_card_agreement(work, CardAgreement("cp932" if shift_jis.value else "utf-8", by_number.value)),
    )


def edit_transfer_fee(shell: Shell) -> None:
    old = shell.desk.read(lambda work: work.record(TransferFeeRule)) or TransferFeeRule()
    up_to = whole_field("up_to", tr("Short by at most (yen)"), old.up_to or None, tr("Blank for none"))
    Form(
        shell,
        tr("Transfer fee borne by the company"),
        [up_to],
        lambda work: set_transfer_fee_rule(work, up_to.optional or 0),
        note=tr("A transfer that is short of its bill by no more than this pays the bill in full."),
    )


def edit_layouts(shell: Shell) -> None:
    own = [(layout.name, layout.name) for layout in shell.desk.read(own_layouts)]
    path = path_field("path", tr("Add a layout file"), filters="TOML (*.toml)")
    gone = Choice("name", tr("Remove a layout"), [("", tr("None")), *own])

    def run(work: Work) -> None:
        if gone.value:
            remove_layout(work, gone.value)
        if path.optional or not gone.value:
            add_layout(work, layout_in_file(path.value))

    names = "、".join(layout.name for layout in shipped_layouts())
    note = tr(
        "Tables with the usual headings are read as they come, and so are: {names}. "
        "For other headings, name them once when you read the statement and have them remembered.",
        names=names,
    )
    Form(shell, tr("Statement layouts"), [path, gone] if own else [path], run, note=note)


class SettingsPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.banks: Grid[DebitAgreement] = Grid(
            tr("Direct debit agreement"),
            (tr("Bank or agent"), tr("Consignor code"), tr("The company's own account"), tr("Customers' bank codes")),
            lambda each: (
                each.name,
                each.key,
                each.account.masked,
                tr("This agreement has ended") if each.ended else " ".join(each.banks) or tr("All other banks"),
            ),
            empty=tr("To collect by direct debit, add the agreement with your bank or agent."),
            tone=lambda each: "muted" if each.ended else "",
            chosen=lambda each: edit_bank(shell, each),
        )
        self.banks.setFixedHeight(self.banks.verticalHeader().defaultSectionSize() * 6)
        self.schedule, self.store, self.fee = label(wrap=True), label(wrap=True), label(wrap=True)
        self.setLayout(
            column(
                label(tr("Collection settings"), "title"),
                label(tr("Direct debit"), "heading"),
                self.schedule,
                row(
                    button(tr("Add an agreement"), lambda: edit_bank(shell), main=True, name="add"),
                    button(tr("Change the agreement"), self.banks.choose, name="change"),
                    button(tr("Debit day"), lambda: edit_schedule(shell), name="schedule"),
                    None,
                ),
                self.banks,
                label(tr("Convenience store"), "heading"),
                self.store,
                row(button(tr("Convenience-store agent"), lambda: edit_store(shell), name="store"), None),
                label(tr("Bank transfer"), "heading"),
                self.fee,
                row(
                    button(tr("Transfer fee borne by the company"), lambda: edit_transfer_fee(shell), name="fee"),
                    button(tr("Statement layouts"), lambda: edit_layouts(shell), name="layouts"),
                    None,
                ),
                label(tr("Credit card"), "heading"),
                row(button(tr("Card processor"), lambda: edit_card(shell), name="card"), None),
                None,
            )
        )
        self.first_focus = self.banks

    def refresh(self) -> None:
        self.shell.desk.read(self._show)

    def _show(self, work: Work) -> None:
        self.banks.show_values(work.records(DebitAgreement).values())
        schedule, agent = in_force(work, DebitSchedule, date.max), in_force(work, StoreAgreement, date.max)
        self.schedule.setText(
            tr("Bills name day {day} of the month as their debit day.", day=schedule.day_of_month)
            if schedule and schedule.day_of_month
            else tr("No fixed debit day: bills name none.")
        )
        rule = work.record(TransferFeeRule)
        self.fee.setText(
            tr("A transfer short by up to {amount} pays its bill in full.", amount=yen(rule.up_to))
            if rule and rule.up_to
            else tr("What a transfer is short by stays owed.")
        )
        self.store.setText(
            tr("Bills paid by slip carry a barcode with issuer code {code}.", code=agent.issuer)
            if agent and agent.issuer
            else tr("No agent: bills carry no barcode.")
        )
