"""The fields of a gas work estimate: its lines, and the mains if they must be extended or replaced."""

import re

from desk.base.language import tr
from desk.base.parsing import narrow, parse_decimal, parse_whole
from desk.base.refusal import Refusal
from desk.model.gas_work import POOLINGS, MainsWork, Pooling, WorkEstimate, WorkLine
from desk.rules.gas_work import has_allowances
from desk.terms.schema import Terms
from desk.ui.widgets.entry import NEXT_COLUMN, Entry, Part
from desk.ui.widgets.fields import Choice, Flag, Line, whole_field
from desk.ui.widgets.row_field import Cell, RowField
from desk.ui.widgets.showing import show_while


def _parse_share(text: str) -> tuple[int, int]:
    match = re.fullmatch(r"([0-9]{1,9})\s*/\s*([0-9]{1,9})", narrow(text))
    if not match:
        raise Refusal("bad_share", "Enter this applicant's share as a fraction below 1, like 1/3.")
    return int(match[1]), int(match[2])


class EstimateFields:
    def __init__(self, terms: Terms, estimate: WorkEstimate) -> None:
        mains = estimate.mains or MainsWork()
        self.lines = RowField(
            "lines",
            tr("Lines"),
            (
                Cell(tr("Work or material"), share=4),
                Cell(tr("Quantity"), parse_decimal, blank="1"),
                Cell(tr("Unit")),
                Cell(tr("Price before tax"), parse_whole, 2),
            ),
            [(line.name, line.quantity, line.unit, line.price) for line in estimate.lines],
            least=5,
        )
        options = [(None, tr("No work on the mains")), *((key, tr(name)) for key, name in POOLINGS.items())]
        self.pooling: Choice[Pooling | None] = Choice(
            "pooling", tr("Mains"), options, mains.pooling if estimate.mains else None
        )
        self.extension = whole_field("extension", tr("Extending the mains"), mains.extension or None, tr("Before tax"))
        self.replacement = whole_field(
            "replacement", tr("Replacing the mains"), mains.replacement or None, tr("Before tax")
        )
        self.salvage = whole_field("salvage", tr("Value of the old material"), mains.salvage or None, tr("Before tax"))
        cells = (Cell(tr("Capacity (m³/h)"), parse_decimal), Cell(tr("How many"), parse_whole, blank="1"))
        self.meters = RowField("meters", tr("All meters to be fitted"), cells, mains.meters)
        share = "{}/{}".format(*mains.share) if mains.pooling == "shared" else None
        self.share = Line("share", tr("This applicant's share"), _parse_share, share, "1/3")
        self.lots = whole_field("lots", tr("Lots"), mains.lots or None)
        self.built = whole_field("built", tr("Lots already built on"), mains.built)
        self.special = Flag("special", tr("Special circumstances: count from 30% of the lots"), mains.special)
        self.borne = whole_field("borne", tr("Borne by the company"), mains.borne or None, tr("Before tax"))
        entered = () if has_allowances(terms) else (self.borne,)
        self._costs = (self.extension, self.replacement, self.salvage, *entered, self.meters)
        self._estate = (self.lots, self.built, self.special)
        self.parts: list[Part] = [self.lines, NEXT_COLUMN, self.pooling, *self._costs, self.share, *self._estate]

    def follow(self, entry: Entry) -> None:
        show_while(entry, self._costs, lambda: self.pooling.value)
        show_while(entry, [self.share], lambda: self.pooling.value == "shared")
        show_while(entry, self._estate, lambda: self.pooling.value == "estate")

    @property
    def value(self) -> WorkEstimate:
        lines, pooling = tuple(WorkLine(*cells) for cells in self.lines.value), self.pooling.value
        if pooling is None:
            return WorkEstimate(lines)
        estate = pooling == "estate"
        mains = MainsWork(
            extension=self.extension.optional or 0,
            replacement=self.replacement.optional or 0,
            salvage=self.salvage.optional or 0,
            meters=tuple((capacity, count) for capacity, count in self.meters.value),
            pooling=pooling,
            borne=self.borne.optional or 0,
            share=self.share.value if pooling == "shared" else (1, 1),
            lots=self.lots.value if estate else 0,
            built=(self.built.optional or 0) if estate else 0,
            special=estate and self.special.value,
        )
        return WorkEstimate(lines, mains)
