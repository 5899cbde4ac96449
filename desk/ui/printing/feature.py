"""What the printing area adds to the window."""

from desk.base.language import phrase
from desk.ui.shell.feature import Action, Command, Feature
from desk.ui.shell.loading import when_first_called

with when_first_called("desk.ui.printing"):
    from desk.ui.printing import payment_slips, printers, stationery

FEATURE = Feature(
    actions=[Action("slip", phrase("Print a slip"), payment_slips.print_slip, "money", payment_slips.can_ask, 15)],
    commands=[
        Command("printers", phrase("Printer settings"), printers.PrinterDialog, "settings", 30),
        Command("pictures", phrase("Logo and seal"), stationery.edit_pictures, "settings", 31),
        Command("wording", phrase("Letter wording"), stationery.edit_wording, "settings", 32),
    ],
)
