"""The charge list for a card processor, and its results. A member id stands in for the card number."""

from collections.abc import Iterable, Mapping
from datetime import date
from pathlib import Path

from desk.base.refusal import Refusal
from desk.formats.columns import Clue, Column
from desk.formats.tables import Entries, read_table
from desk.formats.writing import Encoding, Sheet, write_table
from desk.model.facts import Value

CARD_CHARGE_HEADINGS = ("請求番号", "お客さま番号", "氏名", "会員ID", "金額", "請求日")
# Bare 0 and 1 are left out: processors use them in opposite senses.
_OUTCOMES = {
    "paid": ("成功", "OK", "承認", "正常", "決済完了", "売上確定", "売上済", "success", "approved"),
    "failed": ("失敗", "NG", "否認", "拒否", "エラー", "決済失敗", "不能", "failure", "declined", "error"),
}
CARD_RESULT_COLUMNS = (
    Column(
        "reference", "請求番号", "code", ("注文番号", "オーダーID", "取引番号", "伝票番号", "order id"), required=True
    ),
    Column(
        "yen",
        "金額",
        "whole",
        ("請求金額", "決済金額", "売上金額", "利用金額", "amount"),
        required=True,
        clues=(Clue(cell="(?i)取消|返金|返品|キャンセル|チャージバック|オーソリ|仮売上|refund|void|cancel"),),
    ),
    Column(
        "result",
        "結果",
        "choice",
        ("処理結果", "決済結果", "売上結果", "ステータス", "状態", "status"),
        required=True,
        choices=_OUTCOMES,
    ),
    Column("day", "処理日", "date", ("決済日", "売上日", "処理日時", "決済日時", "date")),
    Column("reason", "理由", "note", ("エラー内容", "エラー理由", "エラーコード", "message")),
    Column("customer", "お客さま番号", "code", ("顧客番号", "customer number")),
)


class CardCharge(Value, frozen=True):
    reference: str  # the result brings it back; avoid leading zeros and more than 15 digits, which Excel alters
    customer_number: str
    name: str
    member_id: str
    yen: int
    day: date


class CardResult(Value, frozen=True):
    row: int
    reference: str
    yen: int
    paid: bool
    day: date | None
    reason: str
    customer_number: str = ""


def write_card_charges(path: Path, charges: Iterable[CardCharge], encoding: Encoding = "utf-8") -> None:
    rows = ((c.reference, c.customer_number, c.name, c.member_id, c.yen, c.day) for c in charges)
    write_table(path, Sheet("カード請求", CARD_CHARGE_HEADINGS, rows), encoding)


def write_practice_results(path: Path, results: Iterable[CardResult]) -> None:
    """A file such as a processor would send, for practice."""
    rows = (
        (r.reference, r.yen, _OUTCOMES["paid" if r.paid else "failed"][0], r.day, r.reason, r.customer_number)
        for r in results
    )
    write_table(path, Sheet("カード結果", [column.heading for column in CARD_RESULT_COLUMNS], rows))


def read_card_results(path: Path, *, matching: Mapping[str, str] | None = None, sheet: str = "") -> Entries[CardResult]:
    table = read_table(path, CARD_RESULT_COLUMNS, matching=matching, sheet=sheet)
    results: dict[str, CardResult] = {}
    for number, values in table.rows:
        reference, paid = values["reference"], values["result"] == "paid"
        if earlier := results.get(reference):
            cause = Refusal(
                "repeated_row", "Row {row} already has a result for this charge. Keep one.", row=earlier.row
            )
            table.report(number, "reference", cause)
        elif paid and values["yen"] < 1:
            table.report(
                number, "yen", Refusal("not_a_charge", "A card charge is at least 1 yen. Enter refunds by hand.")
            )
        else:
            results[reference] = CardResult(
                row=number,
                reference=reference,
                yen=values["yen"],
                paid=paid,
                day=values["day"],
                reason=values["reason"],
                customer_number=values["customer"],
            )
    return Entries(list(results.values()), table.problems, table.digest, table)
