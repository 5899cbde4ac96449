"""What the metering area adds to the window."""

from functools import partial

from desk.base.language import phrase
from desk.ui.metering.limits import edit_limits
from desk.ui.metering.readings import (
    active,
    bill_unbilled,
    change_meter,
    close,
    interrupt,
    live,
    miss_reading,
    read_meter,
)
from desk.ui.shell.feature import Action, Command, Feature, TaskKind, on_account

FEATURE = Feature(
    commands=[Command("reading_limits", phrase("Limits for readings"), edit_limits, "settings", 40)],
    actions=[
        Action("read", phrase("Record a reading"), read_meter, "meter", active, 11, "F3"),
        Action("bill", phrase("Issue the bill"), bill_unbilled, "meter", lambda account: bool(account.unbilled), 12),
        Action("miss", phrase("Estimate a missed reading"), miss_reading, "meter", active, 13),
        Action(
            "agree",
            phrase("Bill an agreed usage (broken meter)"),
            partial(read_meter, broken=True),
            "meter",
            active,
            14,
        ),
        Action("exchange", phrase("Exchange or add a meter"), change_meter, "meter", live, 15),
        Action("interrupt", phrase("Record an interruption"), interrupt, "meter", live, 16),
        Action("close", phrase("Close the contract"), close, "contract", live, 60),
    ],
    tasks=[
        TaskKind("unbilled", phrase("Read, not yet billed"), 40, phrase("Issue the bill"), on_account(bill_unbilled)),
        TaskKind("unread", phrase("No reading this month"), 72, phrase("Record a reading"), on_account(read_meter)),
        TaskKind(
            "meter_life",
            phrase("Meter near its end of life"),
            80,
            phrase("Exchange or add a meter"),
            on_account(change_meter),
        ),
    ],
)
