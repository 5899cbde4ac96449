"""Immutable records, ids and refusals: the words every other layer speaks."""
