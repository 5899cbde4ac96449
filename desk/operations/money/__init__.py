"""Charges, payments and receipts on one account."""
