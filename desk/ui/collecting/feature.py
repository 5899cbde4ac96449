"""What the collecting area adds to the window."""

from desk.base.language import phrase
from desk.model.contract import LIVE
from desk.ui.shell.feature import Action, Feature, Screen, TaskKind, in_status
from desk.ui.shell.loading import when_first_called

with when_first_called("desk.ui.collecting"):
    from desk.ui.collecting import moving, page, payers, settings

_payable = in_status("accepted", *LIVE, "closed")

FEATURE = Feature(
    screens=[
        Screen("collection", phrase("Collection"), page.CollectionPage, 40),
        Screen("collection_settings", phrase("Collection settings"), settings.SettingsPage, 40, "settings"),
    ],
    actions=[
        Action("move_payment", phrase("Move a payment to another account"), moving.move, "money", _payable, 21),
        Action(
            "payer_payment",
            phrase("One payment for all of the payer's contracts"),
            payers.payer_payment,
            "money",
            _payable,
            12,
        ),
        Action(
            "payer_statement",
            phrase("One statement for all of the payer's contracts"),
            payers.payer_statement,
            "money",
            _payable,
            13,
        ),
        Action(
            "card_member",
            phrase("Card member id"),
            payers.card_member,
            "money",
            lambda a: a.contract.method == "card",
            45,
        ),
    ],
    tasks=[
        # Money that has come and is not yet entered stands above warnings, which it may make wrong.
        TaskKind(
            "collection_result", phrase("Results to read in"), 8, phrase("Read the result"), payers.go_on_with_run
        ),
        TaskKind("suspense", phrase("Money to place"), 9, phrase("Place the money"), payers.open_suspense),
        TaskKind(
            "collection_unfinished",
            phrase("Unfinished requests"),
            71,
            phrase("Make its file again"),
            payers.go_on_with_run,
        ),
        TaskKind(
            "collection_failed",
            phrase("Failed debits and card charges"),
            72,
            phrase("Tell the customer"),
            payers.tell_of_failure,
        ),
        TaskKind("money_review", phrase("Money to review"), 73, phrase("Record the decision"), payers.review),
        TaskKind("store_unconfirmed", phrase("Store payments with no 確報 yet"), 74),
    ],
    remarks=[payers.remarks],
)
