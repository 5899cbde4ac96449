"""The lines of a bill that lead from the meter's indexes to the usage billed."""

from collections.abc import Iterator

from desk.base.display import volume
from desk.base.language import tr
from desk.model.document import WorkingLine
from desk.model.metering import Period, UsageStep
from desk.rules.metering import ATMOSPHERE, NORMAL_GAUGE
from desk.terms.schema import Terms

_OF_ONE_METER = ("rollover", "meter_error", "pressure")


def usage_lines(terms: Terms, period: Period, *, apart: bool = False) -> Iterator[WorkingLine]:
    """None for the usual period, whose usage is the difference of two indexes."""
    yield from (_line(terms, step) for step in period.steps if step.kind in _OF_ONE_METER)
    kinds = {step.kind for step in period.steps}
    if len(period.meters) > 1 and not period.estimated and "agreed" not in kinds and not apart:
        used = [meter.used for meter in period.meters]
        detail = f"{' + '.join(map(volume, used))} = {volume(sum(used))}"
        yield WorkingLine(tr("Meters added together"), detail, clause=terms.clause("usage"))
    if period.estimated and not kinds:
        yield WorkingLine(tr("Estimated usage"), tr("Settled at the next reading"), clause=terms.clause("estimate"))
    yield from (_line(terms, step) for step in period.steps if step.kind not in _OF_ONE_METER)


def _line(terms: Terms, step: UsageStep) -> WorkingLine:
    before, after, topic = volume(step.before), volume(step.after), "usage"
    match step.kind:
        case "rollover":
            label = tr("Dial went round")
            detail = tr("Counted on through {span:,}: {usage}", span=step.figure, usage=after)
        case "meter_error":
            label, topic = tr("Fast meter") if step.figure > 0 else tr("Slow meter"), "meter_error"
            share = f" {tr('× {days} days ÷ {whole}', days=step.days[0], whole=step.days[1])}" if step.days else ""
            detail = f"{before} × (100 {'-' if step.figure > 0 else '+'} {abs(step.figure)}{share}) ÷ 100 → {after}"
        case "pressure":
            label, topic = tr("Pressure correction"), "pressure"
            detail = f"{before} × ({ATMOSPHERE} + {step.figure}) ÷ {ATMOSPHERE + NORMAL_GAUGE} → {after}"
        case "agreed":
            label, topic = tr("Agreed usage"), "agreed_usage"
            detail = tr("{usage}, in place of the meter's count", usage=after)
        case "less_estimates":
            label, topic = tr("Estimate settled"), "estimate"
            billed = volume(step.before - step.after)
            detail = tr("{total} measured - {billed} estimated = {usage}", total=before, billed=billed, usage=after)
        case "shared":
            label, topic = tr("Estimate settled"), "estimate"
            detail = tr("{total} measured, over {count} periods: {usage}", total=before, count=step.figure, usage=after)
        case "same_day":
            label = tr("Second reading that day")
            detail = f"{before} + {volume(step.after - step.before)} = {after}"
    return WorkingLine(label, detail, clause=terms.clauses.get(topic, terms.clause("usage")))
