"""Bill PDFs on two processes against a plain one-process ReportLab canvas drawing the same pages."""

import multiprocessing
import random
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from decimal import Decimal
from pathlib import Path
from unittest.mock import patch

from msgspec.structs import replace
from reportlab import rl_config
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas

from desk.model.document import LAYOUT, MeterLine, TaxLine, WorkingLine
from desk.model.parties import Addressee
from desk.papers.bills import bill_pages, render_bills
from desk.papers.bulk import write_bills
from desk.papers.fonts import main_font
from tests.benchmarks.bill_run_speed import peak_megabytes
from tests.papers.samples import BILL, LINES, PLAIN


def invented_bills(count):
    """Names, addresses, numbers, usage and amounts differ from bill to bill, as in a real month."""
    chance = random.Random(1)
    kanji = "佐藤鈴木高橋田中伊渡辺山本村小林加吉松井清水森池石川美咲翔太健一陽子大輔裕恵直樹"
    for n in range(count):
        usage, previous = chance.randrange(3, 120), chance.randrange(9000)
        name = "{}{} {}{}".format(*chance.choices(kanji, k=4))
        address = (
            f"岐阜県大垣市南頬町{n % 5 + 1}丁目{chance.randrange(1, 200)}-{n % 30 + 1} コーポ水都{n % 900 + 100}号"
        )
        exact = Decimal("1588.88") + Decimal("171.24") * usage
        total = int(exact)
        lines = (
            WorkingLine("ご使用量", f"今回 {previous + usage:,} − 前回 {previous:,} = {usage}㎥", None, "第18条"),
            *LINES[1:5],
            replace(LINES[5], detail=f"181.24円 × {usage}㎥", amount=Decimal("181.24") * usage),
            replace(LINES[6], detail=f"10円 × {usage}㎥", amount=Decimal(-10 * usage)),
            replace(LINES[7], amount=total - exact),
        )
        yield (
            replace(
                BILL,
                layout=LAYOUT,
                number=f"1-01-{500000 + n:07}",
                customer_number=f"1-01-{n:07}",
                supply_point=f"041{n:012}00",
                to=Addressee(name, "5030864", address),
                holder=name,
                place=address,
                meters=(MeterLine(f"A{n:06}", previous, previous + usage, usage),),
                usage=usage,
                lines=lines,
                total=total,
                taxes=(TaxLine(Decimal("0.10"), total, total // 11),),
                late_total=total * 103 // 100,
                arrears=0 if n % 20 else chance.randrange(20000),
                history=(*((month, chance.randrange(3, 120)) for month, _ in BILL.history[:-1]), (BILL.month, usage)),
            ),
            PLAIN,
        )


def plain_pdf(pages):
    """One canvas call for each mark, with ReportLab's default settings."""
    fonts = [main_font(bold) for bold in (False, True)]
    canvas = Canvas("")
    for page in pages:
        canvas.setPageSize((page.width * mm, page.height * mm))
        canvas.translate(0, page.height * mm)
        for part in (*page.fixed, page):
            _draw_plainly(canvas, part, fonts)
        canvas.showPage()
    with patch.object(rl_config, "useA85", 1):
        return canvas.getpdfdata()


def _draw_plainly(canvas, part, fonts):
    state = {}

    def use(setter, *values):  # a careful author sets a font or colour only when it changes
        if state.get(setter) != values:
            state[setter] = values
            getattr(canvas, setter)(*values)

    for x, y, width, height, fill, edge, pen in part.boxes:
        if fill:
            use("setFillColorRGB", *fill)
        if edge:
            use("setStrokeColorRGB", *edge)
            use("setLineWidth", pen * mm)
        canvas.rect(x * mm, -y * mm, width * mm, -height * mm, stroke=bool(edge), fill=bool(fill))
    for x, y, to_x, to_y, colour, pen, dashed in part.lines:
        use("setStrokeColorRGB", *colour)
        use("setLineWidth", pen * mm)
        use("setDash", (2, 2) if dashed else ())
        canvas.line(x * mm, -y * mm, to_x * mm, -to_y * mm)
    for x, y, across, down, bars in part.stripes:
        use("setFillColorRGB", 0, 0, 0)
        for left, top, width, height in bars:
            canvas.rect(
                (x + left * across) * mm, -(y + top * down) * mm, width * across * mm, -height * down * mm, 0, 1
            )
    for x, y, text, size, bold, colour in part.words:
        use("setFillColorRGB", *colour)
        use("setFont", fonts[bold].fontName, size)
        canvas.drawString(x * mm, -y * mm, text)


def measure(bills=6000, pages_per_file=500):
    """Pages a second. The baseline is handed its pages already laid out; the other two figures include the layout."""
    sample = list(invented_bills(min(bills, pages_per_file)))
    render_bills(sample[:1])  # reads the fonts
    one_process = len(sample) / _seconds(lambda: render_bills(sample))
    pages = [page for bill, stationery in sample for page in bill_pages(bill, stationery)]
    baseline = len(pages) / _seconds(lambda: plain_pdf(pages))
    files = []
    with tempfile.TemporaryDirectory() as folder:
        run = _seconds(
            lambda: files.extend(write_bills(invented_bills(bills), Path(folder), pages_per_file=pages_per_file))
        )
    written = sum(file.pages for file in files)
    return {
        "pages": written,
        "baseline": baseline,
        "one_process": one_process,
        "two_processes": written / run,
        "ratio": written / run / baseline,
    }


def _seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def measure_memory(bills):
    """Peak megabytes of the caller and of the larger worker, each run in a new process. Linux only; 0 elsewhere."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(_peaks, bills).result()


def _peaks(bills):
    with tempfile.TemporaryDirectory() as folder:
        write_bills(invented_bills(bills), Path(folder))
    if sys.platform != "linux":
        return {"caller": 0, "worker": 0}
    import resource

    return {"caller": peak_megabytes(), "worker": resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024}
