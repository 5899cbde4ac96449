"""Money received, from the statement table that internet banking exports."""

import re
from collections import Counter
from collections.abc import Mapping
from datetime import date
from pathlib import Path

from desk.base.parsing import narrow
from desk.base.refusal import Refusal
from desk.formats.columns import Column
from desk.formats.tables import Entries, digest_of, read_table
from desk.model.facts import Value

_DAY = ("日付", "年月日", "お取引日", "取引年月日", "取扱日", "お取扱日", "取扱日付", "入金日", "振込日",
        "勘定日", "date")  # fmt: skip
_YEN = ("入金", "入金金額", "お預入れ", "お預入", "お預入金額", "お預入れ金額", "預入金額", "お預り金額",
        "お預かり金額", "預かり金額", "受入金額", "振込金額", "入出金", "入出金額", "取引金額", "金額",
        "amount", "amount in", "deposit", "credit")  # fmt: skip
_PAYER = ("振込依頼人", "依頼人名", "依頼人", "振込人", "振込人名", "振込名義", "振込人名義", "摘要内容", "詳細2",
          "payer name", "name")  # fmt: skip
_MEMO = ("内容", "取引内容", "お取引内容", "お取り扱い内容", "お取扱内容", "入出金内容", "入出金先内容", "詳細1",
         "description")  # fmt: skip
_DIRECTIONS = {
    "in": ("入金", "入", "預入", "振替入金", "1"),
    "out": ("出金", "出", "支払", "支払い", "払", "引出", "振替支払い", "2"),
}
STATEMENT_COLUMNS = (
    Column("day", "取引日", "date", _DAY, required=True, may_be_blank=True),
    Column("yen", "入金額", "whole", _YEN, required=True, may_be_blank=True),
    Column("payer", "振込依頼人名", "text", _PAYER),
    Column("memo", "摘要", "note", _MEMO),
    Column("remark", "メモ", "note", ("備考",)),
    Column("direction", "入払区分", "choice", ("入出金区分",), choices=_DIRECTIONS),
    Column("type", "取引区分", "note", ("区分",)),
)
_WITHDRAWAL = re.compile("(?<!入)出金|支払|引出|払出|引落")
_TRANSFER_PREFIX = re.compile(r"^(振込|振り込み|ﾌﾘｺﾐ|フリコミ|送金)[0-9０-９]?[\s*＊:：]+")


class Transfer(Value, frozen=True):
    row: int
    day: date
    yen: int
    payer: str  # as the bank wrote it; taken from the memo where there is no such column
    memo: str
    key: str  # the same when statements of overlapping periods list this transfer again


def read_statement(path: Path, *, matching: Mapping[str, str] | None = None, sheet: str = "") -> Entries[Transfer]:
    """Withdrawals and balance lines are left out."""
    table = read_table(path, STATEMENT_COLUMNS, matching=matching, sheet=sheet)
    transfers = []
    seen: Counter[str] = Counter()
    for number, values in table.rows:
        day, yen = values["day"], values["yen"]
        if not yen or yen < 0 or values["direction"] == "out" or _WITHDRAWAL.search(values["type"]):
            table.skipped.append(number)
        elif day is None:
            table.report(number, "day", Refusal("blank", "This cell is blank. Fill it in."))
        else:
            payer = values["payer"] or _TRANSFER_PREFIX.sub("", values["memo"])
            # One payer may send the same amount twice in a day; those are two transfers.
            alike = digest_of([(day.isoformat(), yen, "".join(narrow(payer).split()))])[:24]
            seen[alike] += 1
            memo = " ".join(part for part in (values["memo"], values["remark"]) if part)
            transfers.append(
                Transfer(row=number, day=day, yen=yen, payer=payer, memo=memo, key=f"{alike}-{seen[alike]}")
            )
    return Entries(transfers, table.problems, digest_of(each.key for each in transfers), table)
