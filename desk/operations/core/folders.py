"""Where this computer keeps what is not in a ledger."""

from pathlib import Path

import platformdirs

from desk.store.copies import backup_folder
from desk.store.server_address import is_server


def data_folder() -> Path:
    return platformdirs.user_data_path("gas-desk", appauthor=False)


def upgrade_backup_folder(location: str) -> Path:
    return data_folder() / "server-backups" if is_server(location) else backup_folder(location)
