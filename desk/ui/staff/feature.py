"""What the staff area adds to the window."""

from desk.base.language import phrase
from desk.ui.shell.feature import Command, Feature, Screen
from desk.ui.staff import members
from desk.ui.staff.members import StaffPage, change_password, lock, offer_approval, renew_code

FEATURE = Feature(
    screens=[Screen("staff", phrase("Staff accounts"), StaffPage, 80, "settings")],
    commands=[
        Command("lock", phrase("Lock, or change user"), lock, "file", 90, "Ctrl+L"),
        Command("my_password", phrase("Change my password"), change_password, "settings", 81),
        Command("recovery_code", phrase("Make a recovery code"), renew_code, "settings", 82),
    ],
    banners=[members.banners],
    on_start=[members.start],
    on_refusal=[offer_approval],
)
