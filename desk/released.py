"""Keeps every released import path working. Nothing in Gas Desk itself imports by these paths."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType

# A released module, below `desk`: the module that it now is, then any others that some of its names have gone to.
MOVED = {
    "exchange": "formats",
    "exchange.bank_accounts": "formats.bank_accounts",
    "exchange.cards": "formats.cards",
    "exchange.columns": "formats.columns",
    "exchange.disk": "formats.disk",
    "exchange.envelope": "formats.bundle_files",
    "exchange.fixed_width": "formats.fixed_width",
    "exchange.grids": "formats.grids",
    "exchange.headings": "formats.headings",
    "exchange.kana": "formats.kana",
    "exchange.locked_copies": "formats.encrypted_backups",
    "exchange.lookups": "formats.lookups",
    "exchange.print_house": "formats.print_house",
    "exchange.slip_barcode": "formats.slip_barcode",
    "exchange.statements": "formats.statements",
    "exchange.store_payments": "formats.store_payments",
    "exchange.tables": "formats.tables",
    "exchange.writing": "formats.writing",
    "exchange.zengin": "formats.zengin",
    "exchange.zengin_results": "formats.zengin_results",
    "model.clock": "base.clock",
    "model.display": "base.display",
    "model.facts": "model.facts model.registry",
    "model.language": "base.language",
    "model.months": "base.months",
    "model.parsing": "base.parsing",
    "model.refusal": "base.refusal",
    "model.resources": "base.resources",
    "operations.arrears.clearing": "operations.money.reconnection",
    "operations.arrears.recoveries": "operations.arrears.recoveries operations.money.late_charges",
    "operations.arrears.stop_consequences": "operations.arrears.stop_consequences operations.money.reconnection",
    "operations.billing.bills": "operations.billing.bills operations.printing.bill_sheets",
    "operations.billing.estimates": "operations.billing.estimates operations.contracts.plan_comparison",
    "operations.books.cuts": "operations.books.accounting_months",
    "operations.books.standings": "operations.books.month_balances",
    "operations.books.unplaced": "operations.books.suspense_balance",
    "operations.branches.offices": "operations.core.offices",
    "operations.branches.trespass": "operations.branches.ownership",
    "operations.charging": "operations.money.charging",
    "operations.collecting.failures": "operations.collecting.failure_letters",
    "operations.collecting.placings": "operations.collecting.suspense_payments",
    "operations.collecting.practice": "operations.practice.bank_files",
    "operations.collecting.printed": "operations.printing.payment_details",
    "operations.collecting.receiving": "operations.collecting.reported_money",
    "operations.collecting.transfers": "operations.collecting.transfers operations.collecting.statements",
    "operations.company": "operations.office.company",
    "operations.demo": "operations.practice",
    "operations.demo.branch": "operations.practice.branch",
    "operations.demo.building": "operations.practice.building",
    "operations.demo.extras": "operations.practice.scenes",
    "operations.demo.extras.arrears": "operations.practice.scenes.arrears",
    "operations.demo.extras.collecting": "operations.practice.scenes.collecting",
    "operations.demo.extras.contracts": "operations.practice.scenes.contracts",
    "operations.demo.extras.routes": "operations.practice.scenes.routes",
    "operations.demo.extras.services": "operations.practice.scenes.services",
    "operations.demo.extras.working_month": "operations.practice.scenes.working_month",
    "operations.demo.keeping": "operations.practice.location",
    "operations.demo.people": "operations.practice.people",
    "operations.desk": "operations.core.desk",
    "operations.failures": "operations.core.error_log",
    "operations.fees": "operations.money.fees",
    "operations.finding": "operations.office.finding",
    "operations.guards": "operations.core.guards",
    "operations.intake.importer": "operations.intake.importer operations.metering.reading_columns",
    "operations.intake.readings": "operations.intake.readings operations.metering.reading_columns",
    "operations.intake.walking": "operations.intake.route_order",
    "operations.ledgers": "operations.core.ledgers operations.office.setting_up",
    "operations.letters": "operations.printing.letters",
    "operations.locks": "operations.core.locks",
    "operations.metering.routes": "operations.metering.routes operations.billing.reading_days",
    "operations.money_letters": "operations.money.receipts operations.billing.correction_notices",
    "operations.operation": "operations.core.operation",
    "operations.payments": "operations.money.payments",
    "operations.printer_settings": "operations.printing.printer_settings",
    "operations.printing": "operations.printing operations.printing.pdfs",
    "operations.progress": "operations.core.progress",
    "operations.services.safety_handover": "operations.contracts.safety_handover",
    "operations.services.safety_import": "operations.intake.safety_dates",
    "operations.settlement": "operations.money.late_charges operations.core.links",
    "operations.staff.audit_trail": "operations.office.audit_trail",
    "operations.statement": "operations.money.statement",
    "operations.stories": "operations.office.stories",
    "operations.today": "operations.office.today operations.core.tasks",
    "operations.work": "operations.core.work",
    "rules.dunning": "rules.warnings",
    "store.debtors": "store.debtors",
    "store.journal": "store.log",
    "store.owners": "store.task_owners",
    "store.trail": "store.audit_trail",
    "ui.jobs": "ui.shell.jobs",
    "ui.preview": "ui.printing.preview",
}
RENAMED = {"Deed": "TrailEntry", "Door": "Whereabouts", "doors": "whereabouts_of", "Journal": "Log"}


class _Finder:
    def find_spec(self, name: str, path: Sequence[str] | None, target: object = None) -> ModuleSpec | None:
        if not name.startswith("desk.") or not (places := MOVED.get(name.removeprefix("desk."))):
            return None
        homes = [f"desk.{place}" for place in places.split()]
        real = PathFinder.find_spec(name, path) if homes[0] == name else None
        spec = real or ModuleSpec(name, None)
        spec.loader = _Loader(name, homes, spec.loader)  # type: ignore[assignment]
        return spec


class _Loader:
    def __init__(self, path: str, homes: list[str], real: object) -> None:
        self._path, self._homes, self._real = path, homes, real

    def __getattr__(self, name: str) -> object:
        return getattr(self._real, name)

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        if self._real:
            self._real.exec_module(module)  # type: ignore[attr-defined]
        else:  # the very same module, so that its state is shared
            sys.modules[module.__name__] = module = import_module(self._homes[0])
        vars(module)["__getattr__"] = self._gone_name

    def _gone_name(self, name: str) -> object:
        if (below := f"{self._path}.{name}").removeprefix("desk.") in MOVED:
            return import_module(below)
        present = RENAMED.get(name, name)
        for home in () if name.startswith("_") else self._homes:
            if present in (names := vars(import_module(home))):
                return names[present]
        raise AttributeError(f"module {self._homes[0]!r} has no attribute {name!r}")


def keep_released_paths() -> None:
    sys.meta_path.insert(0, _Finder())
