"""A month's bills are put out exactly once, though a run is killed or two run together."""

from pathlib import Path

import pytest

from desk.operations.billing.output import Selection, export_bills, print_bills
from desk.papers.bulk import write_bills
from tests.support.office import refused
from tests.support.reading_pdf import pdf_text

NAMES = ("青木", "井上", "上田", "江藤", "大野", "加藤")
FEBRUARY = Selection("2026-02")


class Killed(BaseException):
    pass


@pytest.fixture
def run(office, tmp_path, monkeypatch):
    monkeypatch.setitem(write_bills.__kwdefaults__, "processes", 1)
    for account in [office.open(name) for name in NAMES]:
        office.on("2026-02-04").read(account, 20)
    return lambda *progress, to="out": print_bills(office.desk, FEBRUARY, tmp_path / to, *progress, pages_per_file=2)


def copies(folder):
    text = "".join(pdf_text(path.read_bytes()) for path in folder.rglob("*.pdf"))
    return [text.count(f"{name}様") for name in NAMES]


@pytest.mark.parametrize("recorded", [False, True])
def test_a_run_killed_on_either_side_of_its_record_is_finished_by_the_next(run, tmp_path, monkeypatch, recorded):
    rename, renames = Path.replace, []

    def die_at_the_second_file(path, target):
        renames.append(target)
        if len(renames) == 4 and recorded:
            raise Killed
        rename(path, target)
        if len(renames) == 3 and not recorded:
            raise Killed

    with monkeypatch.context() as patch, pytest.raises(Killed):
        patch.setattr(Path, "replace", die_at_the_second_file)
        run()
    assert sum(copies(tmp_path)) == 2
    assert len(run().files) == 2 and copies(tmp_path) == [1] * 6


@pytest.mark.parametrize("folder", ["out", "elsewhere"])
@pytest.mark.parametrize("head_start", [0, 2])
def test_of_two_runs_at_once_one_gives_way(run, tmp_path, folder, head_start):
    others = []

    def meanwhile(done, total):
        if done == head_start and not others:
            others.append(run(to=folder))

    with refused("folder_has_bills" if (folder, head_start) == ("out", 0) else "printing_elsewhere"):
        run(meanwhile)
    assert copies(tmp_path) == [1] * 6 and not list(tmp_path.rglob(".gas-desk-*"))


def test_an_export_gives_way_to_a_print_and_leaves_no_file(office, run, tmp_path):
    others = []
    with refused("printing_elsewhere"):
        export_bills(office.desk, FEBRUARY, tmp_path / "house.csv", lambda *_: others or others.append(run()))
    assert copies(tmp_path) == [1] * 6 and not list(tmp_path.glob("*.csv"))


def test_drafts_lie_in_the_folder_itself_so_that_they_get_its_permissions(run, tmp_path):
    inside = []
    run(lambda done, _: done and inside.extend(path.is_file() for path in (tmp_path / "out").iterdir()))
    assert inside and all(inside)
