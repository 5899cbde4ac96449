"""The frame of the window, and what it offers the areas."""
