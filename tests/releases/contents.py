"""What a ledger held when its fixture was made, in a form that any later version can work out again."""

import hashlib

from desk.operations.printing.pdfs import papers_of, pdf_of
from tests.support.reading_pdf import pdf_text


def balances_of(work):
    return {account.number: account.book.balance for account in work.accounts(work.queries.ids_where())}


def prints_of(work):
    """A digest of the characters on each paper, sorted, since their order is the PDF reader's choice."""
    return {
        str(paper.id): hashlib.sha256("".join(sorted(pdf_text(pdf_of(work, account, paper)))).encode()).hexdigest()[:12]
        for account in work.queries.ids_where()
        for paper in papers_of(work, account)
    }


def contents_of(work):
    operations = [operation.id for operation, _ in work.log.operations_after()]
    return {"operations": operations, "balances": balances_of(work), "prints": prints_of(work)}
