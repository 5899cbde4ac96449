"""A season's meter exchanges: out as a list for the crew, and back as the same file filled in."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from msgspec import Struct

from desk.base.display import long_date, short_date
from desk.base.language import in_japanese
from desk.base.refusal import Refusal
from desk.formats.columns import Column
from desk.formats.writing import Encoding, Sheet, write_table
from desk.model.document import Document, Table
from desk.operations.core.desk import Desk
from desk.operations.core.operation import require_manager
from desk.operations.core.work import Work
from desk.operations.metering.reading_columns import NUMBER
from desk.operations.metering.register import door_notes, who_is_at
from desk.operations.metering.route_sheets import MOST_ON_PAPER
from desk.rules.account import Account
from desk.rules.metering import Counting
from desk.store.register import expiring_meters

OLD_METER = Column(
    "old", "取外しメーター番号", "code", ("旧メーター番号", "旧計器番号", "old meter"), required=True, example="A10234"
)
FILLED_IN = (
    Column(
        "on", "交換日", "date", ("取替日", "交換年月日", "date"), required=True, may_be_blank=True, example="2026/5/10"
    ),
    Column("index", "取外し指針", "decimal", ("旧指針", "old index"), required=True, may_be_blank=True, example="1234"),
    Column(
        "meter",
        "取付けメーター番号",
        "code",
        ("新メーター番号", "新計器番号", "new meter"),
        required=True,
        may_be_blank=True,
        example="B20456",
    ),
    Column(
        "new_index", "取付け指針", "decimal", ("新指針", "new index"), required=True, may_be_blank=True, example="0"
    ),
    Column("expires", "取付けメーターの検満", "month", ("新検満", "新有効期限", "new expiry"), example="2036-04"),
    Column("capacity", "取付けメーターの号数", "decimal", ("新号数", "new capacity"), example="4"),
    Column("digits", "取付けメーターの桁数", "whole", ("新桁数", "new digits"), example="4"),
)


class Expiring(Struct, frozen=True):
    account: Account
    counting: Counting
    notes: str


def meters_expiring(work: Work, until: date | None, limit: int = 10**9) -> tuple[list[Expiring], int]:
    """This office's, in walking order, at empty and stopped homes too; and how many there are in all."""
    rows = expiring_meters(work.queries.engine, work.site.site, until)
    accounts = work.accounts([account_id for account_id, _ in rows[:limit]])
    listed = [
        Expiring(account, counting, door_notes(work, account))
        for account, (_, number) in zip(accounts, rows, strict=False)
        for counting in account.metering.meters
        if counting.meter.number == number
    ]
    return listed, len(rows)


@in_japanese()
def exchange_sheet(work: Work, listed: Sequence[Expiring]) -> Document:
    if len(listed) > MOST_ON_PAPER:
        raise Refusal("too_many_meters", "A list holds at most {limit:,} meters. Choose fewer.", limit=MOST_ON_PAPER)
    rows = tuple(
        (
            f"{one.account.number}\n{who_is_at(one.account)}",
            one.account.premises.full_address,
            f"{one.counting.meter.number}\n{short_date(one.counting.meter.expires)}",
            str(one.counting.index),
            *("", "", ""),
            one.notes,
        )
        for one in listed
    )
    headings = (
        "お客さま",
        "ご使用場所",
        "メーター・検満",
        "前回指針",
        "交換日・取外し指針",
        "取付けメーター番号",
        "取付け指針・検満",
        "備考",
    )
    title = f"メーター交換作業表 {long_date(work.today)}"
    return Document("exchange_sheet", title, work.today, (Table(headings, rows, (3,)),), landscape=True)


def save_exchange_file(desk: Desk, until: date | None, path: Path, encoding: Encoding = "utf-8") -> int:
    """Returns the meters written."""
    listed, count = desk.read(meters_expiring, until)
    if count > MOST_ON_PAPER:  # as good as an export of the customers
        desk.do(require_manager)
    known = ("順路", NUMBER.heading, "氏名・電話", "住所", OLD_METER.heading, "検満", "号数", "前回指針", "備考")
    rows = (
        (
            *(one.account.premises.route, one.account.number, who_is_at(one.account).replace("\n", " ")),
            *(one.account.premises.full_address, meter.number, meter.expires, meter.capacity, one.counting.index),
            *(one.notes, *(None for _ in FILLED_IN)),
        )
        for one in listed
        for meter in [one.counting.meter]
    )
    write_table(path, Sheet("メーター交換", (*known, *(column.heading for column in FILLED_IN)), rows), encoding)
    return count
