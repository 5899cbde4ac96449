"""Tables brought into the ledger: an earlier system's customers and balances, and each month's readings."""
