"""Where the tests' ledgers are kept: in files, and on a server too when one is named."""

import itertools
import os
import uuid
from urllib.parse import quote

import pytest

SERVER = os.environ.get("GAS_DESK_TEST_SERVER", "")
NO_SERVER = "no PostgreSQL server: set GAS_DESK_TEST_SERVER to the address of a scratch database"
ON_BOTH_ENGINES = {"store", "operations"}

needs_server = pytest.mark.skipif(not SERVER, reason=NO_SERVER)


def pytest_generate_tests(metafunc):
    test = metafunc.definition
    wanted = "engine_name" in metafunc.fixturenames and ON_BOTH_ENGINES & set(
        test.path.relative_to(test.config.rootpath).parts
    )
    if SERVER and wanted and not test.get_closest_marker("file_only"):
        metafunc.parametrize("engine_name", ["sqlite", "postgresql"])


def pytest_configure(config):
    config.addinivalue_line("markers", "file_only: about the ledger's file, so not repeated on a server")


def pytest_terminal_summary(terminalreporter):
    if not SERVER:
        terminalreporter.write_line(
            f"Skipped the PostgreSQL half of the store, operation and story tests ({NO_SERVER})."
        )


def run_sql(address, statement):
    import psycopg

    with psycopg.connect(address, autocommit=True) as connection:
        connection.execute(statement)


def in_schema(address, schema):
    return f"{address}{'&' if '?' in address else '?'}options={quote(f'-csearch_path={schema}')}"


@pytest.fixture
def engine_name():
    return "sqlite"


@pytest.fixture
def new_server_location():
    """Each call gives an empty schema."""
    schemas = []

    def make():
        schemas.append(f"test_{uuid.uuid4().hex}")
        run_sql(SERVER, f"CREATE SCHEMA {schemas[-1]}")
        return in_schema(SERVER, schemas[-1])

    yield make
    if schemas:
        run_sql(SERVER, f"DROP SCHEMA {', '.join(schemas)} CASCADE")


@pytest.fixture
def new_location(tmp_path, engine_name, new_server_location):
    """Each call gives a place for one more ledger."""
    numbers = itertools.count(1)
    return (
        new_server_location if engine_name == "postgresql" else lambda: str(tmp_path / f"ledger-{next(numbers)}.sqlite")
    )
