"""Gas Desk: the counter program of a Japanese city-gas company."""
