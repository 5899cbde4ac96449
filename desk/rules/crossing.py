"""Two homes that were each billed on the other's meter: what their readings should have been."""

from collections.abc import Iterable, Sequence
from datetime import date

from msgspec import Struct
from msgspec.structs import replace

from desk.base.refusal import Refusal
from desk.model.metering import Dial, Fitted, Index, Reading
from desk.model.parties import Meter
from desk.model.volumes import Volume, cut_to_step, plain


class Track(Struct, frozen=True):
    """What one meter is known to have shown."""

    meter: Meter
    shown: dict[date, Index]  # in order
    agreed: dict[tuple[date, bool], Volume]  # usages that stood in for its count, by day and whether estimated

    def index_on(self, day: date, step: Volume) -> Index | None:
        """Between two readings, its use is shared by days."""
        if day in self.shown:
            return self.shown[day]
        before, after = [on for on in self.shown if on < day], [on for on in self.shown if on > day]
        if not (before and after):
            return None
        start, end, span = before[-1], after[0], 10**self.meter.digits
        used = (self.shown[end] - self.shown[start] + span) % span
        return plain((self.shown[start] + cut_to_step(used * (day - start).days, step, (end - start).days)) % span)


def track_of(meter: Meter, readings: Sequence[Reading], unbilled: Iterable[tuple[date, Dial]] = ()) -> Track:
    """`unbilled` are indexes that were read while nobody was supplied."""
    dials = [*unbilled, *((reading.on, dial) for reading in readings for dial in reading.dials)]
    dials += [(reading.on, Dial(new.meter.number, new.index)) for reading in readings for new in reading.fitted]
    shown = dict(sorted({on: dial.index for on, dial in dials if dial.meter == meter.number}.items()))
    agreed = {(one.on, one.kind == "missed"): one.usage for one in readings if one.usage is not None}
    return Track(meter, shown, agreed)


def uncrossed(readings: Sequence[Reading], right: Track, since: date) -> list[Reading]:
    """One home's readings, of all its tenants in order, on the `right` meter from the last one up to `since`."""
    known = [at for at, one in enumerate(readings) if one.kind != "missed" and right.index_on(one.on, 1) is not None]
    first = max((at for at in known if readings[at].on <= since), default=known[0] if known else None)
    if first is None:
        raise _unknown(right, readings[-1].on)
    mended: list[Reading] = []
    last: Index = 0
    for reading in readings[first:]:
        if reading.kind == "missed":
            mended.append(replace(reading, usage=right.agreed.get((reading.on, True), reading.usage)))
            continue
        index = right.index_on(reading.on, reading.step)
        if index is None:
            raise _unknown(right, reading.on)
        if not mended or reading.kind in ("opening", "carried"):
            mended.append(replace(reading, fitted=(Fitted(right.meter, index),)))
        elif reading.kind == "exchange":
            raise exchanged_since(reading.on)
        else:
            dials = (Dial(right.meter.number, index, index < last),)
            usage = right.agreed.get((reading.on, False))
            mended.append(replace(reading, dials=dials, fitted=(), usage=usage))
        last = index
    return mended


def exchanged_since(day: date) -> Refusal:
    return Refusal(
        "exchanged_since",
        "One of the meters was fitted on {day}. Start from that day, and correct earlier readings one by one.",
        day=day,
        field="since",
    )


def _unknown(track: Track, day: date) -> Refusal:
    return Refusal(
        "not_read_together",
        "What meter {meter} showed on {day} is not known. Record a reading of it from that day or later first.",
        meter=track.meter.number,
        day=day,
    )
