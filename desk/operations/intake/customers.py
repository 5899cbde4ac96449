"""Customers of an earlier system, each with the last reading that it billed."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from msgspec.structs import replace

from desk.base.language import phrase
from desk.base.months import day_in, month_of
from desk.base.refusal import Refusal
from desk.formats.bank_accounts import checked_account
from desk.formats.columns import says_no
from desk.formats.tables import Row
from desk.model.arrears import CareFlagSet, HoldPlaced, Stopped
from desk.model.contract import LIVE, Application, Applied, Contract, StatusSet
from desk.model.facts import Fact
from desk.model.metering import Fitted, PastUsage, Reading
from desk.model.money import DepositMoved
from desk.model.moving_in import LONG_STANDING, MovedIn
from desk.model.parties import Addressee, BankAccount, Customer, Meter, Premises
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
from desk.operations.intake.route_days import RouteNames
from desk.operations.intake.usage import require_usage
from desk.operations.metering.readings import as_read
from desk.operations.metering.routes import require_walk_order
from desk.papers.fonts import unprintable
from desk.rules.eligibility import require_sound_contract
from desk.rules.metering import require_meter_digits
from desk.rules.search_keys import place_key, search_key
from desk.store.intake import known_places

Values = dict[str, Any]
_OF_A_METER = ("meter", "index", "digits", "capacity", "expires")
_ON_PAPER = ("address", "building", "room", "mail_name", "mail_address")
_USUAL_DIGITS = 4
_NO_NUMBER = "-"
_CARRIED = "旧システムから移行"
_STATUSES = {"active": phrase("Supplied"), "stopped": phrase("Supply stopped"), "closed": phrase("Contract closed")}


class Customers(Importer):
    key = "customers"
    title = phrase("Customers and meters")
    about = phrase("One row for each meter, with the last reading that the old system billed. Bring these in first.")
    total_name = phrase("Sum of the indexes")
    total_of = "index"
    columns = COLUMNS

    def groups(self, work: Work) -> list[Group]:
        self._terms = terms = work.terms
        self._routes = RouteNames(work)
        self._plans = {search_key(terms.plan_name(plan)): plan for plan in terms.plans}
        self._plans |= {search_key(plan): plan for plan in terms.plans} | {plan: plan for plan in terms.plans}
        self._premises: dict[str, tuple[int, bool]] = {}  # by supply point and place: its id, and whether in use
        for place, supply_point, premises, status in known_places(work.queries.engine):
            self._note_premises((supply_point, place), premises, status in LIVE)

        numbers, by_number = Numbers(work), defaultdict(list)
        for row in self.table.rows:
            by_number[row.values["number"]].append(row)
        return [(_existing(work, numbers, rows[0].values), rows) for rows in by_number.values()]

    def take(self, work: Work, account_id: int, rows: list[Row]) -> None:
        values, problems = rows[0].values, len(self.table.problems)
        fitted = self._meters(work, rows)
        application = self._application(work, values)
        if len(self.table.problems) > problems:
            return
        if account_id:
            self._require_same(work, account_id, values, self._facts(work, values, application, fitted, rows))
            self.counts[KNOWN] += 1
            return
        application = replace(application, premises=self._identified(work, application.premises, values))
        account_id = work.new_id()
        work.add(account_id, *self._facts(work, values, application, fitted, rows))
        if values["opened_on"] and values["status"] != "closed":
            begin_term(work, work.account(account_id), values["opened_on"])
        self._count(values, application, fitted)
        self._note_unprintable(rows[0])

    def _note_unprintable(self, row: Row) -> None:
        name = "print_name" if row.values["print_name"] else "name"
        found = {key: missing for key in (name, *_ON_PAPER) if (missing := unprintable(row.values[key]))}
        self.counts[phrase("With a character that cannot be printed")] += bool(found)
        for key, missing in found.items():
            cause = Refusal(
                "unprintable", "“{text}” cannot be printed as it is. Give a spelling for paper.", text=missing
            )
            self.outcome.remarks.append(self.table.problem(row.number, key, cause))

    def _meters(self, work: Work, rows: list[Row]) -> tuple[Fitted, ...]:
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
                    fitted.append(_fitted(work, row.values))
                self.counts[REPEATED] += first is not row
        return tuple(fitted)

    def _application(self, work: Work, values: Values) -> Application:
        day_until_today(work, values["on"])
        for key in ("opened_on", "use_since"):
            if values[key] and values[key] > values["on"]:
                raise Refusal("after_reading", "This is after the last reading.", field=key)
        require_usage(values["usage"] or 0, "usage")
        require_walk_order(values["walk_order"] or 0)
        if not 0 <= (values["deposit"] or 0) <= MOST_YEN:
            raise Refusal("bad_amount", "The amount must be from 1 to 99,999,999 yen.", field="deposit")
        customer = Customer(
            work.new_id(), values["name"], values["kana"], values["phone"], values["business"], values["print_name"]
        )
        methods = self._terms.payment.methods
        contract = Contract(
            plan=self._plan(values["plan"]),
            method=values["method"] or ("slip" if "slip" in methods else methods[-1]),
            delivery=values["delivery"] or ("post" if values["mail_address"] else "hand"),
            contract_max=values["contract_max"] or 0,
            bundle=values["bundle"],
            # Where the start is unknown, so is whether the use was unbroken: it counts from now.
            use_since=values["use_since"] or (None if values["opened_on"] else values["on"]),
            mail_to=_mail_to(values),
            bank=_bank(values),
        )
        require_sound_contract(self._terms, contract, customer)
        place = {key: values[key] for key in ("address", "postcode", "building", "room", "supply_point")}
        premises = Premises(
            0, **place, route=self._routes.spelling(values["route"]), walk_order=values["walk_order"] or 0
        )
        return Application(customer, premises, contract)

    def _plan(self, text: str) -> str:
        plans = self._terms.plans
        if not text and len(plans) == 1:
            return next(iter(plans))
        if plan := self._plans.get(text) or self._plans.get(search_key(text)):
            return plan
        offered = "、".join(f"{plan} ({self._terms.plan_name(plan)})" for plan in plans)
        if not text:
            raise Refusal("blank", "Give a plan (料金プラン), one of: {choices}.", choices=offered, field="plan")
        raise Refusal("unknown_plan", "“{text}” is not one of: {choices}.", text=text, choices=offered, field="plan")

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
            StatusSet("active", values["opened_on"] or LONG_STANDING, _CARRIED),
            MovedIn(assumed),
        ]
        if values["status"] == "stopped":
            facts.append(Stopped(work.new_id(), on, note=_CARRIED))
        elif values["status"] == "closed":
            facts.append(StatusSet("closed", on, _CARRIED))
        if values["usage"] is not None:
            facts.append(PastUsage(((month_of(on), values["usage"]),)))
        if values["deposit"]:
            facts.append(DepositMoved(work.new_id(), work.today, values["deposit"], "carried", "carried"))
        if values["hold"] not in ("", "no"):
            facts.append(HoldPlaced(work.new_id(), work.today, values["hold"], _CARRIED, work.today))
        if _needs_care(values):
            facts.append(CareFlagSet(work.today, "other", values["care"]))
        return facts

    def _require_same(self, work: Work, account_id: int, values: Values, facts: list[Fact]) -> None:
        """Compares with the account as it was brought in, so that later changes do not make an old file wrong."""
        if not work.record(MovedIn, "", account_id):
            raise Refusal(
                "number_taken", "Customer number {number} is already in use.", number=values["number"], field="number"
            )
        stored = _particulars(work.history(account_id))
        for key, value in _particulars(facts).items():
            if values[key] not in ("", None) and values[key] is not False and stored.get(key) != value:
                raise differs_from_ledger(key)

    def _count(self, values: Values, application: Application, fitted: tuple[Fitted, ...]) -> None:
        counts, contract = self.counts, application.contract
        counts[ADDED] += 1
        counts[_STATUSES[values["status"] or "active"]] += 1
        counts[phrase("Meters brought in")] += len(fitted)
        counts[phrase("Bank accounts brought in")] += bool(contract.bank)
        counts[phrase("Deposits brought in (yen)")] += values["deposit"] or 0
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
        if number == values["number"] or _particulars(work.history(found))["name"] == search_key(values["name"]):
            return found
    return 0


def _fitted(work: Work, values: Values) -> Fitted:
    index, digits = as_read(work, values["index"]), values["digits"]
    if index < 0:
        raise Refusal("negative_index", "An index cannot be below zero.", field="index")
    if digits is None:
        digits = min(9, max(_USUAL_DIGITS, len(str(int(index)))))
    require_meter_digits(digits)
    expires = day_in(values["expires"], 31) if values["expires"] else None
    return Fitted(Meter(values["meter"] or _NO_NUMBER, digits, values["capacity"] or None, expires), index)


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
    if not (values["bank"] or values["branch"] or values["bank_number"]):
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


def _particulars(facts: list[Fact]) -> Values:
    """By column, what the first facts of an account say, in a form that does not depend on how it was written."""
    found: Values = {"status": "active"}
    for fact in reversed(facts):
        match fact:
            case Applied(application=Application(customer=customer, premises=premises, contract=contract)):
                texts = {key: getattr(customer, key) for key in ("name", "kana", "phone", "print_name")}
                texts |= {key: getattr(premises, key) for key in ("address", "postcode", "building", "room", "route")}
                found |= {
                    key: search_key(text).lstrip("0") if key == "route" else search_key(text)
                    for key, text in texts.items()
                }
                found |= {
                    key: getattr(contract, key)
                    for key in ("plan", "method", "delivery", "contract_max", "bundle", "use_since")
                }
                found |= {"supply_point": premises.supply_point, "walk_order": premises.walk_order}
                found |= {"bank_number": contract.bank, "mail_address": contract.mail_to, "business": customer.business}
            case Reading(kind="carried"):
                meters = sorted((new.meter.number.lstrip("0"), new.index) for new in fact.fitted)
                found |= {"on": fact.on, "meter": [m for m, _ in meters], "index": sorted(i for _, i in meters)}
            case StatusSet(status="active"):
                found["opened_on"] = fact.on
            case StatusSet(reason=reason) | Stopped(note=reason) if reason == _CARRIED:
                found["status"] = type(fact)
            case PastUsage():
                found["usage"] = fact.months
            case DepositMoved(kind="carried"):
                found["deposit"] = fact.yen
            case CareFlagSet():
                found["care"] = True
            case HoldPlaced():
                found["hold"] = fact.reason
    return found
