"""Routes and readings."""
