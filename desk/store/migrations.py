"""The schema, one step per version. A released step is never edited: add another."""

from msgspec import Struct

from desk.base.refusal import Refusal


class Migration(Struct, frozen=True):
    """INTEGER is 64 bits and dates are ISO text, on every engine."""

    name: str
    tables: dict[str, str]
    statements: tuple[str, ...] = ()
    append_only: tuple[str, ...] = ()
    columns: tuple[tuple[str, str], ...] = ()  # added to earlier tables, before the statements: (table, definition)
    clustered: tuple[str, ...] = ()  # tables that SQLite keeps in the order of their key, which saves an index

    def added_columns(self) -> list[str]:
        return [f"ALTER TABLE {table} ADD COLUMN {column}" for table, column in self.columns]


MIGRATIONS = (
    Migration(
        "m001_ledger",
        tables={
            "site": """company TEXT NOT NULL, site INTEGER NOT NULL, epoch INTEGER NOT NULL, mode TEXT NOT NULL,
                last_id INTEGER NOT NULL, last_account INTEGER NOT NULL, last_operation INTEGER NOT NULL,
                last_hash TEXT NOT NULL, last_day TEXT NOT NULL, rank INTEGER NOT NULL""",
            "operations": """id INTEGER PRIMARY KEY, rank INTEGER NOT NULL, kind TEXT NOT NULL, clerk TEXT NOT NULL,
                counter TEXT NOT NULL, business_day TEXT NOT NULL, at TEXT NOT NULL, request TEXT UNIQUE,
                previous TEXT NOT NULL, hash TEXT NOT NULL""",
            "facts": """operation INTEGER NOT NULL REFERENCES operations (id), position INTEGER NOT NULL,
                rank INTEGER NOT NULL, posted TEXT NOT NULL, subject INTEGER NOT NULL, kind TEXT NOT NULL,
                ref INTEGER, tag TEXT, once TEXT, body TEXT NOT NULL, PRIMARY KEY (operation, position)""",
            # The rest is derived from the facts; `verify` compares it and can rebuild it.
            "accounts": """id INTEGER PRIMARY KEY, number TEXT NOT NULL, home INTEGER NOT NULL, status TEXT NOT NULL,
                customer INTEGER NOT NULL, premises INTEGER NOT NULL, payer INTEGER NOT NULL, name TEXT NOT NULL,
                kana TEXT NOT NULL, phone TEXT NOT NULL, postcode TEXT NOT NULL, address TEXT NOT NULL,
                place TEXT NOT NULL, supply_point TEXT NOT NULL, route TEXT NOT NULL, walk_order INTEGER NOT NULL,
                plan TEXT NOT NULL, method TEXT NOT NULL, search TEXT NOT NULL""",
            "states": "id INTEGER PRIMARY KEY, balance INTEGER NOT NULL, state TEXT NOT NULL",
            "records": """subject INTEGER NOT NULL, kind TEXT NOT NULL, key TEXT NOT NULL, tag TEXT NOT NULL,
                rank INTEGER NOT NULL, operation INTEGER NOT NULL, position INTEGER NOT NULL, posted TEXT NOT NULL,
                body TEXT NOT NULL, PRIMARY KEY (subject, kind, key)""",
            "tasks": """subject INTEGER NOT NULL, source TEXT NOT NULL, key TEXT NOT NULL, kind TEXT NOT NULL,
                due TEXT NOT NULL, yen INTEGER NOT NULL, note TEXT NOT NULL, PRIMARY KEY (subject, source, key)""",
        },
        statements=(
            "CREATE INDEX facts_by_subject ON facts (subject, rank, operation, position)",
            "CREATE INDEX facts_by_day ON facts (kind, posted)",
            "CREATE INDEX facts_by_ref ON facts (ref) WHERE ref IS NOT NULL",
            "CREATE INDEX facts_by_tag ON facts (tag, kind) WHERE tag IS NOT NULL",
            "CREATE UNIQUE INDEX facts_once ON facts (kind, once) WHERE once IS NOT NULL",
            "CREATE INDEX accounts_by_number ON accounts (number)",
            "CREATE INDEX accounts_live ON accounts (home, status) WHERE status IN ('active', 'stopped')",
            "CREATE INDEX accounts_by_customer ON accounts (customer)",
            "CREATE INDEX accounts_by_premises ON accounts (premises)",
            "CREATE INDEX accounts_by_payer ON accounts (payer)",
            "CREATE INDEX accounts_by_place ON accounts (place)",
            "CREATE INDEX accounts_by_supply_point ON accounts (supply_point)",
            "CREATE INDEX accounts_by_route ON accounts (route, walk_order)",
            "CREATE INDEX records_by_tag ON records (kind, tag)",
            "CREATE INDEX tasks_by_day ON tasks (kind, due, subject, yen)",
        ),
        append_only=("operations", "facts"),
    ),
    Migration(
        "m002_second_release",
        tables={
            "doors": """account INTEGER PRIMARY KEY, premises INTEGER NOT NULL, standing TEXT NOT NULL,
                building TEXT NOT NULL, title TEXT NOT NULL, likeness TEXT NOT NULL, words TEXT NOT NULL""",
            "meters": """account INTEGER NOT NULL, number TEXT NOT NULL, key TEXT NOT NULL, removed TEXT NOT NULL,
                expires TEXT NOT NULL, put_in TEXT NOT NULL, PRIMARY KEY (account, number)""",
            "profiles": """id INTEGER PRIMARY KEY, use_class TEXT NOT NULL, confidential INTEGER NOT NULL,
                delivery TEXT NOT NULL, discounts TEXT NOT NULL, opened_on TEXT, closed_on TEXT, stopped_on TEXT,
                meters INTEGER NOT NULL, meter_numbers TEXT NOT NULL, meter_expires TEXT, read_on TEXT,
                read_month TEXT NOT NULL""",
            "turnover": "posted TEXT PRIMARY KEY, balance INTEGER NOT NULL, billed INTEGER NOT NULL",
            "debts": """subject INTEGER NOT NULL, charge INTEGER NOT NULL, bill INTEGER NOT NULL, due TEXT NOT NULL,
                yen INTEGER NOT NULL, PRIMARY KEY (subject, charge)""",
            "sales": """month TEXT NOT NULL, subject INTEGER NOT NULL, bill INTEGER NOT NULL, corrects INTEGER NOT NULL,
                made INTEGER NOT NULL, undone INTEGER NOT NULL, edition INTEGER NOT NULL, plan TEXT NOT NULL,
                day INTEGER NOT NULL, days INTEGER NOT NULL, tenths INTEGER NOT NULL, charge INTEGER NOT NULL,
                by_method INTEGER NOT NULL, carried INTEGER NOT NULL, tax INTEGER NOT NULL, subsidy TEXT NOT NULL,
                estimated INTEGER NOT NULL, PRIMARY KEY (month, subject, bill)""",
        },
        clustered=("debts", "sales"),
        columns=(),
        statements=(
            "CREATE INDEX doors_by_premises ON doors (premises, standing, account)",
            "CREATE INDEX doors_by_building ON doors (building) WHERE building <> ''",
            "CREATE INDEX doors_by_likeness ON doors (likeness)",
            "CREATE INDEX doors_vacant ON doors (account) WHERE words <> ''",
            "CREATE INDEX meters_by_key ON meters (key)",
        ),
    ),
)
VERSION = len(MIGRATIONS)  # the format of ledgers, backups and bundles alike


def newer_ledger(location: str) -> Refusal:
    return Refusal("newer_ledger", "{path} was written by a newer Gas Desk. Update this program.", path=location)
