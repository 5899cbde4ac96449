"""Daily requests, gas work and safety."""
