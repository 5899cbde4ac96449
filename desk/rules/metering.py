"""Turns readings into periods of use."""

from datetime import date
from decimal import Decimal

import msgspec
from msgspec.structs import replace

from desk.base.months import month_of, shift_month
from desk.base.refusal import Refusal
from desk.model.document import MeterLine
from desk.model.metering import Dial, Fitted, Index, MeterError, Period, PeriodKind, Reading, UsageStep
from desk.model.parties import Meter
from desk.model.volumes import Volume, cut_to_step, plain
from desk.rules.calendar import DAY
from desk.rules.rounding import half_up

ATMOSPHERE = Decimal("101.325")  # kPa
NORMAL_GAUGE = Decimal("0.981")


class Counting(msgspec.Struct, omit_defaults=True):
    """A meter in place, and its last real reading."""

    meter: Meter
    index: Index
    since: date  # the first day of the use that it has counted beyond that index
    put_in: date | None = None  # None for one that the account began with


class TakenOut(msgspec.Struct):
    meter: Meter
    index: Index
    on: date
    put_in: date | None = None


class Metering(msgspec.Struct, omit_defaults=True):
    meters: list[Counting] = msgspec.field(default_factory=list)
    start: date = date.min  # of the running period
    start_kind: PeriodKind = "regular"
    last_on: date = date.min
    cycle_read: str = ""  # the month of the latest regular reading
    removed: list[MeterLine] = msgspec.field(default_factory=list)  # meters taken out since the last real reading
    steps: list[UsageStep] = msgspec.field(default_factory=list)  # those taken since the last real reading
    last: Period | None = None
    estimates: list[Period] = msgspec.field(default_factory=list)  # those since the last real reading
    errors: list[MeterError] = msgspec.field(default_factory=list)
    taken_out: list[TakenOut] = msgspec.field(default_factory=list)  # ever; a meter lasts ten years
    replaced: dict[str, str] = msgspec.field(default_factory=dict)  # the meter put in for each of `removed`

    def take(self, reading: Reading) -> list[Period]:
        """Returns the earlier periods that this reading revises, then the one it ends, if any."""
        if reading.on < self.last_on:
            raise Refusal(
                "earlier_reading", "There is already a later reading, of {day}.", day=self.last_on, field="on"
            )
        periods: list[Period] = []
        if reading.kind in ("opening", "carried"):
            self._fit(reading.fitted, reading.on)
            self.start = reading.on if reading.kind == "opening" else reading.on + DAY
            mid_period = reading.kind == "opening" or reading.regular_day is False
            self.start_kind = "opening" if mid_period else "regular"
            self.cycle_read = "" if mid_period else month_of(reading.on)
        elif reading.kind == "exchange":
            self._exchange(reading)
        elif reading.kind == "resume":
            known = list(self.steps)
            self._read(reading)
            self.steps = known  # what was counted behind a closed tap is in no period
            self.start, self.start_kind = max(reading.on, self.start), "resume"
        else:
            periods = self._end_period(reading)
        if reading.fitted and reading.kind not in ("opening", "carried", "exchange"):
            self.meters = []
            self._fit(reading.fitted, reading.on + DAY)
        self.last_on = reading.on
        return periods

    @property
    def only_carried(self) -> bool:
        """Whether it began with someone else's regular reading, and no period has ended since."""
        return self.last is None and bool(self.cycle_read)

    def every_meter(self) -> list[tuple[Meter, date | None, date | None]]:
        """Each that the account has had, with the days on which it was put in and taken out."""
        gone = [(one.meter, one.put_in, one.on) for one in self.taken_out]
        return [*gone, *((one.meter, one.put_in, None) for one in self.meters)]

    def _exchange(self, reading: Reading) -> None:
        self.removed += self._read(reading)
        gone = [dial.meter for dial in reading.dials]
        self.taken_out += [
            TakenOut(one.meter, one.index, reading.on, one.put_in) for one in self.meters if one.meter.number in gone
        ]
        self.meters = [counting for counting in self.meters if counting.meter.number not in gone]
        self._fit(reading.fitted, reading.on, put_in=reading.on)
        for old, new in zip(gone, (one.meter.number for one in reading.fitted), strict=False):
            self.replaced = {was: new if now == old else now for was, now in self.replaced.items()} | {old: new}

    def _counted(self, lines: list[MeterLine]) -> tuple[Volume, ...]:
        counted: dict[str, Volume] = {one.meter.number: 0 for one in self.meters}
        for line in lines:
            meter = self.replaced.get(line.meter, line.meter)
            counted[meter] = plain(counted.get(meter, 0) + line.used)
        return tuple(counted.values()) if len(counted) > 1 else ()

    def _fit(self, fitted: tuple[Fitted, ...], on: date, put_in: date | None = None) -> None:
        for new in fitted:
            _require_on_dial(new.meter, new.index)
            if any(counting.meter.number == new.meter.number for counting in self.meters):
                raise Refusal("meter_twice", "Meter {meter} is already in place.", meter=new.meter.number)
            self.meters.append(Counting(new.meter, new.index, on, put_in))

    def _read(self, reading: Reading) -> list[MeterLine]:
        in_place = {counting.meter.number: counting for counting in self.meters}
        read = {dial.meter for dial in reading.dials}
        if not read <= in_place.keys() or (reading.kind != "exchange" and len(read) < len(in_place)):
            raise Refusal(
                "wrong_meters", "Give an index for each meter in place: {meters}.", meters=", ".join(in_place)
            )
        lines = []
        for dial in reading.dials:
            counting = in_place[dial.meter]
            _require_on_dial(counting.meter, dial.index)
            used = 0 if reading.usage is not None else self._used(counting, dial, reading.step, reading.on)
            lines.append(MeterLine(dial.meter, counting.index, dial.index, used))
            counting.index, counting.since = dial.index, reading.on + DAY
        return lines

    def _used(self, counting: Counting, dial: Dial, step: Volume, on: date) -> Volume:
        meter, counted = counting.meter, dial.index - counting.index
        if counted < 0:
            if not dial.rollover:
                raise Refusal(
                    "lower_index",
                    "The index {index} is below the last one, {last}. Check it, or confirm that the dial went round.",
                    index=dial.index,
                    last=counting.index,
                    field="index",
                )
            span = 10**meter.digits
            counted += span
            self.steps.append(UsageStep("rollover", 0, _to_step(counted, step), span))
        used = _to_step(counted, step)
        for error in self.errors:
            if error.meter == meter.number and (on if error.start_known else counting.since) >= error.since:
                days = ((on - error.since).days + 1, (on - counting.since).days + 1)
                wrong, whole = days if (partly := counting.since < error.since) else (1, 1)
                right = cut_to_step(used * (100 * whole - error.percent * wrong), step, 100 * whole)
                self.steps.append(UsageStep("meter_error", used, right, error.percent, days if partly else None))
                used = self.steps[-1].after
        if meter.pressure is not None:
            normal = cut_to_step(used * (ATMOSPHERE + meter.pressure), step, ATMOSPHERE + NORMAL_GAUGE)
            self.steps.append(UsageStep("pressure", used, normal, meter.pressure))
            used = normal
        return used

    def _end_period(self, reading: Reading) -> list[Period]:
        regular = reading.kind in ("regular", "missed")
        if regular and reading.on < self.start:
            raise Refusal("already_read", "There is already a reading of {day}.", day=reading.on, field="on")
        revised: list[Period] = []
        steps: tuple[UsageStep, ...] = ()
        if reading.kind == "missed":
            lines = [MeterLine(counting.meter.number, counting.index, None, 0) for counting in self.meters]
            usage, counted = reading.usage or 0, self._counted(lines)
            if self.last and len(self.last.counted) == len(counted):
                counted = self.last.counted
        else:
            lines, self.removed = [*self.removed, *self._read(reading)], []
            usage, revised = self._true_up(plain(sum(line.used for line in lines)), reading)
            steps, self.steps = tuple(self.steps), []
            counted, self.replaced = self._counted(lines), {}

        if reading.on < self.start and self.last:
            # Closed or stopped on a reading day: no day is left to make a period of, so that day's period takes it.
            self.last = revised.pop() if revised else self.last
            if usage:
                added = UsageStep("same_day", self.last.usage, plain(self.last.usage + usage))
                self.last = replace(self.last, usage=added.after, steps=(*self.last.steps, added))
            return [*revised, self.last]
        if reading.on < self.start and not usage:
            return []

        month = month_of(reading.on)
        self.last = Period(
            id=reading.id,
            start=min(self.start, reading.on),
            end=reading.on,
            usage=usage,
            cycle_month=shift_month(month, 1) if not regular and self.cycle_read == month else month,
            kind=reading.kind if reading.kind == "stop" or reading.kind == "closing" else self.start_kind,
            meters=tuple(lines),
            estimated=reading.kind == "missed",
            obligation=reading.obligation,
            prorate=reading.prorate,
            company_delay=reading.company_delay,
            steps=steps,
            whole=bool(reading.regular_day) and self.start_kind == "regular",
            counted=counted,
        )
        if reading.kind == "missed":
            self.estimates.append(self.last)
        if regular:
            self.cycle_read = month
        self.start, self.start_kind = reading.on + DAY, "regular"
        return [*revised, self.last]

    def _true_up(self, measured: Volume, reading: Reading) -> tuple[Volume, list[Period]]:
        """This period's usage, and the estimates as revised where they came to more than was measured."""
        estimates, self.estimates = self.estimates, []
        if (agreed := reading.usage) is not None:
            self.steps = [UsageStep("agreed", measured, agreed)]
            return agreed, []
        left = plain(measured - sum(period.usage for period in estimates))
        if left >= 0:
            self.steps += [UsageStep("less_estimates", measured, left)] if estimates else []
            return left, []
        periods = len(estimates) + 1
        share = UsageStep("shared", measured, cut_to_step(measured, reading.step, periods), periods)
        self.steps.append(replace(share, after=plain(measured - share.after * len(estimates))))
        return self.steps[-1].after, [replace(period, usage=share.after, steps=(share,)) for period in estimates]


def usage_by_meter(period: Period, step: Volume) -> tuple[Volume, ...]:
    """In the order of the meters then in place, and last any that was removed.

    An estimate or an agreed usage is shared as the meters counted, or evenly; the first takes what is left over.
    """
    weights = period.counted if any(period.counted) else (1,) * len(period.counted)
    others = [cut_to_step(period.usage * weight, step, sum(weights)) for weight in weights[1:]]
    return plain(period.usage - sum(others)), *others


def _to_step(counted: Index, step: Volume) -> Volume:
    return counted if isinstance(counted, int) else plain(half_up(counted / step) * step)


def require_volume(usage: Volume, step: Volume) -> None:
    if usage < 0:
        raise Refusal("bad_usage", "Usage cannot be below zero.", field="usage")
    if usage % step:
        raise Refusal("bad_usage", "Usage is counted in units of {step} m³.", step=step, field="usage")


def require_sound_meter(meter: Meter) -> None:
    if not meter.number.strip():
        raise Refusal("blank", "Enter the meter's number.", field="meter")
    require_meter_digits(meter.digits)
    for field, figure in (("capacity", meter.capacity), ("pressure", meter.pressure)):
        if figure is not None and figure <= 0:
            raise Refusal("bad_meter", "Enter a figure above zero, or leave this blank.", field=field)


def require_meter_digits(digits: int) -> None:
    if not 3 <= digits <= 9:
        raise Refusal("bad_digits", "A meter has from 3 to 9 digits.", field="digits")


def _require_on_dial(meter: Meter, index: Index) -> None:
    if not 0 <= index < 10**meter.digits:
        raise Refusal(
            "bad_index",
            "{index} does not fit a meter of {digits} digits.",
            index=index,
            digits=meter.digits,
            field="index",
        )
