"""What each area adds to the practice company once its history has been lived."""
