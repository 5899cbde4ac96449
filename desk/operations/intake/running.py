"""Runs an import: a file with any bad row adds nothing, and a run that is killed can simply be run again."""

from collections.abc import Sequence

from desk.base.refusal import Refusal
from desk.formats.tables import Table, refuse_problems
from desk.operations.core.desk import Desk
from desk.operations.core.links import links
from desk.operations.core.operation import operation, require_manager
from desk.operations.core.progress import Progress, in_chunks, quietly
from desk.operations.core.work import Work
from desk.operations.intake.balances import UnpaidBills
from desk.operations.intake.customers import Customers
from desk.operations.intake.exchanges import Exchanges
from desk.operations.intake.importer import Group, Importer, Outcome
from desk.operations.intake.monthly_lines import MonthlyLines
from desk.operations.intake.readings import Readings
from desk.operations.intake.route_days import RouteDays
from desk.operations.intake.route_order import WalkingOrder
from desk.operations.intake.safety_dates import SafetyDates
from desk.operations.intake.usage import PastUsages
from desk.store.engine import batches

KINDS: dict[str, type[Importer]] = {
    kind.key: kind
    for kind in (
        Customers,
        PastUsages,
        UnpaidBills,
        RouteDays,
        WalkingOrder,
        SafetyDates,
        MonthlyLines,
        Readings,
        Exchanges,
    )
}
_PER_OPERATION = 1000


def check_table(desk: Desk, kind: type[Importer], table: Table, progress: Progress = quietly) -> Outcome:
    """What importing would do, with every problem in the outcome's table. Nothing is saved."""
    importer = kind(table)
    with desk.engine.reading():
        take_all(desk, importer, progress, saving=False)
    return importer.outcome


def import_table(desk: Desk, kind: type[Importer], table: Table, progress: Progress = quietly) -> Outcome:
    importer = kind(table)
    problems = importer.table.problems
    if kind.daily:
        groups = dict(desk.read(importer.groups))
        refuse_problems(problems)

        def step(work: Work, account_id: int) -> None:
            import_rows(work, importer, [(account_id, groups[account_id])])

        for _ in in_chunks(desk, list(groups), step, progress):
            pass
        importer.outcome.remarks += problems  # the ledger changed after the check, by another clerk's hand
    else:
        with desk.engine.writing():
            require_manager(desk.begin(scratch=False))
            take_all(desk, importer, progress, saving=True)
            refuse_problems(problems)
            for follow in links().after_homes_from_outside if kind is Customers else ():
                work = desk.begin(scratch=False)
                follow(work)
                desk.commit(work)
    return importer.outcome


def require_control_totals(kind: type[Importer], table: Table, rows: int | None, total: int | None) -> None:
    """Compares the file with the figures that the system which wrote it gave."""
    for (name, found), expected, field in zip(
        kind(table).outcome.figures, (rows, total), ("rows", "total"), strict=False
    ):
        if expected is not None and expected != int(found):
            raise Refusal(
                "control_total",
                "{name}: the file has {found:,}, not {expected:,}. Nothing was read in. Check that the file is complete.",
                name=name,
                found=found,
                expected=expected,
                field=field,
            )


@operation
def import_rows(work: Work, importer: Importer, groups: Sequence[Group]) -> None:
    for account_id, rows in groups:
        with importer.reporting(rows[0]):
            importer.take(work, account_id, rows)


def take_all(desk: Desk, importer: Importer, progress: Progress, *, saving: bool) -> None:
    """Inside one transaction, in many operations, so that memory stays level however long the file."""
    groups = importer.groups(desk.begin(scratch=True))
    for number, chunk in enumerate(batches(groups, _PER_OPERATION)):
        progress(number * _PER_OPERATION, len(groups))
        work = desk.begin(scratch=not saving)
        work.accounts([account_id for account_id, _ in chunk if account_id])
        import_rows(work, importer, chunk)
        if saving and not importer.table.problems:
            desk.commit(work)
    progress(len(groups), len(groups))
