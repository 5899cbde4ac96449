"""What the branches area adds to the window."""

from desk.base.language import phrase
from desk.model.ids import HEAD_OFFICE
from desk.ui.branches import exchanging, folder_watch, other_offices, page
from desk.ui.branches.other_offices import (
    always,
    answer,
    move,
    note_task,
    offer_phone_check,
    phone_check,
    reenter,
    request,
)
from desk.ui.branches.page import OfficesPage, practise_as_branch
from desk.ui.shell.feature import Action, Command, Feature, Screen, in_status

FEATURE = Feature(
    screens=[Screen("offices", phrase("Offices and exchange"), OfficesPage, 70, "office")],
    commands=[
        Command("exchange", phrase("Exchange by stick"), exchanging.exchange_by_stick, "office", 71, "Ctrl+E"),
        Command(
            "practice_branch",
            phrase("Practise as a branch"),
            practise_as_branch,
            "file",
            6,
            when=lambda work: work.site.mode == "practice" and work.site.site == HEAD_OFFICE,
        ),
    ],
    actions=[
        Action("request", phrase("Request for the home office"), request, "papers", always, 15, "Ctrl+R"),
        Action("answer_note", phrase("Record what was done"), answer, "papers", always, 60),
        Action("phone_check", phrase("Phone check before a stop"), phone_check, "arrears", in_status("active"), 22),
        Action("move_office", phrase("Hand over to another office"), move, "contract", always, 90),
        Action("reenter", phrase("Re-enter a paper receipt"), reenter, "money", always, 90),
    ],
    tasks=[
        note_task("office_clash", phrase("Worked on in two ledgers"), 25),
        note_task("office_request", phrase("Request from another office"), 26),
        note_task("double_payment", phrase("Possible double payment"), 75),
    ],
    banners=[page.banners],
    remarks=[other_offices.remarks],
    withholds=[other_offices.withholds],
    on_start=[folder_watch.FolderWatch],
    on_refusal=[offer_phone_check],
)
