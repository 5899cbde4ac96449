"""A test page for fitting the address to the office's envelopes and checking that the printer does not scale."""

from desk.model.document import Heading, Pairs, Text
from desk.model.parties import Addressee
from desk.papers.blocks import draw_blocks, draw_text
from desk.papers.letterhead import close_letter, open_letter, window_of
from desk.papers.page import ACCENT, BLACK, MUTED, Page
from desk.papers.pdf import render_pages
from desk.papers.stationery import OFFSET_LIMITS, Stationery

_TITLE = "窓付き封筒の位置合わせ"
_SAMPLE = Addressee("見本 太郎", "1000013", "東京都千代田区霞が関1丁目3番2号")
_STEPS = """1. この用紙を「実際のサイズ」（100%）で印刷し、下の線が100mmあることを定規で確かめます。
2. 左右の印に合わせ、宛名を外側にして三つ折りにし、長形3号の窓付き封筒に入れます。
3. 封筒の窓の縁にかかる目盛り（1目盛り1mm）を、横と縦でそれぞれ読み取ります。
4. 読み取った値を、印刷の設定の「右へ」「下へ」の現在の値に足します。
5. もう一度印刷し、封筒を軽く振っても宛名とバーコードが窓から隠れないことを確かめます。"""


def render_alignment_page(stationery: Stationery) -> bytes:
    margin = 20
    flow = open_letter(stationery, _SAMPLE, (("用途", "テスト印刷"),), _TITLE, margin, 10)
    _draw_rulers(flow.page, *window_of(stationery))
    flow.y = 104
    draw_text(flow, _TITLE, 16, bold=True, align="centre")
    flow.skip(1.5)
    settings = tuple(
        (direction, f"{offset:+g}mm（設定できる範囲 {least:+g}～{most:+g}mm）")
        for direction, offset, (least, most) in zip(
            ("右への調整", "下への調整"), stationery.address_offset_mm, OFFSET_LIMITS, strict=True
        )
    )
    draw_blocks(flow, (Heading("手順"), Text(_STEPS), Heading("現在の設定"), Pairs(settings), Heading("倍率の確認")))
    y = flow.y + 6
    flow.page.rule(margin, y, 100, BLACK, 0.3)
    for mark in range(0, 101, 10):
        flow.page.upright(margin + mark, y - 3, 3, BLACK)
        flow.page.text(margin + mark, y + 2.5, f"{mark}mm" if mark == 100 else str(mark), 7, align="centre")
    return render_pages(close_letter(flow, stationery), _TITLE)


def _draw_rulers(page: Page, x: float, y: float, width: float, height: float) -> None:
    """Scales that read zero on the frame: the envelope's window edge crosses them at the correction to make."""
    page.box(x, y, width, height, edge=ACCENT, pen=0.4)
    for step in range(-20, 21):
        length = 2.4 if step % 5 == 0 else 1.2
        label = f"{step:+}" if step and step % 10 == 0 else ""
        for across in (x + step, x + width + step) if step <= 0 else (x + step,):
            if across >= 4:
                page.upright(across, y + 31, length, MUTED)
                page.text(across, y + 35, label, 6, align="centre")
        if step >= -15:
            page.rule(x + width / 2, y + height + step, length, MUTED)
            page.text(x + width / 2 + 3, y + height + step, label, 6)
