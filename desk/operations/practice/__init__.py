"""A practice company of invented customers, built through the real operations."""
