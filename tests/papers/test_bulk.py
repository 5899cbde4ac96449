import re

import pytest
from msgspec.structs import replace
from PIL import ImageChops

from desk.base.refusal import Refusal
from desk.papers.bills import bill_pages, render_bills
from desk.papers.bulk import write_bills
from tests.benchmarks.pdf_speed import invented_bills, measure, plain_pdf
from tests.papers.samples import BILL, LONG_BILL, PLAIN, pages_of, texts


def numbered(count, long=()):
    return ((replace(LONG_BILL if n in long else BILL, number=f"[{n}]"), PLAIN) for n in range(count))


def test_two_processes_write_every_bill_in_order_in_bounded_files(tmp_path):
    told = []
    files = write_bills(numbered(14, long={3, 4}), tmp_path / "5月", pages_per_file=4, progress=told.append)
    assert sorted((tmp_path / "5月").iterdir()) == [file.path for file in files]
    assert [file.path.name for file in files] == [f"bills-{n:04}.pdf" for n in range(1, len(files) + 1)]
    pages = [texts(file.path.read_bytes()) for file in files]
    assert all(len(held) == file.pages <= 4 for held, file in zip(pages, files, strict=True))
    numbers = [int(re.search(r"\[(\d+)\]", page)[1]) for held in pages for page in held]
    assert numbers == sorted([*range(14), 3, 4])
    assert told == sorted(set(told)) and told[-1] == 14
    assert files[0].path.read_bytes() == render_bills(numbered(3))


@pytest.mark.parametrize("processes", [1, 2])
def test_a_cancel_leaves_whole_files_and_stops_reading_the_stream(tmp_path, processes):
    told, stream = [], numbered(1000)
    files = write_bills(
        stream, tmp_path, pages_per_file=2, processes=processes, progress=told.append, cancelled=lambda: bool(told)
    )
    assert list(tmp_path.iterdir()) == [file.path for file in files] == [tmp_path / "bills-0001.pdf"]
    assert len(texts(files[0].path.read_bytes())) == 2
    assert len(list(stream)) >= 990


def test_a_refusal_in_another_process_reaches_the_caller(tmp_path):
    bills = [*numbered(2), (replace(BILL, barcode="91"), PLAIN)]
    with pytest.raises(Refusal) as refused:
        write_bills(bills, tmp_path, pages_per_file=2)
    assert (refused.value.code, refused.value.facts) == ("bad_slip_barcode", {"number": BILL.number})
    assert [path.name for path in tmp_path.iterdir()] == ["bills-0001.pdf"]


def test_an_earlier_run_is_never_overwritten(tmp_path):
    (file,) = write_bills(numbered(2), tmp_path, form="postcard", name="../2026/05")
    assert (file.path.parent, file.bills, file.pages) == (tmp_path, 2, 4)
    before = file.path.read_bytes()
    with pytest.raises(Refusal) as refused:
        write_bills(numbered(1), tmp_path, name="../2026/05")
    assert refused.value.code == "folder_has_bills"
    assert file.path.read_bytes() == before


def test_a_folder_that_cannot_be_made_is_refused(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(Refusal) as refused:
        write_bills(numbered(1), tmp_path / "file" / "bills")
    assert refused.value.code == "bills_not_written"


def test_no_bills_make_no_files(tmp_path):
    assert write_bills([], tmp_path) == list(tmp_path.iterdir()) == []


def test_the_benchmark_runs_and_its_baseline_draws_the_same_page():
    bill = next(invented_bills(1))[0]
    fast, plain = (
        pages_of(pdf)[0].render(scale=300 / 72, grayscale=True).to_pil().convert("L").reduce(16)
        for pdf in (render_bills([(bill, PLAIN)]), plain_pdf(bill_pages(bill, PLAIN)))
    )
    assert ImageChops.difference(fast, plain).getextrema()[1] < 40
    assert measure(5)["pages"] == 5
