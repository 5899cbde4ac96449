"""What the money area adds to the window."""

from desk.base.language import phrase
from desk.ui.money.overview import PapersTab
from desk.ui.money.payments import charge_fee, collection_failed, has_ledger, pay, reverse, waive
from desk.ui.shell.feature import Action, Feature, Tab

FEATURE = Feature(
    actions=[
        Action("pay", phrase("Take a payment"), pay, "money", has_ledger, 10, "F2"),
        Action("reverse", phrase("Reverse a payment"), reverse, "money", has_ledger, 20),
        Action("fee", phrase("Add a fee or other charge"), charge_fee, "money", has_ledger, 30),
        Action("waive", phrase("Waive a charge, or part of it"), waive, "money", has_ledger, 31),
        Action(
            "failed",
            phrase("Record a failed debit or card charge"),
            collection_failed,
            "money",
            lambda account: account.contract.method in ("debit", "card") and account.bills_made > 0,
            40,
        ),
    ],
    tabs=[
        Tab(phrase("Papers"), PapersTab, 30),
    ],
)
