"""What the branches area adds to the window."""

from desk.base.language import phrase
from desk.model.ids import HEAD_OFFICE
from desk.ui.shell.feature import Action, Command, Feature, Screen, TaskKind, in_status
from desk.ui.shell.loading import when_first_called

with when_first_called("desk.ui.branches"):
    from desk.ui.branches import banners, exchanging, folder_watch, other_offices, page

FEATURE = Feature(
    screens=[Screen("offices", phrase("Offices and exchange"), page.OfficesPage, 70, "office")],
    commands=[
        Command("exchange", phrase("Exchange by stick"), exchanging.exchange_by_stick, "office", 71, "Ctrl+E"),
        Command(
            "practice_branch",
            phrase("Practise as a branch"),
            page.practise_as_branch,
            "file",
            6,
            when=lambda work: work.site.mode == "practice" and work.site.site == HEAD_OFFICE,
        ),
    ],
    actions=[
        Action(
            "request",
            phrase("Request for the home office"),
            other_offices.request,
            "papers",
            other_offices.always,
            15,
            "Ctrl+R",
        ),
        Action("answer_note", phrase("Record what was done"), other_offices.answer, "papers", other_offices.always, 60),
        Action(
            "phone_check",
            phrase("Phone check before a stop"),
            other_offices.phone_check,
            "arrears",
            in_status("active"),
            22,
        ),
        Action(
            "move_office",
            phrase("Hand over to another office"),
            other_offices.move,
            "contract",
            other_offices.always,
            90,
        ),
        Action("reenter", phrase("Re-enter a paper receipt"), other_offices.reenter, "money", other_offices.always, 90),
    ],
    tasks=[
        TaskKind(
            "office_clash",
            phrase("Worked on in two ledgers"),
            25,
            phrase("Record what was done"),
            other_offices.answer_task,
        ),
        TaskKind(
            "office_request",
            phrase("Request from another office"),
            26,
            phrase("Record what was done"),
            other_offices.answer_task,
        ),
        TaskKind(
            "double_payment",
            phrase("Possible double payment"),
            75,
            phrase("Record what was done"),
            other_offices.answer_task,
        ),
    ],
    banners=[banners.exchange],
    remarks=[other_offices.remarks],
    withholds=[other_offices.withholds],
    on_start=[folder_watch.FolderWatch],
    on_refusal=[other_offices.offer_phone_check],
)
