"""Meter exchanges, as the crew filled in their list."""

from desk.base.language import phrase
from desk.base.months import day_in
from desk.base.refusal import Refusal
from desk.formats.tables import Row
from desk.model.contract import LIVE
from desk.model.parties import Meter
from desk.operations.core.work import Work
from desk.operations.intake.importer import ADDED, KNOWN, Group, Importer, differs_from_ledger
from desk.operations.metering.exchange_round import FILLED_IN, OLD_METER
from desk.operations.metering.reading_columns import NUMBER
from desk.operations.metering.readings import as_read, exchange_meter
from desk.operations.metering.register import keeper_of
from desk.rules.search_keys import meter_key

_NOT_YET = phrase("Left blank: not exchanged yet")
_NEEDED = ("on", "index", "meter", "new_index")


class Exchanges(Importer):
    key = "exchanges"
    title = phrase("Meter exchanges")
    about = phrase(
        "The file of meters to exchange, filled in. Rows left blank are passed over, so it can come in again."
    )
    total_name = phrase("Sum of the indexes")
    total_of = "index"
    added_name = phrase("Meters exchanged")
    columns = (NUMBER, OLD_METER, *FILLED_IN)
    daily = True

    def groups(self, work: Work) -> list[Group]:
        """Every exchange is tried here first, on work that is never saved, so that a bad row stops the file."""
        groups = []
        for account_id, rows in super().groups(work):
            done = [row for row in rows if any(row.values[key] not in (None, "") for key in _NEEDED)]
            self.counts[_NOT_YET] += len(rows) - len(done)
            for row in done:
                with self.reporting(row):
                    _exchange(work, account_id, row)
            groups += [(account_id, done)] if done else []
        return groups

    def take(self, work: Work, account_id: int, rows: list[Row]) -> None:
        for row in rows if not self.table.problems else ():
            self.counts[ADDED if _exchange(work, account_id, row) else KNOWN] += 1


def _exchange(work: Work, account_id: int, row: Row) -> bool:
    """At the account's premises, whose tenant may have changed since the list went out."""
    values, account = row.values, work.account(account_id)
    if blank := next((key for key in _NEEDED if values[key] in (None, "")), None):
        raise Refusal("blank", "This cell is blank. Fill it in.", field=blank)
    keeper = account if account.status in LIVE else keeper_of(work, account.premises.id) or account
    key = meter_key(values["old"])
    for other in work.accounts_with("premises", account.premises.id):
        for gone in other.metering.taken_out:
            if meter_key(gone.meter.number) == key and gone.on == values["on"]:
                if gone.index != as_read(work, values["index"], other.contract.plan):
                    raise differs_from_ledger("index")
                return False
    old = next((one.meter for one in keeper.metering.meters if meter_key(one.meter.number) == key), None)
    if old is None:
        raise Refusal("wrong_meters", "Meter {meter} is not in place there.", meter=values["old"], field="old")
    expires = day_in(values["expires"], 31) if values["expires"] else None
    capacity = old.capacity if values["capacity"] is None else values["capacity"]
    new = Meter(values["meter"], values["digits"] or old.digits, capacity, expires, old.pressure)
    exchange_meter(work, keeper.id, (old.number, values["index"]), (new, values["new_index"]), values["on"])
    return True
