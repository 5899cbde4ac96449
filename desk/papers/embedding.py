"""Pages, fonts, pictures and Code 128 as ReportLab makes them. Its internals are used only here, and cap its version."""

import io
import re
import struct
import zlib
from collections.abc import Iterable
from contextlib import suppress
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from PIL import Image, ImageOps
from reportlab.pdfbase.pdfdoc import PDFObject
from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfbase.ttfonts import TTFError, TTFont
from reportlab.pdfgen.canvas import Canvas

from desk.base.refusal import Refusal

_FNC1 = "\xf1"
_PICTURE_PIXELS = 900  # over 600 dpi at the size a logo is printed


class LeanCanvas(Canvas):
    """Packs each page as it ends, and lets pages share what ReportLab would write out again for each."""

    _doc: Any

    def __init__(self, **settings: Any) -> None:
        super().__init__("", **settings)
        self._shared: dict[tuple[object, ...], tuple[object, object]] = {}

    def showPage(self) -> None:
        super().showPage()
        document = self._doc
        page = document.Pages.pages[-1]
        page.Contents, page.stream, page.Trans, page.Rotate = _Packed(page.stream), None, None, None
        key = page.pagewidth, page.pageheight, *(page.XObjects.dict if page.XObjects else ())
        if key not in self._shared:
            page.check_format(document)
            self._shared[key] = page.MediaBox.format(document), document.Reference(page.Resources)
        page.MediaBox, page.Resources = self._shared[key]


class _Packed(PDFObject):
    __RefOnly__ = 1

    def __init__(self, code: str) -> None:
        self._data = zlib.compress(code.encode(), 1)  # a third of the usual time, for a tenth more bytes

    def format(self, document: object) -> bytes:
        return b"<< /Filter /FlateDecode /Length %d >>\nstream\n%b\nendstream\n" % (len(self._data), self._data)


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
