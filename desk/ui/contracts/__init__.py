"""The forms about a contract."""
