"""Named discounts that a few customers hold, and a coming edition that adds an estate read in tenths."""

from decimal import Decimal
from random import Random

from msgspec.structs import replace

from desk.base.months import add_months, day_in, month_of
from desk.operations.billing.editions import add_edition, save_edition
from desk.operations.contracts.discounts import set_discounts
from desk.operations.core.desk import Desk
from desk.operations.core.work import Work
from desk.terms.schema import BillLines, Check, District, DistrictFuel, DistrictHeat, Option, Plan, PriceTable, Season

_OPTIONS = {
    "dryer": Option("乾燥機割引", Decimal("0.05"), cap=2_000, requires=("ガス衣類乾燥機",)),
    "family": Option("冬の子育て割", per_m3=Decimal("5.50"), months=(12, 1, 2, 3)),
}
_PROPANE = DistrictFuel(87_530, Decimal(0), Decimal(1), Decimal("0.215"), propane=True)
_ESTATE = District("ひばりが丘団地", Decimal("0.1"), False, _PROPANE, DistrictHeat(Decimal("100.47")))
_SMALL = PriceTable(Decimal(1_000), Decimal("525.64"), "A", Decimal("6.5"))
_ESTATE_PLAN = Plan(
    (_SMALL, PriceTable(Decimal("1357.50"), Decimal("470.64"), "B")),
    "団地料金",
    district="hibari",
    seasons=(Season((12, 1, 2, 3), (_SMALL, PriceTable(Decimal("1552.50"), Decimal("440.64"), "B")), name="冬期"),),
)
_CHECK = Check("estate", "2026-05", Decimal("2.8"), 2_510, lpg=Decimal(93_480))
_HOLDERS = 4


def enrich(desk: Desk, chance: Random) -> None:
    desk.do(_offer, chance)


def _offer(work: Work, chance: Random) -> None:
    offering, since = replace(work.terms, options=_OPTIONS), day_in(month_of(add_months(work.today, -1)), 1)
    save_edition(work, offering, since, "割引メニューの追加", assumptions_confirmed=True)
    coming = replace(
        offering,
        districts={"hibari": _ESTATE},
        plans=offering.plans | {"estate": _ESTATE_PLAN},
        bill=BillLines(next_unit_price=True, debit_receipt=True),
        checks=(_CHECK,),
    )
    add_edition(work, coming, day_in(month_of(add_months(work.today, 7)), 1), "ひばりが丘団地への供給開始")
    homes = [one for one in work.accounts(work.queries.ids_where(status="active")[:60]) if not one.customer.business]
    for home in chance.sample(homes, min(_HOLDERS, len(homes))):
        set_discounts(work, home.id, [chance.choice(list(_OPTIONS))], home.unbilled[0].end if home.unbilled else None)
