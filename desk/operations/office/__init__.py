"""What spans the areas: set-up, search, the today list and the audit trail."""
