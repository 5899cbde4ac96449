"""Closing the books: the day's cash, month end, and the journal for the accountant."""
