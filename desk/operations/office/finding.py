"""The one search box."""

import re
from collections.abc import Sequence

from msgspec import Struct

from desk.base.parsing import narrow
from desk.base.refusal import Refusal
from desk.formats.slip_barcode import looks_like_barcode, parse_barcode
from desk.model.contract import LIVE
from desk.model.ids import make_id, split_id
from desk.operations.core.work import Work
from desk.operations.printing.payment_details import is_own_slip
from desk.rules.search_keys import search_words
from desk.store.derived import Listing

MOST_FOUND = 50
_DOCUMENT_NUMBER = re.compile(r"([0-9]{1,3})-([0-9]{2})-([0-9]{7,10})")


class Found(Struct, frozen=True):
    listing: Listing
    balance: int
    document: int = 0  # the bill or letter whose number or barcode was entered
    owed: int = 0  # billed and unpaid, as on the account's page; the balance also has credit and what awaits a bill


def find_accounts(work: Work, query: str) -> list[Found]:
    """By name, kana, phone, address, customer, supply point or meter number, or a paper's number or barcode."""
    document = _document_in(work, query)
    exact = [posted.subject for posted in work.log.by_ref(document)] if document else []
    by_paper = bool(exact)
    site, epoch, _ = split_id(document)
    if not by_paper and site == work.site.site and 0 < epoch < work.site.epoch:
        raise Refusal(
            "lost_paper",
            "This paper is the company's, but was issued after the backup that was restored. "
            "Find the customer by name, and enter what it says again.",
        )
    exact += work.queries.ids_where(number=narrow(query))
    others = work.queries.search(search_words(query)[:8], MOST_FOUND)
    listings = work.queries.listings([*exact, *others])
    ordered = sorted(listings.values(), key=lambda row: (row.id not in exact, row.status not in LIVE, row.id))
    return _with_money(work, ordered, {exact[0]: document} if by_paper else {})


def found_by_id(work: Work, ids: Sequence[int]) -> list[Found]:
    listings = work.queries.listings(ids)
    return _with_money(work, [listings[one] for one in ids if one in listings], {})


def _with_money(work: Work, rows: Sequence[Listing], documents: dict[int, int]) -> list[Found]:
    balances = work.queries.balances([row.id for row in rows])
    owed = {one.id: one.book.unpaid for one in work.accounts([key for key, yen in balances.items() if yen])}
    return [Found(row, balances[row.id], documents.get(row.id, 0), owed.get(row.id, 0)) for row in rows]


def _document_in(work: Work, query: str) -> int:
    if looks_like_barcode(query):
        slip = parse_barcode(query)
        if not is_own_slip(work, slip):
            raise Refusal("not_our_slip", "This slip is not this company's. Check the name printed on it.")
        return slip.bill
    match = _DOCUMENT_NUMBER.fullmatch(narrow(query))
    return make_id(*map(int, match.groups())) if match else 0
