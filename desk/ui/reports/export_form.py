"""Writes the whole ledger out as plain tables."""

import os
from pathlib import Path

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.operations.core.operation import require_manager
from desk.operations.core.work import Work
from desk.operations.reports.export import DATABASE_SUFFIXES, export_ledger
from desk.ui.shell.feature import Shell
from desk.ui.shell.saving_files import Writing, documents_folder, file_to_write, writing_form
from desk.ui.widgets.dialogs import Notice
from desk.ui.widgets.fields import Choice, Confirmation, Flag, path_field


def export_everything(shell: Shell) -> None:
    forms = [
        (".sqlite", tr("One SQLite file, for Datasette or SQL")),
        ("", tr("A folder of CSV files, for Access or Excel")),
        (".xlsx", tr("One Excel workbook, for a small ledger")),
    ]
    form, confirmed = Choice("form", tr("Form of the export"), forms), Confirmation()
    path = path_field(
        "path", tr("Where to write"), "save", initial=documents_folder() / f"全データ-{shell.desk.today:%Y%m%d}"
    )
    bank, secret = (
        Flag("bank_numbers", tr("Write bank numbers in full")),
        Flag("confidential", tr("Write confidential addresses too")),
    )

    def prepare(work: Work) -> Writing[tuple[Path, dict[str, int]]]:
        require_manager(work)
        target, wanted = path.value, {"bank_numbers": bank.value, "confidential": secret.value}
        if form.value:
            target = file_to_write(path, DATABASE_SUFFIXES if form.value == ".sqlite" else [form.value], confirmed)
        elif os.path.exists(target / "accounts.csv") and not confirmed.value:  # noqa: PTH110 - never raises
            raise Refusal(
                "file_exists", "{file} is already there, and will be replaced.", file="accounts.csv", query=True
            )
        return lambda desk, progress: (target, desk.read(export_ledger, target, progress, **wanted))

    def written(done: tuple[Path, dict[str, int]]) -> None:
        target, counts = done
        text = tr(
            "{accounts:,} accounts, {bills:,} bills and {payments:,} payments were written to {path}.",
            **{table: counts[table] for table in ("accounts", "bills", "payments")},
            path=target,
        )
        Notice(shell.main, text, "good")

    note = tr(
        "Accounts, premises, meters, readings, bills, payments, letters and stops, as plain tables for other programs. "
        "It is not encrypted and is no backup. This needs a manager."
    )
    writing_form(shell, tr("Export all data"), [form, path, bank, secret, confirmed], prepare, written, note)
