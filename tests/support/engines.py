"""Where the tests' ledgers are kept."""

import itertools

import pytest


@pytest.fixture
def new_location(tmp_path):
    """Each call gives a place for one more ledger."""
    numbers = itertools.count(1)
    return lambda: str(tmp_path / f"ledger-{next(numbers)}.sqlite")
