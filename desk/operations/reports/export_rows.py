"""One account's history as rows of the exported tables, in the order of their columns."""

from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal

from msgspec.structs import astuple

from desk.model.arrears import Reconnected, StopFoundWrong, Stopped
from desk.model.audit import Posted
from desk.model.contacts import Contact
from desk.model.document import Paper
from desk.model.facts import Fact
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


def _day(day: date | None) -> str | None:
    return day.isoformat() if day else None


def _number(amount: int | Decimal | None) -> float | None:
    return None if amount is None else float(amount)


def premises_row(keeper: Account, confidential: bool, hidden: bool) -> Row:
    place = keeper.premises
    private = place.postcode, place.address, place.building, place.room, place.supply_point, place.note
    return place.id, *([None] * len(private) if hidden else private), place.route, place.walk_order, int(confidential)


class AccountRows:
    def __init__(self, work: Work, cuts: Cuts, account: Account, number: str, *, hidden: bool) -> None:
        self._work, self._cuts, self._account, self._number, self._hidden = work, cuts, account, number, hidden
        self._history = work.log.history(account.id)
        self._facts = [posted.fact for posted in self._history]

    def tables(self, *, keeps_meters: bool, bank_numbers: bool) -> Iterator[tuple[str, Row]]:
        yield "accounts", self._account_row(bank_numbers)
        yield from self._metering(keeps_meters)
        yield from self._bills()
        yield from self._money()
        yield from self._dealings()

    def _account_row(self, bank_numbers: bool) -> Row:
        work, account, hidden = self._work, self._account, self._hidden
        customer, contract, book = account.customer, account.contract, account.book
        terms, to, bank = (
            work.terms_of(work.edition_with(contract.plan, work.today).id),
            contract.mail_to,
            contract.bank,
        )
        return (
            *(self._number, customer.name, customer.kana),
            *((None, None) if hidden else (customer.phone, customer.email)),
            *(customer.id, account.premises.id, account.status, place_name(work, account.home), account.premises.route),
            *(terms.district_of(contract.plan), contract.plan, terms.plan_name(contract.plan)),
            " ".join(held_on(discounts_of(account), work.today)),
            *(account.use, contract.method, contract.delivery, contract.payer and contract.payer.name),
            *((to.name, to.postcode, to.address) if to and not hidden else [None] * 3),
            *(
                (bank.bank, bank.branch, bank.number if bank_numbers else masked_number(bank.number), bank.holder)
                if bank
                else [None] * 4
            ),
            *(_day(known_start(account.opened_on)), _day(account.closed_on), book.balance),
            *(sum(debt.owed for debt in book.all_debts if debt.due < work.today and not debt.unasked), account.deposit),
        )

    def _metering(self, keeps_meters: bool) -> Iterator[tuple[str, Row]]:
        metering, fitted_on = self._account.metering, dict[str, str]()
        for reading in standing_readings(self._facts):
            indexes: dict[str | None, float | None] = {dial.meter: float(dial.index) for dial in reading.dials}
            for new in reading.fitted:
                fitted_on.setdefault(new.meter.number, reading.on.isoformat())
                indexes.setdefault(new.meter.number, float(new.index))
            for meter, index in (indexes or {None: None}).items():
                yield "readings", (reading.id, self._number, reading.on.isoformat(), reading.kind, meter, index)
        had = [*((gone.meter, gone.on) for gone in metering.taken_out), *((one.meter, None) for one in metering.meters)]
        for one, removed in had:
            days = fitted_on.get(one.number), _day(removed), _day(one.expires)
            in_place = int(keeps_meters and not removed)
            yield "meters", (self._number, one.number, *days, one.digits, in_place, _number(one.capacity))

    def _bills(self) -> Iterator[tuple[str, Row]]:
        unpaid = Counter[int]()
        for debt in self._account.book.all_debts:
            unpaid[bill_of(debt)] += debt.owed
        for bill in standing_bills(self._facts).values():
            terms, period, sale = self._work.terms_of(bill.edition), bill.period, sale_of(0, 0, bill)
            district = terms.district_of(sale.plan)
            row = (
                *(bill.id, self._number, period.month, document_number(bill.id)),
                *map(_day, (bill.issued_on, period.start, period.end, bill.deadlines.due)),
                *(sale.plan, district, bill.method),
                *map(_number, (period.usage, period.usage * terms.heat_in(district).standard, bill.pricing.subsidy)),
                *(sale.charge, sale.charge + sale.by_method, bill.total, bill.tax, unpaid[bill.root]),
                *(sale.estimated, int(bool(bill.corrects))),
            )
            yield "bills", row
            amounts = (line for line in bill_working(terms, bill) if line.amount is not None)
            for at, line in enumerate(amounts, 1):
                yield "bill_lines", (bill.id, at, line.label, line.detail, line.clause, _number(line.amount))

    def _booked(self, posted: Posted[Fact]) -> str:
        return self._cuts.month_for(posted.operation, posted.posted)

    def _money(self) -> Iterator[tuple[str, Row]]:
        number, months = self._number, {fact.id: fact.month for fact in self._facts if isinstance(fact, Charge)}
        reversals: dict[int, Row] = {}
        for posted in sorted((one for one in self._history if isinstance(one.fact, Reversal)), key=self._booked):
            if isinstance(back := posted.fact, Reversal):
                reversals.setdefault(back.payment, (_day(back.on), self._booked(posted), back.reason))
        for posted in self._history:
            row: Row
            match fact := posted.fact:
                case Charge():
                    row = fact.id, number, _day(fact.on), fact.kind, "charge", charge_name(fact), fact.yen, fact.tax
                    due = _day(fact.deadlines.due if fact.deadlines else None)
                    yield "charges", (*row, fact.month or None, due, self._booked(posted))
                case Reduction():
                    row = fact.charge, number, _day(fact.on), fact.charge_kind, fact.cause, fact.reason, -fact.yen
                    yield "charges", (*row, -fact.tax, months.get(fact.charge) or None, None, self._booked(posted))
                case Payment():
                    row = fact.id, number, _day(fact.on), fact.yen, fact.channel, int(fact.channel not in NOT_MONEY)
                    row += self._booked(posted), place_name(self._work, split_id(posted.operation)[0]), fact.note
                    yield ("reversed_payments", row + reversals[fact.id]) if fact.id in reversals else ("payments", row)
                case DepositMoved():
                    yield "deposits", (number, _day(fact.on), fact.kind, fact.yen, self._booked(posted))

    def _dealings(self) -> Iterator[tuple[str, Row]]:
        facts, number, hidden = self._facts, self._number, self._hidden
        reconnected = {fact.stop: fact.on for fact in facts if isinstance(fact, Reconnected)}
        wrong = {fact.stop for fact in facts if isinstance(fact, StopFoundWrong)}
        for fact in facts:
            if isinstance(fact, Stopped):
                ended, in_error = _day(reconnected.get(fact.id)), fact.in_error or fact.id in wrong
                yield "stops", (number, _day(fact.on), fact.ground, ended, int(in_error))
            elif isinstance(fact, Paper):
                letter = fact.document
                text = None if hidden else "\n".join(filter(None, map(_words, map(astuple, letter.blocks))))
                row = fact.id, number, _day(letter.issued_on), letter.kind, letter.title, letter.to and letter.to.name
                yield "letters", (*row, text)
        for contact in {fact.id: fact for fact in facts if isinstance(fact, Contact)}.values():
            yield "contacts", (number, _day(contact.on), contact.way, contact.clerk, None if hidden else contact.text)


def _words(part: object) -> str:
    """A block's texts: a line for each row, with its cells apart."""
    if not isinstance(part, Sequence) or isinstance(part, str):
        return part if isinstance(part, str) else ""
    between = "\n" if any(isinstance(one, tuple) for one in part) else "　"
    return between.join(filter(None, map(_words, part)))
