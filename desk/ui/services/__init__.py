"""The forms and panels of gas work and safety."""
