"""What the staff area adds to the window."""

from desk.base.language import phrase
from desk.operations.staff.signing_in import has_staff
from desk.ui.shell.feature import Command, Feature, Screen
from desk.ui.shell.loading import when_first_called

with when_first_called("desk.ui.staff"):
    from desk.ui.staff import members, own_name

FEATURE = Feature(
    screens=[Screen("staff", phrase("Staff accounts"), members.StaffPage, 80, "settings")],
    commands=[
        Command("lock", phrase("Lock, or change user"), members.lock, "file", 90, "Ctrl+L"),
        Command(
            "own_name",
            phrase("Enter the clerk's name"),
            own_name.ask_name,
            "settings",
            79,
            when=own_name.nobody_signs_in,
        ),
        Command("my_password", phrase("Change my password"), members.change_password, "settings", 81, when=has_staff),
        Command("recovery_code", phrase("Make a recovery code"), members.renew_code, "settings", 82, when=has_staff),
    ],
    banners=[members.banners],
    on_start=[members.start],
    on_refusal=[members.offer_approval],
)
