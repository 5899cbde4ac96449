"""From an overdue bill to a stop and its reconnection."""
