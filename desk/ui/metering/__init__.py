"""The reading round and its review."""
