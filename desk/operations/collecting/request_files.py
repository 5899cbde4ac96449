"""A request as a file. It is drawn from the stored lines, so it is the same however often it is written."""

from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Literal

from desk.formats.cards import CardCharge, write_card_charges
from desk.formats.disk import write_file
from desk.formats.zengin import Debit, DebitSettings, request_file
from desk.model.audit import Posted
from desk.model.collection import CardAgreement, CollectionLine, CollectionRun, DebitAgreement, line_tag
from desk.model.parties import BankAccount
from desk.operations.core.progress import CHUNK
from desk.operations.core.work import Work


def lines_of(work: Work, run_id: int) -> Iterator[Posted[CollectionLine]]:
    """As they went out."""
    return work.log.tagged(CollectionLine, line_tag(run_id, "out"))


def write_request(work: Work, run: CollectionRun, path: Path) -> None:
    if run.channel == "debit":
        write_file(path, debit_request(work, run))
    else:
        write_card_charges(path, _card_charges(work, run), (work.record(CardAgreement) or CardAgreement()).encoding)


def debit_request(work: Work, run: CollectionRun) -> bytes:
    agreed = work.records(DebitAgreement)[run.consignor_code]
    settings = DebitSettings(agreed.consignor_code, agreed.account, agreed.separator, agreed.end_mark, agreed.yucho)
    lines = (posted.fact for posted in lines_of(work, run.id))
    debits = (
        Debit(int(line.reference), line.bank, line.yen, _status(line.bank, line.proven)) for line in lines if line.bank
    )
    return request_file(settings, run.day, debits)


def _status(bank: BankAccount, proven: BankAccount | None) -> Literal["0", "1", "2"]:
    """新規コード."""
    if proven is None:
        return "1"
    return "0" if (bank.bank, bank.branch, bank.number) == (proven.bank, proven.branch, proven.number) else "2"


def _card_charges(work: Work, run: CollectionRun) -> Iterator[CardCharge]:
    lines = lines_of(work, run.id)
    while batch := list(islice(lines, CHUNK)):
        listings = work.queries.listings([posted.subject for posted in batch])
        for posted in batch:
            line, listing = posted.fact, listings[posted.subject]
            yield CardCharge(line.reference, listing.number, listing.name, line.member_id, line.yen, run.day)
