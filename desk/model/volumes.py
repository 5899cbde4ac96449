"""Cubic metres. A whole amount is always an int, so that it is stored, printed and exported with no decimals."""

from decimal import Decimal

Volume = int | Decimal


def plain(amount: Volume) -> Volume:
    return int(amount) if amount == int(amount) else Decimal(amount).normalize()


def cut_to_step(amount: Volume, step: Volume, divisor: Volume = 1) -> Volume:
    """`amount` ÷ `divisor`, cut to a whole number of reading units."""
    return plain(amount // (divisor * step) * step)
