"""Each thing that a list can show or test, and statistics can group by, as SQL.

`a` is an account's listing, `p` its profile, and `s` one of its standing bills.
"""

from datetime import date, timedelta
from typing import NamedTuple

from desk.model.moving_in import LONG_STANDING

BANDS = (0, 10, 20, 50, 100, 200, 500, 1000)  # the most m³ of a bill in each; one more band takes the rest
PRIVATE = ("phone", "postcode", "address", "supply_point")
ROOT = "CASE s.corrects WHEN 0 THEN s.bill ELSE s.corrects END"
UNPAID = f"(SELECT SUM(d.yen) FROM debts d WHERE d.subject = s.subject AND d.bill = {ROOT})"
TOTAL = "s.charge + s.by_method + s.carried"
_PERIOD_END = "s.month || '-' || SUBSTR(CAST(100 + s.day AS TEXT), 2)"

_PLAIN = {
    **{name: f"a.{name}" for name in ("number", "name", "kana", "status", "route", "walk_order", "method", *PRIVATE)},
    **{name: f"p.{name}" for name in ("delivery", "closed_on", "stopped_on", "read_on")},
    **{name: f"p.{name}" for name in ("meter_numbers", "meter_expires")},
    "office": "a.home",
    "use": "p.use_class",
    "discount": "p.discounts",
    "opened_on": f"NULLIF(p.opened_on, '{LONG_STANDING}')",
}
_OF_A_BILL = {
    "month": "s.month",
    "period_end": _PERIOD_END,
    "days": "s.days",
    "plan": "s.plan",
    "district": "s.plan",
    "band": f"CASE {' '.join(f'WHEN s.tenths <= {most * 10} THEN {at}' for at, most in enumerate(BANDS))} ELSE {len(BANDS)} END",
    "usage": "s.tenths",
    "charge": "s.charge",
    "total": TOTAL,
    "tax": "s.tax",
    "unpaid": f"CAST(COALESCE({UNPAID}, 0) AS BIGINT)",
    "corrected": "CASE s.corrects WHEN 0 THEN 0 ELSE 1 END",
    "subsidised": "CASE s.subsidy WHEN '0' THEN 0 ELSE 1 END",
}


class Scope(NamedTuple):
    """The months that are asked about, as the first day of each. Only dates are ever written into the SQL."""

    months: tuple[date, ...]
    end: date  # their last day, or today if that is earlier
    today: date
    reveal: bool = False  # confidential addresses

    @property
    def stored_months(self) -> list[str]:
        return [f"'{month.isoformat()[:7]}'" for month in self.months]

    @property
    def standing(self) -> str:
        return f"s.month IN ({', '.join(self.stored_months)}) AND s.undone = 0"

    @property
    def supplied(self) -> str:
        return f"p.opened_on <= '{self.end}' AND (p.closed_on IS NULL OR p.closed_on > '{self.end}')"

    @property
    def fitted(self) -> str:
        """The meters of an empty home stay with its last contract, or with its entry in the register."""
        later = (
            "SELECT 1 FROM doors its JOIN doors other ON other.premises = its.premises"
            f" JOIN profiles lp ON lp.id = other.account WHERE its.account = p.id AND lp.opened_on <= '{self.end}'"
            " AND (lp.opened_on, lp.id) > (COALESCE(p.opened_on, ''), p.id)"
        )
        vacant = "EXISTS (SELECT 1 FROM accounts own WHERE own.id = p.id AND own.status = 'vacant')"
        empty = f"(p.opened_on <= '{self.end}' OR {vacant}) AND NOT EXISTS ({later})"
        return f"CASE WHEN {self.supplied} THEN 1 WHEN {empty} THEN 1 ELSE 0 END"

    def meters(self, *, bills: bool) -> str:
        """How many the account had on the morning of a bill's last day, or at the end. Few have had any changed since."""
        since = self.months[0] if bills else self.end + timedelta(1)
        day = _PERIOD_END if bills else f"'{since}'"
        changed = f"SELECT account FROM meters WHERE put_in >= '{since}' OR removed >= '{since}'"
        then = f"m.account = p.id AND m.put_in < {day} AND (m.removed = '' OR m.removed >= {day})"
        return f"CASE WHEN p.id IN ({changed}) THEN (SELECT COUNT(*) FROM meters m WHERE {then}) ELSE p.meters END"


def expression(field: str, scope: Scope, *, bills: bool) -> str:
    if bills and field in _OF_A_BILL:
        return _OF_A_BILL[field]
    if field == "meters":
        return scope.meters(bills=bills)
    if field == "phone" and not scope.reveal:  # it is the holder's, on each of their contracts
        theirs = "SELECT 1 FROM accounts ha JOIN profiles hp ON hp.id = ha.id WHERE ha.customer = a.customer"
        return f"CASE WHEN NOT EXISTS ({theirs} AND hp.confidential = 1) THEN a.phone END"
    if field in PRIVATE and not scope.reveal:
        return f"CASE p.confidential WHEN 0 THEN {_PLAIN[field]} END"
    if field in _PLAIN:
        return _PLAIN[field]
    its_bills = f"FROM sales s WHERE {scope.standing} AND s.subject = a.id"
    if field in ("usage", "charge", "total", "unpaid"):
        return f"(SELECT CAST(SUM({_OF_A_BILL[field]}) AS BIGINT) {its_bills})"
    owed, overdue = "FROM debts d WHERE d.subject = a.id", f"d.due <> '' AND d.due < '{scope.today}'"
    unread = f"a.status = 'active' AND p.read_month < {scope.stored_months[-1]} AND p.opened_on <= '{scope.end}'"
    return {
        "plan": "a.plan",
        "district": "a.plan",
        "owed": f"(SELECT CAST(COALESCE(SUM(d.yen), 0) AS BIGINT) {owed} AND d.due <> '')",
        "balance": f"(SELECT CAST(COALESCE(SUM(d.yen), 0) AS BIGINT) {owed})",
        "overdue": f"(SELECT CAST(COALESCE(SUM(d.yen), 0) AS BIGINT) {owed} AND {overdue})",
        "oldest_due": f"(SELECT MIN(d.due) {owed} AND d.due <> '')",
        "unread": f"CASE WHEN {unread} OR EXISTS (SELECT 1 {its_bills} AND s.estimated = 1) THEN 1 ELSE 0 END",
        "supplied": f"CASE WHEN {scope.supplied} THEN 1 ELSE 0 END",
        "fitted": scope.fitted,
    }[field]


def joined(sql: str, *, bills: bool) -> str:
    """The tables that a query names."""
    named = [table for table in ("accounts a", "profiles p") if f" {table[-1]}." in sql.replace("(", " ")]
    first, key = ("sales s", "s.subject") if bills else (named[0], f"{named.pop(0)[-1]}.id")
    return first + "".join(f" JOIN {table} ON {table[-1]}.id = {key}" for table in named)
