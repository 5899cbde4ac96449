"""Registering, deciding and opening an application."""

from collections.abc import Callable
from typing import Generic, TypeVar

from msgspec.structs import replace

from desk.model.contract import LIVE, PENDING, Application
from desk.model.display import long_date, yen
from desk.model.language import phrase, tr
from desk.model.parties import Customer, Meter, Premises
from desk.operations.applications import (
    accept_application,
    at_premises,
    known_premises,
    open_tap,
    other_arrears,
    refuse_application,
    save_application,
    withdraw_application,
)
from desk.operations.finding import find_accounts
from desk.operations.work import Work
from desk.rules.account import Account
from desk.ui.feature import Action, Command, Feature, Remark, Shell, TaskKind, in_status, on_account
from desk.ui.form import Form
from desk.ui.index_fields import IndexFields
from desk.ui.party_fields import ContractFields, CustomerFields, MeterFields, PremisesFields
from desk.ui.widgets.entry import NEXT_COLUMN
from desk.ui.widgets.fields import Choice, Confirmation, Flag, date_field, reason_field, text_field

T = TypeVar("T")
Place = tuple[Premises, tuple[Meter, ...]]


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


def places_like(work: Work, query: str) -> list[tuple[Place, str]]:
    known = known_premises(work, query)
    rooms: list[tuple[Place, str]] = [((a.premises, a.meters), a.premises.full_address) for a in known]
    buildings = {
        replace(a.premises, id=0, room="", supply_point="", walk_order=0) for a in known if a.premises.building
    }
    return rooms + [((place, ()), tr("{building}, another room", building=place.full_address)) for place in buildings]


def edit_application(shell: Shell, account: Account | None = None) -> None:
    terms, today = shell.desk.read(lambda work: (work.terms, work.today))
    customer, premises = (
        CustomerFields(account.customer if account else None),
        PremisesFields(account.premises if account else None),
    )
    more_meters = list(account.meters[1:]) if account else []
    meter, contract = (
        MeterFields(account.meters[0] if account and account.meters else None),
        ContractFields(terms, account.contract if account else None),
    )
    wanted = date_field("wanted_on", tr("Wanted opening day"), account.wanted_on if account else today)
    draft = Flag("draft", tr("Save as a draft, to finish later"))

    def pick_customer(known: Customer | None) -> None:
        if known:
            customer.set(known)
        else:
            customer.id = 0

    def pick_place(known: Place | None) -> None:
        if known:
            premises.set(known[0])
            meter.set(known[1][0] if known[1] else Meter(""))
        more_meters[:] = known[1][1:] if known else ()

    def run(work: Work) -> int:
        meters = (meter.value, *more_meters) if meter.number.value else ()
        application = Application(customer.value, premises.value, contract.value, meters, wanted.optional)
        return save_application(work, application, account.id if account else 0, draft=draft.value)

    known_customer = Picker(
        "known_customer", tr("Known customer"), lambda query: shell.desk.read(customers_like, query), pick_customer
    )
    known_place = Picker(
        "known_place", tr("Known building"), lambda query: shell.desk.read(places_like, query), pick_place
    )
    Form(
        shell,
        tr("Application"),
        [
            *(tr("Customer"), *known_customer.parts, *customer.parts, NEXT_COLUMN),
            *(tr("Premises"), *known_place.parts, *premises.parts, NEXT_COLUMN),
            *(tr("Meter"), *meter.parts, tr("Contract"), *contract.parts, wanted, draft),
        ],
        run,
        account=account,
        effect=lambda work, saved: "\n".join(text for text, _ in application_remarks(work, work.account(saved))),
        done=shell.open_account,
        width=1280,
    )


def application_remarks(work: Work, account: Account) -> list[Remark]:
    if account.status not in PENDING:
        return []
    remarks = [
        (
            tr("{amount} is overdue on contract {number} of this customer.", amount=yen(owed), number=other.number),
            "danger",
        )
        for other, owed in other_arrears(work, account.customer, account.id)
    ]
    remarks += [
        (
            tr(
                "{name} is still at these premises. The tap opens once that contract is closed.",
                name=other.customer.name,
            ),
            "caution",
        )
        for other in at_premises(work, account)
        if other.status in LIVE
    ]
    plan = work.terms.plans.get(account.contract.plan)
    if plan and plan.requires:
        remarks.append((tr("Check that the customer has: {things}", things="、".join(plan.requires)), "info"))
    return remarks


def accept(shell: Shell, account: Account) -> None:
    confirmed = Confirmation()
    Form(
        shell,
        tr("Accept the application"),
        [confirmed],
        lambda work: accept_application(work, account.id, confirmed=confirmed.value),
        account=account,
        effect=lambda work, _: tr(
            "The opening goes on the list for {day}.", day=long_date(account.wanted_on or work.today)
        ),
        verb=tr("Accept the application"),
    )


def refuse(shell: Shell, account: Account) -> None:
    reason = reason_field()
    Form(
        shell,
        tr("Refuse the application"),
        [reason],
        lambda work: refuse_application(work, account.id, reason.value),
        account=account,
    )


def withdraw(shell: Shell, account: Account) -> None:
    reason = reason_field()
    Form(
        shell,
        tr("Withdraw the application"),
        [reason],
        lambda work: withdraw_application(work, account.id, reason.value),
        account=account,
    )


def open_the_tap(shell: Shell, account: Account) -> None:
    meters, on = IndexFields(account), date_field("on", tr("Opening day"), shell.desk.today).aside()
    switched = Flag("switched", tr("Switching from another retailer: use counts from the next day"))
    rebuilt = Flag("rebuilt", tr("Back after rebuilding: earlier unbroken use carries on"))
    Form(
        shell,
        tr("Open the tap"),
        [
            *meters.parts,
            on,
            switched,
            *([rebuilt] if shell.desk.read(lambda work: work.terms.discounts.long_use) else []),
        ],
        lambda work: open_tap(
            work, account.id, meters.indexes(work), on.value, switched=switched.value, rebuilt=rebuilt.value
        ),
        account=account,
        effect=lambda work, _: "\n".join(
            tr("Take {amount} before opening: the last use here was short.", amount=yen(debt.owed))
            for debt in work.account(account.id).book.debts
            if debt.charge.kind == "reopening_fee"
        ),
        verb=tr("Open the tap"),
    )


FEATURE = Feature(
    commands=[Command("apply", phrase("New application"), edit_application, "office", 0, "Ctrl+N", button=True)],
    actions=[
        Action(
            "edit_application",
            phrase("Edit the application"),
            edit_application,
            "contract",
            in_status("draft", "applied"),
            1,
            "F5",
        ),
        Action("accept", phrase("Accept the application"), accept, "contract", in_status("applied"), 2),
        Action("refuse", phrase("Refuse the application"), refuse, "contract", in_status("applied"), 3, "F6"),
        Action("open", phrase("Open the tap"), open_the_tap, "contract", in_status("accepted"), 4),
        Action("withdraw", phrase("Withdraw the application"), withdraw, "contract", in_status(*PENDING), 5),
    ],
    tasks=[
        TaskKind("opening", phrase("Opening due"), 20, phrase("Open the tap"), on_account(open_the_tap)),
        TaskKind("applied", phrase("Application to decide"), 22, phrase("Accept the application"), on_account(accept)),
        TaskKind(
            "draft", phrase("Unfinished application"), 60, phrase("Edit the application"), on_account(edit_application)
        ),
    ],
    remarks=application_remarks,
)
