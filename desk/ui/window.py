"""The window: the frame with every area in it. The most pressing banners and remarks come first."""

from desk.model.document import Document
from desk.operations.core.desk import Desk
from desk.ui.arrears.feature import FEATURE as ARREARS
from desk.ui.billing.feature import FEATURE as BILLING
from desk.ui.books.feature import FEATURE as BOOKS
from desk.ui.branches.feature import FEATURE as BRANCHES
from desk.ui.collecting.feature import FEATURE as COLLECTING
from desk.ui.contracts.feature import FEATURE as CONTRACTS
from desk.ui.intake.feature import FEATURE as INTAKE
from desk.ui.metering.feature import FEATURE as METERING
from desk.ui.money.feature import FEATURE as MONEY
from desk.ui.office.feature import FEATURE as OFFICE
from desk.ui.premises.feature import FEATURE as PREMISES
from desk.ui.printing.feature import FEATURE as PRINTING
from desk.ui.reports.feature import FEATURE as REPORTS
from desk.ui.safekeeping.feature import FEATURE as SAFEKEEPING
from desk.ui.services.feature import FEATURE as SERVICES
from desk.ui.shell.frame import Frame
from desk.ui.staff.feature import FEATURE as STAFF

FEATURES = (
    ARREARS,
    SERVICES,
    CONTRACTS,
    COLLECTING,
    BILLING,
    METERING,
    INTAKE,
    PREMISES,
    MONEY,
    BOOKS,
    BRANCHES,
    PRINTING,
    SAFEKEEPING,
    REPORTS,
    OFFICE,
    STAFF,
)


class MainWindow(Frame):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk, FEATURES)

    def show_document(self, document: Document) -> None:
        from desk.ui.printing.preview import show_papers

        show_papers(self, 0, [document])
