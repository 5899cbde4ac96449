"""Bills, letters and receipts as PDF, drawn from stored values."""
