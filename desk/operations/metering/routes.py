"""Routes and their reading days."""

from msgspec.structs import replace

from desk.base.refusal import Refusal
from desk.model.contract import PremisesSet
from desk.model.ids import COMPANY
from desk.model.routes import Route
from desk.operations.core.operation import operation
from desk.operations.core.work import Work


@operation
def set_route(work: Work, route: Route) -> bool:
    """Returns whether anything changed."""
    if not route.name:
        raise Refusal("blank", "Enter the route's name.", field="route")
    if not 1 <= route.day <= 31:
        raise Refusal("bad_day", "Enter a day of the month, from 1 to 31.", field="day")
    changed = work.record(Route, route.name) != route
    if changed:
        work.add(COMPANY, route)
    return changed


@operation
def place_on_route(work: Work, account_id: int, route: str, walk_order: int) -> bool:
    """Returns whether anything changed."""
    require_walk_order(walk_order)
    premises = work.account(account_id).premises
    changed = (premises.route, premises.walk_order) != (route, walk_order)
    if changed:
        work.add(account_id, PremisesSet(replace(premises, route=route, walk_order=walk_order)))
    return changed


def require_walk_order(walk_order: int) -> None:
    if walk_order < 0:
        raise Refusal("bad_order", "The walking order cannot be below zero.", field="walk_order")
