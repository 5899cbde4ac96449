"""What the billing area says across the top of the window. Apart from the forms, since it is needed at the start."""

from desk.base.display import month_name, percent
from desk.base.language import tr
from desk.base.months import month_of
from desk.operations.billing.prices import (
    missing_prices,
)
from desk.operations.core.work import Work
from desk.rules.tax import statutory_rates
from desk.ui.shell.feature import Remark


def missing_month(work: Work) -> list[Remark]:
    month = month_of(work.today)
    if not (missing := missing_prices(work, month)):
        return []
    names = "・".join(map(work.terms.district_name, missing))
    text = (
        tr(
            "The fuel prices of {district} for {month} have not been entered yet.",
            district=names,
            month=month_name(month),
        )
        if all(missing)
        else tr("The fuel prices for {month} have not been entered yet.", month=month_name(month))
    )
    return [(f"{text} → {tr('Monthly prices')}", "caution")]


def old_tax_rate(work: Work) -> list[Remark]:
    if work.site.mode == "scratch" or work.terms.tax_rate in statutory_rates(work.today, work.today):
        return []
    text = tr(
        "The terms' tax rate, {rate}, is not today's. Nothing can be billed until a new edition is saved (Settings → Supply terms).",
        rate=percent(work.terms.tax_rate),
    )
    return [(text, "danger")]
