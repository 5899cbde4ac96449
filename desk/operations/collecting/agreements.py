"""What the company has agreed with its banks, card processor and store agent."""

import re
from datetime import date

from msgspec.structs import replace

from desk.base.parsing import narrow, parse_digits
from desk.base.refusal import Refusal
from desk.formats.bank_accounts import checked_account
from desk.model.billing import Bill
from desk.model.collection import CardAgreement, CardMember, DebitAgreement, DebitSchedule, Printed, StoreAgreement
from desk.model.ids import COMPANY
from desk.operations.core.operation import manager_operation, operation
from desk.operations.core.work import Work
from desk.rules.calendar import DAY


def debit_agreements(work: Work) -> list[DebitAgreement]:
    return [agreement for agreement in work.records(DebitAgreement).values() if not agreement.ended]


def agreement_for(work: Work, bank: str) -> DebitAgreement | None:
    """The one through which an account at that bank is debited."""
    serving = (each for each in debit_agreements(work) if not each.banks or bank.zfill(4) in each.banks)
    return max(serving, key=lambda each: bool(each.banks), default=None)


@manager_operation
def set_debit_agreement(work: Work, agreement: DebitAgreement, *, replacing: bool = False) -> DebitAgreement:
    """Each bank gives out its own codes, so the same code at another bank is another agreement, unless `replacing`."""
    agreement = replace(
        agreement,
        consignor_code=_digits(agreement.consignor_code, 10, "consignor_code"),
        account=checked_account(agreement.account),
        banks=tuple(_digits(bank, 4, "banks") for bank in agreement.banks),
    )
    if not replacing:
        agreement = replace(agreement, suffix=_suffix(work, agreement))
    for other in debit_agreements(work):
        overlap = set(other.banks) & set(agreement.banks) or not (other.banks or agreement.banks)
        if overlap and other.key != agreement.key and not agreement.ended:
            raise Refusal(
                "banks_overlap",
                "The agreement {code} already serves these banks. Name other banks, or end that agreement first.",
                code=other.key,
                field="banks",
            )
    work.add(COMPANY, agreement)
    return agreement


def same_agreement(work: Work, consignor_code: str, bank: str) -> DebitAgreement | None:
    alike = (one for one in work.records(DebitAgreement).values() if one.consignor_code == consignor_code)
    return next((one for one in alike if one.account.bank == bank.zfill(4)), None)


def _suffix(work: Work, agreement: DebitAgreement) -> str:
    if known := same_agreement(work, agreement.consignor_code, agreement.account.bank):
        return known.suffix
    return agreement.account.bank if work.record(DebitAgreement, agreement.consignor_code) else ""


@manager_operation
def set_debit_schedule(work: Work, day_of_month: int, notice_days: int = 10) -> DebitSchedule:
    _require_within(day_of_month, 0, 31, "day_of_month")
    _require_within(notice_days, 0, 60, "notice_days")
    schedule = DebitSchedule(_first_day(work, DebitSchedule), day_of_month, notice_days)
    work.add(COMPANY, schedule)
    return schedule


@manager_operation
def set_store_agreement(
    work: Work, issuer: str, client_code: str = "", ceiling: int = 300_000, days_after_due: int = 60
) -> StoreAgreement:
    """A blank issuer ends it: later bills have no slip."""
    _require_within(ceiling, 1, 999_999, "ceiling")
    _require_within(days_after_due, 0, 365, "days_after_due")
    agreement = StoreAgreement(
        _first_day(work, StoreAgreement),
        issuer and _digits(issuer, 6, "issuer"),
        client_code and _digits(client_code, 5, "client_code"),
        ceiling,
        days_after_due,
    )
    work.add(COMPANY, agreement)
    return agreement


@manager_operation
def set_card_agreement(work: Work, agreement: CardAgreement) -> None:
    work.add(COMPANY, agreement)


@operation
def set_card_member(work: Work, account_id: int, member_id: str) -> None:
    from stdnum import luhn  # slow to load

    member_id = narrow(member_id)
    digits = re.sub(r"[\s-]", "", member_id)
    if re.fullmatch("[2-6][0-9]{13,15}", digits) and luhn.is_valid(digits):
        raise Refusal(
            "card_number",
            "This looks like a card number, which must not be kept here. Enter the processor's member id.",
            field="member_id",
        )
    work.add(account_id, CardMember(member_id))


def _first_day(work: Work, kind: type[Printed]) -> date:
    """Today, unless that would change a bill that has already been issued under an earlier setting."""
    billed = work.records(kind) and any(work.log.posted_between(Bill, work.today, work.today))
    return work.today + DAY if billed else work.today


def _digits(text: str, length: int, field: str) -> str:
    try:
        return parse_digits(text, length)
    except Refusal as refusal:
        refusal.facts["field"] = field
        raise


def _require_within(number: int, least: int, most: int, field: str) -> None:
    if not least <= number <= most:
        raise Refusal("out_of_range", "Enter a number from {least:,} to {most:,}.", least=least, most=most, field=field)
