"""Each rounding that the terms name. Decimal's 28 digits hold every product exactly; quotients use `//`."""

from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal

_SEN = Decimal("0.01")


def cut_to_yen(amount: Decimal) -> int:
    return int(amount)


def up_to_yen(amount: Decimal) -> int:
    return int(amount.to_integral_value(ROUND_CEILING))


def down_to_sen(amount: Decimal) -> Decimal:
    """Toward minus infinity: −1.1583 becomes −1.16. Adding zero turns −0.00 into 0.00."""
    return amount.quantize(_SEN, ROUND_FLOOR) + 0


def share_to_sen(amount: Decimal, part: int, whole: int) -> Decimal:
    return amount * part * 100 // whole * _SEN


def half_up(amount: Decimal | int, step: int = 1) -> int:
    return int((Decimal(amount) / step).to_integral_value(ROUND_HALF_UP)) * step
