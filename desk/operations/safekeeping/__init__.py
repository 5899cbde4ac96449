"""Keeping a ledger whole: backups, restoring, moving and checking."""
