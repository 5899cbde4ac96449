import pytest

from tests.support.intake import Files


@pytest.fixture
def files(make_office, tmp_path):
    """An ogaki company on Monday 2026-05-11, with no fuel adjustment."""
    return Files(make_office(today="2026-05-11"), tmp_path)
