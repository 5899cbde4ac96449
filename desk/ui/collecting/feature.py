"""What the collecting area adds to the window."""

from desk.base.language import phrase
from desk.operations.collecting.payers import PAYABLE
from desk.ui.collecting import payers
from desk.ui.collecting.moving import move
from desk.ui.collecting.page import CollectionPage
from desk.ui.collecting.payers import (
    card_member,
    go_on_with_run,
    open_suspense,
    payer_payment,
    payer_statement,
    review,
    tell_of_failure,
)
from desk.ui.collecting.settings import SettingsPage
from desk.ui.shell.feature import Action, Feature, Screen, TaskKind, in_status

FEATURE = Feature(
    screens=[
        Screen("collection", phrase("Collection"), CollectionPage, 40),
        Screen("collection_settings", phrase("Collection settings"), SettingsPage, 40, "settings"),
    ],
    actions=[
        Action("move_payment", phrase("Move a payment to another account"), move, "money", in_status(*PAYABLE), 21),
        Action(
            "payer_payment",
            phrase("One payment for all of the payer's contracts"),
            payer_payment,
            "money",
            in_status(*PAYABLE),
            12,
        ),
        Action(
            "payer_statement",
            phrase("One statement for all of the payer's contracts"),
            payer_statement,
            "money",
            in_status(*PAYABLE),
            13,
        ),
        Action(
            "card_member", phrase("Card member id"), card_member, "money", lambda a: a.contract.method == "card", 45
        ),
    ],
    tasks=[
        # Money that has come and is not yet entered stands above warnings, which it may make wrong.
        TaskKind("collection_result", phrase("Results to read in"), 8, phrase("Read the result"), go_on_with_run),
        TaskKind("suspense", phrase("Money to place"), 9, phrase("Place the money"), open_suspense),
        TaskKind(
            "collection_unfinished", phrase("Unfinished requests"), 71, phrase("Make its file again"), go_on_with_run
        ),
        TaskKind(
            "collection_failed",
            phrase("Failed debits and card charges"),
            72,
            phrase("Tell the customer"),
            tell_of_failure,
        ),
        TaskKind("money_review", phrase("Money to review"), 73, phrase("Record the decision"), review),
        TaskKind("store_unconfirmed", phrase("Store payments with no 確報 yet"), 74),
    ],
    remarks=[payers.remarks],
)
