"""Writes small tables and brings them in through the real import."""

import itertools

from desk.formats.tables import read_table
from desk.operations.intake.running import KINDS, check_table, import_table
from desk.operations.intake.trial import Trial, run_trial
from desk.operations.metering.review import review_list

BASIC = "お客さま番号,氏名,支払方法,前回検針日,前回指針"
READINGS = "お客さま番号,検針日,指針"


class Files:
    def __init__(self, office, folder):
        self.office, self.folder, self._numbers = office, folder, itertools.count(1)

    def write(self, *lines):
        path = self.folder / f"table{next(self._numbers)}.csv"
        path.write_text("\n".join(lines) + "\n", encoding="utf-8")
        return path

    def take(self, kind, path):
        return import_table(self.office.desk, KINDS[kind], read_table(path, KINDS[kind].columns))

    def bring(self, kind, *lines):
        return self.take(kind, self.write(*lines))

    def problems(self, kind, *lines):
        """Row, column and code of each."""
        table = read_table(self.write(*lines), KINDS[kind].columns)
        found = check_table(self.office.desk, KINDS[kind], table).table.problems
        return sorted((problem.row, problem.column, problem.cause.code) for problem in found)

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
