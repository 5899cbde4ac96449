"""Fields that the forms about a contract share: someone already known, a bank account, an address, a visit's time."""

from collections.abc import Callable, Iterable
from datetime import date
from itertools import islice
from typing import Any, Generic, TypeVar

from PySide6.QtWidgets import QLabel

from desk.base.display import short_date
from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.formats.bank_accounts import YUCHO
from desk.formats.lookups import bank_name, branch_name
from desk.model.agreements import SLOTS, Slot, TapVisit
from desk.model.contract import Method
from desk.model.parties import Addressee, BankAccount, Customer
from desk.operations.contracts.one_call import Call
from desk.operations.contracts.visits import slot_use, visit_days
from desk.operations.core.work import Work
from desk.operations.office.finding import find_accounts
from desk.rules.calendar import DAY
from desk.ui.contracts.party_fields import CustomerFields, fill_address_from
from desk.ui.shell.feature import Shell
from desk.ui.widgets.basics import label, panel, row, show_text
from desk.ui.widgets.fields import Choice, Field, Flag, Line, code_field, date_field, digits_field, text_field

T = TypeVar("T")
_DAYS_OFFERED = 14


class Picker(Generic[T]):
    """Type a few characters, then choose among what the ledger already knows."""

    def __init__(
        self, key: str, title: str, find: Callable[[str], list[tuple[T, str]]], picked: Callable[[T | None], object]
    ) -> None:
        self.query = text_field(f"{key}_query", title, hint=tr("Type to search")).aside()
        self.choice = Choice[T | None](key, tr("Matches"), [(None, tr("(new)"))]).aside()
        self.query.on_change(lambda: self.choice.offer([(None, tr("(new)")), *find(self.query.value)]))
        self.choice.on_change(lambda: picked(self.choice.value))
        self.parts = (self.query, self.choice)


def customers_like(work: Work, query: str) -> list[tuple[Customer, str]]:
    accounts = work.accounts([found.listing.id for found in find_accounts(work, query)])
    return list(
        {a.customer.id: (a.customer, f"{a.customer.name} {a.premises.full_address}") for a in accounts}.values()
    )


class AnyCustomer(CustomerFields):
    """A new customer, or one whom the ledger knows."""

    def __init__(self, shell: Shell, customer: Customer | None = None) -> None:
        super().__init__(customer)
        known = Picker(
            "known_customer", tr("Known customer"), lambda query: shell.desk.read(customers_like, query), self._pick
        )
        self.parts = [*known.parts, *self.parts]

    def _pick(self, known: Customer | None) -> None:
        if known:
            self.set(known)
        else:
            self.id = 0


def enable_while(switch: Field[Any], wanted: Callable[[], bool], fields: Iterable[Field[Any]]) -> None:
    listed = list(fields)

    def follow() -> None:
        for field in listed:
            field.holder.setEnabled(wanted())

    switch.on_change(follow)
    follow()


class BankFields:
    """Open while `method` is a debit. Each code shows its name, to be checked against the passbook."""

    def __init__(self, method: Choice[Method], known: BankAccount | None = None) -> None:
        known = known or BankAccount("", "", "", "")
        self._method = method
        self.bank = code_field("bank", tr("Bank code"), known.bank)
        self.branch = code_field("branch", tr("Branch code"), known.branch)
        self.bank_name, self.branch_name = label(), label()
        for field, name in ((self.bank, self.bank_name), (self.branch, self.branch_name)):
            field.edit.setFixedWidth(field.edit.fontMetrics().horizontalAdvance("0" * 10))
            field.holder = panel(row(field.edit, name, None))
            field.on_change(self._show_names)
        kinds = [("1", tr("Ordinary account")), ("2", tr("Current account"))]
        self.kind = Choice("kind", tr("Type of bank account"), kinds, known.kind).aside()
        self.number = code_field("number", tr("Bank account number"), known.number)
        self.holder = text_field("holder", tr("Account holder (kana)"), known.holder)
        self.parts: list[Field[Any]] = [self.bank, self.branch, self.kind, self.number, self.holder]
        enable_while(method, lambda: method.value == "debit", self.parts)
        self._show_names()

    def _show_names(self) -> None:
        bank, branch = self.bank.value, self.branch.value
        _show_name(self.bank_name, bank_name(bank), len(bank) >= 4)
        if bank == YUCHO and len(branch) != 3:
            show_text(self.branch_name, tr("The passbook's five-digit 記号"), "muted")
        else:
            _show_name(self.branch_name, branch_name(bank, branch), len(branch) >= 3)

    @property
    def value(self) -> BankAccount | None:
        """None until something is entered."""
        account = BankAccount(self.bank.value, self.branch.value, self.number.value, self.holder.value, self.kind.value)
        entered = account.bank or account.branch or account.number
        return account if self._method.value == "debit" and entered else None


def _show_name(target: QLabel, name: str, complete: bool) -> None:
    show_text(target, name or (tr("Not in the directory") if complete else ""), "strong" if name else "error")


class AddresseeFields:
    """Where papers go. With the address left blank there is none."""

    def __init__(self, to: Addressee | None = None, name: str = "", business: bool = False) -> None:
        to = to or Addressee(name, business=business)
        self.postcode: Line[str] = digits_field("to_postcode", tr("Postcode"), 7, to.postcode)
        self.address = text_field("to_address", tr("Address"), to.address)
        self.name = text_field("to_name", tr("Addressed to"), to.name)
        self.business = Flag("to_business", tr("Addressed to a business (御中)"), to.business)
        self.parts: list[Field[Any]] = [self.postcode, self.address, self.name, self.business]
        fill_address_from(self.postcode, self.address)

    @property
    def value(self) -> Addressee | None:
        to = Addressee(self.name.value, self.postcode.value, self.address.value, self.business.value)
        return to if to.address or to.postcode else None


class SlotFields:
    """A day and a half of it, with how full each half is. The calendar shows each day's free visits."""

    def __init__(self, shell: Shell, title: str, day: date | None, slot: Slot | None = None, key: str = "on") -> None:
        self._shell = shell
        self.on = date_field(key, title, day, lambda day: shell.desk.read(_free_visits, day))
        self.slot: Choice[Slot] = Choice(f"{key}_slot", tr("Half of the day"), [(one, "") for one in SLOTS], slot)
        self.parts: list[Field[Any]] = [self.on, self.slot]
        self.on.on_change(self._show_use)
        self._show_use()

    def free_slots(self) -> QLabel:
        return label(tr("Free: {slots}", slots=self._shell.desk.read(soonest_slots) or "-"), "muted", wrap=True)

    def _show_use(self) -> None:
        for at, (slot, name) in enumerate(SLOTS.items()):
            try:
                booked, capacity = self._shell.desk.read(slot_use, self.on.value, slot)
                text = tr("{slot}: {booked} of {capacity} booked", slot=tr(name), booked=booked, capacity=capacity)
            except Refusal:
                text = tr(name)
            self.slot.box.setItemText(at, text)

    @property
    def value(self) -> tuple[date, Slot]:
        return self.on.value, self.slot.value


def _free_visits(work: Work, day: date) -> str:
    """Morning and afternoon."""
    use = visit_days(work, day, 1)[0].use if day >= work.today else ()
    if not any(capacity for _, capacity in use):
        return ""
    return "/".join(str(max(0, capacity - booked)) for booked, capacity in use)


def soonest_slots(work: Work, most: int = 4) -> str:
    """For the clerk to offer the caller."""
    free = (
        f"{short_date(day.day)[5:]} {tr(name)}"
        for ahead in range(_DAYS_OFFERED)
        for day in visit_days(work, work.today + ahead * DAY, 1)
        for name, (booked, capacity) in zip(SLOTS.values(), day.use, strict=True)
        if booked < capacity and ahead
    )
    return "、".join(islice(free, most))


class CallFields(SlotFields):
    """A visit's time, who asked for it, and who will be there."""

    def __init__(self, shell: Shell, title: str, known: TapVisit | None = None, *, caller: str = "") -> None:
        super().__init__(shell, title, known.on if known else None, known.slot if known else None)
        self.caller = text_field("caller", tr("Who rang"), known.caller if known else caller, tr("If not the holder"))
        self.present = text_field("present", tr("Who will be there"), known.present if known else "")
        self.note = text_field("note", tr("Note for the crew"), known.note if known else "")
        self.parts += [self.caller.aside(), self.present.aside(), self.note.aside()]

    @property
    def call(self) -> Call:
        return Call(*self.value, self.caller.value, self.present.value, self.note.value)
