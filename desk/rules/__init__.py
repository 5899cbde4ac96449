"""The business rules as pure functions."""
