"""Gas Desk: the counter program of a Japanese city-gas company."""

from desk.released import keep_released_paths

keep_released_paths()
