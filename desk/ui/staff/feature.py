"""What the staff area adds to the window."""

from desk.base.language import phrase
from desk.operations.staff.signing_in import has_staff
from desk.ui.shell.feature import Command, Feature, Screen
from desk.ui.staff import members
from desk.ui.staff.members import StaffPage, change_password, lock, offer_approval, renew_code
from desk.ui.staff.own_name import ask_name, nobody_signs_in

FEATURE = Feature(
    screens=[Screen("staff", phrase("Staff accounts"), StaffPage, 80, "settings")],
    commands=[
        Command("lock", phrase("Lock, or change user"), lock, "file", 90, "Ctrl+L"),
        Command("own_name", phrase("Enter the clerk's name"), ask_name, "settings", 79, when=nobody_signs_in),
        Command("my_password", phrase("Change my password"), change_password, "settings", 81, when=has_staff),
        Command("recovery_code", phrase("Make a recovery code"), renew_code, "settings", 82, when=has_staff),
    ],
    banners=[members.banners],
    on_start=[members.start],
    on_refusal=[offer_approval],
)
