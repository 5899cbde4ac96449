"""Moving in, and files of readings."""
