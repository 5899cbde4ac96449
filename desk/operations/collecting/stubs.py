"""A pile of paper stubs (払込済通知書) from a bank's or post office's counter, entered as one batch."""

import re
from collections import Counter
from collections.abc import Sequence
from datetime import date
from pathlib import Path

from msgspec import Struct

from desk.base.language import in_japanese
from desk.base.parsing import narrow
from desk.base.refusal import Refusal
from desk.formats.columns import Column
from desk.formats.slip_barcode import parse_barcode
from desk.formats.tables import digest_of, read_table, refuse_problems
from desk.model.billing import Bill
from desk.model.document import Demand
from desk.model.ids import make_id
from desk.model.money import Payment
from desk.model.statements import Remittance
from desk.operations.collecting.lump_sums import set_aside_lump_sums
from desk.operations.collecting.payers import PAYABLE
from desk.operations.collecting.reported_money import Outcome, Tally
from desk.operations.collecting.stores import pay_slip
from desk.operations.core.forgiving import STUB
from desk.operations.core.guards import day_until_today, require_yen
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.money.payments import record_payment
from desk.operations.printing.payment_details import is_own_slip
from desk.rules.book import standing_payments

_COLUMNS = (
    Column("code", "番号", "code", ("バーコード", "バーコード情報", "請求書番号", "お客さま番号"), required=True),
    Column("yen", "金額", "whole", ("収納金額", "払込金額", "amount")),
    Column("on", "収納日", "date", ("払込日", "入金日", "日付", "date"), recent=True),
)


class Stub(Struct, frozen=True):
    account: int
    number: str
    name: str
    paper: int  # the bill or letter that it was cut from; 0 where only the customer is known
    yen: int
    on: date


def read_stub(work: Work, code: str, yen: int | None = None, on: date | None = None) -> Stub:
    """`code` is the barcode, the customer number or the bill's number. Without `yen`, what the stub was printed for."""
    code, paper, printed = narrow(code), 0, 0
    accounts = [one for one in work.accounts_with("number", code) if one.status in PAYABLE]
    if len(re.sub("[^0-9]", "", code)) > 30:
        slip = parse_barcode(code)
        if not is_own_slip(work, slip):
            raise Refusal(
                "not_our_slip", "This slip is not this company's. Check the file and the agent's codes.", field="code"
            )
        paper, printed = slip.bill, slip.yen
    elif not accounts and (parts := re.fullmatch("([0-9]{1,3})-([0-9]{1,2})-([0-9]{1,10})", code)):
        paper = make_id(*map(int, parts.groups()))
    for posted in work.log.by_ref(paper) if paper else ():
        if isinstance(posted.fact, Bill | Demand):
            accounts = [work.account(posted.subject)]
            if isinstance(posted.fact, Bill) and not printed:
                printed = posted.fact.total - posted.fact.credit_used
    if not accounts:
        raise Refusal("no_account", "No customer or bill has the number {number}.", number=code, field="code")
    account = max(accounts, key=lambda one: (bool(one.book.owed), one.id))
    yen = (printed or account.book.owed) if yen is None else yen
    require_yen(yen)
    return Stub(account.id, account.number, account.customer.name, paper, yen, day_until_today(work, on))


def read_stub_file(work: Work, path: Path, on: date | None = None) -> list[Stub]:
    table, stubs = read_table(path, _COLUMNS), []
    for number, values in table.rows:
        try:
            if not (values["on"] or on):
                raise Refusal("blank", "Give the day it was paid, in a 収納日 column or with --on.")
            stubs.append(read_stub(work, values["code"], values["yen"], values["on"] or on))
        except Refusal as cause:
            table.report(number, "", cause)
    refuse_problems(table.problems)
    return stubs


@operation
def enter_stubs(work: Work, stubs: Sequence[Stub], total: int, count: int | None = None) -> Tally:
    """`total` and `count` are from the cover sheet. All are entered, or none."""
    summed = sum(stub.yen for stub in stubs)
    if not stubs or total != summed or count not in (None, len(stubs)):
        raise Refusal(
            "totals_differ",
            "The {count:,} stubs come to {summed:,} yen, which is not what the cover sheet says ({total:,} yen). "
            "Nothing was entered.",
            count=len(stubs),
            summed=summed,
            total=total,
            field="total" if total != summed else "count",
        )
    tally, seen, sources = Tally(), Counter[str](), []
    for stub in stubs:
        seen[alike := f"{STUB}{stub.account}:{stub.on}:{stub.yen}"] += 1
        sources.append(source := f"{alike}-{seen[alike]}")
        tally.add(_enter(work, stub, source))
    if not tally.changes_nothing:
        day = max(stub.on for stub in stubs)
        set_aside_lump_sums(work, Remittance(f"stubs:{digest_of(sources)[:24]}", "transfer", day, len(stubs), total))
    return tally


@in_japanese()
def _enter(work: Work, stub: Stub, source: str) -> list[Outcome]:
    entered = work.log.tagged(Payment, source)
    if any(one.fact in standing_payments(work.history(one.subject)) for one in entered):
        return [Outcome("known", stub.yen)]
    if stub.paper:
        return pay_slip(work, work.account(stub.account), stub.paper, stub.yen, stub.on, "transfer", source)
    record_payment(work, stub.account, stub.yen, stub.on, "transfer", source=source, for_reconnection=True)
    return [Outcome("paid", stub.yen)]
