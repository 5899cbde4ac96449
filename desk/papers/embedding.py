"""Pages, fonts, pictures and Code 128 as ReportLab makes them. Its internals are used only here, and cap its version."""

import io
import re
import struct
import zlib
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from PIL import Image, ImageOps
from reportlab.pdfbase.pdfdoc import PDFObject, PDFResourceDictionary
from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfbase.ttfonts import TTFError, TTFont
from reportlab.pdfgen.canvas import Canvas

from desk.base.refusal import Refusal

_FNC1 = "\xf1"
_PICTURE_PIXELS = 900  # over 600 dpi at the size a logo is printed


class LeanCanvas(Canvas):
    """Packs each page as it ends, and lets pages share what ReportLab would write out again for each.

    Its pages have no annotations, transparency or spot colours.
    """

    _doc: Any
    _code: list[str]
    _formsinuse: list[str]
    _pagesize: tuple[float, float]
    _startPage: Callable[[], None]

    def __init__(self, **settings: Any) -> None:
        super().__init__("", **settings)
        self._heads: dict[tuple[object, ...], bytes] = {}

    def showPage(self) -> None:
        key = self._pagesize, *self._formsinuse
        if key not in self._heads:
            self._heads[key] = self._head()
        packed = zlib.compress("\n".join(self._code).encode(), 1)  # half the usual time, for a sixth more bytes
        stream = _Written(b"<< /Filter /FlateDecode /Length %d >>\nstream\n%b\nendstream\n" % (len(packed), packed))
        self._doc.addPage(_Written(b"<< %b /Contents %b >>\n" % (self._heads[key], self._reference(stream))))
        self._startPage()

    def _head(self) -> bytes:
        resources: Any = PDFResourceDictionary(XObject=self._doc.xobjDict(self._formsinuse))
        resources.basicFonts()
        resources.allProcs()
        shared = self._reference(self._doc.Pages), self._reference(resources)
        return b"/Type /Page /Parent %b /Resources %b /MediaBox [0 0 %.4f %.4f]" % (*shared, *self._pagesize)

    def _reference(self, target: object) -> bytes:
        written: bytes = self._doc.Reference(target).format(self._doc)
        return written


class _Written(PDFObject):
    __RefOnly__ = 1

    def __init__(self, content: bytes) -> None:
        self._content = content

    def format(self, document: object) -> bytes:
        return self._content


class EmbeddedFont(TTFont):
    def encoded(self, text: str, canvas: Any) -> list[tuple[str, bytes]]:
        """The text in pieces, each with the name of the font subset that has its glyphs on this canvas."""
        document = canvas._doc
        return [
            (self.getSubsetInternalName(subset, document), codes) for subset, codes in self.splitString(text, document)
        ]

    def glyph_widths(self) -> dict[str, float]:
        """Of every character that the font can draw, in thousandths of its size."""
        return {chr(code): self.face.charWidths[code] for code, glyph in self.face.charToGlyph.items() if glyph}

    def has_glyph(self, character: str) -> bool:
        return bool(self.face.charToGlyph.get(ord(character)))

    def addObjects(self, doc: Any) -> None:
        """ReportLab writes characters above U+FFFF in five digits; a reader needs UTF-16 to search or copy them."""
        super().addObjects(doc)
        for name, stream in doc.idToObject.items():
            if name.startswith("toUnicodeCMap:"):
                stream.content = re.sub("<([0-9A-F]{5,6})>", _as_utf16, stream.content)


def _as_utf16(match: re.Match[str]) -> str:
    return f"<{chr(int(match[1], 16)).encode('utf-16-be').hex().upper()}>"


@cache
def load_font(path: Path) -> EmbeddedFont:
    font = EmbeddedFont(path.name, str(path))
    registerFont(font)
    return font


def load_usable_fonts(paths: Iterable[Path]) -> tuple[EmbeddedFont, ...]:
    """Passes over a file that is damaged, is not TrueType or forbids embedding; its characters stay unprintable."""
    fonts = []
    for path in paths:
        with suppress(TTFError, OSError, struct.error, KeyError, IndexError):
            fonts.append(load_font(path))
    return tuple(fonts)


def gs1_128_bars(digits: str) -> list[tuple[int, int]]:
    """Where each bar starts and how wide it is, in modules."""
    from reportlab.graphics.barcode.code128 import Code128  # slow to import, and most companies print no slip

    symbol: Any = Code128(_FNC1 + digits)
    symbol.validate()
    symbol.encode()
    bars, position = [], 0
    for element in symbol.decompose():  # A to D are bars of one to four modules, a to d the spaces
        modules = ord(element) & 7
        if element < "a":
            bars.append((position, modules))
        position += modules
    return bars


@lru_cache(maxsize=8)
def read_picture(content: bytes) -> Image.Image:
    """A logo or seal, upright, on white and no larger than printing needs. Also checks a newly chosen file."""
    try:
        picture = ImageOps.exif_transpose(Image.open(io.BytesIO(content), formats=("PNG", "JPEG"))).convert("RGBA")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError) as error:
        raise Refusal("not_a_picture", "The logo or seal cannot be read. Choose a PNG or JPEG file.") from error
    picture.thumbnail((_PICTURE_PIXELS, _PICTURE_PIXELS))
    return Image.alpha_composite(Image.new("RGBA", picture.size, "white"), picture).convert("RGB")
