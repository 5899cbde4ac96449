"""Customers of an earlier system, each with the last reading that it billed."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from msgspec.structs import replace

from desk.base.language import phrase
from desk.base.months import day_in, month_of
from desk.base.refusal import Refusal
from desk.formats.bank_accounts import checked_account
from desk.formats.columns import Column, says_no
from desk.formats.tables import Row
from desk.model.arrears import CareFlagSet, HoldPlaced, Stopped
from desk.model.contract import LIVE, Application, Applied, Contract, StatusSet
from desk.model.facts import Fact
from desk.model.metering import Fitted, PastUsage, Reading
from desk.model.money import DepositMoved
from desk.model.moving_in import LONG_STANDING, MovedIn
from desk.model.parties import Addressee, BankAccount, Customer, Meter, Premises
from desk.model.volumes import plain
from desk.operations.contracts.term import begin_term
from desk.operations.core.guards import MOST_YEN, day_until_today
from desk.operations.core.work import Work
from desk.operations.intake.customer_columns import COLUMNS
from desk.operations.intake.importer import (
    ADDED,
    KNOWN,
    REPEATED,
    Group,
    Importer,
    Numbers,
    clash,
    differs_from_ledger,
)
from desk.operations.intake.monthly_lines import LINES_BROUGHT, LINES_YEN, lines_beside
from desk.operations.intake.particulars import CARRIED, first_difference, particulars
from desk.operations.intake.price_conditions import PriceConditions
from desk.operations.intake.route_days import RouteNames
from desk.operations.intake.usage import require_usage
from desk.operations.metering.readings import as_read
from desk.operations.metering.register import meter_in_use, places_of_meter, watch_idle_meters
from desk.operations.metering.routes import require_walk_order
from desk.papers.fonts import unprintable
from desk.rules.eligibility import require_sound_contract
from desk.rules.metering import require_sound_meter
from desk.rules.search_keys import meter_key, place_key, search_key
from desk.store.intake import known_places
from desk.store.register import meters_in_place

Values = dict[str, Any]
_OF_A_METER = ("meter", "index", "digits", "capacity", "expires")
_ON_PAPER = ("address", "building", "room", "mail_name", "mail_address")
_USUAL_DIGITS = 4
_NO_NUMBER = "-"
_OF_A_CUSTOMER = ("name", "kana", "phone", "business", "print_name", "second_phone", "email", "contact", "note")
_STATUSES = {"active": phrase("Supplied"), "stopped": phrase("Supply stopped"), "closed": phrase("Contract closed")}


class Customers(Importer):
    key = "customers"
    title = phrase("Customers and meters")
    about = phrase("One row for each meter, with the last reading that the old system billed. Bring these in first.")
    total_name = phrase("Sum of the indexes")
    total_of = "index"
    columns = COLUMNS

    @classmethod
    def columns_in(cls, work: Work) -> Sequence[Column]:
        return PriceConditions(work.terms).added_to(COLUMNS)

    def groups(self, work: Work) -> list[Group]:
        self._terms, self._prices = work.terms, PriceConditions(work.terms)
        self._routes = RouteNames(work)
        self._premises: dict[str, tuple[int, bool]] = {}  # by supply point and place: its id, and whether in use
        for place, supply_point, premises, status in known_places(work.queries.engine):
            self._note_premises((supply_point, place), premises, status in LIVE)

        self.counts.update(dict.fromkeys(_STATUSES.values(), 0))  # so that they are told together
        self._claimed: dict[str, Row] = {}  # by meter
        self._in_ledger = {key for key, _, live in meters_in_place(work.queries.engine) if live}

        numbers, by_number = Numbers(work), defaultdict(list)
        for row in self.table.rows:
            by_number[row.values["number"]].append(row)
        return [(_existing(work, numbers, rows[0].values), rows) for rows in by_number.values()]

    def take(self, work: Work, account_id: int, rows: list[Row]) -> None:
        values, problems = rows[0].values, len(self.table.problems)
        application = self._application(work, values)
        fitted = self._meters(work, rows, application.contract.plan)
        if len(self.table.problems) > problems:
            return
        if account_id:
            self._require_same(work, account_id, values, self._facts(work, values, application, fitted, rows))
            self.counts[KNOWN] += 1
            return
        if values["status"] != "closed":
            self._claim_meters(work, rows)
        known_door = (application.premises.supply_point or place_key(application.premises)) in self._premises
        application = replace(application, premises=self._identified(work, application.premises, values))
        account_id = work.new_id()
        work.add(account_id, *self._facts(work, values, application, fitted, rows))
        if values["opened_on"] and values["status"] != "closed":
            begin_term(work, work.account(account_id), values["opened_on"])
        if known_door or (values["status"] == "closed" and values["expires"]):
            watch_idle_meters(work, application.premises.id)
        self._count(values, application, fitted)
        self._note_unprintable(rows[0])

    def _claim_meters(self, work: Work, rows: list[Row]) -> None:
        """A meter serves one contract. What has no digit, such as 不明, is not a meter's number."""
        for row in rows:
            number = row.values["meter"]
            if not any(map(str.isdigit, key := meter_key(number))):
                continue
            with self.reporting(row):
                first = self._claimed.setdefault(key, row)
                if first.values["number"] != row.values["number"]:
                    raise Refusal(
                        "meter_in_use",
                        "Row {row} gives this meter to another customer.",
                        row=first.number,
                        field="meter",
                    )
                for account, _ in places_of_meter(work, number) if key in self._in_ledger else ():
                    if account.status in LIVE:
                        raise meter_in_use(number, account)

    def _note_unprintable(self, row: Row) -> None:
        name = "print_name" if row.values["print_name"] else "name"
        found = {key: missing for key in (name, *_ON_PAPER) if (missing := unprintable(row.values[key]))}
        self.counts[phrase("With a character that cannot be printed")] += bool(found)
        for key, missing in found.items():
            cause = Refusal(
                "unprintable", "“{text}” cannot be printed as it is. Give a spelling for paper.", text=missing
            )
            self.outcome.remarks.append(self.table.problem(row.number, key, cause))

    def _meters(self, work: Work, rows: list[Row], plan: str) -> tuple[Fitted, ...]:
        """Further rows of one customer may only name further meters, whose use is summed."""
        by_meter: dict[str, Row] = {}
        fitted = []
        for row in rows:
            with self.reporting(row):
                first = by_meter.setdefault(row.values["meter"], row)
                if row is not rows[0]:
                    other, free = (rows[0], _OF_A_METER) if first is row and "" not in by_meter else (first, ())
                    if other is row or any(v != other.values[k] for k, v in row.values.items() if k not in free):
                        raise clash(rows[0] if other is row else other, "number")
                if first is row:
                    fitted.append(_fitted(work, row.values, plan))
                self.counts[REPEATED] += first is not row
        return tuple(fitted)

    def _application(self, work: Work, values: Values) -> Application:
        day_until_today(work, values["on"])
        for key in ("opened_on", "use_since"):
            if values[key] and values[key] > values["on"]:
                raise Refusal("after_reading", "This is after the last reading.", field=key)
        plan = self._prices.plan(values)
        require_usage(values["usage"] or 0, "usage", self._terms.step_of(plan))
        require_walk_order(values["walk_order"] or 0)
        if not 0 <= (values["deposit"] or 0) <= MOST_YEN:
            raise Refusal("bad_amount", "The amount must be from 1 to 99,999,999 yen.", field="deposit")
        customer = Customer(work.new_id(), **{key: values[key] for key in _OF_A_CUSTOMER})
        lines = lines_beside(self.table, values)
        methods = self._terms.payment.methods
        contract = Contract(
            plan=plan,
            method=values["method"] or ("slip" if "slip" in methods else methods[-1]),
            delivery=values["delivery"] or ("post" if values["mail_address"] else "hand"),
            contract_max=values["contract_max"] or 0,
            bundle=values["bundle"],
            # Where the start is unknown, so is whether the use was unbroken: it counts from now.
            use_since=values["use_since"] or (None if values["opened_on"] else values["on"]),
            mail_to=_mail_to(values),
            bank=_bank(values),
            use=values["use"] or None,
            confidential=values["confidential"],
            options=self._prices.options(values),
            quantities=self._prices.quantities(values),
            monthly_items=tuple((line.name, line.yen) for line in lines),
            item_ends=tuple((line.name, line.last_month) for line in lines if line.last_month),
        )
        require_sound_contract(self._terms, contract, customer)
        place = {key: values[key] for key in ("address", "postcode", "building", "room", "supply_point")}
        route, order = self._routes.spelling(values["route"]), values["walk_order"] or 0
        premises = Premises(0, **place, route=route, walk_order=order, note=values["premises_note"])
        return Application(customer, premises, contract)

    def _identified(self, work: Work, premises: Premises, values: Values) -> Premises:
        """An earlier tenant shares the premises. Two supplied at one address are taken as two homes in one building."""
        keys, live = (premises.supply_point, place_key(premises)), values["status"] != "closed"
        premises_id, in_use = self._premises.get(keys[0] or keys[1], (0, False))
        if in_use and live:
            if premises.supply_point:
                raise Refusal(
                    "premises_in_use", "Another customer is supplied at this supply point.", field="supply_point"
                )
            self.counts[phrase("At the same address as another customer")] += 1
            premises_id = 0
        premises = replace(premises, id=premises_id or work.new_id())
        self._note_premises(keys, premises.id, live)
        return premises

    def _note_premises(self, keys: Sequence[str], premises_id: int, live: bool) -> None:
        for key in keys:
            if key and (live or key not in self._premises):
                self._premises[key] = premises_id, live

    def _facts(
        self, work: Work, values: Values, application: Application, fitted: tuple[Fitted, ...], rows: list[Row]
    ) -> list[Fact]:
        on = values["on"]
        assumed = tuple(row.values["meter"] or _NO_NUMBER for row in rows if row.values["digits"] is None)
        facts: list[Fact] = [
            Applied(values["number"], work.site.site, values["opened_on"] or on, application),
            Reading(work.new_id(), on, "carried", fitted=fitted),
            StatusSet("active", values["opened_on"] or LONG_STANDING, CARRIED),
            MovedIn(assumed),
        ]
        if values["status"] == "stopped":
            facts.append(Stopped(work.new_id(), on, note=CARRIED))
        elif values["status"] == "closed":
            facts.append(StatusSet("closed", on, CARRIED))
        if values["usage"] is not None:
            facts.append(PastUsage(((month_of(on), plain(values["usage"])),)))
        if values["deposit"]:
            facts.append(DepositMoved(work.new_id(), work.today, values["deposit"], "carried", "carried"))
        if values["hold"] not in ("", "no"):
            facts.append(HoldPlaced(work.new_id(), work.today, values["hold"], CARRIED, work.today))
        if _needs_care(values):
            facts.append(CareFlagSet(work.today, "other", values["care"]))
        return facts

    def _require_same(self, work: Work, account_id: int, values: Values, facts: list[Fact]) -> None:
        """Compares with the account as it was brought in, so that later changes do not make an old file wrong."""
        if not work.record(MovedIn, "", account_id):
            raise Refusal(
                "number_taken", "Customer number {number} is already in use.", number=values["number"], field="number"
            )
        if key := first_difference(values, facts, work.history(account_id)):
            raise differs_from_ledger(key)

    def _count(self, values: Values, application: Application, fitted: tuple[Fitted, ...]) -> None:
        counts, contract = self.counts, application.contract
        counts[ADDED] += 1
        counts[_STATUSES[values["status"] or "active"]] += 1
        counts[phrase("Meters brought in")] += len(fitted)
        counts[phrase("Bank accounts brought in")] += bool(contract.bank)
        counts[phrase("Deposits brought in (yen)")] += values["deposit"] or 0
        counts[LINES_BROUGHT] += len(contract.monthly_items)
        counts[LINES_YEN] += sum(yen for _, yen in contract.monthly_items)
        counts[phrase("Discounts brought in")] += len(contract.options)
        counts[phrase("Confidential addresses")] += contract.confidential
        counts[phrase("Holds brought in")] += values["hold"] not in ("", "no")
        counts[phrase("Care flags brought in")] += _needs_care(values)
        counts[phrase("No start date: taken as long-standing")] += not values["opened_on"]
        counts[phrase("Direct debit with no bank account")] += contract.method == "debit" and not contract.bank
        counts[phrase("No payment method: the usual one is taken")] += not values["method"]
        counts[phrase("No address")] += not values["address"]


def _existing(work: Work, numbers: Numbers, values: Values) -> int:
    """123 is the ledger's 00123 only if the name is the same too; otherwise it is a number of its own."""
    for number in numbers.candidates(values["number"]):
        found = numbers.id_of(number)
        if number == values["number"] or particulars(work.history(found))["name"] == search_key(values["name"]):
            return found
    return 0


def _fitted(work: Work, values: Values, plan: str) -> Fitted:
    index, digits = as_read(work, values["index"], plan), values["digits"]
    if index < 0:
        raise Refusal("negative_index", "An index cannot be below zero.", field="index")
    if digits is None:
        digits = min(9, max(_USUAL_DIGITS, len(str(int(index)))))
    expires = day_in(values["expires"], 31) if values["expires"] else None
    meter = Meter(values["meter"] or _NO_NUMBER, digits, values["capacity"] or None, expires)
    require_sound_meter(meter)
    if work.terms.plan(plan).meter_sizes and not meter.capacity:
        raise Refusal("no_capacity", "This plan needs each meter's capacity (m³/h).", field="capacity")
    return Fitted(meter, index)


def _needs_care(values: Values) -> bool:
    """Any words are kept as the flag's note, unless they only say no."""
    return bool(values["care"]) and not says_no(values["care"])


def _mail_to(values: Values) -> Addressee | None:
    name, postcode, address = values["mail_name"], values["mail_postcode"], values["mail_address"]
    if (name or postcode) and not address:
        raise Refusal("blank", "Enter the address that papers are sent to.", field="mail_address")
    return (
        Addressee(name or values["print_name"] or values["name"], postcode, address, values["business"])
        if address
        else None
    )


def _bank(values: Values) -> BankAccount | None:
    if not (values["bank"] or values["branch"].strip("0") or values["bank_number"]):
        return None
    holder = values["holder"] or values["kana"]
    try:
        return checked_account(
            BankAccount(values["bank"], values["branch"], values["bank_number"], holder, values["kind"] or "1")
        )
    except Refusal as refusal:
        field = refusal.facts.get("field", "holder")
        refusal.facts["field"] = "bank_number" if field == "number" else field
        raise
