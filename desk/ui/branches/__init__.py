"""The forms and the folder watch of the exchange between offices."""
