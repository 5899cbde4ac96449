"""What the intake area adds to the window."""

from desk.base.language import phrase
from desk.ui.intake import pages
from desk.ui.intake.pages import ReadingsPage, change_route, move_in_page, review_task, trial_page
from desk.ui.shell.feature import Action, Feature, Screen, TaskKind

FEATURE = Feature(
    screens=[
        Screen("readings", phrase("Reading round"), ReadingsPage, 20),
        Screen("move_in", phrase("Move in from another system"), move_in_page, 30, "file"),
        Screen("trial", phrase("Trial month"), trial_page, 31, "file"),
    ],
    actions=[
        Action(
            "route",
            phrase("Route and walking order"),
            change_route,
            "meter",
            lambda account: bool(account.metering.meters),
            40,
        )
    ],
    tasks=[
        TaskKind("held_reading", phrase("Readings waiting for review"), 38, phrase("Review a reading"), review_task)
    ],
    remarks=[pages.remarks],
)
