"""The tabs of the closing screen."""
