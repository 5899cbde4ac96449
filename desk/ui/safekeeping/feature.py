"""What the safekeeping area adds to the window."""

from desk.base.language import phrase
from desk.ui.safekeeping import backups, server
from desk.ui.safekeeping.backups import BackupsPage
from desk.ui.safekeeping.server import connect, move
from desk.ui.shell.feature import Command, Feature, Screen

FEATURE = Feature(
    screens=[Screen("backups", phrase("Backups"), BackupsPage, 50, "file")],
    commands=[
        Command("connect", phrase("Connect to a server"), connect, "file", 70),
        Command("move", phrase("Move the ledger"), move, "file", 71),
    ],
    banners=[backups.banners, server.banners],
    on_start=[backups.start],
)
