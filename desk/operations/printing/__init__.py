"""Letters as they are issued, and stored papers as PDF."""
