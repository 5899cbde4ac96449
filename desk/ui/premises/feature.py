"""What the register adds to the window."""

from desk.base.language import phrase
from desk.model.contract import LIVE
from desk.rules.search_keys import building_key
from desk.ui.shell.feature import Action, Command, Feature, Screen, TaskKind, in_status
from desk.ui.shell.loading import when_first_called

with when_first_called("desk.ui.premises"):
    from desk.ui.premises import glances, meter_forms, page

FEATURE = Feature(
    screens=[Screen("premises", phrase("Buildings and meters"), page.PremisesPage, 14)],
    commands=[Command("expiring_meters", phrase("Meters to exchange"), page.show_expiring_meters, "office", 61)],
    actions=[
        Action(
            "building",
            phrase("The rooms of this building"),
            page.show_its_building,
            "contract",
            lambda account: (
                account.status not in ("draft", "refused", "withdrawn") and bool(building_key(account.premises))
            ),
            35,
        ),
        Action(
            "premises_history",
            phrase("Tenants and meters of these premises"),
            page.show_its_premises,
            "meter",
            in_status("accepted", *LIVE, "closed", "vacant"),
            41,
        ),
        Action("fix_meter", phrase("Correct a meter's details"), meter_forms.fix_meter, "meter", in_status(*LIVE), 34),
        Action("uncross", phrase("Put crossed meters right"), meter_forms.uncross, "meter", in_status(*LIVE), 37),
    ],
    tasks=[TaskKind("doubles", phrase("Doors or meters entered twice"), 82, phrase("Review them"), page.show_doubles)],
    facts=[glances.premises_facts],
    finders=[glances.find],
)
