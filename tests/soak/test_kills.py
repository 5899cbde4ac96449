"""A few of the soak's kills."""

import pytest

from desk.operations.core.progress import CHUNK
from tests.soak.jobs import prepare_jobs
from tests.soak.killing import Trial


@pytest.fixture(scope="module")
def jobs(tmp_path_factory):
    root = tmp_path_factory.mktemp("soak")
    with pytest.MonkeyPatch.context() as patch:
        for variable in ("XDG_DATA_HOME", "WIN_PD_OVERRIDE_LOCAL_APPDATA"):
            patch.setenv(variable, str(root / "home"))
        return {job.name: job for job in prepare_jobs(root, CHUNK + 10)}


@pytest.mark.parametrize(
    ("name", "commit", "saved"),
    [("customer import", 0, "nothing"), ("bill run", 1, "part"), ("exchange", 0, "nothing"), ("migration", -1, "part")],
)
def test_a_kill_loses_nothing_confirmed_and_the_job_can_be_run_again(jobs, tmp_path, name, commit, saved):
    trial = Trial(jobs[name], tmp_path / "work")
    assert trial.kill_at(trial.commits[commit], 0) == saved  # with all written, and the commit about to begin
