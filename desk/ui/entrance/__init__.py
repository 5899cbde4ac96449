"""Into a ledger: set-up, connecting, signing in, and restoring."""
