"""Issues a letter: the company's wording around the facts, stored as it was issued."""

import tomllib
from collections.abc import Iterable, Sequence
from datetime import date
from functools import cache

from desk.base.display import long_date, percent, yen
from desk.base.refusal import Refusal
from desk.base.resources import RESOURCES
from desk.model.company import Wording
from desk.model.document import LAYOUT, Block, Document, Pairs, Paper, Table, Text
from desk.model.ids import COMPANY, document_number
from desk.model.money import GAS_KINDS
from desk.model.names import CHARGES, charge_name, name_of
from desk.model.parties import Addressee
from desk.operations.core.operation import manager_operation
from desk.operations.core.work import Work
from desk.operations.printing.asking_for_money import Ask, record_asks, ways_to_pay
from desk.papers.clauses import clause_name
from desk.rules.account import Account
from desk.rules.book import Debt, Part
from desk.rules.confidential import withheld_from
from desk.rules.late import late_charge
from desk.terms.words import clause_for

WORDED_PARTS = ("opening", "closing")
_LONGEST_WORDING = 2000


@cache
def shipped_wording() -> dict[str, dict[str, str]]:
    """For each kind of letter its `title`, any `safety` text, and the `opening` and `closing` that a manager may replace."""
    files = sorted((RESOURCES / "wording").glob("*.toml"))
    return {kind: parts for path in files for kind, parts in tomllib.loads(path.read_text("utf-8")).items()}


def wording(work: Work, kind: str, part: str) -> str:
    own = work.record(Wording, f"{kind}.{part}")
    return own.text if own else shipped_wording()[kind].get(part, "").strip()


@manager_operation
def set_wording(work: Work, kind: str, part: str, text: str) -> None:
    from desk.papers.fonts import unprintable

    if len(text) > _LONGEST_WORDING:
        raise Refusal("too_long", "Keep it within {most:,} characters.", most=_LONGEST_WORDING, field=part)
    if missing := unprintable(text.replace("\n", "")):
        raise Refusal("unprintable", "These characters cannot be printed: {characters}", characters=missing, field=part)
    if text.strip() != wording(work, kind, part):
        work.add(COMPANY, Wording(f"{kind}.{part}", text.strip()))


def worded(work: Work, kind: str, facts: Iterable[Block]) -> tuple[Block, ...]:
    """The facts are not part of the wording, so no edit can remove them."""
    opening, closing = (wording(work, kind, part) for part in WORDED_PARTS)
    safety = shipped_wording()[kind].get("safety", "").strip()
    blocks = Text(opening), *facts, Text(safety, safety=True), Text(closing, small=True)
    return tuple(block for block in blocks if not isinstance(block, Text) or block.text)


def sample_letter(work: Work, kind: str) -> Document:
    blocks = worded(work, kind, [Pairs((("見本", "金額・期日・根拠条項・連絡先などは、ここに必ず印字されます。"),))])
    to = Addressee("見本 太郎", work.company.postcode, "見本市見本町1丁目2番3号")
    return Document(kind, shipped_wording()[kind]["title"], work.today, blocks, to)


def issue_letter(
    work: Work,
    account: Account,
    kind: str,
    facts: Iterable[Block],
    about: int = 0,
    *,
    to: Addressee | None = None,
    enclosure: Sequence[Block] = (),
    asks: Sequence[Ask] = (),
    apology: str = "",
) -> Paper:
    """Call it `in_japanese`. The ways to pay what it `asks` follow the facts' last table, and each sum gets a slip.

    An `apology` stands before everything else, whatever wording the company has chosen.
    """
    paper_id, facts, asks = work.new_id(), list(facts), [ask for ask in asks if ask.amount > 0]
    slips = record_asks(work, account, paper_id, asks)
    if asks:
        tables = (at + 1 for at, block in enumerate(facts) if isinstance(block, Table))
        facts.insert(max(tables, default=len(facts)), ways_to_pay(work, account, asks, slips))
    document = Document(
        kind=kind,
        title=shipped_wording()[kind]["title"],
        issued_on=work.today,
        blocks=(*([Text(apology)] if apology else []), *worded(work, kind, facts), *enclosure),
        to=to or account.addressee,
        number=document_number(paper_id),
        customer_number=account.number,
        slips=slips,
    )
    others = work.accounts_with("customer", account.customer.id)
    document = withheld_from(to or account.addressee, others, document)
    paper = Paper(paper_id, document, work.letterhead.id, LAYOUT, about)
    work.add(account.id, paper)
    return paper


def filled(*rows: tuple[str, str]) -> tuple[tuple[str, str], ...]:
    """The rows that have something to say."""
    return tuple(row for row in rows if row[1])


def cited(work: Work, topic: str, *wider: str) -> str:
    """The clause for the first of these topics that the terms list. Blank if there is none, or it is listed as blank."""
    clause = clause_for(work.terms, topic, *wider)
    return f"{work.terms.name} {clause_name(clause)}" if clause else ""


def late_charge_row(work: Work, debts: Sequence[Debt], paid_on: date | None = None) -> tuple[str, str]:
    """That paying these today, or on that day, leaves a late charge to come; or else from when it would."""
    today = [Part(0, paid_on or work.today, 1)]
    terms = (
        (work.terms_of(debt.charge.edition), debt)
        for debt in debts
        if debt.charge.kind in GAS_KINDS and debt.charge.base
    )
    schemes = {one.late.scheme for one, debt in terms if late_charge(one, debt.charge.base, debt.deadlines, today)}
    name = name_of(CHARGES, "late_surcharge" if "surcharge" in schemes else "late_interest")
    early = [until for debt in debts if debt.charge.base and (until := debt.deadlines.early_until)]
    if not schemes and early and work.terms.late.scheme == "surcharge":
        rate = percent(work.terms.late.rate)
        return name_of(
            CHARGES, "late_surcharge"
        ), f"{long_date(min(early))}を過ぎると、ガス料金の{rate}を後日ご請求します"
    return name, "上の金額には含まれません。お支払いの後にご請求します" if schemes else ""


def where_to_pay(work: Work) -> str:
    company = work.company
    counter = " ".join(filter(None, (f"{company.name} 窓口", company.address, company.hours)))
    return f"{counter}\nお振込先: {company.bank_account}" if company.bank_account else counter


def debts_table(debts: Sequence[Debt], owed: str = "未払額") -> Table:
    return Table(
        headings=("内容", "お支払期限", "ご請求額", owed),
        rows=tuple((charge_name(debt.charge), long_date(debt.due), yen(debt.amount), yen(debt.owed)) for debt in debts),
        numeric=(2, 3),
        total=("合計", "", "", yen(sum(debt.owed for debt in debts))),
    )
