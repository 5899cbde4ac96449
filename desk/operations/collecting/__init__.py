"""Money that comes through banks, card processors and convenience stores."""
