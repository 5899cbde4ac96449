"""The month-end report, for the screen, paper and Excel."""

from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise
from pathlib import Path

from desk.base.display import long_date, month_name, percent, yen
from desk.base.language import in_japanese, phrase, tr
from desk.base.refusal import Refusal
from desk.formats.writing import Sheet, write_xlsx
from desk.model.books import AGES, MonthFigures, Posting
from desk.model.document import Bars, Document, Text
from desk.model.ids import HEAD_OFFICE
from desk.model.names import CHANNELS, CHARGES, name_of
from desk.operations.books.accounting_months import Cuts
from desk.operations.books.entries import BALANCE_FLOWS, is_billing, is_receipt
from desk.operations.books.gas_sales import gas_section
from desk.operations.books.month_balances import accounts_at
from desk.operations.books.month_end import MonthEnd, month_end
from desk.operations.books.sections import Row, Section, place_name, total_of
from desk.operations.core.offices import offices
from desk.operations.core.operation import require_manager
from desk.operations.core.progress import Progress, quietly
from desk.operations.core.work import Work

DEPOSIT_MOVES = {
    "taken": phrase("Deposits taken"),
    "carried": phrase("Brought in from the old system"),
    "set_off": phrase("Set off from the deposit"),
    "returned": phrase("Deposits returned"),
}
_SHORT_CHANNELS = CHANNELS | {
    "transfer": phrase("By bank"),
    "debit": phrase("By debit"),
    "card": phrase("By card"),
    "store": phrase("At stores"),
    "door": phrase("At doors"),
}
_MOVEMENTS = {
    "billed": phrase("Billed and charged"),
    "reduced": phrase("Corrected, cancelled or waived"),
    "received": phrase("Received, less reversals"),
    "deposit": phrase("Set off from the deposit"),
    "write_off": phrase("Written off"),
    "bank_fee": phrase("Transfer fee borne by the company"),
    "recovered": phrase("Recovered after a write-off"),
    "refund": phrase("Refunds paid"),
    "carried": phrase("Brought in from the old system"),
}


def month_sections(work: Work, figures: MonthFigures, office: int = 0) -> list[Section]:
    """Of the whole company, or of one office."""
    if office:
        if office not in (offices(work) or [HEAD_OFFICE]):
            raise Refusal("no_office", "There is no office number {site}.", site=office)
        own = figures.of_office(office)
        return [part(own) for part in (_billing, _receipts, _tax, _aged, _stamps_and_cash)] + [
            gas_section(work, figures, office)
        ]
    parts = (_balance, _billing, _receipts, _tax, _aged, _deposits, _stamps_and_cash)
    return [
        *(part(figures) for part in parts),
        gas_section(work, figures),
        *([_offices(work, figures)] if offices(work) else []),
    ]


def month_status(work: Work, end: MonthEnd) -> str:
    figures = end.figures
    lock = next((lock for month, lock in Cuts(work).locks.items() if month >= figures.month), None)
    state = (
        tr("Locked on {day} by {name}.", day=long_date(lock.on), name=lock.by)
        if lock
        else tr("Not locked: these figures can still change.")
    )
    tie = (
        tr("The entries agree with the customers' accounts to the yen.")
        if figures.ties
        else tr(
            "The entries differ from the accounts by {balance}, and the deposits by {deposits}. Check the ledger.",
            balance=yen(figures.difference),
            deposits=yen(figures.deposit_difference),
        )
    )
    return f"{state} {tie}"


@in_japanese()
def month_document(work: Work, end: MonthEnd, office: int = 0) -> Document:
    blocks = (block for section in month_sections(work, end.figures, office) for block in section.blocks())
    opening = Text("\n".join((f"{month_status(work, end)} 金額の単位は円です。", *map(str, end.doubts))))
    return Document("month_end", _title(work, end, office), work.today, (opening, *blocks))


@in_japanese()
def write_month_workbook(
    work: Work, month: str, path: Path, office: int = 0, progress: Progress = quietly, *, end: MonthEnd | None = None
) -> None:
    """Each table on a sheet of its own, then every account that makes up the aged debt, credit and deposits.

    `end` must come from the same `work`, so that the list adds up to it.
    """
    require_manager(work)
    end = end or month_end(work, month, progress)
    title = f"{work.company.name} {_title(work, end, office)}", month_status(work, end), *map(str, end.doubts)
    headings = (
        *(tr("Customer number"), tr("Name"), tr("Office in charge"), *age_names()),
        *(tr("Waiting for the next bill"), tr("Customers' credit"), tr("Deposits held")),
    )
    accounts: Iterator[Row] = (
        (held.number, held.name, place_name(work, held.office), *held.aged, held.waiting, held.credit, held.deposit)
        for held in accounts_at(work, end.figures.month, progress)
        if office in (0, held.office)
    )
    sheets = [section.sheet(*title) for section in month_sections(work, end.figures, office)]
    write_xlsx(path, [*sheets, Sheet(tr("By account"), headings, accounts, title)])


def age_names() -> list[str]:
    bands = (tr("{first}-{last} days overdue", first=a + 1, last=b) for a, b in pairwise(AGES))
    return [tr("Not yet due"), *bands, tr("Over {days} days overdue", days=AGES[-1])]


def _title(work: Work, end: MonthEnd, office: int) -> str:
    return f"{month_name(end.figures.month)} 月次報告書" + (f"({place_name(work, office)})" if office else "")


def _grouped(postings: Iterable[Posting], name: Callable[[Posting], str]) -> Iterator[tuple[str, list[Posting]]]:
    """The largest first."""
    groups: dict[str, list[Posting]] = {}
    for posting in postings:
        groups.setdefault(name(posting), []).append(posting)
    yield from sorted(groups.items(), key=lambda group: (-abs(_yen(group[1])), group[0]))


def _yen(postings: Iterable[Posting], *flows: str) -> int:
    return sum(posting.yen for posting in postings if not flows or posting.flow in flows)


def _count(postings: Iterable[Posting], flow: str) -> int:
    return sum(posting.count for posting in postings if posting.flow == flow)


def _movement(posting: Posting) -> str:
    if is_billing(posting):
        return "billed" if posting.flow == "charge" else "reduced"
    return "received" if is_receipt(posting) else "carried" if posting.kind == "old_bill" else posting.kind


def _balance(figures: MonthFigures) -> Section:
    moved = dict(_grouped((posting for posting in figures.postings if posting.flow in BALANCE_FLOWS), _movement))
    shown = (key for at, key in enumerate(_MOVEMENTS) if at < 3 or key in moved)
    standings = figures.standings
    rows: list[Row] = [
        (tr("Opening balance"), figures.opening),
        *((f"　{tr(_MOVEMENTS[key])}", _yen(moved.get(key, ()))) for key in shown),
        (tr("Closing balance"), figures.closing),
        (f"　{tr('Billed and unpaid')}", sum(sum(standing.aged) for standing in standings)),
        (f"　{tr('Waiting for the next bill')}", sum(standing.waiting for standing in standings)),
        ("　" + tr("Customers' credit"), -sum(standing.credit for standing in standings)),
        (tr("Balance of all accounts"), figures.closing - figures.difference),
    ]
    trend = tuple((f"{month[2:4]}/{month[5:]}", amount // 1000) for month, amount in figures.trend)
    return Section(
        "balance",
        tr("Receivables"),
        (tr("Item"), tr("Amount")),
        rows,
        (tr("Difference between the two"), figures.difference),
        chart=Bars(tr("Billed each month (thousand yen)"), trend),
    )


def _billing(figures: MonthFigures) -> Section:
    groups = list(_grouped(filter(is_billing, figures.postings), lambda posting: name_of(CHARGES, posting.kind)))
    rows: list[Row] = [
        (name, _count(like, "charge"), _yen(like, "charge"), _yen(like, "reduction"), _yen(like))
        for name, like in groups
    ]
    return Section(
        "billing",
        tr("Billing"),
        (tr("Item"), tr("Count"), tr("Billed and charged"), tr("Reductions"), tr("Net amount")),
        rows,
        total_of(rows, 5),
        tr("With tax. The gas charge includes the debit discount and the slip surcharge."),
    )


def _receipts(figures: MonthFigures) -> Section:
    groups = list(_grouped(filter(is_receipt, figures.postings), lambda posting: name_of(CHANNELS, posting.kind)))
    rows: list[Row] = [
        (name, _count(like, "receipt"), -_yen(like, "receipt"), -_yen(like, "reversal"), -_yen(like))
        for name, like in groups
    ]
    chart = ((name_of(_SHORT_CHANNELS, like[0].kind), -_yen(like) // 1000) for _, like in groups)
    unplaced = sum(amount for _, amount in figures.suspense)
    return Section(
        "receipts",
        tr("Receipts by channel"),
        (tr("Paid by"), tr("Count"), tr("Payments taken"), tr("Payments reversed"), tr("Net amount")),
        rows,
        total_of(rows, 5),
        tr("Not included: {amount} in the suspense list at the month's end.", amount=yen(unplaced)) if unplaced else "",
        chart=Bars(tr("Received (thousand yen)"), tuple(chart)),
    )


def _tax(figures: MonthFigures) -> Section:
    def rate(posting: Posting) -> str:
        return tr("Bears no tax") if posting.rate is None else percent(posting.rate)

    rows: list[Row] = []
    for name, like in _grouped(filter(is_billing, figures.postings), rate):
        returned, tax = sum(one.tax for one in like if one.flow == "reduction"), sum(one.tax for one in like)
        rows.append((name, _yen(like), tax - returned, returned, tax))
    return Section(
        "tax",
        tr("Consumption tax summary"),
        (tr("Rate of tax"), tr("Net billing with tax"), tr("Tax invoiced"), tr("Tax returned"), tr("Net tax")),
        rows,
        total_of(rows, 5),
        tr("The sum of the tax stated on each invoice. A fee's tax counts in the month of the bill that asks for it."),
    )


def _aged(figures: MonthFigures) -> Section:
    bands = [
        (name, sum(one.debtors[at] for one in figures.standings), sum(one.aged[at] for one in figures.standings))
        for at, name in enumerate(age_names())
    ]
    short = (tr("Not yet due"), *(f"～{days}" for days in AGES[1:]), f"{AGES[-1] + 1}～")
    chart = tuple((name, band[2] // 1000) for name, band in zip(short, bands, strict=True))
    return Section(
        "aged",
        tr("Aged debt"),
        (tr("Age at the end of the month"), tr("Number of accounts"), tr("Amount")),
        bands,
        (tr("Grand total"), None, sum(band[2] for band in bands)),
        chart=Bars(tr("Unpaid, by days overdue (thousand yen)"), chart),
    )


def _deposits(figures: MonthFigures) -> Section:
    moved = dict(_grouped((one for one in figures.postings if one.flow == "deposit"), lambda one: one.kind))
    rows: list[Row] = [
        (tr("Opening balance"), None, figures.opening_deposits),
        *(
            (f"　{tr(name)}", _count(moved.get(kind, ()), "deposit"), _yen(moved.get(kind, ())))
            for kind, name in DEPOSIT_MOVES.items()
        ),
        (tr("Closing balance"), None, figures.closing_deposits),
        (tr("Balance of all accounts"), None, figures.closing_deposits - figures.deposit_difference),
    ]
    total = tr("Difference between the two"), None, figures.deposit_difference
    return Section("deposits", tr("Deposits held"), (tr("Item"), tr("Count"), tr("Amount")), rows, total)


def _stamps_and_cash(figures: MonthFigures) -> Section:
    stamps = dict(_grouped((one for one in figures.postings if one.flow == "stamp"), lambda one: one.kind))
    counts = dict(_grouped((one for one in figures.postings if one.flow == "over_short"), lambda one: one.kind))
    rows: list[Row] = [
        (tr("Revenue stamps of {amount}", amount=yen(int(duty))), _count(like, "stamp"), _yen(like))
        for duty, like in (stamps or {"200": []}).items()
    ]
    for kind, name in (("over", tr("Cash over")), ("short", tr("Cash short"))):
        rows.append((name, _count(counts.get(kind, ()), "over_short"), _yen(counts.get(kind, ()))))
    return Section("stamps", tr("Stamps and cash differences"), (tr("Item"), tr("Count"), tr("Amount")), rows)


def _offices(work: Work, figures: MonthFigures) -> Section:
    standings = {standing.office: standing for standing in figures.standings}
    rows: list[Row] = []
    for office in sorted({*standings, *(posting.office for posting in figures.postings)}):
        own, standing = [posting for posting in figures.postings if posting.office == office], standings.get(office)
        billing = list(filter(is_billing, own))
        held = (standing.balance, sum(standing.aged[1:]), standing.deposits) if standing else (0, 0, 0)
        entered = _yen(billing), sum(posting.tax for posting in billing), -_yen(filter(is_receipt, own))
        rows.append((place_name(work, office), *entered, *held))
    return Section(
        "offices",
        tr("By office"),
        (
            *(tr("Office in charge"), tr("Net billing with tax"), tr("Net tax"), tr("Payments taken")),
            *(tr("Closing balance"), tr("Of which overdue"), tr("Deposits held")),
        ),
        rows,
        total_of(rows, 7),
        tr("Billing and payments go by the office that entered them; balances by the account's home office."),
    )
