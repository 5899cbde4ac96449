"""Address labels, and a letter in the company's own words, for the accounts of a list."""

import re
import zlib
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from desk.base.display import long_date, volume, yen
from desk.base.language import in_japanese, phrase
from desk.base.refusal import Refusal
from desk.model.document import LAYOUT, Document, Paper, Text
from desk.model.facts import encode
from desk.model.ids import COMPANY, document_number
from desk.model.lists import SavedLetter
from desk.model.names import METHODS, name_of
from desk.operations.contracts.mailings import Mailed, send_mailing
from desk.operations.core.desk import Desk
from desk.operations.core.operation import manager_operation, require_manager
from desk.operations.core.progress import Progress, quietly
from desk.operations.core.work import Work
from desk.operations.printing.pdfs import stationery_for
from desk.rules.account import Account
from desk.rules.confidential import withheld_from
from desk.store.engine import batches
from desk.store.lists import confidential_accounts

MOST_LABELS = 6000
LABELS_A_SHEET = 12
_LONGEST_TITLE, _LONGEST_TEXT = 60, 4000
_FIELD = re.compile("[{｛]([^{}｛｝\n]*)[}｝]")


def _expiry(account: Account) -> str:
    first = min((meter.expires for meter in account.meters if meter.expires), default=None)
    return f"{first.year}年{first.month}月" if first else ""


# Letters are Japanese, and so are the names of their fields.
LETTER_FIELDS: dict[str, Callable[[Work, Account], str]] = {
    "氏名": lambda work, account: account.customer.print_name or account.customer.name,
    "お客さま番号": lambda work, account: account.number,
    "使用場所": lambda work, account: account.premises.full_address,
    "料金プラン": lambda work, account: work.terms.plan_name(account.contract.plan),
    "支払方法": lambda work, account: name_of(METHODS, account.contract.method),
    "メーター番号": lambda work, account: "、".join(meter.number for meter in account.meters),
    "メーター有効期限": lambda work, account: _expiry(account),
    "直近の使用量": lambda work, account: "".join(map(volume, list(account.monthly_usage().values())[-1:])),
    "未払額": lambda work, account: yen(account.book.owed),
    "発行日": lambda work, account: long_date(work.today),
    "会社名": lambda work, account: work.company.name,
    "会社の電話番号": lambda work, account: work.company.phone,
}


def addressable(work: Work, ids: Sequence[int], *, reveal: bool = False) -> list[int]:
    """Without confidential addresses, unless a manager asks for them, and without homes that have no contract."""
    if reveal:
        require_manager(work, phrase("Including confidential addresses needs a manager."))
    unfit = {*work.queries.ids_where(status="vacant"), *(() if reveal else confidential_accounts(work.log.engine))}
    if not (fit := [one for one in ids if one not in unfit]):
        raise Refusal("nobody", "There is nobody on this list to write to. Confidential addresses are left out.")
    return fit


def labels_pdf(work: Work, ids: Sequence[int], *, first: int = 1, reveal: bool = False) -> tuple[bytes, int]:
    """Also returns how many. `first` is the place to start at, on a sheet that is partly used."""
    from desk.papers.labels import render_labels

    require_labels(ids, first)
    wanted = addressable(work, ids, reveal=reveal)
    labels = {one.id: (one.addressee, one.number) for batch in batches(wanted) for one in work.queries.accounts(batch)}
    stationery = stationery_for(work, Document("labels", "", work.today, ()))
    return render_labels([labels[one] for one in wanted], stationery, first - 1), len(wanted)


def require_labels(ids: Sequence[int], first: int) -> None:
    if len(ids) > MOST_LABELS:
        raise Refusal("too_many", "At most {most:,} labels are made at once. Narrow the list.", most=MOST_LABELS)
    if not 1 <= first <= LABELS_A_SHEET:
        raise Refusal("bad_place", "Enter a place from 1 to {most}.", most=LABELS_A_SHEET, field="first")


def checked_letter(title: str, text: str) -> SavedLetter:
    from desk.papers.fonts import unprintable

    for field, words, longest in (("title", title, _LONGEST_TITLE), ("text", text, _LONGEST_TEXT)):
        if not words.strip():
            raise Refusal("blank", "Fill this in.", field=field)
        if len(words) > longest:
            raise Refusal("too_long", "Keep it within {most:,} characters.", most=longest, field=field)
        if missing := unprintable(words.replace("\n", "")):
            raise Refusal(
                "unprintable", "These characters cannot be printed: {characters}", characters=missing, field=field
            )
        unknown = [found[0] for found in _FIELD.finditer(words) if found[1].strip() not in LETTER_FIELDS]
        if unknown := unknown or re.findall("[{｛}｝]", _FIELD.sub("", words)):
            raise Refusal(
                "unknown_field", "“{name}” is not one of the fields of a letter.", name=unknown[0], field=field
            )
    return SavedLetter(title.strip(), text.strip())


@in_japanese()
def merged_letter(work: Work, account: Account, letter: SavedLetter, number: str = "") -> Document:
    """What a field brings in is never read for fields again."""
    title, text = (
        _FIELD.sub(lambda found: LETTER_FIELDS[found[1].strip()](work, account), words)
        for words in (letter.title, letter.text)
    )
    document = Document("list_letter", title, work.today, (Text(text),), account.addressee, number, account.number)
    return withheld_from(account.addressee, [account], document)


@manager_operation
def keep_letter(work: Work, letter: SavedLetter) -> None:
    if work.record(SavedLetter, letter.key) != checked_letter(letter.title, letter.text):
        work.add(COMPANY, letter)


def _issue(work: Work, account_id: int, letter: SavedLetter) -> Paper:
    paper_id = work.new_id()
    document = merged_letter(work, work.account(account_id), letter, document_number(paper_id))
    paper = Paper(paper_id, document, work.letterhead.id, LAYOUT)
    work.add(account_id, paper)
    return paper


def send_letter(
    desk: Desk,
    ids: Sequence[int],
    letter: SavedLetter,
    folder: Path,
    progress: Progress = quietly,
    *,
    reveal: bool = False,
) -> Mailed:
    """Each account keeps its copy. Sending it to the same list again on the same day only writes the files again."""
    wanted = desk.read(addressable, ids, reveal=reveal)
    desk.do(keep_letter, letter)
    mailing = f"letter-{desk.today}-{zlib.crc32(encode([letter, sorted(wanted)]).encode()):08x}"
    return send_mailing(desk, mailing, wanted, partial(_issue, letter=letter), folder, progress)
