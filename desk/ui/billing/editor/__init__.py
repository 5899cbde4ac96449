"""The editor of an edition of the terms."""
