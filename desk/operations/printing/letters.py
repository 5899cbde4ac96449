"""Issues a letter: the company's wording around the facts, stored as it was issued."""

import tomllib
from collections.abc import Iterable, Sequence
from functools import cache

from desk.base.display import long_date, yen
from desk.base.refusal import Refusal
from desk.base.resources import RESOURCES
from desk.model.company import Wording
from desk.model.document import LAYOUT, Block, Document, Pairs, Paper, Table, Text
from desk.model.ids import COMPANY, document_number
from desk.model.names import charge_name
from desk.model.parties import Addressee
from desk.operations.core.operation import manager_operation
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.rules.book import Debt

WORDED_PARTS = ("opening", "closing")
_LONGEST_WORDING = 2000


@cache
def shipped_wording() -> dict[str, dict[str, str]]:
    """For each kind of letter its `title`, and the `opening` and `closing` that a manager may replace."""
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
    return *([Text(opening)] if opening else []), *facts, *([Text(closing, small=True)] if closing else [])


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
) -> Paper:
    """Call it `in_japanese`."""
    paper_id = work.new_id()
    document = Document(
        kind=kind,
        title=shipped_wording()[kind]["title"],
        issued_on=work.today,
        blocks=(*worded(work, kind, facts), *enclosure),
        to=to or account.addressee,
        number=document_number(paper_id),
        customer_number=account.number,
    )
    paper = Paper(paper_id, document, work.letterhead.id, LAYOUT, about)
    work.add(account.id, paper)
    return paper


def filled(*rows: tuple[str, str]) -> tuple[tuple[str, str], ...]:
    """The rows that have something to say."""
    return tuple(row for row in rows if row[1])


def cited(work: Work, topic: str) -> str:
    return f"{work.terms.name} {work.terms.clause(topic)}".strip()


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
