"""Writes small tables and brings them in through the real import."""

import itertools

import xlsxwriter

from desk.formats.tables import TableFile, read_table
from desk.model.moving_in import FileMapping
from desk.operations.intake.running import KINDS, check_table, import_table
from desk.operations.intake.trial import Trial, run_trial
from desk.operations.metering.review import review_list

BASIC = "お客さま番号,氏名,支払方法,前回検針日,前回指針"
READINGS = "お客さま番号,検針日,指針"


def workbook(path, hidden=(), **sheets):
    with xlsxwriter.Workbook(path, {"default_date_format": "yyyy/m/d"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            if name in hidden:
                sheet.hide()
            for number, row in rows.items() if isinstance(rows, dict) else enumerate(rows):
                sheet.write_row(number, 0, row)
    return path


class Files:
    def __init__(self, office, folder):
        self.office, self.folder, self._numbers = office, folder, itertools.count(1)

    def write(self, *lines):
        path = self.folder / f"table{next(self._numbers)}.csv"
        path.write_text("\n".join(lines) + "\n", encoding="utf-8")
        return path

    def read(self, kind, path, columns=(), passed_over=(), **said):
        mapping = FileMapping(columns=tuple(dict(columns).items()), **said)
        return TableFile(path).read(self.office.ask(KINDS[kind].columns_in), mapping, passed_over=passed_over)

    def take(self, kind, path, **said):
        return import_table(self.office.desk, KINDS[kind], self.read(kind, path, **said))

    def bring(self, kind, *lines):
        return self.take(kind, self.write(*lines))

    def check(self, kind, path, **said):
        return check_table(self.office.desk, KINDS[kind], self.read(kind, path, **said))

    def faults(self, kind, path, **said):
        """Row, column and code of each."""
        found = self.check(kind, path, **said).table.problems
        return sorted((problem.row, problem.column, problem.cause.code) for problem in found)

    def problems(self, kind, *lines):
        return self.faults(kind, self.write(*lines))

    def trial(self, *lines):
        return run_trial(self.office.desk, read_table(self.write(*lines), Trial.columns))

    def account(self, number):
        (found,) = self.office.ask(lambda work: work.accounts_with("number", number))
        return found

    @property
    def held(self):
        return {one.account.number: one.held for one in self.office.ask(review_list)}

    @property
    def operations(self):
        return self.office.ask(lambda work: work.site.last_operation)
