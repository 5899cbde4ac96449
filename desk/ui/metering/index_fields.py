"""An index field for each of an account's meters."""

from collections.abc import Mapping, Sequence

from desk.base.language import tr
from desk.model.metering import Index
from desk.model.parties import Meter
from desk.operations.core.work import Work
from desk.operations.metering.readings import as_read
from desk.rules.account import Account
from desk.ui.widgets.fields import Confirmation, Flag, decimal_field


class IndexFields:
    def __init__(
        self,
        account: Account,
        *,
        filled: bool = False,
        meters: Sequence[Meter] = (),
        last: Mapping[str, Index] = {},
        key: str = "",
        title: str = "",
    ) -> None:
        """`filled` starts each at its last index, for a meter that should not have moved.

        `meters` and their `last` indexes stand in for the account's own. `key` and `title` tell several accounts apart.
        """
        last = last or {counting.meter.number: counting.index for counting in account.metering.meters}
        meters, title, self._plan = meters or account.meters, title or tr("Index"), account.contract.plan
        self.fields = {
            meter.number: decimal_field(
                f"{key}index{at or ''}",
                " ".join(filter(None, (title, meter.number if len(meters) > 1 else "", _last(last.get(meter.number))))),
                last.get(meter.number) if filled else None,
            ).required()
            for at, meter in enumerate(meters)
        }
        self.rollover = Flag("rollover", tr("The dial went round past zero"))
        self.confirmed = Confirmation()
        self.parts = list(self.fields.values())

    def indexes(self, work: Work) -> dict[str, Index]:
        return {meter: as_read(work, field.value, self._plan) for meter, field in self.fields.items()}


def _last(index: Index | None) -> str:
    """In the title, where it stays in sight while the new one is typed."""
    return "" if index is None else f"({tr('Last: {index}', index=index)})"
