"""Turns pages into a PDF on ReportLab's canvas, quickly.

A fixed part is stored once as a form, a page's words share one text object, and a repeated mark is encoded once.
"""

import threading
from collections.abc import Callable, Iterable
from functools import partial
from itertools import groupby
from operator import itemgetter
from typing import Any, TypeVar

from reportlab import rl_config
from reportlab.lib.units import mm
from reportlab.lib.utils import ImageReader

from desk.base.refusal import Refusal
from desk.papers.embedding import LeanCanvas, read_picture
from desk.papers.fonts import font_runs, main_font, printable
from desk.papers.page import Bar, Box, Colour, Line, Page, Stripes, Words

rl_config.useA85 = 0  # binary streams are smaller and much quicker to write

_SAVING = threading.Lock()  # cutting a font subset moves the read position of a font that all threads share
_REMEMBERED = 20_000

_SUBSET, _CODE = itemgetter(0), itemgetter(1)

Key = TypeVar("Key")
Code = TypeVar("Code")


class _Memo(dict[Key, Code]):
    def __init__(self, encode: Callable[[Key], Code]) -> None:
        self._encode = encode

    def __missing__(self, key: Key) -> Code:
        if len(self) >= _REMEMBERED:
            self.clear()
        self[key] = code = self._encode(key)
        return code


def render_pages(pages: Iterable[Page], title: str = "") -> bytes:
    """The same pages always give the same bytes."""
    pdf = Pdf(title)
    pdf.add(pages)
    return pdf.finish()


class Pdf:
    def __init__(self, title: str = "") -> None:
        self.page_count = 0
        # Starting in an embedded font keeps Helvetica, which a print house's check would reject, out of the file.
        font: Any = main_font(False).fontName  # the published type hints ask for a number here
        self._canvas: Any = LeanCanvas(initialFontName=font, invariant=True, pageCompression=1, lang="ja-JP")
        self._canvas.setTitle(printable(title))
        self._canvas.setAuthor("")
        self._canvas.setSubject("")
        self._canvas.setCreator("Gas Desk")
        self._canvas.setViewerPreference("PrintScaling", "None")  # windows and barcodes need true size
        self._forms: set[str] = set()
        self._colours = _Memo(_colour)
        self._bars = _Memo(_bar)
        self._points = _Memo(_points)
        self._boxes = _Memo(self._box)
        self._lines = _Memo(self._all_lines)
        self._words = _Memo(self._placed_words)
        self._glyphs = _Memo(self._shown_text)
        self._letters = {bold: _Memo(partial(self._letter, bold)) for bold in (False, True)}

    def add(self, pages: Iterable[Page]) -> None:
        canvas = self._canvas
        for page in pages:
            for part in page.fixed:
                self._define(part)
            canvas.setPageSize((page.width * mm, page.height * mm))
            canvas.addLiteral(f"1 0 0 1 0 {page.height * mm:.4f} cm")
            for part in page.fixed:
                canvas.doForm(part.digest)
            self._draw(page)
            canvas.showPage()
            self.page_count += 1

    def finish(self) -> bytes:
        if not self.page_count:
            raise Refusal("nothing_to_print", "There is nothing to print.")
        self._words.clear()  # now, which costs far less than leaving them to the garbage collector
        self._glyphs.clear()
        with _SAVING:
            content: bytes = self._canvas.getpdfdata()
        return content

    def _define(self, part: Page) -> None:
        if part.digest not in self._forms:
            self._forms.add(part.digest)
            self._canvas.beginForm(part.digest, 0, -part.height * mm, part.width * mm, 0)
            self._draw(part)
            self._canvas.endForm()

    def _draw(self, page: Page) -> None:
        for x, y, width, height, content in page.pictures:
            picture = ImageReader(read_picture(content))
            self._canvas.drawImage(picture, x * mm, -(y + height) * mm, width * mm, height * mm)
        code = [
            *map(self._boxes.__getitem__, page.boxes),
            self._lines[tuple(page.lines)],
            *map(self._stripes, page.stripes),
            "BT",
            *map(self._words.__getitem__, page.words),
            "ET",
        ]
        self._canvas.addLiteral("\n".join(code))

    def _box(self, box: Box) -> str:
        x, y, width, height, fill, edge, pen = box
        at = self._points
        code = f"{at[x]} {at[-y]} {at[width]} {at[-height]} re"
        filling = f"{self._colours[fill]} " if fill else ""
        if not edge:
            return f"{filling}{code} f"
        return f"{filling}{self._colours[edge].upper()} {pen * mm:.2f} w {code} {'B' if fill else 'S'}"

    def _all_lines(self, lines: tuple[Line, ...]) -> str:
        """Those of one pen in one path."""
        code = []
        for (colour, pen, dashed), alike in groupby(lines, itemgetter(4, 5, 6)):
            path = "".join(f"{x * mm:.2f} {-y * mm:.2f} m {a * mm:.2f} {-b * mm:.2f} l " for x, y, a, b, *_ in alike)
            stroke = f"{self._colours[colour].upper()} {pen * mm:.2f} w {path}S"
            code.append(f"[2 2] 0 d {stroke} [] 0 d" if dashed else stroke)
        return "\n".join(code)

    def _stripes(self, stripes: Stripes) -> str:
        x, y, across, down, bars = stripes
        grid = f"{across * mm:.4f} 0 0 {-down * mm:.4f} {x * mm:.4f} {-y * mm:.4f} cm"
        return f"q 0 g {grid} {''.join(map(self._bars.__getitem__, bars))}f Q"

    def _placed_words(self, words: Words) -> str:
        x, y, text, size, bold, colour = words
        at = self._points
        return f"{self._colours[colour]} 1 0 0 1 {at[x]} {at[-y]} Tm{self._glyphs[text, size, bold]}"

    def _shown_text(self, key: tuple[str, float, bool]) -> str:
        text, size, bold = key
        points, runs = f"{round(size, 2):g}", groupby(map(self._letters[bold].__getitem__, text), _SUBSET)
        return "".join([f"{subset} {points} Tf<{''.join(map(_CODE, run))}>Tj" for subset, run in runs])

    def _letter(self, bold: bool, character: str) -> tuple[str, str]:
        """The font subset that has its glyph, and its code there."""
        ((font, _),) = font_runs(character, bold)
        ((subset, code),) = font.encoded(character, self._canvas)
        return subset, code.hex()


def _colour(colour: Colour) -> str:
    """For filling; in capitals, for stroking. Black is black ink alone."""
    return "{:g} {:g} {:g} rg".format(*colour) if any(colour) else "0 g"


def _points(millimetres: float) -> str:
    return f"{millimetres * mm:.2f}"


def _bar(bar: Bar) -> str:
    return "{} {} {} {} re ".format(*bar)
