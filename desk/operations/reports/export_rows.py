"""Accounts' histories as rows of the exported tables, in the order of their columns."""

from collections import Counter
from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal
from functools import cache, partial

from msgspec.structs import astuple

from desk.base.months import month_of
from desk.model.arrears import Reconnected, StopFoundWrong, Stopped
from desk.model.audit import Posted
from desk.model.billing import Bill
from desk.model.contacts import Contact
from desk.model.document import Paper
from desk.model.facts import Fact, encode
from desk.model.ids import document_number, split_id
from desk.model.money import Charge, DepositMoved, Payment, Reduction, Reversal
from desk.model.moving_in import known_start
from desk.model.names import charge_name
from desk.model.parties import masked_number
from desk.operations.books.accounting_months import Cuts
from desk.operations.books.entries import NOT_MONEY
from desk.operations.books.sections import place_name
from desk.operations.core.work import Work
from desk.rules.account import Account, standing_bills, standing_readings
from desk.rules.working import bill_working
from desk.store.engine import Row
from desk.store.figure_rows import bill_of, discounts_of, held_on, sale_of

_REMEMBERED = 20_000  # different bills
_MONEY = frozenset((Charge, Reduction, Payment, Reversal, DepositMoved))
_DEALINGS = frozenset((Stopped, Reconnected, StopFoundWrong, Paper, Contact))
_month = cache(month_of)


@cache
def _day(day: date | None) -> str | None:
    return day.isoformat() if day else None


def _number(amount: int | Decimal | None) -> float | None:
    return None if amount is None else float(amount)


class Rows:
    """Adds to a list for each table."""

    def __init__(self, work: Work, tables: Mapping[str, list[Row]], *, bank_numbers: bool) -> None:
        self._work, self._tables, self._bank_numbers = work, tables, bank_numbers
        self._booked, self._office = Cuts(work).month_for, cache(partial(place_name, work))
        self._priced: dict[str, tuple[Row, list[Row]]] = {}
        self._charge_names: dict[tuple[str, str, str], str] = {}

    def add_premises(self, keeper: Account, *, confidential: bool, hidden: bool) -> None:
        place = keeper.premises
        private = place.postcode, place.address, place.building, place.room, place.supply_point, place.note
        shown = [None] * len(private) if hidden else private
        self._tables["premises"].append((place.id, *shown, place.route, place.walk_order, int(confidential)))

    def add_account(self, account: Account, number: str, *, hidden: bool, keeps_meters: bool) -> None:
        history = self._work.log.history(account.id)
        facts = [posted.fact for posted in history]
        self._tables["accounts"].append(self._account_row(account, number, hidden))
        self._add_metering(account, number, facts, keeps_meters)
        self._add_bills(account, number, facts)
        self._add_money(number, history)
        self._add_dealings(number, facts, hidden)

    def _account_row(self, account: Account, number: str, hidden: bool) -> Row:
        work = self._work
        customer, contract, book = account.customer, account.contract, account.book
        terms, to, bank = (
            work.terms_of(work.edition_with(contract.plan, work.today).id),
            contract.mail_to,
            contract.bank,
        )
        return (
            *(number, customer.name, customer.kana),
            *((None, None) if hidden else (customer.phone, customer.email)),
            *(customer.id, account.premises.id, account.status, self._office(account.home), account.premises.route),
            *(terms.district_of(contract.plan), contract.plan, terms.plan_name(contract.plan)),
            " ".join(held_on(discounts_of(account), work.today)),
            *(account.use, contract.method, contract.delivery, contract.payer and contract.payer.name),
            *((to.name, to.postcode, to.address) if to and not hidden else [None] * 3),
            *(
                (bank.bank, bank.branch, bank.number if self._bank_numbers else masked_number(bank.number), bank.holder)
                if bank
                else [None] * 4
            ),
            *(_day(known_start(account.opened_on)), _day(account.closed_on), book.balance),
            *(sum(debt.owed for debt in book.all_debts if debt.due < work.today and not debt.unasked), account.deposit),
        )

    def _add_metering(self, account: Account, number: str, facts: list[Fact], keeps_meters: bool) -> None:
        readings, fitted_on = self._tables["readings"], dict[str, str | None]()
        for reading in standing_readings(facts):
            indexes: dict[str | None, float | None] = {dial.meter: float(dial.index) for dial in reading.dials}
            for new in reading.fitted:
                fitted_on.setdefault(new.meter.number, _day(reading.on))
                indexes.setdefault(new.meter.number, float(new.index))
            for meter, index in (indexes or {None: None}).items():
                readings.append((reading.id, number, _day(reading.on), reading.kind, meter, index))
        for one, put_in, removed in account.metering.every_meter():
            days = _day(put_in) or fitted_on.get(one.number), _day(removed), _day(one.expires)
            in_place = int(keeps_meters and not removed)
            self._tables["meters"].append((number, one.number, *days, one.digits, in_place, _number(one.capacity)))

    def _add_bills(self, account: Account, number: str, facts: list[Fact]) -> None:
        bills, bill_lines, unpaid = self._tables["bills"], self._tables["bill_lines"], Counter[int]()
        for debt in account.book.all_debts:
            unpaid[bill_of(debt)] += debt.owed
        for bill in standing_bills(facts).values():
            period, (figures, lines) = bill.period, self._figures_and_lines(bill)
            days = _day(bill.issued_on), _day(period.start), _day(period.end), _day(bill.deadlines.due)
            state = unpaid.get(bill.root, 0), int(period.estimated), int(bool(bill.corrects))
            bills.append((bill.id, number, _month(period.end), document_number(bill.id), *days, *figures, *state))
            key = (bill.id,)
            bill_lines += [key + line for line in lines]

    def _figures_and_lines(self, bill: Bill) -> tuple[Row, list[Row]]:
        """Most bills are priced just as many others are, and putting one into words is the slowest part of an export."""
        period, pricing = bill.period, bill.pricing
        extras = [(extra.kind, extra.label, extra.yen, bool(extra.charge)) for extra in bill.extras]
        months = _month(period.end), period.cycle_month
        key = encode((bill.edition, months, period.usage, bill.conditions, pricing, extras, bill.method, bill.tax))
        if key not in self._priced:
            if len(self._priced) >= _REMEMBERED:
                self._priced.clear()
            terms, sale = self._work.terms_of(bill.edition), sale_of(0, 0, bill)
            district = terms.district_of(sale.plan)
            figures = (
                *(sale.plan, district, bill.method),
                *map(_number, (period.usage, period.usage * terms.heat_in(district).standard, pricing.subsidy)),
                *(sale.charge, sale.charge + sale.by_method, bill.total, bill.tax),
            )
            amounts = enumerate((line for line in bill_working(terms, bill) if line.amount is not None), 1)
            lines: list[Row] = [(at, one.label, one.detail, one.clause, _number(one.amount)) for at, one in amounts]
            self._priced[key] = figures, lines
        return self._priced[key]

    def _charge_name(self, charge: Charge) -> str:
        if (key := (charge.kind, charge.label, charge.month)) not in self._charge_names:
            self._charge_names[key] = charge_name(charge)
        return self._charge_names[key]

    def _add_money(self, number: str, history: Sequence[Posted[Fact]]) -> None:
        tables, months = self._tables, dict[int, str | None]()
        payments: list[Row] = []
        reversals: dict[int, Row] = {}
        for posted in [posted for posted in history if type(posted.fact) in _MONEY]:
            fact, booked = posted.fact, self._booked(posted.operation, posted.posted)
            row: Row
            if isinstance(fact, Charge):
                months[fact.id] = month = fact.month or None
                due = _day(fact.deadlines.due if fact.deadlines else None)
                row = fact.id, number, _day(fact.on), fact.kind, "charge", self._charge_name(fact), fact.yen, fact.tax
                tables["charges"].append((*row, month, due, booked))
            elif isinstance(fact, Payment):
                row = fact.id, number, _day(fact.on), fact.yen, fact.channel, int(fact.channel not in NOT_MONEY)
                payments.append((*row, booked, self._office(split_id(posted.operation)[0]), fact.note))
            elif isinstance(fact, Reduction):
                row = fact.charge, number, _day(fact.on), fact.charge_kind, fact.cause, fact.reason, -fact.yen
                tables["charges"].append((*row, -fact.tax, months.get(fact.charge), None, booked))
            elif isinstance(fact, DepositMoved):
                tables["deposits"].append((number, _day(fact.on), fact.kind, fact.yen, booked))
            # Two offices may each reverse one payment; it comes back once.
            elif isinstance(fact, Reversal) and (fact.payment not in reversals or booked < reversals[fact.payment][1]):
                reversals[fact.payment] = _day(fact.on), booked, fact.reason
        tables["payments"].extend(row for row in payments if row[0] not in reversals)
        tables["reversed_payments"].extend(row + reversals[row[0]] for row in payments if row[0] in reversals)

    def _add_dealings(self, number: str, facts: list[Fact], hidden: bool) -> None:
        facts, tables = [fact for fact in facts if type(fact) in _DEALINGS], self._tables
        reconnected = {fact.stop: fact.on for fact in facts if isinstance(fact, Reconnected)}
        wrong = {fact.stop for fact in facts if isinstance(fact, StopFoundWrong)}
        for fact in facts:
            if isinstance(fact, Stopped):
                ended, in_error = _day(reconnected.get(fact.id)), fact.in_error or fact.id in wrong
                tables["stops"].append((number, _day(fact.on), fact.ground, ended, int(in_error)))
            elif isinstance(fact, Paper):
                letter = fact.document
                text = None if hidden else "\n".join(filter(None, map(_words, map(astuple, letter.blocks))))
                row = fact.id, number, _day(letter.issued_on), letter.kind, letter.title, letter.to and letter.to.name
                tables["letters"].append((*row, text))
        for call in {fact.id: fact for fact in facts if isinstance(fact, Contact)}.values():
            tables["contacts"].append((number, _day(call.on), call.way, call.clerk, None if hidden else call.text))


def _words(part: object) -> str:
    """A block's texts: a line for each row, with its cells apart."""
    if not isinstance(part, Sequence) or isinstance(part, str):
        return part if isinstance(part, str) else ""
    between = "\n" if any(isinstance(one, tuple) for one in part) else "　"
    return between.join(filter(None, map(_words, part)))
