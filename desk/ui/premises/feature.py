"""What the register adds to the window."""

from desk.base.language import phrase
from desk.model.contract import LIVE
from desk.rules.search_keys import building_key
from desk.ui.premises.meter_forms import fix_meter, uncross
from desk.ui.premises.page import PremisesPage, find, premises_facts, show_doubles, show_its_building, show_its_premises
from desk.ui.shell.feature import Action, Feature, Screen, TaskKind, in_status

FEATURE = Feature(
    screens=[Screen("premises", phrase("Buildings and meters"), PremisesPage, 14)],
    actions=[
        Action(
            "building",
            phrase("The rooms of this building"),
            show_its_building,
            "contract",
            lambda account: (
                account.status not in ("draft", "refused", "withdrawn") and bool(building_key(account.premises))
            ),
            35,
        ),
        Action(
            "premises_history",
            phrase("Tenants and meters of these premises"),
            show_its_premises,
            "meter",
            in_status("accepted", *LIVE, "closed", "vacant"),
            41,
        ),
        Action("fix_meter", phrase("Correct a meter's details"), fix_meter, "meter", in_status(*LIVE), 34),
        Action("uncross", phrase("Put crossed meters right"), uncross, "meter", in_status(*LIVE), 37),
    ],
    tasks=[TaskKind("doubles", phrase("Doors or meters entered twice"), 82, phrase("Review them"), show_doubles)],
    facts=[premises_facts],
    finders=[find],
)
