"""The company's details, the practice date, and checking the ledger."""

from desk.base.language import tr
from desk.base.months import month_of
from desk.base.parsing import parse_month
from desk.base.refusal import Refusal
from desk.model.company import MonthPrices
from desk.operations.core.ledgers import clock_warning
from desk.operations.core.work import Work
from desk.operations.office.company import set_company
from desk.rules.calendar import DAY, business_day_from
from desk.ui.office.company_fields import CompanyFields
from desk.ui.shell.feature import Remark, Shell
from desk.ui.shell.form import Form
from desk.ui.shell.jobs import Job
from desk.ui.widgets.dialogs import Notice
from desk.ui.widgets.fields import date_field


def enter_missing_prices(shell: Shell, refusal: Refusal) -> None:
    from desk.ui.billing.prices import enter_prices

    month = parse_month(str(refusal.facts["month"])) if "month" in refusal.facts else month_of(shell.desk.today)
    enter_prices(shell, shell.desk.read(lambda work: work.record(MonthPrices, month)) or MonthPrices(month))


def edit_company(shell: Shell) -> None:
    fields = CompanyFields(shell.desk.read(lambda work: work.company))
    Form(shell, tr("Company details"), fields.parts, lambda work: set_company(work, fields.value), width=680)


def move_date(shell: Shell) -> None:
    from desk.operations.office.setting_up import move_practice_day

    on = date_field(
        "on", tr("Date"), shell.desk.read(lambda work: business_day_from(work.today + DAY, work.terms.calendar))
    )
    Form(shell, tr("Move the practice date on"), [on], lambda work: move_practice_day(work, on.value))


def check_ledger(shell: Shell) -> None:
    from desk.operations.safekeeping.verifying import verify, way_back

    def report(faults: list[str]) -> None:
        text = "\n".join([*faults[:15], "", way_back()]) if faults else tr("The ledger is sound.")
        Notice(shell.main, text, "danger" if faults else "good")

    Job(shell, tr("Check the ledger"), verify, report)


def practising(work: Work) -> bool:
    return work.site.mode == "practice"


def banners(work: Work) -> list[Remark]:
    if practising(work):
        return [(tr("Practice: every customer here is invented. Ctrl+D moves the date on."), "caution")]
    return [(warning, "danger")] if (warning := clock_warning(work)) else []
