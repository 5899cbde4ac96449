"""From an application to the end of a contract."""
