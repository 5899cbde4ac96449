import gc

from desk.ui.form import Form
from desk.ui.jobs import Job


def test_a_job_survives_collecting_a_closed_form(office, sit_down):
    """Python may collect garbage on the job's thread, and a table must not lose its model there before it goes."""
    clerk, results = sit_down(office.desk), []
    gc.disable()
    try:
        for _ in range(5):
            Form(clerk.window, "", [], lambda work: None).reject()
            clerk.qtbot.wait(5)
            Job(clerk.window, "", lambda desk, progress: gc.collect(), results.append)
            clerk.wait_for_job()
    finally:
        gc.enable()
    assert len(results) == 5
