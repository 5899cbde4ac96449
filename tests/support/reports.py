"""Asking lists and the export. On the ogaki terms 10 m³ is 3,199 yen, 20 m³ is 5,553 and 30 m³ is 7,522."""

import sqlite3
from contextlib import closing

from desk.model.lists import Condition, ListSpec
from desk.model.parties import Premises
from desk.operations.reports.export import export_ledger
from desk.operations.reports.lists import run_list
from desk.operations.reports.spans import one_month


def among(field, *values, negated=False):
    return Condition(field, values, negated=negated)


def listed(office, *conditions, month="2026-02", rows="accounts", columns=("name",), **options):
    return office.ask(run_list, ListSpec(rows, conditions, columns), one_month(month), **options)


def cells(answer):
    return [row[1] if len(row) == 2 else row[1:] for row in answer.rows]


def on_route(office, name, route, **details):
    place = Premises(0, f"みなと市栄町{office.customers + 1}番地", "5030002", route=route)
    return office.open(name, premises=place, **details)


def exported(office, path, **options):
    """A function that answers SQL."""
    office.ask(export_ledger, path, **options)

    def ask(sql, *values):
        with closing(sqlite3.connect(path)) as file:
            return file.execute(sql, values).fetchall()

    return ask
