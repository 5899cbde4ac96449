"""What gas would cost: an estimate, with and without each discount, and the month's ready reckoner."""

from decimal import Decimal

from msgspec import Struct
from msgspec.structs import replace

from desk.base.display import long_date, volume
from desk.base.language import in_japanese, tr
from desk.base.months import day_in
from desk.model.billing import Conditions
from desk.model.document import Document, Heading, Table, Text, WorkingLine
from desk.model.volumes import Volume, plain
from desk.operations.billing.editions import sample_period
from desk.operations.billing.price_notice import price_notice
from desk.operations.billing.prices import tariffs_of_month, terms_for_month
from desk.operations.core.work import Work
from desk.rules.discounts import option_text, options_text, quantities_text, with_option
from desk.rules.metering import require_volume
from desk.rules.pricing import price
from desk.rules.working import working

_RECKONED = (*range(80), *range(80, 200, 10), *range(200, 1000, 100))  # in whole m³, or in tenths
_ACROSS = 5


class Saving(Struct, frozen=True):
    option: str
    name: str
    charge: int  # with it
    saves: int  # against the same estimate without it
    text: str


def estimate(work: Work, month: str, usage: Volume, conditions: Conditions) -> tuple[int, list[WorkingLine]]:
    """A plain month's gas charge, with its working."""
    terms, period = terms_for_month(work, month), sample_period(day_in(month, 31), usage)
    require_volume(usage, terms.step_of(conditions.plan))
    pricing = price(terms, period, conditions, work.prices(month))
    changed = [WorkingLine(tr("New prices"), text) for text in _change_within(work, month)]
    return pricing.charge, [*changed, *working(terms, period, conditions, pricing)]


def compare_discounts(work: Work, month: str, usage: Volume, conditions: Conditions) -> list[Saving]:
    """Each discount of the plan, beside those already chosen, or in place of any that it excludes."""
    terms, savings = terms_for_month(work, month), []
    for key, option in terms.options.items():
        if option.goes_with(conditions.plan):
            without = replace(conditions, options=tuple(other for other in conditions.options if other != key))
            charge, dearer = (
                estimate(work, month, usage, one)[0] for one in (with_option(terms, without, key), without)
            )
            savings.append(Saving(key, terms.option_name(key), charge, dearer - charge, option_text(terms, key)))
    return savings


def _change_within(work: Work, month: str) -> list[str]:
    days = [day for day, _ in tariffs_of_month(work, month)[1:]]
    return [tr("For periods ending from {day}", day=long_date(day)) for day in days[-1:]]


@in_japanese()
def notice_with_reckoner(work: Work, month: str, conditions: Conditions) -> Document:
    """The month's price notice, followed by one plan's ready reckoner (早見表)."""
    terms, notice = terms_for_month(work, month), price_notice(work, month)
    plan, unit = terms.plan(conditions.plan), max(terms.step_of(conditions.plan), Decimal("0.1"))
    usages = [plain(count * unit) for count in _RECKONED]
    cells = [(volume(usage), f"{estimate(work, month, usage, conditions)[0]:,}") for usage in usages]
    down, discounts = len(cells) // _ACROSS, options_text(terms, conditions.options)
    included = (
        f"契約最大使用量 {conditions.contract_max}㎥/h" if plan.needs_contract_max else "",
        quantities_text(terms, conditions.plan, dict(conditions.quantities)),
        *(f"メーター {meter.capacity}㎥/h" for meter in conditions.meters if plan.meter_sizes),
        "電気・ガスセット割引後" if conditions.bundle else "",
        "長期使用割引後" if conditions.long_use else "",
        discounts and f"{discounts}適用後",
        *_change_within(work, month),
    )
    reckoner = (
        Heading(f"ガス料金早見表 {terms.plan_name(conditions.plan)}({'・'.join(('税込', *filter(None, included)))})"),
        Table(
            ("使用量", "料金(円)") * _ACROSS,
            tuple(tuple(text for cell in cells[row::down] for text in cell) for row in range(down)),
            numeric=tuple(range(2 * _ACROSS)),
        ),
        Text("日割計算や、お支払方法による割引・割増は早見表に含みません。", small=True),
    )
    return replace(notice, blocks=(*notice.blocks, *reckoner))
