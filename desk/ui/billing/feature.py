"""What the billing area adds to the window."""

from desk.base.language import phrase
from desk.ui.billing import bill_lines, corrections, prices, terms
from desk.ui.billing.bill_lines import add_line, billable, choose_delivery, end_line
from desk.ui.billing.bill_run import bill_run_page
from desk.ui.billing.bills_tab import BillsTab
from desk.ui.billing.corrections import (
    billed,
    fix_meter_error,
    fix_plan,
    fix_reading,
    leave_out,
    opened,
    recompute,
    reissue,
    take_back,
)
from desk.ui.billing.estimates import EstimatePage, compare
from desk.ui.billing.prices import PricesPage, rebill_month
from desk.ui.billing.terms import TermsPage
from desk.ui.shell.feature import Action, Feature, Screen, Tab, TaskKind

FEATURE = Feature(
    tabs=[Tab(phrase("Bills and charges"), BillsTab, 0)],
    screens=[
        Screen("bill_run", phrase("Bill run"), bill_run_page, 30),
        Screen("estimate", phrase("Estimate"), EstimatePage, 70),
        Screen("prices", phrase("Monthly prices"), PricesPage, 80),
        Screen("terms", phrase("Supply terms"), TermsPage, 10, "settings"),
    ],
    actions=[
        Action("add_line", phrase("Add a line that is not gas"), add_line, "money", billable, 32),
        Action(
            "end_line", phrase("End a monthly line"), end_line, "money", lambda a: bool(a.contract.monthly_items), 33
        ),
        Action("bill_delivery", phrase("Change the bill's delivery"), choose_delivery, "meter", billable, 40),
        Action("reissue", phrase("Cancel and reissue a bill"), reissue, "meter", billed, 30),
        Action("fix_reading", phrase("Correct a reading"), fix_reading, "meter", opened, 31),
        Action(
            "take_back", phrase("Take back the latest reading"), take_back, "meter", lambda a: a.status == "active", 32
        ),
        Action("leave_out", phrase("Leave out a reading"), leave_out, "meter", opened, 33),
        Action("meter_error", phrase("Correct for a meter error"), fix_meter_error, "meter", billed, 34),
        Action("fix_plan", phrase("Rebill under another plan"), fix_plan, "meter", billed, 35),
        Action("recompute", phrase("Recompute all bills"), recompute, "meter", billed, 36),
        Action("compare", phrase("Compare plans"), compare, "contract", lambda account: bool(account.billed), 40),
    ],
    tasks=[
        TaskKind(
            "prices_replaced",
            phrase("Bills to correct for changed prices"),
            39,
            phrase("Correct this month's bills"),
            lambda shell, task: rebill_month(shell, task.note),
        )
    ],
    banners=[prices.banners, terms.banners],
    remarks=[bill_lines.remarks, corrections.offers],
)
