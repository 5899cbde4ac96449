"""Prices, bills and their correction."""
