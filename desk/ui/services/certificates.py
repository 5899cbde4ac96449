"""Payment certificates, statements and copies that a customer asks for."""

from collections.abc import Callable
from datetime import date

from desk.base.display import short_date, yen
from desk.base.language import tr
from desk.base.months import add_months
from desk.model.billing import Bill
from desk.model.document import Paper
from desk.model.ids import document_number
from desk.operations.core.work import Work
from desk.operations.money.fees import listed_fee
from desk.operations.printing.pdfs import papers_of
from desk.operations.services.certificates import (
    issue_payment_certificate,
    issue_statement,
    reprint_fee,
    request_reprint,
)
from desk.rules.account import Account
from desk.rules.calendar import DAY
from desk.ui.printing.preview import show_papers, title_of
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.fields import Choice, Line, date_field, text_field


def _waiver_field() -> Line[str]:
    return text_field("waived", tr("No fee, because"), hint=tr("Needs a manager")).aside()


def _fee_text(fee: int, waived: str) -> str:
    if not fee or waived:
        return tr("No fee is charged.")
    return tr("The fee of {amount} goes on the next bill.", amount=yen(fee))


def _spans(today: date) -> list[tuple[tuple[date, date], str]]:
    return [
        ((add_months(today, -12) + DAY, today), tr("The last twelve months")),
        ((date(today.year - 1, 1, 1), date(today.year - 1, 12, 31)), tr("Last year (for a tax return)")),
        ((date(today.year, 1, 1), today), tr("This year so far")),
    ]


def _period_form(
    shell: Shell, account: Account, title: str, fee_kind: str, issue: Callable[[Work, int, date, date, str], Paper]
) -> None:
    span = Choice("span", tr("Period"), _spans(shell.desk.today))
    first, last = date_field("first", tr("First day")), date_field("last", tr("Last day"))
    fee, waived = shell.desk.read(listed_fee, fee_kind), _waiver_field()

    def pick() -> None:
        first.set(span.value[0])
        last.set(span.value[1])

    span.on_change(pick)
    pick()
    Form(
        shell,
        title,
        [span, first, last, *([waived] if fee else [])],
        lambda work: issue(work, account.id, first.value, last.value, waived.value),
        account=account,
        effect=lambda work, paper: _fee_text(fee, waived.value),
        done=lambda paper: show_papers(shell, account.id, [paper]),
        verb=tr("Issue"),
    )


def certify(shell: Shell, account: Account) -> None:
    _period_form(shell, account, tr("Issue a payment certificate"), "certificate_fee", issue_payment_certificate)


def state(shell: Shell, account: Account) -> None:
    _period_form(shell, account, tr("Issue a statement"), "paper_fee", issue_statement)


def copy_paper(shell: Shell, account: Account) -> None:
    def describe(paper: Bill | Paper) -> str:
        issued = paper.issued_on if isinstance(paper, Bill) else paper.document.issued_on
        return f"{short_date(issued)}　{title_of(paper)}　{document_number(paper.id)}"

    papers = shell.desk.read(papers_of, account.id)
    which, waived = (
        Choice("paper", tr("Paper"), [(paper.id, describe(paper)) for paper in reversed(papers)]),
        _waiver_field(),
    )
    charged = shell.desk.read(lambda work: any(reprint_fee(work, paper) for paper in papers))
    Form(
        shell,
        tr("Reprint at the customer's request"),
        [which, *([waived] if charged else [])],
        lambda work: request_reprint(work, account.id, which.value, waived.value),
        account=account,
        effect=lambda work, paper: _fee_text(reprint_fee(work, paper), waived.value),
        done=lambda paper: show_papers(shell, account.id, [paper], reprint=True),
        verb=tr("Issue"),
    )


def past_application(account: Account) -> bool:
    return account.status in ("accepted", "active", "stopped", "closed")
