"""Previews, printers and stationery."""
