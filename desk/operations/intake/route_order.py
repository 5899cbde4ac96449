"""Puts customers who are already in the ledger on routes."""

from dataclasses import replace

from desk.base.language import phrase
from desk.formats.tables import Row
from desk.operations.core.work import Work
from desk.operations.intake.importer import ADDED, KNOWN, Group, Importer, clash
from desk.operations.intake.route_days import ROUTE, WALK_ORDER, RouteNames
from desk.operations.metering.reading_columns import NUMBER
from desk.operations.metering.routes import place_on_route


class WalkingOrder(Importer):
    key = "order"
    title = phrase("Route and walking order")
    about = phrase("Puts customers on routes, or changes their order. An edited route file will do.")
    total_name = phrase("Sum of the walking orders")
    total_of = "walk_order"
    added_name = phrase("Customers placed or moved")
    columns = (NUMBER, replace(ROUTE, required=True, may_be_blank=True), WALK_ORDER)

    def groups(self, work: Work) -> list[Group]:
        self._routes = RouteNames(work)
        return super().groups(work)

    def take(self, work: Work, account_id: int, rows: list[Row]) -> None:
        values, premises = rows[0].values, work.account(account_id).premises
        for row in rows[1:]:
            with self.reporting(row):
                if row.values != values:
                    raise clash(rows[0], "route")
        order = premises.walk_order if values["walk_order"] is None else values["walk_order"]
        changed = place_on_route(work, account_id, self._routes.spelling(values["route"]), order)
        self.counts[ADDED if changed else KNOWN] += 1
