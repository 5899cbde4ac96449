"""Terms, prices, bills and their correction."""
