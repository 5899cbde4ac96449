"""What every operation stands on. It imports no area."""
