"""Gives a bill the values that its paper prints."""

from collections.abc import Iterator

from desk.base.display import long_date, percent
from desk.base.language import in_japanese
from desk.model.billing import Bill
from desk.model.document import BillSheet
from desk.model.ids import document_number
from desk.model.names import days_of
from desk.model.parties import Addressee
from desk.model.volumes import Volume, plain
from desk.operations.core.work import Work
from desk.operations.printing.payment_details import debit_day, first_issue, slip_digits
from desk.rules.bill_notes import bill_notes
from desk.rules.late import late_surcharge
from desk.rules.working import bill_working, tax_lines
from desk.terms.schema import Terms
from desk.terms.words import early_price_name


@in_japanese()
def bill_sheet(work: Work, customer_number: str, bill: Bill) -> BillSheet:
    """From the bill and the settings of its day alone, so that it is the same paper whenever it is drawn."""
    terms, period, heading = work.terms_of(bill.edition), bill.period, bill.heading
    surcharged, first = terms.late.scheme == "surcharge" and not bill.corrects, bill.layout == 1
    return BillSheet(
        number=document_number(bill.id),
        issued_on=bill.issued_on,
        to=heading.mail_to or Addressee(heading.holder, heading.postcode, heading.place, heading.business),
        customer_number=customer_number,
        holder=heading.holder,
        place=heading.place,
        supply_point=heading.supply_point,
        plan=terms.plan_name(bill.conditions.plan),
        terms=terms.name,
        month=period.month,
        start=period.start,
        end=period.end,
        meters=period.meters,
        usage=period.usage,
        estimated=period.estimated,
        lines=tuple(bill_working(terms, bill)),
        total=bill.total,
        taxes=tax_lines(terms, bill),
        early_until=bill.deadlines.early_until if surcharged or _still_early(terms, bill) else None,
        late_total=bill.total + late_surcharge(terms, bill.pricing.charge) if surcharged else None,
        due=bill.deadlines.due,
        arrears=bill.arrears,
        credit_used=bill.credit_used,
        history=bill.history if first else _own_usage_last(bill),
        method=bill.method,
        notes=(
            *_about_the_bill(bill),
            *bill_notes(terms, bill),
            *(_first_late_note(terms, bill) if first else _late_notes(work, terms, bill)),
        ),
        next_reading=None if bill.corrects else bill.next_reading,
        barcode=slip_digits(work, bill),
        layout=bill.layout,
        debit_on=debit_day(work, bill),
        corrected=bool(bill.corrects),
        paid=bill.paid,
        days=days_of(period) if bill.shares_month else "",
        early_name=early_price_name(terms),
        late_name=terms.late.late_name,
    )


def _still_early(terms: Terms, bill: Bill) -> bool:
    """Whether a corrected bill can yet be paid at the early price."""
    until = bill.deadlines.early_until
    return bill.layout > 1 and terms.late.scheme == "surcharge" and until is not None and until >= bill.issued_on


def _own_usage_last(bill: Bill) -> tuple[tuple[str, Volume], ...]:
    """A bill stores its month's total. What another bill had of that gets a bar of its own."""
    if not bill.shares_month:
        return bill.history
    *earlier, (month, both) = bill.history
    return *earlier, (month, plain(both - bill.period.usage)), (month, bill.period.usage)


def _about_the_bill(bill: Bill) -> Iterator[str]:
    if bill.corrects:
        yield f"請求書 {document_number(bill.corrects)} を訂正したものです。お支払い済みの額は充当しています。理由: {bill.reason}"
    elif bill.revision:
        yield f"同じ期間の以前の請求書は取り消し、あらためてご請求するものです。理由: {bill.reason}"
    if bill.period.kind == "closing":
        yield "ご解約までの最終のご請求です。ご利用ありがとうございました。"


def _late_notes(work: Work, terms: Terms, bill: Bill) -> Iterator[str]:
    if bill.total <= bill.credit_used:
        return
    first = first_issue(work, bill)
    if first and first.deadlines != bill.deadlines and bill.paid < first.total:
        yield f"上の期限は、増えた差額のものです。訂正前の額のお支払期限は、{long_date(first.deadlines.due)}のままです。"
    failed = {"debit": "振替ができずに", "card": "カードでの決済ができずに"}.get(bill.method, "")
    if terms.late.scheme == "interest":
        yield failed + _interest(terms, "後日ご請求します")
    elif terms.late.scheme == "surcharge" and not failed:
        yield f"{terms.late.late_name}との差額（ガス料金の{percent(terms.late.rate)}）は、お支払いの後にご請求します。"


def _first_late_note(terms: Terms, bill: Bill) -> Iterator[str]:
    late, early_until = terms.late, bill.deadlines.early_until
    if late.scheme == "surcharge" and early_until and not bill.corrects:
        yield f"{long_date(early_until)}を過ぎてのお支払いには、ガス料金の{percent(late.rate)}を後日の料金に加算します。"
    elif late.scheme == "interest":
        yield _interest(terms, "後日の料金に加算します")


def _interest(terms: Terms, how: str) -> str:
    late = terms.late
    per = {1: "1日あたり", 365: "年"}.get(late.per_days, f"{late.per_days}日あたり")
    grace = f"(期限後{late.grace_days}日以内のお支払いを除きます)" if late.grace_days else ""
    return f"お支払期限を過ぎますと、{per}{percent(late.rate)}の延滞利息を{how}{grace}。"
