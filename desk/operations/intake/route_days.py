"""The reading day of each route."""

from desk.exchange.columns import Column
from desk.exchange.tables import Row
from desk.model.language import phrase
from desk.model.routes import Route
from desk.operations.intake.importer import KNOWN, Group, Importer, clash
from desk.operations.routes import set_route
from desk.operations.work import Work

ROUTE = Column(
    "route",
    "順路",
    "code",
    ("検針順路", "検針区", "検針区域", "検針地区", "ルート", "検針ルート", "順路名"),
    example="01",
)


class RouteDays(Importer):
    key = "routes"
    title = phrase("Routes and reading days")
    about = phrase("One row for each route, with the day of the month on which it is read.")
    total_name = phrase("Sum of the days")
    total_of = "day"
    columns = (
        Column("route", ROUTE.heading, "code", ROUTE.synonyms, required=True, example="01"),
        Column(
            "day", "基準日", "whole", ("検針日", "検針基準日", "定例検針日", "reading day"), required=True, example="10"
        ),
        Column("reader", "検針員", "text", ("担当", "担当者", "meter reader")),
        Column("on_closed_days", "休日も検針", "flag", example="なし"),
    )

    def groups(self, work: Work) -> list[Group]:
        first: dict[str, Row] = {}
        for row in self.table.rows:
            with self.reporting(row):
                if first.setdefault(row.values["route"], row).values != row.values:
                    raise clash(first[row.values["route"]], "route")
        return [(0, [row]) for row in first.values()]

    def take(self, work: Work, account_id: int, rows: list[Row]) -> None:
        values = rows[0].values
        changed = set_route(work, Route(values["route"], values["day"], values["reader"], values["on_closed_days"]))
        self.counts[phrase("Routes set or changed") if changed else KNOWN] += 1
