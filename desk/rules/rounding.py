"""Each rounding that the terms name. Decimal's 28 digits hold every product exactly; quotients use `//`."""

from decimal import ROUND_DOWN, ROUND_FLOOR, ROUND_HALF_UP, ROUND_UP, Decimal

_WAYS = {"down": ROUND_DOWN, "half_up": ROUND_HALF_UP, "up": ROUND_UP, "floor": ROUND_FLOOR}
_UNITS = tuple(Decimal(1).scaleb(-places) for places in range(5))


def to_yen(amount: Decimal, way: str) -> int:
    return int(amount if way == "down" else amount.to_integral_value(_WAYS[way]))


def to_places(amount: Decimal, places: int, way: str = "down") -> Decimal:
    """Only `floor` heeds the sign: it makes −1.1583 −1.16. Adding zero turns −0.00 into 0.00."""
    return amount.quantize(_UNITS[places], _WAYS[way]) + 0


def share_of(amount: Decimal, part: int, whole: int, places: int) -> Decimal:
    """Cut to so many decimals."""
    return amount * part // (whole * _UNITS[places]) * _UNITS[places]


def cut_to_yen(amount: Decimal) -> int:
    return int(amount)


def half_up(amount: Decimal | int, step: int = 1) -> int:
    return int((Decimal(amount) / step).to_integral_value(ROUND_HALF_UP)) * step
