"""An index field for each of an account's meters."""

from desk.base.language import tr
from desk.model.metering import Index
from desk.operations.core.work import Work
from desk.operations.metering.readings import as_read
from desk.rules.account import Account
from desk.ui.widgets.fields import Confirmation, Flag, decimal_field


class IndexFields:
    def __init__(self, account: Account, *, filled: bool = False) -> None:
        """`filled` starts each at its last index, for a meter that should not have moved."""
        last = {counting.meter.number: counting.index for counting in account.metering.meters}
        self._plan = account.contract.plan
        several = len(account.meters) > 1
        self.fields = {
            meter.number: decimal_field(
                f"index{at or ''}",
                f"{tr('Index')} {meter.number}" if several else tr("Index"),
                last.get(meter.number) if filled else None,
                tr("Last: {index}", index=last[meter.number]) if last else "",
            )
            for at, meter in enumerate(account.meters)
        }
        self.rollover = Flag("rollover", tr("The dial went round past zero"))
        self.confirmed = Confirmation()
        self.parts = list(self.fields.values())

    def indexes(self, work: Work) -> dict[str, Index]:
        return {meter: as_read(work, field.value, self._plan) for meter, field in self.fields.items()}
