"""The way in, the today list, settings and the audit trail."""
