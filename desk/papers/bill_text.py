"""What a bill says, whatever paper it is on."""

from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from desk.base.display import long_date, month_name, percent, short_date, volume, yen
from desk.model.company import Company
from desk.model.document import BillSheet, WorkingLine
from desk.papers.clauses import clause_name
from desk.terms.words import early_deadline_name

TITLE = "ガス料金請求書 兼 ご使用量のお知らせ"
TOTAL = "今回の料金（税込）"


class Row(NamedTuple):
    label: str
    detail: str = ""
    clause: str = ""
    amount: str = ""
    total: bool = False


def bill_references(bill: BillSheet) -> tuple[tuple[str, str], ...]:
    return ("請求書番号", bill.number), ("発行日", long_date(bill.issued_on)), ("お客さま番号", bill.customer_number)


def month_label(bill: BillSheet) -> str:
    return f"{month_name(bill.month)}分{bill.days}"


def title(bill: BillSheet) -> str:
    return f"{month_label(bill)}　{TITLE}{'（訂正）' if bill.corrected else ''}"


def headline(bill: BillSheet) -> tuple[tuple[str, str], ...]:
    """How much, the one day that matters to this customer, and the usage."""
    priced = f"{bill.early_name}・" if bill.late_total is not None else ""
    return (
        (f"ご請求金額（{priced}税込）", yen(bill.to_pay)),
        *([_when(bill)] if bill.to_pay > 0 else []),
        ("ご使用量（推定）" if bill.estimated else "ご使用量", volume(bill.usage)),
    )


def _when(bill: BillSheet) -> tuple[str, str]:
    if bill.method == "debit":
        return ("口座振替日", long_date(bill.debit_on)) if bill.debit_on else ("お支払い方法", "口座振替")
    if bill.method == "card":
        return "お支払い方法", "クレジットカード"
    if bill.early_until:
        return early_deadline_name(bill.early_name), long_date(bill.early_until)
    return "お支払期限", long_date(bill.due)


def if_late(bill: BillSheet) -> str:
    """A debit or card charge that goes through is on time, whenever the company runs it."""
    if bill.to_pay <= 0:
        return ""
    due, collected = f"お支払期限は{long_date(bill.due)}です。", bill.method in ("debit", "card")
    if not bill.early_until:
        return due if collected else ""
    if collected:
        failed = "振替" if bill.method == "debit" else "カードでの決済"
        return f"{failed}ができなかったときに限り、{bill.late_name}になることがあります。{due}"
    price = bill.late_name if bill.late_total is None else f"{bill.late_name} {yen(bill.late_total)}（税込）"
    what = "未払いの分" if bill.corrected else "今回の料金"
    return f"{early_deadline_name(bill.early_name)}を過ぎると、{what}は{price}になります。{due}"


def arrears(bill: BillSheet) -> str:
    if bill.arrears <= 0:
        return ""
    owed, both = yen(bill.arrears), yen(bill.arrears + bill.to_pay)
    return f"別途、前回までの未払い額が {owed} あります（今回分との合計 {both}）。行き違いの際はご容赦ください。"


def reading_rows(bill: BillSheet) -> list[tuple[str, str]]:
    days = (bill.end - bill.start).days + 1
    meters = "\n".join(
        f"{meter.meter}　前回 {meter.previous:,} → 今回 "
        + ("未検針" if meter.index is None else f"{meter.index:,}（{volume(meter.used)}）")
        for meter in bill.meters
    )
    rows = (
        ("ご契約者", f"{bill.holder} 様" if bill.holder and bill.holder != bill.to.name else ""),
        ("ご使用場所", bill.place),
        ("供給地点特定番号", bill.supply_point),
        ("ご契約種別", bill.plan),
        ("ご使用期間", f"{short_date(bill.start)}～{short_date(bill.end)}（{days}日間）"),
        ("メーター指示数", meters),
        ("次回検針予定日", long_date(bill.next_reading) if bill.next_reading else ""),
    )
    return [row for row in rows if row[1]]


def year_ago(bill: BillSheet) -> str:
    wanted = f"{int(bill.month[:4]) - 1}{bill.month[4:]}"
    return next((f"前年同月 {volume(usage)}" for month, usage in bill.history if month == wanted), "")


def working_rows(bill: BillSheet) -> list[Row]:
    """Each step with its clause, then the totals, which end in the headline."""
    rows = list(map(_step, bill.lines))
    rows.append(Row(TOTAL, amount=yen(bill.total), total=True))
    paid = bill.paid if bill.corrected else 0
    settled = (
        ("お支払い済みの額", "", -paid),
        ("預り金の充当・免除" if bill.corrected else "預り金からの充当", "", min(0, paid - bill.credit_used)),
        ("いただきすぎた額", "ほかの料金に充当、またはご返金", max(0, paid - bill.credit_used)),
    )
    if less := [Row(label, detail, amount=yen(amount)) for label, detail, amount in settled if amount]:
        rows += [*less, Row("差引ご請求金額", amount=yen(bill.to_pay), total=True)]
    return rows


@lru_cache(maxsize=2048)
def _step(line: WorkingLine) -> Row:
    return Row(
        line.label, line.detail, clause_name(line.clause), "" if line.amount is None else amount_text(line.amount)
    )


def amount_text(amount: Decimal) -> str:
    """Sen are shown only where there are some, and further places only where they are not zero."""
    if amount == amount.to_integral_value():
        return yen(int(amount))
    return yen(round(amount, 2) if round(amount, 2) == amount else amount.normalize())


def taxes(bill: BillSheet) -> str:
    """For each rate, as a qualified invoice must show it."""
    return "　".join(
        f"消費税対象外 {yen(tax.gross)}"
        if tax.rate is None
        else f"{percent(tax.rate)}対象 {yen(tax.gross)}（うち消費税等 {yen(tax.tax)}）"
        for tax in bill.taxes
    )


def how_to_pay(bill: BillSheet, company: Company) -> str:
    if bill.to_pay <= 0:
        return "今回の料金について、お支払いいただく金額はありません。"
    if bill.method == "debit":
        when = f"{long_date(bill.debit_on)}に" if bill.debit_on else ""
        return f"{when}ご指定の口座から振り替えます。振替日の前日までに残高をお確かめください。"
    if bill.method == "card":
        return "ご登録のクレジットカードに請求します。お引き落とし日はカード会社の明細でお確かめください。"
    places = "払込票でコンビニエンスストア、または当社窓口" if bill.barcode else "本書をお持ちのうえ、当社窓口"
    if not company.bank_account:
        return f"{places}でお支払いください。"
    account = f"振込先：{company.bank_account}（ご名義にお客さま番号を添えてください）"
    if bill.method == "invoice":
        return f"期限までに次の口座へお振り込みください。\n{account}"
    return f"{places}でお支払いください。お振り込みもご利用いただけます。\n{account}"


def notes(bill: BillSheet) -> list[str]:
    return [f"※{note}" for note in (*bill.notes, *([f"根拠の条項は、{bill.terms}のものです。"] if bill.terms else []))]
