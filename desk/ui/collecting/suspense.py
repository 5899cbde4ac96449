"""The suspense list: each sum received, and below it the accounts it may belong to."""

from desk.base.display import short_date, yen
from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.model.collection import Suspense
from desk.model.money import Payment
from desk.model.names import CHANNELS, name_of
from desk.operations.collecting.lump_sums import dismiss_remittance
from desk.operations.collecting.transfers import (
    Suggestion,
    dismiss,
    place,
    place_sure_matches,
    restore,
    suggestions,
    suspense_list,
)
from desk.operations.core.work import Work
from desk.operations.office.finding import find_accounts
from desk.rules.account import Account
from desk.ui.collecting.files import preview_then_enter
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.form import Form
from desk.ui.shell.owing import owing
from desk.ui.widgets.basics import button, column, label, row
from desk.ui.widgets.fields import Choice, Flag, Line, reason_field, text_field, whole_field
from desk.ui.widgets.grid import Grid

_MOST_SHOWN = 500


def describe(held: Suspense) -> str:
    return f"{short_date(held.on)}　{held.payer}　{yen(held.left)}　{held.memo}".strip()


def account_finder(shell: Shell, number: str = "") -> tuple[Line[str], Choice[int]]:
    """A search box, and the accounts that it finds."""
    query = text_field("query", tr("Find the customer"), number)
    account: Choice[int] = Choice("account", tr("Goes to"), [])

    def search() -> None:
        try:
            found = shell.desk.read(find_accounts, query.value)
        except Refusal:
            found = []
        account.offer(
            (each.listing.id, f"{each.listing.number} {each.listing.name} {yen(each.owed)} {each.listing.address}")
            for each in found
        )

    query.on_change(search)
    search()
    return query, account


def balance_becomes(account: Account) -> str:
    """Its parts follow, in the words of the account's page."""
    book = account.book
    text = tr("{name}: the balance becomes {amount}", name=account.customer.name, amount=yen(book.balance))
    parts = tr(", ").join(f"{name} {yen(amount)}" for name, amount in owing(book).items() if amount)
    return f"{text} ({parts})" if parts else text


def _agreement(suggested: Suggestion) -> str:
    if suggested.fee:
        return tr("Short by the bank's fee of {amount}, which the company bears", amount=yen(suggested.fee))
    return tr("The amount agrees") if suggested.exact else tr("The amount differs")


def place_money(shell: Shell, held: Suspense, suggested: Suggestion | None = None) -> None:
    query, account = account_finder(shell, suggested.number if suggested else "")
    amount = whole_field("yen", tr("Payment (yen)"), held.left)
    whole = Flag("whole", tr("Spread it over all of this payer's contracts"), bool(suggested and suggested.whole_payer))

    def run(work: Work) -> Suspense:
        bill = suggested.bill if suggested and suggested.account == account.value else 0
        return place(work, held.source, account.value, amount.value, bill=bill, whole_payer=whole.value)

    def effect(work: Work, after: Suspense) -> str:
        reached = work.accounts([part.account for part in after.placed[len(held.placed) :]])
        lines = [balance_becomes(each) for each in reached[:4]]
        for fee in (fact for _, fact in work.added if isinstance(fact, Payment) and fact.channel == "bank_fee"):
            lines.append(tr("Short by the bank's fee of {amount}, which the company bears", amount=yen(fee.yen)))
        left = [tr("{amount} stays in the suspense list.", amount=yen(after.left))] if after.left else []
        return "\n".join((*lines, *left))

    title = tr("Place the money")
    Form(shell, title, [query, account, amount, whole], run, note=describe(held), effect=effect, verb=title, width=720)


def dismiss_money(shell: Shell, held: Suspense) -> None:
    reason = reason_field()
    reason.edit.setPlaceholderText(tr("Interest, an agent's remittance, entered by hand, sent back"))
    always = Flag("always", tr("This sender is a bank or agent: set its remittances aside from now on"))
    Form(
        shell,
        tr("Not a customer's payment"),
        [reason, always] if held.payer and held.channel == "transfer" else [reason],
        lambda work: (dismiss_remittance if always.value else dismiss)(work, held.source, reason.value),
        note=describe(held),
    )


def restore_money(shell: Shell) -> None:
    latest = [each for each in shell.desk.read(suspense_list, "dismissed") if not each.cancelled][
        : -_MOST_SHOWN - 1 : -1
    ]
    options = [(each.source, f"{short_date(each.on)} {each.payer} {yen(each.yen)} {each.dismissed}") for each in latest]
    held = Choice("held", tr("Item"), options)
    Form(shell, tr("Bring back a dismissed item"), [held], lambda work: restore(work, held.value))


class SuspensePage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.waiting = 0
        self.suggested: Grid[Suggestion] = Grid(
            tr("Suggested accounts"),
            (tr("Customer number"), tr("Name"), tr("Unpaid"), tr("Why it is suggested")),
            lambda each: (
                each.number,
                each.name,
                yen(each.owed),
                f"{tr(each.why)} / {_agreement(each)}",
            ),
            numeric=(2,),
            empty=tr("No suggestion. Use “Place the money” to search for the customer."),
            tone=lambda each: "good" if each.exact else "",
            chosen=lambda each: self.place(),
        )
        self.held: Grid[Suspense] = Grid(
            tr("Suspense list"),
            (tr("Date"), tr("Paid by"), tr("Sender's name"), tr("Amount"), tr("Note")),
            lambda each: (short_date(each.on), name_of(CHANNELS, each.channel), each.payer, yen(each.left), each.memo),
            numeric=(3,),
            empty=tr("No money is waiting. Read a bank statement to enter transfers."),
            moved=self._suggest,
            chosen=lambda each: self.place(),
        )
        sure = tr("Accept all sure matches")
        nothing = tr("No item agrees with exactly one account in both name and amount.")
        layout = column(
            self.held,
            label(tr("Suggested accounts"), "strong"),
            self.suggested,
            row(
                button(tr("Place the money"), self.place, main=True, name="place"),
                button(tr("Not a customer's payment"), self.dismiss, name="dismiss"),
                button(sure, lambda: preview_then_enter(shell, sure, place_sure_matches, nothing), name="sure"),
                None,
                button(tr("Bring back a dismissed item"), lambda: restore_money(shell), name="restore"),
            ),
        )
        layout.setStretchFactor(self.held, 3)
        layout.setStretchFactor(self.suggested, 2)
        self.setLayout(layout)
        self.first_focus = self.held

    def refresh(self) -> None:
        waiting = self.shell.desk.read(suspense_list)
        self.waiting = len(waiting)
        self.held.show_values(waiting[:_MOST_SHOWN])

    def select(self, source: str) -> None:
        self.held.selectRow(next((at for at, each in enumerate(self.held.values) if each.source == source), 0))
        self.held.setFocus()

    def _suggest(self) -> None:
        held = self.held.current
        self.suggested.show_values([])
        self.suggested.show_values(self.shell.desk.read(suggestions, held) if held else [])

    def place(self) -> None:
        if held := self.held.current:
            place_money(self.shell, held, self.suggested.current)

    def dismiss(self) -> None:
        if held := self.held.current:
            dismiss_money(self.shell, held)
