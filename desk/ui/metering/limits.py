"""The manager's limits for a believable reading."""

from desk.base.language import phrase, tr
from desk.model.routes import ReadingLimits
from desk.operations.metering.readings import reading_limits
from desk.operations.metering.review import set_reading_limits
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.fields import whole_field

_TITLES = {
    "times_usual": phrase("Times the usual usage"),
    "small_change": phrase("Least change to ask about (m³)"),
    "without_history": phrase("Most usage with no history (m³)"),
    "full_flow_hours": phrase("Hours a day at the meter's capacity"),
    "longest_period": phrase("Longest period (days)"),
    "still_periods": phrase("Periods with a still index (0: never ask)"),
}


def edit_limits(shell: Shell) -> None:
    limits = shell.desk.read(reading_limits)
    fields = {key: whole_field(key, tr(title), getattr(limits, key)) for key, title in _TITLES.items()}
    Form(
        shell,
        tr("Limits for readings"),
        fields.values(),
        lambda work: set_reading_limits(work, ReadingLimits(**{key: field.value for key, field in fields.items()})),
        note=tr("A reading beyond one of these waits for review before it is billed."),
    )
