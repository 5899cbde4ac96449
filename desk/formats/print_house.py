"""A bill as one row of data, for a print house to set on its own forms."""

from collections.abc import Sequence

from desk.base.display import percent
from desk.base.language import in_japanese
from desk.formats.writing import Written
from desk.model.contract import Delivery
from desk.model.document import BillSheet
from desk.model.names import DELIVERIES, METHODS, name_of

HEADINGS = (
    *("請求書番号", "発行日", "表示", "届け方", "検針順路", "巡回順", "郵便番号", "送付先住所", "宛名", "敬称"),
    *("お客さま番号", "ご契約者", "ご使用場所", "供給地点特定番号", "料金プラン", "請求月", "使用開始日", "検針日"),
    *("メーター番号", "前回指針", "今回指針", "使用量", "推定", "次回検針予定日"),
    *("内訳項目", "内訳計算", "内訳根拠", "内訳金額", "今回料金", "税率", "課税対象額", "消費税等", "消費税対象外"),
    *("預り金充当", "ご請求金額", "前回までの未払額", "早収期限", "遅収料金", "支払期限", "支払方法"),
    *("バーコード", "使用量の推移", "お知らせ", "振替日"),
)


@in_japanese()
def print_house_row(
    bill: BillSheet, delivery: Delivery, route: str, walk_order: int, marks: Sequence[str]
) -> list[Written]:
    """In the order of HEADINGS. Meters and the working take one line of their cells each, in step across the cells."""
    taxed = next((line for line in bill.taxes if line.rate is not None), None)
    return [
        *(bill.number, bill.issued_on, " ".join(marks), name_of(DELIVERIES, delivery), route, walk_order),
        *(bill.to.postcode, bill.to.address, bill.to.name, "御中" if bill.to.business else "様"),
        *(bill.customer_number, bill.holder, bill.place, bill.supply_point, bill.plan, bill.month),
        *(bill.start, bill.end),
        *(_lines([getattr(meter, part) for meter in bill.meters]) for part in ("meter", "previous", "index")),
        *(bill.usage, "推定" if bill.estimated else "", bill.next_reading),
        *(_lines([getattr(line, part) for line in bill.lines]) for part in ("label", "detail", "clause", "amount")),
        bill.total,
        *((percent(taxed.rate), taxed.gross, taxed.tax) if taxed and taxed.rate is not None else ("", 0, 0)),
        sum(line.gross for line in bill.taxes if line.rate is None),
        *(bill.credit_used, bill.to_pay, bill.arrears, bill.early_until, bill.late_total, bill.due),
        *(name_of(METHODS, bill.method), bill.barcode),
        " ".join(f"{month}:{usage}" for month, usage in bill.history),
        _lines(bill.notes),
        bill.debit_on,
    ]


def _lines(values: Sequence[object]) -> str:
    return "\n".join("" if value is None else " ".join(str(value).splitlines()) for value in values)
