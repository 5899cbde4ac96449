"""The usual registers, and the lists that an office has saved."""

from desk.base.language import phrase, tr
from desk.base.refusal import Refusal
from desk.model.contract import LIVE
from desk.model.ids import COMPANY
from desk.model.lists import Condition, ListSpec, SavedList
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.reports.conditions import tests_of
from desk.operations.reports.fields import Choices

_SUPPLIED = Condition("status", LIVE)
_LONGEST_NAME = 60
REGISTERS = {
    phrase("Customers under contract"): ListSpec(conditions=(_SUPPLIED,)),
    phrase("Register of bills"): ListSpec("bills"),
    phrase("Register of payments"): ListSpec("payments"),
    phrase("Register of openings and closings"): ListSpec("supply"),
    phrase("Register of stops"): ListSpec("stops"),
    phrase("Unread meters"): ListSpec(
        conditions=(Condition("unread", ("1",)),),
        columns=("number", "name", "address", "route", "walk_order", "meter_numbers", "read_on"),
    ),
    phrase("Large users"): ListSpec(
        conditions=(Condition("usage", least="100"),),
        columns=("number", "name", "address", "use", "plan", "usage", "charge"),
        largest_first="usage",
    ),
    phrase("Accounts overdue"): ListSpec(
        conditions=(Condition("overdue", least="1"),),
        columns=("number", "name", "phone", "status", "method", "oldest_due", "overdue"),
        largest_first="overdue",
    ),
    phrase("Meters that expire within a year"): ListSpec(
        conditions=(_SUPPLIED, Condition("meter_expires", most="+365")),
        columns=("number", "name", "address", "route", "meter_numbers", "meter_expires"),
    ),
}


def own_lists(work: Work) -> dict[str, ListSpec]:
    return {name: saved.spec for name, saved in sorted(work.records(SavedList).items()) if saved.spec}


def saved_lists(work: Work) -> dict[str, ListSpec]:
    return {tr(name): spec for name, spec in REGISTERS.items()} | own_lists(work)


@operation
def save_list(work: Work, name: str, spec: ListSpec, *, confirmed: bool = False) -> None:
    """Every clerk and office gets it."""
    if not (name := name.strip()):
        raise Refusal("blank", "Give the list a name.", field="name")
    if len(name) > _LONGEST_NAME:
        raise Refusal("too_long", "Keep it within {most:,} characters.", most=_LONGEST_NAME, field="name")
    tests_of(spec, Choices(work), work.today)
    if saved_lists(work).get(name, spec) != spec and not confirmed:
        raise Refusal("list_exists", "There is a list “{name}” already. It will be replaced.", name=name, query=True)
    work.add(COMPANY, SavedList(name, spec))


@operation
def remove_list(work: Work, name: str) -> None:
    if name not in own_lists(work):
        raise Refusal("no_list", "“{name}” is not a list that was saved here.", name=name)
    work.add(COMPANY, SavedList(name, None))
