"""What every paper to a customer has: the address, the company, the footer, and the practice and reprint marks."""

from collections.abc import Sequence
from functools import lru_cache

from desk.base.parsing import narrow
from desk.model.company import Company
from desk.model.parties import Addressee
from desk.papers import postal_barcode
from desk.papers.embedding import read_picture
from desk.papers.flow import Area, Flow
from desk.papers.fonts import POINT, text_width
from desk.papers.page import A4, ACCENT, ALARM, MUTED, RULE, Page
from desk.papers.stationery import OFFSET_LIMITS, Stationery

WINDOW = (15.0, 10.0, 90.0, 45.0)  # where a 長形3号 envelope's window falls on the sheet, before any offset
FOLDS = (99.0, 198.0)
FOOTER = 281.0

_ADDRESS_WIDTH, _ADDRESS_HEIGHT = 76.0, 38.0


def window_of(stationery: Stationery) -> tuple[float, float, float, float]:
    right, down = (
        min(max(float(offset), least), most)
        for offset, (least, most) in zip(stationery.address_offset_mm, OFFSET_LIMITS, strict=True)
    )
    return WINDOW[0] + right, WINDOW[1] + down, WINDOW[2], WINDOW[3]


def open_letter(
    stationery: Stationery, to: Addressee, references: Sequence[tuple[str, str]], title: str, margin: float, size: float
) -> Flow:
    """An A4 sheet addressed for a window envelope, and the flow below its head. Later sheets repeat the title."""
    x, y, width, height = window_of(stationery)
    right = A4[0] - margin
    left = max(right - 72, x + width + 3)
    page = Page(*A4)
    draw_address(page, x + 7, y + 4, to)
    top = 12.0
    for label, value in references:
        if value:
            page.text(left, top + 2, label, 8, colour=MUTED)
            page.text(right, top + 2, value, 8.5, align="right", within=right - left - 20)
            top += 4.1
    sender, bottom = _sender(stationery, left, top + 2, right - left)
    page.fixed.append(sender)

    def next_area() -> Area:
        later = Page(*A4)
        running = reference_line(references)
        later.text(margin, 15, f"{title}（続き）", 9, bold=True, colour=ACCENT, within=(right - margin) * 0.38)
        later.text(right, 15, running, 8, colour=MUTED, align="right", within=(right - margin) * 0.6)
        later.rule(margin, 18.5, right - margin)
        return later, 23, FOOTER - 3

    return Flow((page, max(bottom, y + height) + 3, FOOTER - 3), margin, right - margin, size, next_area)


def close_letter(flow: Flow, stationery: Stationery, last_footer: float = FOOTER) -> list[Page]:
    """Adds fold marks, footers and page numbers. The last footer is raised where a slip is cut off below it."""
    for number, page in enumerate(flow.pages, 1):
        footer = last_footer if page is flow.page else FOOTER
        page.fixed.append(_frame(stationery.company, flow.left, footer))
        if len(flow.pages) > 1:
            page.text(flow.right, footer + 7.2, f"{number} / {len(flow.pages)}", 8, colour=MUTED, align="right")
    return marked(flow, stationery)


def reference_line(references: Sequence[tuple[str, str]], separator: str = "　") -> str:
    return separator.join(f"{label} {value}" for label, value in references if value)


def honoured(to: Addressee) -> str:
    return f"{to.name}\xa0{'御中' if to.business else '様'}" if to.name else ""


def postcode_text(postcode: str) -> str:
    digits = _postcode_digits(postcode)
    return f"〒{digits[:3]}-{digits[3:]}" if len(digits) == 7 else f"〒{postcode}" if postcode else ""


def _postcode_digits(postcode: str) -> str:
    return narrow(postcode).replace("-", "").removeprefix("〒")


def draw_address(page: Page, x: float, y: float, to: Addressee) -> None:
    """Always inside 76 by 38 mm: a long address or name is set smaller, never cut."""
    page.text(x, y + 2.2, postcode_text(to.postcode), 10, within=_ADDRESS_WIDTH)
    end = page.text_box(x, y + 4.6, _ADDRESS_WIDTH, 14.4, to.address, 10)
    name_top = end + 1.6
    room = y + _ADDRESS_HEIGHT - postal_barcode.HEIGHT - 2.2 - name_top
    end = page.text_box(x, name_top, _ADDRESS_WIDTH, room, honoured(to), 12.5, bold=True)
    postal_barcode.draw_postal_barcode(page, x, end + 2.2, _postcode_digits(to.postcode), to.address)


def company_lines(company: Company) -> list[str]:
    lines = (
        f"{postcode_text(company.postcode)} {company.address}".strip(),
        company.phone and f"電話 {company.phone}",
        company.invoice_number and f"登録番号 {company.invoice_number}",
        company.retailer_number and f"ガス小売事業者登録番号 {company.retailer_number}",
    )
    return [line for line in lines if line]


def draw_company(page: Page, x: float, y: float, width: float, stationery: Stationery, size: float) -> float:
    """Logo, name, address and numbers, with the seal at their right. Returns where the block ends."""
    em = size * POINT
    seal = 6 * em if stationery.seal else 0
    if stationery.seal:
        _place_picture(page, x + width - seal, y, seal, seal, stationery.seal)
    room = width - seal
    indent = _place_picture(page, x, y, room * 0.35, 2.6 * em, stationery.logo) + em / 2 if stationery.logo else 0
    name = stationery.company.name
    name_size = max(size * 1.1, min(size * 1.5, (room - indent) / (text_width(name) or 1)))
    end = page.text_box(x + indent, y + 0.3 * em, room - indent, 4 * em, name, name_size, bold=True, colour=ACCENT)
    end = max(end, y + 2.6 * em) + 0.2 * em
    end = page.text_box(x, end, room, 8.2 * em, "\n".join(company_lines(stationery.company)), size)
    return max(end, y + seal)


def contact_line(company: Company) -> str:
    hours = f"（{company.hours}）" if company.hours else ""
    return f"お問い合わせ {company.phone}{hours}" if company.phone else ""


def leak_line(company: Company) -> str:
    return f"ガスもれ・緊急時 {company.emergency_phone}" if company.emergency_phone else ""


def marks_of(stationery: Stationery) -> list[str]:
    marks = ((stationery.practice, "練習用（実際の書類ではありません）"), (stationery.reprint, "再発行"))
    return [words for wanted, words in marks if wanted]


def marked(flow: Flow, stationery: Stationery) -> list[Page]:
    if stationery.practice or stationery.reprint:
        for page in flow.pages:
            page.fixed.insert(0, _marks(stationery, page.width, page.height, flow.left))
    return flow.pages


def _place_picture(page: Page, x: float, y: float, width: float, height: float, content: bytes) -> float:
    across, down = read_picture(content).size
    scale = min(width / across, height / down)
    page.pictures.append((x, y + (height - down * scale) / 2, across * scale, down * scale, content))
    return across * scale


@lru_cache(maxsize=16)
def _sender(stationery: Stationery, x: float, y: float, width: float) -> tuple[Page, float]:
    part = Page(*A4)
    part.rule(x, y - 0.8, width)
    return part, draw_company(part, x, y + 0.6, width, stationery, 8)


@lru_cache(maxsize=16)
def _frame(company: Company, margin: float, footer: float) -> Page:
    part = Page(*A4)
    width = A4[0] - 2 * margin
    for fold in FOLDS:
        part.rule(5, fold, 4, MUTED)
        part.rule(A4[0] - 9, fold, 4, MUTED)
    part.rule(margin, footer, width, RULE)
    part.text(margin, footer + 3.2, contact_line(company), 8, within=width * 0.62)
    part.text(margin + width, footer + 3.2, leak_line(company), 8, bold=True, align="right", within=width * 0.36)
    part.text(margin, footer + 7.2, company.name, 7, colour=MUTED, within=width * 0.8)
    return part


@lru_cache(maxsize=16)
def _marks(stationery: Stationery, width: float, height: float, margin: float) -> Page:
    part = Page(width, height)
    if stationery.practice:
        size = min(width, height) * 0.62
        part.text(width / 2, height * 0.56, "練習用", size, bold=True, colour=(0.93, 0.93, 0.93), align="centre")
    size = 8.5 if width > 150 else 6.5
    x = width - margin
    for words in marks_of(stationery):
        length = text_width(words) * size + 3
        x -= length
        part.box(x, 5, length, size * 0.56, edge=ALARM, pen=0.35)
        part.text(x + 1.5, 5 + size * 0.28, words, size, bold=True, colour=ALARM)
        x -= 2
    return part
