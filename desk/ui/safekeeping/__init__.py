"""Backups, restoring and the server."""
