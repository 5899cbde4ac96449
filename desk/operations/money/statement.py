"""An account's ledger, line by line."""

from datetime import date

from msgspec import Struct

from desk.base.language import tr
from desk.model.money import Charge, Movement, Payment, Reduction, Reversal
from desk.model.names import CHANNELS, charge_name, name_of
from desk.operations.core.work import Work


class Entry(Struct, frozen=True):
    on: date
    posted: date
    text: str
    yen: int
    balance: int
    movement: Movement


def entries_of(work: Work, account_id: int) -> list[Entry]:
    """In the order in which they were posted."""
    entries, balance = [], 0
    charges: dict[int, Charge] = {}
    reversed_ids: set[int] = set()
    for posted in work.log.history(account_id):
        match movement := posted.fact:
            case Charge():
                charges[movement.id], text = movement, charge_name(movement)
            case Reduction():
                cause = {"correction": tr("Corrected"), "cancellation": tr("Cancelled"), "waiver": tr("Waived")}
                text = f"{cause[movement.cause]}: {charge_name(charges[movement.charge])} {movement.reason}"
            case Payment():
                text = f"{tr('Payment')}: {name_of(CHANNELS, movement.channel)} {movement.note}"
            case Reversal() if movement.payment not in reversed_ids:
                reversed_ids.add(movement.payment)
                text = f"{tr('Payment reversed')}: {movement.reason}"
            case _:
                continue
        if movement.signed:
            balance += movement.signed
            entries.append(Entry(movement.on, posted.posted, text.strip(), movement.signed, balance, movement))
    return entries
