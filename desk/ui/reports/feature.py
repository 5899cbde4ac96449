"""What the reports area adds to the window."""

from desk.base.language import phrase
from desk.ui.shell.feature import Command, Feature, Screen
from desk.ui.shell.loading import when_first_called

with when_first_called("desk.ui.reports"):
    from desk.ui.reports import customers, export_form, statistics

FEATURE = Feature(
    screens=[
        Screen("customers", phrase("Customer lists"), customers.CustomersPage, 15),
        Screen("statistics", phrase("Statistics"), statistics.StatisticsPage, 55),
    ],
    commands=[Command("export", phrase("Export all data"), export_form.export_everything, "file", 60)],
)
