"""Plays one customer's dated steps on a scratch ledger, through the operations that the window uses."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from typing import Any, Literal

import msgspec
from msgspec.structs import replace

from desk.base.months import month_of, shift_month
from desk.base.refusal import Refusal
from desk.model.billing import ZERO, Bill
from desk.model.company import Company
from desk.model.contract import Application, Contract, Contracted, HeldOption
from desk.model.document import Paper
from desk.model.parties import Customer, Meter, Premises
from desk.operations.arrears.stops import reconnect, stop_supply
from desk.operations.arrears.warnings import place_hold, release_hold, warn
from desk.operations.billing.issuing import issue_bills
from desk.operations.billing.prices import set_prices
from desk.operations.billing.quotes import PricedCase, require_believable, require_number
from desk.operations.contracts.applications import accept_application, open_tap, save_application
from desk.operations.contracts.closing import close_contract
from desk.operations.core.work import Work
from desk.operations.metering.readings import as_read, exchange_meter, record_missed_reading, record_reading
from desk.operations.money.payments import take_payment
from desk.operations.office.setting_up import create_ledger
from desk.operations.printing.pdfs import papers_of, pdf_of
from desk.rules.fuel import only_in
from desk.rules.reconnection import reconnection_price
from desk.rules.warnings import open_case
from desk.store.sqlite import IN_MEMORY
from desk.terms.schema import Terms

_COMPANY = Company(
    name="見本ガス株式会社",
    postcode="1000001",
    address="見本県見本市中央1丁目1番1号",
    phone="0120-000-000",
    emergency_phone="0120-000-119",
    invoice_number="T7123456789012",
    bank_account="見本銀行 本店 普通 0000000",
)
_NEEDED = {
    "open": ("index",),
    "read": ("index",),
    "close": ("index",),
    "swap": ("old_index", "new_index"),
    "pay": ("yen",),
    "stop": ("index",),
    "reconnect": ("yen", "index"),
}


class Step(msgspec.Struct, forbid_unknown_fields=True):
    on: date
    do: Literal["open", "read", "close", "miss", "swap", "pay", "warn", "hold", "release", "stop", "reconnect"]
    index: Decimal | None = None
    old_index: Decimal | None = None
    new_index: Decimal | None = None
    yen: int | None = None
    rollover: bool = False
    paid_on: date | None = None
    expect: object = None


class Story(PricedCase, kw_only=True):
    steps: list[Step]
    customer: str = "見本 太郎"


def play(
    terms: Terms, story: Story, save_paper: Callable[[str, bytes], None] | None = None, location: str = IN_MEMORY
) -> list[dict[str, Any]]:
    """The account after each step. `save_paper` gets the kind and the PDF of every paper issued."""
    _require_playable(story)
    with create_ledger(location, _COMPANY, _without_optional_rules(terms), "scratch", story.steps[0].on) as desk:
        account_id = desk.do(_begin, story)
        results = []
        for step in story.steps:
            # Time never runs backwards: an earlier date is something entered late.
            desk.day = max(desk.today, step.on)
            known = len(desk.read(papers_of, account_id))
            try:
                desk.do(_take, account_id, step)
                refused = None
            except Refusal as refusal:
                refused = refusal.code
            issued = desk.read(papers_of, account_id)[known:]
            results.append(desk.read(_result, account_id, refused, issued))
            if save_paper:
                for paper in issued:
                    kind = paper.document.kind if isinstance(paper, Paper) else "bill"
                    save_paper(kind, desk.read(pdf_of, account_id, paper))
        return results


def _require_playable(story: Story) -> None:
    if not story.steps:
        raise Refusal("bad_case", "A story needs at least one step.")
    for number, step in enumerate(story.steps, 1):
        require_believable(step.on, step.paid_on)
        for field in _NEEDED.get(step.do, ()):
            if getattr(step, field) is None:
                raise Refusal("bad_case", "Step {number} needs “{key}”.", number=number, key=field)
            require_number(Decimal(getattr(step, field)), field)


def _without_optional_rules(terms: Terms) -> Terms:
    """No campaign, long-use discount, early-end settlement or days for the post; any payment method is offered."""
    return replace(
        terms,
        plans={name: replace(plan, settlement_basic=ZERO, settlement_flow=ZERO) for name, plan in terms.plans.items()},
        campaigns=(),
        discounts=replace(terms.discounts, long_use=ZERO),
        stop=replace(terms.stop, postal_days=0),
        payment=replace(terms.payment, methods=("slip", "debit", "card", "invoice")),
    )


def _begin(work: Work, story: Story) -> int:
    plan = story.plan_in(work.terms)
    months = {shift_month(month_of(step.on), ahead) for step in story.steps for ahead in (0, 1)}
    for month in sorted(months):
        set_prices(work, only_in(work.terms.district_of(plan), story.prices(month)), confirmed=True)
    meter = Meter("M1", capacity=story.meters[0]) if story.meters else Meter("M1")
    if story.meters[1:]:
        raise Refusal("bad_case", "A story has one meter.")
    contract = Contract(
        plan,
        story.method,
        contract_max=story.contract_max,
        bundle=story.bundle,
        options=tuple(map(HeldOption, story.options)),
        quantities=tuple(Contracted(*stated) for stated in story.quantities.items()),
    )
    application = Application(
        Customer(0, story.customer),
        Premises(0, "見本県見本市本町2丁目3番4号", "1000002", supply_point="00000000000000001"),
        contract,
        (meter,),
    )
    account_id = save_application(work, application)
    accept_application(work, account_id, confirmed=True)
    return account_id


def _take(work: Work, account_id: int, step: Step) -> None:
    account = work.account(account_id)
    index, yen, meter = as_read(work, step.index or 0, account.contract.plan), step.yen or 0, account.meters[0].number
    if step.on < work.today and step.do in ("warn", "stop", "reconnect"):
        raise Refusal("backdated", "Warnings, stops and reconnections cannot be backdated.")
    match step.do:
        case "open":
            open_tap(work, account_id, {meter: index}, step.on)
        case "read":
            record_reading(work, account_id, index, step.on, rollover=step.rollover, confirmed=True)
            issue_bills(work, account_id)
        case "miss":
            record_missed_reading(work, account_id, step.on, confirmed=True)
            issue_bills(work, account_id)
        case "close":
            close_contract(work, account_id, index, step.on, rollover=step.rollover, confirmed=True)
        case "swap":
            new = replace(account.meters[0], number=f"M{int(meter[1:]) + 1}"), step.new_index or 0
            exchange_meter(
                work, account_id, (meter, step.old_index or 0), new, step.on, rollover=step.rollover, confirmed=True
            )
        case "pay":
            take_payment(work, account_id, yen, on=step.paid_on or step.on)
        case "warn":
            warn(work, account_id)
        case "hold":
            place_hold(work, account_id, "other")
        case "release" if account.arrears.holds:
            release_hold(work, account_id)
        case "stop":
            stop_supply(work, account_id, index, rollover=step.rollover, confirmed=True)
        case "reconnect":
            reconnect(work, account_id, index, yen)


def _result(work: Work, account_id: int, refused: str | None, issued: list[Bill | Paper]) -> dict[str, Any]:
    account = work.account(account_id)
    case = open_case(account.arrears, account.book, work.terms, work.today)
    bill = next((paper for paper in issued if isinstance(paper, Bill) and not paper.corrects), None)
    stopped = account.status == "stopped"
    return {
        "refused": refused,
        "status": account.status,
        "balance": account.book.balance,
        "bill": bill
        and {
            "from": bill.period.start,
            "to": bill.period.end,
            "usage": bill.period.usage,
            "charge": bill.pricing.charge,
            "total": bill.total,
            "early_until": bill.deadlines.early_until,
            "due": bill.deadlines.due,
        },
        "stop_on": case[-1].stop_on if case else None,
        "to_reconnect": reconnection_price(account, work.terms, work.today).needed if stopped else None,
    }
