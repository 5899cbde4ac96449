"""The fields for a meter, wherever one is fitted."""

from typing import Any

from desk.base.language import tr
from desk.base.months import day_in, month_of
from desk.model.parties import Meter
from desk.ui.widgets.fields import Field, code_field, decimal_field, month_field, whole_field


class MeterFields:
    def __init__(self, meter: Meter | None = None) -> None:
        self.number = code_field("meter", tr("Meter number"))
        self.digits = whole_field("digits", tr("Digits on the dial")).rare()
        self.capacity = decimal_field("capacity", tr("Capacity (m³/h)")).rare()
        self.expires = month_field("expires", tr("Valid until")).aside()
        self.pressure = decimal_field(
            "pressure", tr("Pressure (kPa)"), hint=tr("Only if above the normal maximum")
        ).rare()
        self.parts: list[Field[Any]] = [self.number, self.digits, self.capacity, self.expires, self.pressure]
        self.set(meter or Meter(""))

    def set(self, meter: Meter) -> None:
        self.number.set(meter.number)
        self.digits.set(meter.digits)
        self.capacity.set(meter.capacity)
        self.expires.set(meter.expires and month_of(meter.expires))
        self.pressure.set(meter.pressure)

    @property
    def value(self) -> Meter:
        expires = self.expires.optional
        last_day = day_in(expires, 31) if expires else None
        return Meter(self.number.value, self.digits.value, self.capacity.optional, last_day, self.pressure.optional)
