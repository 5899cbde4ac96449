"""Signing in, and staff accounts."""
