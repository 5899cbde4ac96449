"""What to tell someone who smells gas."""

from PySide6.QtWidgets import QLabel

from desk.base.language import phrase, tr
from desk.ui.widgets.basics import label

KEY = "F12"
_ADVICE = (
    phrase("1. No flames and no smoking."),
    phrase("2. Touch no switch: not the fan, not the lights."),
    phrase("3. Open the windows and doors wide."),
    phrase("4. Close the gas taps and the tap at the meter."),
    phrase("5. Wait outside. Our crew is coming."),
)


def advice_labels() -> list[QLabel]:
    return [
        *(label(tr(line), "danger", wrap=True) for line in _ADVICE),
        label(tr("Fire, or anyone unwell: get out and ring 119."), "caution", wrap=True),
    ]
