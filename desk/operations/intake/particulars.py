"""Tells whether a row of customers says the same as the one that an account came in with."""

from typing import Any

from desk.model.arrears import CareFlagSet, HoldPlaced, Stopped
from desk.model.contract import Application, Applied, StatusSet
from desk.model.facts import Fact
from desk.model.metering import PastUsage, Reading
from desk.model.money import DepositMoved
from desk.operations.intake.customer_columns import LINES
from desk.operations.intake.price_conditions import OPTION, QUANTITY
from desk.rules.search_keys import search_key

Values = dict[str, Any]
CARRIED = "旧システムから移行"
# The first release passed these columns over, so the file that an office came in with may have them.
_ONCE_UNREAD = ("use", "premises_note", "second_phone", "email", "contact", "note")


def first_difference(values: Values, facts: list[Fact], history: list[Fact]) -> str:
    """The key of a column that the row fills in, and whose `facts` differ from the history; "" if there is none."""
    stored = particulars(history)
    for key, value in particulars(facts).items():
        given = values.get(key)
        if given in ("", None) or given is False or (key in LINES and not given):
            continue
        if stored.get(key) != value and (stored.get(key) or key not in _ONCE_UNREAD):
            return key
    return ""


def particulars(facts: list[Fact]) -> Values:
    """By column, what the first facts of an account say, in a form that does not depend on how it was written."""
    found: Values = {"status": "active"}
    for fact in reversed(facts):
        match fact:
            case Applied(application=Application(customer=customer, premises=premises, contract=contract)):
                texts = {key: getattr(customer, key) for key in ("name", "kana", "phone", "print_name")}
                texts |= {key: getattr(premises, key) for key in ("address", "postcode", "building", "room", "route")}
                found |= {
                    key: search_key(text).lstrip("0") if key == "route" else search_key(text)
                    for key, text in texts.items()
                }
                found |= {
                    key: getattr(contract, key)
                    for key in ("plan", "method", "delivery", "contract_max", "bundle", "use_since")
                }
                found |= {"supply_point": premises.supply_point, "walk_order": premises.walk_order}
                found |= {"bank_number": contract.bank, "mail_address": contract.mail_to, "business": customer.business}
                found |= {"confidential": contract.confidential, "use": contract.use, "premises_note": premises.note}
                found |= {key: getattr(customer, key) for key in ("second_phone", "email", "contact", "note")}
                found |= dict.fromkeys(LINES, (sorted(contract.monthly_items), sorted(contract.item_ends)))
                found |= {OPTION + held.option: True for held in contract.options}
                found |= {QUANTITY + one.quantity: one.amount for one in contract.quantities}
                found["options"] = sorted(held.option for held in contract.options)
            case Reading(kind="carried"):
                meters = sorted((new.meter.number.lstrip("0"), new.index) for new in fact.fitted)
                found |= {"on": fact.on, "meter": [m for m, _ in meters], "index": sorted(i for _, i in meters)}
            case StatusSet(status="active"):
                found["opened_on"] = fact.on
            case StatusSet(reason=reason) | Stopped(note=reason) if reason == CARRIED:
                found["status"] = type(fact)
            case PastUsage():
                found["usage"] = fact.months
            case DepositMoved(kind="carried"):
                found["deposit"] = fact.yen
            case CareFlagSet():
                found["care"] = True
            case HoldPlaced():
                found["hold"] = fact.reason
    return found
