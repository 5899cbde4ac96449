"""Writes a month's bills to numbered PDF files on two processes, holding only a few files' worth at a time."""

import atexit
import gc
import multiprocessing
import os
import re
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import closing, contextmanager
from itertools import chain, islice
from multiprocessing.process import BaseProcess
from pathlib import Path

from msgspec import Struct

from desk.base.atomic_files import scratch_beside
from desk.base.refusal import Refusal
from desk.model.document import BillSheet
from desk.papers.bill_text import TITLE
from desk.papers.bills import Form, bill_pages
from desk.papers.pdf import Pdf
from desk.papers.stationery import Stationery

_Batch = list[tuple[BillSheet, Stationery]]


class BillFile(Struct, frozen=True):
    path: Path
    bills: int
    pages: int


def write_bills(
    bills: Iterable[tuple[BillSheet, Stationery]],
    folder: Path,
    *,
    form: Form = "a4",
    name: str = "bills",
    pages_per_file: int = 500,
    processes: int = 2,
    progress: Callable[[int], object] = lambda done: None,
    cancelled: Callable[[], bool] = lambda: False,
    keep: Callable[[BillFile, Path], object] = lambda draft, path: draft.path.replace(path),
) -> list[BillFile]:
    """Writes `name`-0001.pdf and on, in the stream's order; a bill is never divided between files.

    `keep` gives each finished draft its name, and `progress` is then told the number of bills written. After a cancel
    or a failure the files that exist are whole and hold the start of the stream. All callbacks run on the calling thread.
    A frozen program must call `multiprocessing.freeze_support()` first thing.
    """
    name = re.sub(r'[\x00-\x1f\\/:*?"<>|]', "_", name)
    size = max(1, pages_per_file // (2 if form == "postcard" else 1))
    stream = iter(bills)
    batches = iter(lambda: [] if cancelled() else list(islice(stream, size)), [])
    files: list[BillFile] = []
    try:
        folder.mkdir(parents=True, exist_ok=True)
        if any(re.fullmatch(rf"{re.escape(name)}-\d+\.pdf", path.name) for path in folder.iterdir()):
            # Files of two runs in one folder would be printed and posted twice.
            raise Refusal(
                "folder_has_bills", "{folder} already holds these bills. Choose another folder.", folder=folder
            )
        with _scratch_in(folder) as stem, closing(_drafts(batches, stem, form, pages_per_file, processes)) as drafts:
            for draft in drafts:
                if cancelled():
                    break
                path = folder / f"{name}-{len(files) + 1:04}.pdf"
                keep(draft, path)
                files.append(BillFile(path, draft.bills, draft.pages))
                progress(sum(file.bills for file in files))
    except (OSError, BrokenProcessPool) as error:
        raise Refusal(
            "bills_not_written",
            "The bills could not all be written to {folder} ({cause}). Check the disk and try another folder.",
            folder=folder,
            cause=getattr(error, "strerror", None) or error,
        ) from error
    return files


@contextmanager
def _scratch_in(folder: Path) -> Iterator[Path]:
    """How the names of drafts begin. They lie in the folder itself, whose permissions Windows then gives them."""
    with scratch_beside(folder / "bills") as stem:
        stem.touch()  # a folder that cannot be written is refused before anything is drawn
        try:
            yield stem
        finally:
            for left in folder.glob(f"{stem.name}-*"):
                left.unlink()


def _start_worker() -> None:
    """It ends with its parent, even a killed one, and then spends no time on taking its fonts apart."""

    def watch(parent: BaseProcess) -> None:
        parent.join()
        os._exit(1)

    threading.Thread(target=watch, args=(multiprocessing.parent_process(),), daemon=True).start()
    atexit.register(os._exit, 0)


def _drafts(
    batches: Iterator[_Batch], stem: Path, form: Form, limit: int, processes: int
) -> Generator[BillFile, None, None]:
    opening = list(islice(batches, 2))
    alone = processes < 2 or len(opening) < 2  # starting a process takes longer than one file
    jobs = ((batch, f"{stem}-{number}", form, limit) for number, batch in enumerate(chain(opening, batches)))
    if alone:
        for job in jobs:
            yield from _write_batch(*job)
        return
    # Spawned on every system: forking a program with Qt threads and an open ledger is not safe.
    pool = ProcessPoolExecutor(processes, multiprocessing.get_context("spawn"), _start_worker)
    try:
        waiting: deque[Future[list[BillFile]]] = deque()
        for job in jobs:
            waiting.append(pool.submit(_write_batch_apart, *job))
            if len(waiting) > processes + 1:
                yield from waiting.popleft().result()
        while waiting:
            yield from waiting.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)


def _write_batch_apart(batch: _Batch, stem: str, form: Form, limit: int) -> list[BillFile]:
    """A finished PDF is one large reference cycle: collecting once a batch keeps a worker's memory level."""
    gc.disable()
    gc.collect(0)  # all that the last batch made, and none of the fonts
    return _write_batch(batch, stem, form, limit)


def _write_batch(batch: _Batch, stem: str, form: Form, limit: int) -> list[BillFile]:
    drafts: list[BillFile] = []

    def save(pdf: Pdf, bills: int) -> None:
        path = Path(f"{stem}-{len(drafts)}")
        with path.open("wb") as file:
            file.write(pdf.finish())
            file.flush()
            os.fsync(file.fileno())
        drafts.append(BillFile(path, bills, pdf.page_count))

    pdf, held = Pdf(TITLE), 0
    for bill, stationery in batch:
        pages = bill_pages(bill, stationery, form)
        if held and pdf.page_count + len(pages) > limit:
            save(pdf, held)
            pdf, held = Pdf(TITLE), 0
        pdf.add(pages)
        held += 1
    save(pdf, held)
    return drafts
