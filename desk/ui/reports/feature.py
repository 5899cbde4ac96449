"""What the reports area adds to the window."""

from desk.base.language import phrase
from desk.ui.reports.customers import CustomersPage
from desk.ui.reports.export_form import export_everything
from desk.ui.reports.statistics import StatisticsPage
from desk.ui.shell.feature import Command, Feature, Screen

FEATURE = Feature(
    screens=[
        Screen("customers", phrase("Customer lists"), CustomersPage, 15),
        Screen("statistics", phrase("Statistics"), StatisticsPage, 55),
    ],
    commands=[Command("export", phrase("Export all data"), export_everything, "file", 60)],
)
