"""Leases and other lines that ride on every bill: beside each customer, or in a file of their own."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from desk.base.language import phrase
from desk.base.months import month_of
from desk.base.parsing import narrow
from desk.base.refusal import Refusal
from desk.formats.columns import Clue, Column
from desk.formats.tables import Row, Table
from desk.model.metering import Reading
from desk.operations.billing.monthly_items import set_monthly_item
from desk.operations.core.guards import MOST_YEN
from desk.operations.core.work import Work
from desk.operations.intake.customer_columns import LINES
from desk.operations.intake.importer import ADDED, KNOWN, Importer, differs_from_ledger
from desk.operations.metering.reading_columns import NUMBER

LINES_BROUGHT, LINES_YEN = phrase("Monthly lines brought in"), phrase("Monthly lines (yen a month)")
_OVER = phrase("Ended or nil, passed over")
_UNNAMED = "リース料"


class MonthlyLine(NamedTuple):
    name: str
    yen: int
    last_month: str  # "" for no end

    def runs_after(self, billed: str) -> bool:
        return bool(self.yen) and (not self.last_month or self.last_month > billed)


def lines_beside(table: Table, values: Mapping[str, Any]) -> list[MonthlyLine]:
    """Those in a row of customers that the old system has not finished billing."""
    lines: dict[str, MonthlyLine] = {}
    for key in LINES:
        if values[key]:
            heading = narrow(table.heading_of(key))
            name = values[f"{key}_name"] or (_UNNAMED if heading.startswith(("毎月の料金", "(", "line")) else heading)
            if name in lines:
                raise _same_name(name, key)
            lines[name] = _checked(MonthlyLine(name, values[key], values[f"{key}_end"]), key)
    over = values["status"] == "closed"
    return [line for line in lines.values() if line.runs_after(month_of(values["on"])) and not over]


def _checked(line: MonthlyLine, field: str) -> MonthlyLine:
    if not 0 <= line.yen <= MOST_YEN:
        raise Refusal("bad_amount", "The amount must be from 1 to 99,999,999 yen.", field=field)
    return line


def _same_name(name: str, field: str) -> Refusal:
    return Refusal(
        "line_twice", "This customer has two lines called “{text}”. Name them apart.", text=name, field=field
    )


class MonthlyLines(Importer):
    key = "lines"
    title = phrase("Leases and monthly lines")
    about = phrase("One row for each line that rides on a customer's bills, with the last month in which it does.")
    total_name = phrase("Sum of the amounts (yen)")
    total_of = "yen"
    columns = (
        NUMBER,
        Column(
            "name",
            "名称",
            "text",
            ("品名", "品目", "項目", "項目名", "内容", "機器名", "商品名", "item", "label"),
            required=True,
            example="警報器リース料",
        ),
        Column(
            "yen",
            "月額",
            "whole",
            ("金額", "月額料金", "リース料", "リース料金", "月額リース料", "amount", "monthly"),
            required=True,
            example="330",
            clues=(Clue("税|値引|割引|tax", "率|区分", "^[-▲△]?[0-9][0-9,]*$"), Clue("数量|台数|個数", cell="^([2-9]|[1-9][0-9]+)$")),
        ),
        Column(
            "last_month",
            "最終月",
            "month",
            ("終了月", "終了年月", "終了日", "満了月", "満了年月", "満了日", "最終請求月", "リース終了日", "リース満了日", "end date", "until"),
            example="2031-03",
            clues=(Clue("終了|満了|期限|最終|解約|撤去|回数|期間|^end|until", where=lambda month: not month),),
        ),
    )  # fmt: skip

    def take(self, work: Work, account_id: int, rows: list[Row]) -> None:
        account, readings = work.account(account_id), work.facts(Reading, account_id)
        billed = month_of(readings[0].on) if readings and readings[0].kind == "carried" else ""
        standing, ends = dict(account.contract.monthly_items), dict(account.contract.item_ends)
        seen = set()
        for row in rows:
            with self.reporting(row):
                line = _checked(MonthlyLine(*(row.values[key] for key in MonthlyLine._fields)), "yen")
                if account.status == "closed" or not line.runs_after(billed):
                    self.counts[_OVER] += 1
                    continue
                if line.name in seen:
                    raise _same_name(line.name, "name")
                seen.add(line.name)
                if line.name not in standing:
                    set_monthly_item(work, account_id, *line)
                    self.counts[ADDED] += 1
                    self.counts[LINES_YEN] += line.yen
                elif (standing[line.name], ends.get(line.name, "")) != (line.yen, line.last_month):
                    raise differs_from_ledger("yen" if standing[line.name] != line.yen else "last_month")
                else:
                    self.counts[KNOWN] += 1
