"""What the intake area adds to the window."""

from desk.base.language import phrase
from desk.ui.shell.feature import Action, Feature, Screen, TaskKind
from desk.ui.shell.loading import when_first_called

with when_first_called("desk.ui.intake"):
    from desk.ui.intake import pages

FEATURE = Feature(
    screens=[
        Screen("readings", phrase("Reading round"), pages.ReadingsPage, 20),
        Screen("move_in", phrase("Move in from another system"), pages.move_in_page, 30, "file"),
        Screen("trial", phrase("Trial month"), pages.trial_page, 31, "file"),
    ],
    actions=[
        Action(
            "route",
            phrase("Route and walking order"),
            pages.change_route,
            "meter",
            lambda account: bool(account.metering.meters),
            40,
        )
    ],
    tasks=[
        TaskKind(
            "held_reading", phrase("Readings waiting for review"), 38, phrase("Review a reading"), pages.review_task
        )
    ],
    remarks=[pages.remarks],
)
