"""What the money area adds to the window."""

from desk.base.language import phrase
from desk.ui.shell.feature import Action, Feature, Tab
from desk.ui.shell.loading import when_first_called

with when_first_called("desk.ui.money"):
    from desk.ui.money import overview, payments

FEATURE = Feature(
    actions=[
        Action("pay", phrase("Take a payment"), payments.pay, "money", payments.has_ledger, 10, "F2"),
        Action("reverse", phrase("Reverse a payment"), payments.reverse, "money", payments.has_ledger, 20),
        Action("fee", phrase("Add a fee or other charge"), payments.charge_fee, "money", payments.has_ledger, 30),
        Action("waive", phrase("Waive a charge, or part of it"), payments.waive, "money", payments.has_ledger, 31),
        Action(
            "failed",
            phrase("Record a failed debit or card charge"),
            payments.collection_failed,
            "money",
            lambda account: account.contract.method in ("debit", "card") and account.bills_made > 0,
            40,
        ),
    ],
    tabs=[
        Tab(phrase("Papers"), overview.PapersTab, 30),
    ],
)
