"""Payments and fees, and what an account owes."""
