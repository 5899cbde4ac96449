"""From the choice of a table to the basic charge."""

from collections.abc import Iterator
from decimal import Decimal

from desk.base.display import volume, yen
from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.model.billing import ZERO, BasicItem, BilledMeter
from desk.model.document import WorkingLine
from desk.model.volumes import plain
from desk.rules.rounding import share_of
from desk.rules.steps.step import LONG_PERIOD, MONTH_DAYS, Step, Stored, Tally
from desk.terms.schema import Plan, Season, Terms


def season_name(plan: Plan, season: Season) -> str:
    return season.name or (tr("heating months") if season is plan.season else tr("seasonal"))


def _contract_max(tally: Tally) -> int:
    if not tally.conditions.contract_max:
        raise Refusal("no_contract_max", "This plan needs the contract maximum (m³/h).", field="contract_max")
    return tally.conditions.contract_max


def _month_ratio(terms: Terms, period_days: int, billed_days: int | None, part_days: int | None) -> tuple[int, int]:
    """What turns the usage into a whole month's, as a fraction."""
    days = billed_days if billed_days and terms.proration.table_by == "monthly" else MONTH_DAYS
    return (MONTH_DAYS * period_days, days * part_days) if part_days else (MONTH_DAYS, days)


class TableChoice(Step):
    topic = "proration"

    def work(self, tally: Tally) -> None:
        plan, season, terms = tally.plan, tally.season, tally.terms
        usage, over = tally.usage, 1
        if tally.billed_days or tally.days:
            part_days = tally.days[1] if tally.days else None
            times, over = _month_ratio(terms, tally.period.days, tally.billed_days, part_days)
            usage *= times
            if terms.proration.whole_equivalent and times != over:
                step = terms.step_of(tally.conditions.plan)
                usage, over = usage // (over * step) * step, 1
        if plan.table_by_in(season) == "load":
            tally.load_of = _contract_max(tally)
            over *= tally.load_of
        for table in plan.tables_in(season):
            if table.up_to is None or usage <= table.up_to * over:
                tally.table = table
                break
        if not tally.table.unit:
            terms.require_prices(tally.conditions.plan)

    def lines(self, bill: Stored) -> Iterator[WorkingLine]:
        pricing, terms = bill.pricing, bill.terms
        times, over = _month_ratio(terms, bill.period.days, pricing.billed_days, bill.days)
        usage = Decimal(bill.usage * times * 100 // over) / 100
        if times != over:
            if terms.proration.whole_equivalent:
                usage -= usage % terms.step_of(bill.conditions.plan)
                usage = Decimal(plain(usage))
            detail = tr("{usage} m³ over 30 days decides the table", usage=usage)
            yield self.line(bill, tr("Monthly equivalent"), detail)
        if pricing.load_of:
            detail = tr(
                "{usage} ÷ {most} m³/h = {load} decides the table",
                usage=volume(plain(usage)),
                most=pricing.load_of,
                load=plain(usage * 100 // pricing.load_of / 100),
            )
            yield WorkingLine(tr("Load factor"), detail, clause=terms.clause("table"))


class TableBasic(Step):
    topic = "table"

    def work(self, tally: Tally) -> None:
        tally.basic = tally.table.basic

    def lines(self, bill: Stored) -> Iterator[WorkingLine]:
        pricing = bill.pricing
        table = tr("Table {table}: {amount}", table=pricing.table, amount=yen(pricing.table_basic))
        if pricing.season:
            table = tr("{table} ({season})", table=table, season=pricing.season)
        elif not bill.days:
            plan = bill.terms.plan(bill.conditions.plan)
            if season := plan.season_in(bill.period.month, bill.period.cycle_month):
                table = tr("{table} ({season})", table=table, season=season_name(plan, season))
        yield self.line(bill, tr("Basic charge"), table, pricing.basic)


class MetersAndQuantities(Step):
    topic = "table"

    def work(self, tally: Tally) -> None:
        plan, items = tally.plan, []
        if plan.basic_per_meter and (count := len(tally.meters)) > 1:
            items.append(BasicItem("meters", "", count, tally.table.basic * (count - 1)))
        if plan.meter_sizes:
            items += [self._by_size(plan, meter) for meter in tally.meters or (BilledMeter(""),)]
        for key, quantity in plan.quantities.items() if tally.contracted else ():
            price = plan.quantity_price(key, tally.season)
            amount = dict(tally.conditions.quantities).get(key)
            if price and amount is None:
                raise Refusal(
                    "no_quantity", "This plan needs the contract's {name}.", name=quantity.name, field=f"quantity_{key}"
                )
            if price and amount:
                items.append(BasicItem("quantity", quantity.name, amount, price * amount))
        if items:
            tally.basic_items = tuple(items)
            tally.basic += sum(item.yen for item in items)

    def _by_size(self, plan: Plan, meter: BilledMeter) -> BasicItem:
        if not meter.capacity:
            raise Refusal("no_capacity", "This plan needs each meter's capacity (m³/h).", field="capacity")
        for size in plan.meter_sizes:
            if size.up_to is None or meter.capacity <= size.up_to:
                return BasicItem("size", meter.number, plain(meter.capacity), size.basic)
        raise Refusal(
            "no_capacity", "This plan has no price for a meter of {most} m³/h.", most=meter.capacity, field="capacity"
        )

    def lines(self, bill: Stored) -> Iterator[WorkingLine]:
        for item in bill.pricing.basic_items:
            if item.kind == "meters":
                yield self.line(bill, tr("For each meter"), tr("× {count} meters", count=item.amount))
            elif item.kind == "size":
                detail = tr("{amount} for a meter of {most} m³/h", amount=yen(item.yen), most=item.amount)
                yield self.line(bill, tr("Meter charge"), detail)
            else:
                yield self.line(bill, item.name, f"{yen(item.yen / item.amount)} × {item.amount:,} = {yen(item.yen)}")


class FlowCharge(Step):
    topic = "table"

    def work(self, tally: Tally) -> None:
        price = tally.plan.flow_in(tally.season)
        if price and tally.contracted:
            tally.flow = price * _contract_max(tally)
            tally.basic += tally.flow

    def lines(self, bill: Stored) -> Iterator[WorkingLine]:
        if flow := bill.pricing.flow:
            most = bill.conditions.contract_max
            detail = tr("{amount} for a contract maximum of {most} m³/h", amount=yen(flow), most=most)
            yield self.line(bill, tr("Flow charge"), detail)


class Proration(Step):
    topic = "proration"

    def work(self, tally: Tally) -> None:
        if tally.billed_days is None:
            return
        tally.no_gas = not tally.period.usage and tally.conditions.interrupted_days >= tally.period.days
        places = tally.terms.proration.places
        tally.basic = ZERO if tally.no_gas else share_of(tally.basic, tally.billed_days, MONTH_DAYS, places)

    def lines(self, bill: Stored) -> Iterator[WorkingLine]:
        days, off, period = bill.pricing.billed_days, bill.conditions.interrupted_days, bill.period
        if off:
            detail = tr("Off for {off} days: × {days} ÷ 30", off=off, days=days)
            detail = tr("No gas for the whole period") if bill.pricing.no_gas else detail
            yield WorkingLine(tr("Interruption"), detail, clause=bill.terms.clause("interruption"))
        elif days is not None:
            yield self.line(bill, tr("Proration"), tr("× {days} days ÷ 30", days=days))
        elif period.company_delay and period.days >= LONG_PERIOD:
            yield self.line(bill, tr("Proration"), tr("None: the company made this period long"))


class DaysUnderEdition(Step):
    topic = "takeover"

    def work(self, tally: Tally) -> None:
        if tally.days:
            before, own = tally.days
            whole, places = tally.period.days, tally.terms.proration.places
            if tally.terms.takeover.each_to_yen:
                tally.basic = share_of(tally.basic, own, whole, places)
            else:  # so that a basic charge which has not changed comes out whole
                until = share_of(tally.basic, before + own, whole, places)
                tally.basic = until - share_of(tally.basic, before, whole, places)

    def lines(self, bill: Stored) -> Iterator[WorkingLine]:
        if bill.days:
            detail = tr("× {days} days ÷ {whole}", days=bill.days, whole=bill.period.days)
            yield self.line(bill, tr("Shared by days"), detail)
