"""Unpaid bills and credit of an earlier system. They keep their due dates; no warning comes over with them."""

import re
from datetime import date
from typing import Any

from msgspec.structs import replace

from desk.base.language import phrase
from desk.base.months import day_in
from desk.base.refusal import Refusal
from desk.formats.columns import Column
from desk.formats.tables import Row, Table
from desk.model.billing import Deadlines
from desk.model.contract import LIVE
from desk.model.money import Charge, Payment
from desk.model.moving_in import OldBill
from desk.operations.core.guards import account_in, day_until_today, require_yen
from desk.operations.core.work import Work
from desk.operations.intake import clues
from desk.operations.intake.importer import ADDED, KNOWN, Importer, differs_from_ledger
from desk.operations.intake.usage import MONTH_HEADINGS
from desk.operations.metering.reading_columns import NUMBER
from desk.rules.account import Account
from desk.rules.calendar import DAY
from desk.rules.deadlines import deadlines

_DUE_BEFORE_ITS_MONTH = 31 * DAY  # some systems name a bill after the month in which it is collected
_LONGEST_TERM = 300 * DAY
_OLDEST_DEBT = 30 * 365 * DAY


class UnpaidBills(Importer):
    key = "unpaid"
    title = phrase("Unpaid bills and credit")
    about = phrase(
        "One row for each unpaid bill; a minus amount is credit. Due dates are kept, "
        "and supply can be stopped only after two new warnings."
    )
    total_name = phrase("Sum of the amounts (yen)")
    total_of = "yen"
    columns = (
        NUMBER,
        Column("month", "年月", "month", MONTH_HEADINGS, example="2026-03"),
        Column(
            "yen",
            "未収額",
            "whole",
            (
                *(
                    "未収金",
                    "未収金額",
                    "未納額",
                    "未納金額",
                    "未払額",
                    "滞納額",
                    "未収残高",
                    "未納残高",
                    "未収残",
                    "未入金額",
                ),
                *("残高", "残額", "金額", "amount", "unpaid", "owed", "balance", "outstanding"),
            ),
            required=True,
            may_be_blank=True,  # where the credit has a column of its own
            example="7522",
            clues=clues.UNPAID,
        ),
        Column(
            "due",
            "支払期限",
            "date",
            ("支払期限日", "お支払期限", "お支払期限日", "支払期日", "納期限", "due date"),
            required=True,
            may_be_blank=True,
            example="2026/4/30",
            recent=True,
        ),
        Column("bill", "請求番号", "code", ("請求書番号", "伝票番号", "bill number", "invoice number")),
        Column("on", "検針日", "date", ("支払義務発生日", "reading date", "obligation"), recent=True),
        Column("early_until", "早収期限", "date", ("早収期限日", "早収料金適用期限"), recent=True),
        Column("base", "遅収対象額", "whole", ("早収料金", "延滞利息対象額", "late charge base")),
        Column("other", "ガス料金以外", "flag", ("not gas",), example="なし"),
        Column(
            "side",
            "未収・過入金の別",
            "choice",
            ("区分", "種別", "貸借", "貸借区分", "債権区分", "残高区分"),
            choices={
                "debt": ("未収", "未収金", "未納", "未払", "滞納", "請求", "借方", "借"),
                "credit": ("過入金", "過払", "過払い", "過払金", "過誤納", "過納", "前受", "前受金", "貸方", "貸"),
                "settled": ("入金済み", "入金済", "収納済", "支払済", "完納"),
            },
            lenient=True,
            coded=True,
        ),
        # No other heading means it by itself: beside a balance, 入金額 has been taken off already.
        Column("less", "差し引く入金・過入金", "whole"),
    )

    def __init__(self, table: Table) -> None:
        super().__init__(table)
        rows, self.table.rows = self.table.rows, []
        of_credit = {sheet: title for sheet, title in table.titles.items() if re.search(clues.CREDIT_TITLE, title)}
        for row in rows:
            with self.reporting(row):
                title = of_credit.get(getattr(row.number, "sheet", ""))
                if title and not row.values["side"] and _left_to_pay(row.values) > 0:
                    raise Refusal(
                        "credit_title",
                        "“{text}” speaks of credit, but this amount has no minus. "
                        "Read this table by itself, and say among its codes whether every row is debt or credit.",
                        text=title[:30],
                        field="yen",
                    )
                # Taken off once, though a table that was checked is run again to save it.
                self.table.rows.append(Row(row.number, row.values | {"yen": _left_to_pay(row.values), "less": None}))
        self.outcome.total = sum(row.values["yen"] for row in self.table.rows)

    def take(self, work: Work, account_id: int, rows: list[Row]) -> None:
        account = account_in(work, account_id, *LIVE, "closed")
        seen: dict[str, Row] = {}
        # Bills before credit and the oldest first, so that credit goes where it would have gone.
        for row in sorted(rows, key=lambda row: (row.values["yen"] < 0, row.values["due"] or date.max)):
            with self.reporting(row):
                old = _old_bill(row.values)
                if (first := seen.setdefault(old.key, row)) is not row:
                    raise Refusal(
                        "bill_twice",
                        "Row {row} has the same bill. Remove one, or tell them apart by a bill number.",
                        row=first.number,
                        field="due",
                    )
                self._take_bill(work, account, old, row.values)
        _tie_to_stop(work, account)

    def _take_bill(self, work: Work, account: Account, old: OldBill, values: dict[str, Any]) -> None:
        known = work.record(OldBill, old.key, account.id)
        if known and known != old:
            raise differs_from_ledger("yen" if known.yen != old.yen else "due")
        if known or not old.yen:
            self.counts[KNOWN if known else phrase("Nothing owed, passed over")] += 1
            return
        require_yen(abs(old.yen))
        if old.yen < 0:
            work.add(account.id, old, Payment(work.new_id(), work.today, -old.yen, "carried", excused=True))
            self.counts[phrase("Credit brought in (yen)")] -= old.yen
        else:
            charge = _charge(work, account, values)
            work.add(account.id, old, charge)
            self.counts[phrase("Debt brought in (yen)")] += old.yen
            self.counts[phrase("Of which overdue (yen)")] += old.yen * (values["due"] < work.today)
            self.counts[phrase("Bills that will bear no late charge")] += not charge.base
        self.counts[ADDED] += 1


def _left_to_pay(values: dict[str, Any]) -> int:
    """Credit is a minus, however the file marks it."""
    if values["yen"] is None and values["less"] is None:
        raise Refusal("blank", "This cell is blank. Fill it in.", field="yen")
    left: int = (values["yen"] or 0) - abs(values["less"] or 0)
    return {"credit": -abs(left), "settled": 0}.get(values["side"], left)


def _require_likely_due(work: Work, values: dict[str, Any]) -> None:
    """A slip in a year or an era would make a bill overdue at once, or never."""
    due, month = values["due"], values["month"]
    billed = [day for day in (values["on"], month and day_in(month, 1)) if day]
    if any(not day - _DUE_BEFORE_ITS_MONTH <= due <= day + _LONGEST_TERM for day in billed):
        raise Refusal("unlikely_due", "{due} is too far from the bill's month. Check the year.", due=due, field="due")
    if not work.today - _OLDEST_DEBT <= due <= work.today + _LONGEST_TERM:
        raise Refusal("unlikely_due", "{due} is too far from today. Check the year and its era.", due=due, field="due")


def _old_bill(values: dict[str, Any]) -> OldBill:
    kind = "credit" if values["yen"] < 0 else "other" if values["other"] else "gas"
    return OldBill(
        values["bill"].lstrip("0") or f"{kind} {values['month']} {values['due']}", values["yen"], values["due"]
    )


def _charge(work: Work, account: Account, values: dict[str, Any]) -> Charge:
    due, read_on, base, gas = values["due"], values["on"], values["base"] or 0, not values["other"]
    if due is None:
        raise Refusal("blank", "This cell is blank. Fill it in.", field="due")
    for key in ("on", "early_until"):
        if values[key] and values[key] > due:
            raise Refusal("after_due", "This is after the due date.", field=key)
    _require_likely_due(work, values)
    if not 0 <= base <= values["yen"]:
        raise Refusal("bad_base", "This must be between 0 and the unpaid amount.", field="base")
    obligation = day_until_today(work, read_on) if read_on else min(due - DAY * work.terms.payment.due_days, work.today)
    edition = work.edition_on(obligation).id
    usual = deadlines(work.terms_of(edition), obligation, account.contract.method).early_until if read_on else None
    return Charge(
        id=work.new_id(),
        kind="old_bill",
        on=work.today,
        yen=values["yen"],
        deadlines=Deadlines(obligation, due, values["early_until"] or (usual and min(usual, due))),
        base=base if gas else 0,
        edition=edition,
        month=values["month"],
        label="移行前のガス料金" if gas else "移行前のその他の料金",
        stoppable=gas,
    )


def _tie_to_stop(work: Work, account: Account) -> None:
    """A stop that came over names the bills that are overdue, so that paying them asks for reconnection.

    Its own day is only that of the last billed reading, and may be before they fell due.
    """
    stop = account.arrears.stop
    if stop and stop.ground == "arrears":
        old = [debt.id for debt in account.book.overdue(work.today) if debt.charge.kind == "old_bill"]
        if not stop.bills and old:
            work.add(account.id, replace(stop, bills=tuple(old)))
