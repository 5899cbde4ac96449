"""What a list can show and be narrowed by, and what people call each thing."""

from collections.abc import Callable, Mapping
from functools import cached_property
from itertools import pairwise
from typing import Any, Literal, NamedTuple

from desk.base.display import month_name
from desk.base.language import phrase, tr
from desk.model.company import Edition
from desk.model.ids import HEAD_OFFICE
from desk.model.lists import ListSpec, RowKind
from desk.model.names import CHANNELS, DELIVERIES, METHODS, STATUSES, USES
from desk.operations.books.entries import NOT_MONEY
from desk.operations.books.sections import place_name
from desk.operations.core.offices import offices
from desk.operations.core.work import Work
from desk.operations.reports.spans import spans_on_offer
from desk.store.figure_rows import held_on
from desk.store.list_fields import BANDS
from desk.store.lists import discounts_in_use, routes_in_use
from desk.terms.schema import Terms

Kind = Literal["text", "choice", "flag", "whole", "yen", "volume", "day"]
EVENTS: tuple[RowKind, ...] = ("payments", "supply", "stops", "warnings")


class Field(NamedTuple):
    title: str
    kind: Kind
    only: tuple[RowKind, ...] = ()  # the kinds of row that have it; none for all


_BILLED: tuple[RowKind, ...] = ("accounts", "bills")
FIELDS = {
    "number": Field(phrase("Customer number"), "text"),
    "name": Field(phrase("Name"), "text"),
    "kana": Field(phrase("Name in kana"), "text"),
    "postcode": Field(phrase("Postcode"), "text"),
    "address": Field(phrase("Address"), "text"),
    "phone": Field(phrase("Phone"), "text"),
    "supply_point": Field(phrase("Supply point"), "text"),
    "status": Field(phrase("Status"), "choice"),
    "office": Field(phrase("Home office"), "choice"),
    "district": Field(phrase("District"), "choice"),
    "route": Field(phrase("Route"), "choice"),
    "walk_order": Field(phrase("Walking order"), "whole"),
    "plan": Field(phrase("Plan"), "choice"),
    "discount": Field(phrase("Discounts held"), "choice"),
    "use": Field(phrase("Class of use"), "choice"),
    "method": Field(phrase("Payment method"), "choice"),
    "delivery": Field(phrase("Delivery of bills"), "choice"),
    "on": Field(phrase("Date"), "day", EVENTS),
    "channel": Field(phrase("Paid by"), "choice", ("payments",)),
    "change": Field(phrase("Kind of event"), "choice", ("supply",)),
    "work": Field(phrase("Kind of event"), "choice", ("stops",)),
    "outcome": Field(phrase("Outcome of the warning"), "choice", ("warnings",)),
    "yen": Field(phrase("Amount"), "yen", ("payments", "warnings")),
    "note": Field(phrase("Note"), "text", ("payments", "supply", "stops")),
    "month": Field(phrase("Month of the bills"), "choice", ("bills",)),
    "period_end": Field(phrase("End of the period"), "day", ("bills",)),
    "days": Field(phrase("Days of the period"), "whole", ("bills",)),
    "usage": Field(phrase("Usage (m³)"), "volume", _BILLED),
    "band": Field(phrase("Usage band"), "choice", ("bills",)),
    "charge": Field(phrase("Gas charge"), "yen", _BILLED),
    "total": Field(phrase("Amount billed"), "yen", _BILLED),
    "tax": Field(phrase("Tax included"), "yen", ("bills",)),
    "unpaid": Field(phrase("Unpaid of these bills"), "yen", _BILLED),
    "corrected": Field(phrase("Corrected bill"), "flag", ("bills",)),
    "subsidised": Field(phrase("State subsidy"), "flag", ("bills",)),
    "owed": Field(phrase("Unpaid"), "yen", ("accounts",)),
    "balance": Field(phrase("Balance"), "yen", ("accounts",)),
    "overdue": Field(phrase("Overdue amount"), "yen", ("accounts",)),
    "oldest_due": Field(phrase("Oldest unpaid due date"), "day"),
    "opened_on": Field(phrase("Day of opening"), "day"),
    "closed_on": Field(phrase("Day of closing"), "day"),
    "stopped_on": Field(phrase("Stopped since"), "day"),
    "read_on": Field(phrase("Day of the last reading"), "day"),
    "unread": Field(phrase("Unread or estimated"), "flag", ("accounts",)),
    "meter_numbers": Field(phrase("Meter number"), "text"),
    "meters": Field(phrase("Number of meters"), "whole"),
    "meter_expires": Field(phrase("Meter expiry"), "day"),
    "supplied": Field(phrase("Under contract at the month's end"), "flag", ("accounts",)),
    "fitted": Field(phrase("Meter in place at the month's end"), "flag", ("accounts",)),
}
ROW_KINDS: dict[RowKind, str] = {
    "accounts": phrase("A row for each account"),
    "bills": phrase("A row for each bill"),
    "payments": phrase("A row for each payment"),
    "supply": phrase("A row for each opening or closing"),
    "stops": phrase("A row for each stop or reconnection"),
    "warnings": phrase("A row for each first warning"),
}
USUAL_COLUMNS: dict[RowKind, tuple[str, ...]] = {
    "accounts": ("number", "name", "address", "status", "plan", "method", "usage", "owed"),
    "bills": ("number", "name", "plan", "period_end", "usage", "charge", "total", "unpaid"),
    "payments": ("on", "number", "name", "channel", "yen", "note"),
    "supply": ("on", "change", "number", "name", "address", "use", "note"),
    "stops": ("on", "work", "number", "name", "address", "status", "note"),
    "warnings": ("on", "number", "name", "yen", "outcome", "status"),
}
CHANGES = {
    "opening": phrase("Supply opened"),
    "closing": phrase("Supply closed"),
    "switch_in": phrase("Switch to us"),
    "switch_out": phrase("Switch to another retailer"),
}
OUTCOMES = {
    "paid_first": phrase("Paid after the first warning"),
    "paid_final": phrase("Paid after the final warning"),
    "stopped": phrase("Ended in a stop"),
    "other": phrase("Ended otherwise"),
    "open": phrase("Still open"),
}
_NAMED: dict[str, Mapping[str, str]] = {
    "status": STATUSES,
    "use": USES,
    "method": METHODS,
    "delivery": DELIVERIES,
    "channel": {channel: name for channel, name in CHANNELS.items() if channel not in NOT_MONEY},
    "change": CHANGES,
    "work": {"stop": phrase("Stop of supply"), "reconnection": phrase("Reconnection")},
    "outcome": OUTCOMES,
}
_BAND_KEYS = ("0", *(f"{least}-{most}" for least, most in pairwise(BANDS)), f"{BANDS[-1]}-")


def fields_of(rows: RowKind) -> dict[str, Field]:
    return {key: field for key, field in FIELDS.items() if not field.only or rows in field.only}


def depends_on_months(spec: ListSpec) -> bool:
    used = {*(spec.columns or USUAL_COLUMNS[spec.rows]), *(condition.field for condition in spec.conditions)}
    return spec.rows != "accounts" or bool(
        used & {"usage", "charge", "total", "unpaid", "unread", "supplied", "fitted", "meters"}
    )


class Choices:
    """The options of each field that has some, and how they stand to what the tables hold."""

    def __init__(self, work: Work) -> None:
        self._work = work

    @cached_property
    def _editions(self) -> list[Terms]:
        """Today's last, so that its names win."""
        work = self._work
        return [*(work.terms_of(edition.id) for edition in work.records(Edition).values()), work.terms]

    @cached_property
    def _districts(self) -> dict[str, str]:
        return {plan: terms.district_of(plan) for terms in self._editions for plan in terms.plans}

    def options(self, field: str) -> dict[str, str]:
        work, editions = self._work, self._editions
        if field in _NAMED:
            return {code: tr(name) for code, name in _NAMED[field].items()}
        match field:
            case "office":
                return {str(site): place_name(work, site) for site in offices(work) or [HEAD_OFFICE]}
            case "route":
                routes = sorted(routes_in_use(work.log.engine), key=lambda name: (len(name) * name.isdigit(), name))
                return {route: route for route in routes} | {"": tr("No route")}
            case "plan":
                return {plan: terms.plan_name(plan) for terms in editions for plan in terms.plans}
            case "district":
                named = {key: terms.district_name(key) for terms in editions for key in terms.districts}
                return ({"": tr("Main area")} if "" in self._districts.values() else {}) | named
            case "discount":
                own = {"bundle": tr("Electricity bundle discount"), "campaign": tr("Campaign")}
                return {key: terms.option_name(key) for terms in editions for key in terms.options} | own
            case "band":
                between = (tr("Over {least:,} to {most:,} m³", least=a, most=b) for a, b in pairwise(BANDS))
                names = (tr("No use"), *between, tr("Over {least:,} m³", least=BANDS[-1]))
                return dict(zip(_BAND_KEYS, names, strict=True))
            case "month":
                months = {span.first for span in spans_on_offer(work) if span.first == span.last}
                return {month: month_name(month) for month in sorted(months)}
        return {"1": tr("Applies"), "0": tr("Does not apply")}

    def keys_of(self, field: str) -> Callable[[Any], list[str]]:
        """The options that a stored value stands for: one, but for discounts."""
        match field:
            case "district":
                return lambda plan: [self._districts.get(plan, "")]
            case "discount":
                return lambda held: held_on(held, self._work.today)
            case "band":
                return lambda band: [_BAND_KEYS[band]]
        return lambda code: [str(code)]

    def stored(self, field: str, keys: tuple[str, ...]) -> list[object]:
        """The stored values that stand for any of these options."""
        candidates: list[Any]
        match field:
            case "district":
                candidates = list(self._districts)
            case "discount":
                candidates = discounts_in_use(self._work.log.engine)
            case _ if field in ("band", "office") or FIELDS[field].kind == "flag":
                candidates = [*range(len(_BAND_KEYS)), *(offices(self._work) if field == "office" else ())]
            case _:
                return list(keys)
        keys_of = self.keys_of(field)
        return [code for code in candidates if set(keys_of(code)) & set(keys)]
