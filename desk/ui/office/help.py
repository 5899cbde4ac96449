"""The way to the clerk's manual, and what the program is made of."""

from PySide6.QtCore import Qt, qVersion

from desk.base.language import tr
from desk.ui.shell.feature import Shell
from desk.ui.shell.manual import Manual
from desk.ui.widgets.dialogs import Notice


def open_manual(shell: Shell) -> None:
    manual = shell.main.findChild(Manual, options=Qt.FindChildOption.FindDirectChildrenOnly) or Manual(shell.main)
    manual.turn_to(shell.page_key)


def about(shell: Shell) -> None:
    from importlib.metadata import PackageNotFoundError, version  # slow to load

    try:
        own = version("gas-desk")
    except PackageNotFoundError:
        own = ""
    text = tr(
        "Gas Desk {version}\nLedger: {location}\n\nIt uses Qt {qt} and PySide6 under the LGPL, version 3, and the font BIZ UDGothic "
        "under the SIL Open Font License. It has no tie to the companies whose supply terms it includes.",
        version=own,
        location=shell.desk.engine.location,
        qt=qVersion(),
    )
    Notice(shell.main, text, title=tr("About Gas Desk"))
