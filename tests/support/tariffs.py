"""An invented company with a housing estate on propane, read in tenths, and five discounts.

30 m³ on its general plan is 1,364.81 + 144.52 × 30 = 5,700 yen.
"""

import tomllib
from decimal import Decimal

from msgspec.structs import replace

from desk.operations.billing.editions import save_edition
from desk.terms.loading import terms_from_tree
from tests.support.office import day

OWN = """\
id = "own"
name = "見本ガス 供給約款"
tax_rate = 0.10
fuel = { base_price = 64090, lng_weight = 0.9476, lpg_weight = 0.0569, coefficient = 0.081 }

[districts.hill]
name = "丘の上団地"
step = 0.1
subsidy = false
fuel = { base_price = 87530, lng_weight = 0, lpg_weight = 1, coefficient = 0.215 }

[plans.general]
name = "一般料金"
tables = [{ name = "A", up_to = 20, basic = 759.00, unit = 174.81 }, { name = "B", basic = 1364.81, unit = 144.52 }]

[plans.estate]
name = "団地料金"
district = "hill"
tables = [{ name = "A", up_to = 6.5, basic = 1000, unit = 525.64 }, { name = "B", basic = 1357.5, unit = 470.64 }]

[options]
dryer = { name = "乾燥機割引", rate = 0.05, cap = 400, plans = ["general"], requires = ["ガス衣類乾燥機"] }
power = { name = "電気セット割", rate = { A = 0.005, B = 0.015 }, excludes = ["dryer"] }
paperless = { name = "ペーパーレス割", yen = 110, at_zero = true }
family = { name = "子育て割", per_m3 = 3.30, months = [12, 1, 2, 3] }
welcome = { name = "新築割", yen = 500, bills = 2 }
"""
INDUSTRY = """
[plans.industry]
tables = [{ basic = 20000, unit = 100 }]
quantities = { day = { name = "契約昼間使用量", price = 12.5 }, night = { name = "契約夜間使用量", price = 4 } }
seasons = [{ name = "最大需要期", months = [1, 2], tables = [{ basic = 20000, unit = 110 }], quantities = { day = 20 } }]
"""
SIZED = """
[plans.sized]
tables = [{ basic = 500, unit = 200 }]
meter_sizes = [{ up_to = 2.5, basic = 100 }, { up_to = 6, basic = 300 }]
"""


def own_terms(more="", top=""):
    return terms_from_tree(tomllib.loads(top + "\n" + OWN + more, parse_float=Decimal), "own.toml")


def dearer(terms, yen=10, **takeover):
    """Every unit price raised."""
    plans = {
        key: replace(plan, tables=tuple(replace(table, unit=table.unit + yen) for table in plan.tables))
        for key, plan in terms.plans.items()
    }
    return replace(terms, plans=plans, takeover=replace(terms.takeover, **takeover))


def save(office, terms, effective, **options):
    return office.do(save_edition, terms, day(effective), assumptions_confirmed=True, **options)
