"""What the billing area adds to the window."""

from desk.base.language import phrase
from desk.ui.shell.feature import Action, Feature, Screen, Tab, TaskKind
from desk.ui.shell.loading import when_first_called

with when_first_called("desk.ui.billing"):
    from desk.ui.billing import banners, bill_lines, bill_run, bills_tab, corrections, estimates, prices, terms

FEATURE = Feature(
    tabs=[Tab(phrase("Bills and charges"), bills_tab.BillsTab, 0, bills_tab.has_lines)],
    screens=[
        Screen("bill_run", phrase("Bill run"), bill_run.bill_run_page, 30),
        Screen("estimate", phrase("Estimate"), estimates.EstimatePage, 70),
        Screen("prices", phrase("Monthly prices"), prices.PricesPage, 80),
        Screen("terms", phrase("Supply terms"), terms.TermsPage, 10, "settings"),
    ],
    actions=[
        Action("add_line", phrase("Add a line that is not gas"), bill_lines.add_line, "money", bill_lines.billable, 32),
        Action(
            "end_line",
            phrase("End a monthly line"),
            bill_lines.end_line,
            "money",
            lambda a: bool(a.contract.monthly_items),
            33,
        ),
        Action(
            "bill_delivery",
            phrase("Change the bill's delivery"),
            bill_lines.choose_delivery,
            "meter",
            bill_lines.billable,
            40,
        ),
        Action("reissue", phrase("Cancel and reissue a bill"), corrections.reissue, "meter", corrections.billed, 30),
        Action("fix_reading", phrase("Correct a reading"), corrections.fix_reading, "meter", corrections.opened, 31),
        Action(
            "take_back",
            phrase("Take back the latest reading"),
            corrections.take_back,
            "meter",
            lambda a: a.status == "active",
            32,
        ),
        Action("leave_out", phrase("Leave out a reading"), corrections.leave_out, "meter", corrections.opened, 33),
        Action(
            "meter_error",
            phrase("Correct for a meter error"),
            corrections.fix_meter_error,
            "meter",
            corrections.billed,
            34,
        ),
        Action("fix_plan", phrase("Rebill under another plan"), corrections.fix_plan, "meter", corrections.billed, 35),
        Action("recompute", phrase("Recompute all bills"), corrections.recompute, "meter", corrections.billed, 36),
        Action(
            "compare", phrase("Compare plans"), estimates.compare, "contract", lambda account: bool(account.billed), 40
        ),
    ],
    tasks=[
        TaskKind(
            "prices_replaced",
            phrase("Bills to correct for changed prices"),
            39,
            phrase("Correct this month's bills"),
            lambda shell, task: prices.rebill_month(shell, task.note),
        )
    ],
    banners=[banners.missing_month, banners.old_tax_rate],
    remarks=[bill_lines.remarks, corrections.offers],
)
