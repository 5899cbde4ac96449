"""Tells a customer that a debit or card charge did not go through."""

from desk.model.collection import CollectionLine
from desk.model.display import long_date, yen
from desk.model.document import Highlight, Pairs, Paper
from desk.model.language import in_japanese
from desk.model.names import METHODS, name_of
from desk.model.refusal import Refusal
from desk.operations.collecting.receiving import close_review
from desk.operations.letters import debts_table, filled, issue_letter, where_to_pay
from desk.operations.operation import operation
from desk.operations.work import Work


@operation
@in_japanese()
def issue_failure_notice(work: Work, account_id: int, source: str) -> Paper:
    """It is no warning, and starts no case."""
    account, line = work.account(account_id), work.record(CollectionLine, subject=account_id)
    if not account.book.owed:
        raise Refusal("nothing_owed", "This has been paid meanwhile, so no letter is needed.")
    if line and line.state == "out":
        raise Refusal("still_out", "The request for {day} is still waiting for its result.", day=line.day)
    review = close_review(work, account_id, source, "お知らせを発行")
    blocks = (
        Highlight((("未払額", yen(account.book.owed)),)),
        debts_table(account.book.debts),
        Pairs(
            filled(
                ("振替・決済日", long_date(review.on)),
                ("できなかった理由", review.note),
                ("今後のお支払方法", name_of(METHODS, account.contract.method)),
                ("お支払場所", where_to_pay(work)),
            )
        ),
    )
    return issue_letter(work, account, "collection_failed", blocks)
