"""Several offices, each with a ledger of its own."""
