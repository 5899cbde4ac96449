"""The reading day of each route."""

from desk.base.language import phrase
from desk.formats.columns import Column
from desk.formats.tables import Row
from desk.model.routes import Route
from desk.operations.core.work import Work
from desk.operations.intake.importer import ADDED, KNOWN, Group, Importer, clash
from desk.operations.metering.routes import set_route
from desk.store.intake import route_names

ROUTE = Column(
    "route",
    "順路",
    "code",
    ("検針順路", "検針区", "検針区域", "検針地区", "ルート", "検針ルート", "順路名"),
    example="01",
)
WALK_ORDER = Column("walk_order", "巡回順", "whole", ("検針順", "検針順序", "順番", "順序", "sequence"), example="10")


class RouteNames:
    """Route 1 in a file is the ledger's route 01, and the other way round: a spreadsheet drops the zeros."""

    def __init__(self, work: Work) -> None:
        self._names = {*route_names(work.queries.engine), *work.records(Route)}
        self._bare = {name.lstrip("0"): name for name in sorted(self._names) if name.isdigit()}

    def spelling(self, name: str) -> str:
        return name if name in self._names or not name.isdigit() else self._bare.get(name.lstrip("0"), name)


class RouteDays(Importer):
    key = "routes"
    title = phrase("Routes and reading days")
    about = phrase("One row for each route, with the day of the month on which it is read.")
    total_name = phrase("Sum of the days")
    total_of = "day"
    added_name = phrase("Routes set or changed")
    columns = (
        Column("route", ROUTE.heading, "code", ROUTE.synonyms, required=True, example="01"),
        Column(
            "day", "基準日", "whole", ("検針日", "検針基準日", "定例検針日", "reading day"), required=True, example="10"
        ),
        Column("reader", "検針員", "text", ("担当", "担当者", "meter reader")),
        Column("on_closed_days", "休日も検針", "flag", example="なし"),
    )

    def groups(self, work: Work) -> list[Group]:
        self._routes = RouteNames(work)
        first: dict[str, Row] = {}
        for row in self.table.rows:
            with self.reporting(row):
                if first.setdefault(row.values["route"], row).values != row.values:
                    raise clash(first[row.values["route"]], "route")
        return [(0, [row]) for row in first.values()]

    def take(self, work: Work, account_id: int, rows: list[Row]) -> None:
        values = rows[0].values
        name = self._routes.spelling(values["route"])
        changed = set_route(work, Route(name, values["day"], values["reader"], values["on_closed_days"]))
        self.counts[ADDED if changed else KNOWN] += 1
