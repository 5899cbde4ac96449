"""What the printing area adds to the window."""

from desk.base.language import phrase
from desk.ui.printing.payment_slips import can_ask, print_slip
from desk.ui.printing.printers import PrinterDialog
from desk.ui.printing.stationery import edit_pictures, edit_wording
from desk.ui.shell.feature import Action, Command, Feature

FEATURE = Feature(
    actions=[Action("slip", phrase("Print a slip"), print_slip, "money", can_ask, 15)],
    commands=[
        Command("printers", phrase("Printer settings"), PrinterDialog, "settings", 30),
        Command("pictures", phrase("Logo and seal"), edit_pictures, "settings", 31),
        Command("wording", phrase("Letter wording"), edit_wording, "settings", 32),
    ],
)
