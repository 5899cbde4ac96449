"""The parts of the collection screen."""
