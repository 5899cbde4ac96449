"""The form for anything that issues or corrects bills."""

from collections.abc import Callable, Sequence

from desk.base.display import long_date, short_date, volume, yen
from desk.base.language import tr
from desk.model.billing import Bill
from desk.model.document import Paper
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.rules.working import bill_working
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Effect, Form
from desk.ui.widgets.entry import Part
from desk.ui.widgets.fields import Flag

_MOST_LISTED = 3  # bills that one save issues


def billing_form(
    shell: Shell,
    account: Account,
    title: str,
    parts: Sequence[Part],
    run: Callable[[Work], list[Bill]],
    note: str = "",
    verb: str = "",
) -> None:
    """Shows the bill's working while the clerk types, and the bill once it is issued.

    Where the reading settles an estimate, that bill's correction and its notice come with it.
    """

    def issue(work: Work) -> tuple[list[Bill], list[Bill | Paper]]:
        bills = run(work)
        return bills, [*bills, *(paper for paper in papers_added(work, account) if paper not in bills)]

    Form(
        shell,
        title,
        parts,
        issue,
        account=account,
        effect=lambda work, result: bill_effect(work, result[0]),
        done=lambda result: show_papers(shell, account.id, result[1]),
        verb=verb or tr("Issue the bill"),
        note=note,
        working=True,
    )


def papers_added(work: Work, account: Account) -> list[Bill | Paper]:
    """The latest first, so that a notice comes before the bills that it explains. Others' bills go with the month's."""
    return [
        fact
        for subject, fact in reversed(work.added)
        if isinstance(fact, Paper) or (isinstance(fact, Bill) and subject == account.id)
    ]


def delay_flag() -> Flag:
    return Flag("company_delay", tr("The company made this period long"))


def approval_flag() -> Flag:
    return Flag("prorate", tr("Prorate this period (approved by the company)"))


def bill_effect(work: Work, bills: Sequence[Bill]) -> Effect:
    if not bills:
        return Effect(tr("No new bill arises."))
    lines = (
        tr(
            "{start} to {end}, {usage}: {total}, due {due}",
            start=short_date(bill.period.start),
            end=short_date(bill.period.end),
            usage=volume(bill.period.usage),
            total=yen(bill.total),
            due=long_date(bill.deadlines.due),
        )
        for bill in bills[-_MOST_LISTED:]
    )
    return Effect("\n".join(lines), bill_working(work.terms_of(bills[-1].edition), bills[-1]))
