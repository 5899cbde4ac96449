"""The parts of the terms editor."""
