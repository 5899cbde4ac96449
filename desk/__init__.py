"""Gas Desk: the counter program of a Japanese city-gas company."""

from desk.released import keep_released_paths

__version__ = "0.2.0"

keep_released_paths()
