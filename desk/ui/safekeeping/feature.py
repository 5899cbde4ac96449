"""What the safekeeping area adds to the window."""

from desk.base.language import phrase
from desk.ui.shell.feature import Command, Feature, Screen
from desk.ui.shell.loading import when_first_called

with when_first_called("desk.ui.safekeeping"):
    from desk.ui.safekeeping import backups, server

FEATURE = Feature(
    screens=[Screen("backups", phrase("Backups"), backups.BackupsPage, 50, "file")],
    commands=[
        Command("connect", phrase("Connect to a server"), server.connect, "file", 70),
        Command("move", phrase("Move the ledger"), server.move, "file", 71),
    ],
    banners=[backups.banners, server.banners],
    on_start=[backups.start],
)
