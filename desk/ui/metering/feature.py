"""What the metering area adds to the window."""

from functools import partial

from desk.base.language import phrase
from desk.model.contract import LIVE
from desk.ui.shell.feature import Action, Command, Feature, TaskKind, in_status, on_account
from desk.ui.shell.loading import when_first_called

with when_first_called("desk.ui.metering"):
    from desk.ui.metering import limits, readings

FEATURE = Feature(
    commands=[Command("reading_limits", phrase("Limits for readings"), limits.edit_limits, "settings", 40)],
    actions=[
        Action("read", phrase("Record a reading"), readings.read_meter, "meter", readings.active, 11, "F3"),
        Action(
            "bill",
            phrase("Issue the bill"),
            readings.bill_unbilled,
            "meter",
            lambda account: bool(account.unbilled),
            12,
        ),
        Action("miss", phrase("Estimate a missed reading"), readings.miss_reading, "meter", readings.active, 13),
        Action(
            "agree",
            phrase("Bill an agreed usage (broken meter)"),
            partial(readings.read_meter, broken=True),
            "meter",
            readings.active,
            14,
        ),
        Action(
            "exchange",
            phrase("Exchange or add a meter"),
            readings.change_meter,
            "meter",
            in_status(*LIVE, "closed", "vacant"),
            15,
        ),
        Action(
            "fix_carried_day",
            phrase("Correct the day of the imported reading"),
            readings.fix_carried_day,
            "meter",
            lambda account: account.status == "active" and account.metering.only_carried,
            31,
        ),
        Action("interrupt", phrase("Record an interruption"), readings.interrupt, "meter", readings.live, 16),
        Action("close", phrase("Close the contract"), readings.close, "contract", readings.live, 60),
    ],
    tasks=[
        TaskKind(
            "unbilled", phrase("Read, not yet billed"), 40, phrase("Issue the bill"), on_account(readings.bill_unbilled)
        ),
        TaskKind(
            "unread", phrase("No reading this month"), 72, phrase("Record a reading"), on_account(readings.read_meter)
        ),
        TaskKind(
            "meter_life",
            phrase("Meter near its end of life"),
            80,
            phrase("Exchange or add a meter"),
            on_account(readings.change_meter),
        ),
    ],
)
