"""Direct debit, cards, transfers and stores; and a payer with many contracts."""

from desk.base.display import long_date, yen
from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.model.collection import CardMember, CollectionLine, CollectionRun
from desk.model.document import Paper
from desk.model.money import LATE_KINDS, Charge, Payment
from desk.model.names import CHANNELS, name_of
from desk.operations.collecting.agreements import set_card_member
from desk.operations.collecting.failure_letters import issue_failure_notice
from desk.operations.collecting.payers import (
    contracts_of_payer,
    issue_payer_statement,
    payer_ids,
    take_payer_payment,
)
from desk.operations.collecting.reported_money import close_review
from desk.operations.collecting.transfers import waiting_for
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.store.queries import TaskRow
from desk.ui.collecting.files import read_file, request
from desk.ui.collecting.page import CollectionPage
from desk.ui.collecting.suspense import describe
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Remark, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.fields import Choice, Flag, code_field, date_field, named, reason_field, whole_field
from desk.ui.widgets.grid import Grid


def _contracts(shell: Shell, account: Account) -> Grid[Account]:
    grid: Grid[Account] = Grid(
        tr("This payer's contracts"),
        (tr("Customer number"), tr("Name"), tr("Address"), tr("Unpaid")),
        lambda each: (each.number, each.customer.name, each.premises.full_address, yen(each.book.owed)),
        numeric=(3,),
        stretch=2,
    )
    grid.show_values(shell.desk.read(contracts_of_payer, account.id))
    return grid


def _payer(account: Account) -> str:
    return tr("Payer: {name}", name=(account.contract.payer or account.customer).name)


def payer_statement(shell: Shell, account: Account) -> None:
    Form(
        shell,
        tr("One statement for all of the payer's contracts"),
        [_contracts(shell, account)],
        lambda work: issue_payer_statement(work, account.id),
        account=account,
        done=lambda paper: show_papers(shell, account.id, [paper]),
        note=_payer(account),
        verb=tr("Issue the statement"),
        width=760,
    )


def payer_payment(shell: Shell, account: Account) -> None:
    contracts = _contracts(shell, account)
    amount = whole_field("yen", tr("Payment (yen)"), sum(each.book.owed for each in contracts.values) or None)
    tendered = whole_field("tendered", tr("Handed over (yen)"), hint=tr("Blank if exact")).aside()
    channel = Choice("channel", tr("Paid by"), named(CHANNELS, ("cash", "transfer", "card"))).aside()
    on = date_field("on", tr("Day it was paid"), shell.desk.today).aside()

    def change() -> int:
        return (tendered.optional or amount.value) - amount.value

    def run(work: Work) -> tuple[dict[int, Payment], Paper, str]:
        if change() < 0:
            raise Refusal("short", "The money handed over is less than the payment.", field="tendered")
        payments, receipt = take_payer_payment(work, account.id, amount.value, on.value, channel.value)
        return payments, receipt, tr("Change: {amount}", amount=yen(change())) if change() else ""

    def effect(work: Work, taken: tuple[dict[int, Payment], Paper, str]) -> str:
        left = yen(sum(each.book.owed for each in contracts_of_payer(work, account.id)))
        text = tr("It goes to {count} contracts. {amount} is still owed in all.", count=len(taken[0]), amount=left)
        late = sum(fact.yen for _, fact in work.added if isinstance(fact, Charge) and fact.kind in LATE_KINDS)
        arises = tr("A late charge of {amount} arises; it is asked for later.", amount=yen(late)) if late else ""
        return f"{taken[2]}\n{text}\n{arises}".strip()

    Form(
        shell,
        tr("One payment for all of the payer's contracts"),
        [amount, tendered, channel, on, contracts],
        run,
        account=account,
        effect=effect,
        done=lambda taken: show_papers(shell, account.id, [taken[1]], taken[2]),
        note=_payer(account),
        verb=tr("Take the payment"),
        width=760,
    )


def card_member(shell: Shell, account: Account) -> None:
    known = shell.desk.read(lambda work: work.record(CardMember, subject=account.id))
    member = code_field("member_id", tr("Card member id"), known.member_id if known else "")
    Form(
        shell,
        tr("Card member id"),
        [member],
        lambda work: set_card_member(work, account.id, member.value),
        account=account,
    )


def _account_of(shell: Shell, task: TaskRow) -> Account | None:
    return shell.desk.read(lambda work: work.account(task.subject)) if task.subject else None


def review(shell: Shell, task: TaskRow) -> None:
    outcome = reason_field()
    outcome.title = tr("What was decided")
    Form(
        shell,
        tr("Money to review"),
        [outcome],
        lambda work: close_review(work, task.subject, task.key, outcome.value),
        account=_account_of(shell, task),
        note=f"{yen(task.yen)}　{task.note}",
    )


def tell_of_failure(shell: Shell, task: TaskRow) -> None:
    account = _account_of(shell, task)
    letter = Flag("letter", tr("Issue a letter to the customer"), bool(account and account.book.owed))

    def run(work: Work) -> list[Paper]:
        if letter.value:
            return [issue_failure_notice(work, task.subject, task.key)]
        close_review(work, task.subject, task.key, "お知らせは発行せず")
        return []

    Form(
        shell,
        tr("Failed debits and card charges"),
        [letter],
        run,
        account=account,
        note=f"{long_date(task.due)}　{yen(task.yen)}　{task.note}",
        done=lambda papers: show_papers(shell, task.subject, papers),
    )


def go_on_with_run(shell: Shell, task: TaskRow) -> None:
    run = shell.desk.read(lambda work: work.records(CollectionRun)[task.key])
    shell.show_screen("collection")
    if run.state == "preparing":
        request(shell, run.channel, run)
    else:
        read_file(shell, run.channel)


def open_suspense(shell: Shell, task: TaskRow) -> None:
    page = shell.show_screen("collection")
    assert isinstance(page, CollectionPage)
    page.tabs.setCurrentWidget(page.suspense)
    page.suspense.select(task.key)


def remarks(work: Work, account: Account) -> list[Remark]:
    found: list[Remark] = []
    line = work.record(CollectionLine, subject=account.id)
    if line and line.state == "out":
        text = tr(
            "{channel}: {amount} has been asked for on {day}. Money taken here as well becomes credit.",
            channel=name_of(CHANNELS, line.channel),
            amount=yen(line.yen),
            day=long_date(line.day),
        )
        found.append((f"{text} {line.bank.masked}" if line.bank else text, "caution"))
    elif line and line.state == "failed" and account.book.owed_on(asked.bill for asked in line.bills):
        found.append((tr("Not collected on {day}: {reason}", day=long_date(line.day), reason=line.reason), "caution"))
    for held in waiting_for(work, account)[:1] if account.book.overdue(work.today) else ():
        text = tr("Money that may be this customer's is in the suspense list. Place it before any warning or stop.")
        found.append((f"{text}　{describe(held)}", "danger"))
    if (count := len(payer_ids(work, account))) > 1 and account.book.owed:
        found.append(
            (tr("This payer has {count} contracts. F2 and then F9 takes one payment for all.", count=count), "info")
        )
    return found
