import os
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ.setdefault("QT_LOGGING_RULES", "default.warning=false")
os.environ["GAS_DESK_LANGUAGE"] = "ja"

import pytest
from hypothesis import settings

from desk.base.language import set_language
from tests.support.office import Office

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

pytest_plugins = ["tests.support.engines", "tests.support.window"]


@pytest.fixture(scope="session")
def qapp_args():
    """The smallest screen that the window is made for. The path is relative, as Qt would cut C:\\ at the colon."""
    screen = os.path.relpath(Path(__file__).parent / "support" / "screen.json")
    return ["gas-desk", "-platform", f"offscreen:configfile={screen}"]


@pytest.fixture(autouse=True)
def own_folders(tmp_path, monkeypatch):
    """No test reads or writes the user's real data or settings."""
    for variable in ("XDG_DATA_HOME", "XDG_CONFIG_HOME", "WIN_PD_OVERRIDE_LOCAL_APPDATA"):
        monkeypatch.setenv(variable, str(tmp_path / "home"))
    yield
    set_language(None)


@pytest.fixture
def make_office(new_location):
    made = []

    def make(terms="ogaki", today="2026-01-05", **options):
        made.append(Office(new_location(), terms, today, **options))
        return made[-1]

    yield make
    for office in made:
        office.desk.close()


@pytest.fixture
def office(make_office):
    """A company on the ogaki terms, on Monday 2026-01-05, with no fuel adjustment in any month."""
    return make_office()
