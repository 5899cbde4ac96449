"""The journal in the import layouts of accounting programs. Each works out the tax itself, from the amount and class."""

import re
from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import Literal, NamedTuple

from desk.base.refusal import Refusal
from desk.formats.disk import write_file
from desk.formats.writing import Written, write_csv

Program = Literal["yayoi", "freee", "moneyforward"]
PROGRAMS: dict[Program, str] = {
    "yayoi": "弥生会計",
    "freee": "freee会計",
    "moneyforward": "マネーフォワード クラウド会計",
}
# Our tax classes as each program spells them, in the order above. {} is the rate.
_CLASSES = {
    "課税売上": ("課税売上込{}", "課税売上{}", "課税売上 {}"),
    "課税売上返還": ("課税売返込{}", "課税売返{}", "課税売上-返還等 {}"),
    "課税売上貸倒": ("課税売倒込{}", "課税売倒{}", "課税売上-貸倒 {}"),
    "課税売上貸倒回収": ("課税売回込{}", "課税売回{}", "課税売上-貸倒回収 {}"),
    "非課税売上": ("非課売上", "非課売上", "非課税売上"),
    "不課税": ("対象外", "対象外", "対象外"),
}
_YAYOI_MEMO = 32  # full-width characters


class JournalLine(NamedTuple):
    day: date
    number: int
    debit: str
    debit_class: str
    debit_yen: int
    credit: str
    credit_class: str
    credit_yen: int
    tax: int
    memo: str
    office: str


def _sides(*names: str) -> list[str]:
    return [side + name for side in ("借方", "貸方") for name in names]


_FREEE = (
    *("[表題行]", "日付", "伝票番号", "決算整理仕訳"),
    *_sides(
        *("勘定科目", "科目コード", "補助科目", "取引先", "取引先コード", "部門", "品目", "メモタグ"),
        *("セグメント1", "セグメント2", "セグメント3", "金額", "税区分", "税額"),
    ),
    "摘要",
)
_MONEY_FORWARD = (
    *("取引No", "取引日"),
    *_sides("勘定科目", "補助科目", "部門", "取引先", "税区分", "インボイス", "金額(円)", "税額"),
    *("摘要", "仕訳メモ", "タグ", "MF仕訳タイプ", "決算整理仕訳", "作成日時", "作成者", "最終更新日時", "最終更新者"),
)
_YAYOI = (
    *("識別フラグ", "伝票番号", "決算", "日付"),
    *_sides("勘定科目", "補助科目", "部門", "税区分", "金額", "税金額"),
    *("摘要", "番号", "期日", "タイプ", "生成元", "仕訳メモ", "付箋1", "付箋2", "調整"),
)


def write_for(program: Program, path: Path, lines: Sequence[JournalLine]) -> int:
    """Returns the number of entries. A line of tax alone is left out."""
    if path.suffix.lower() == ".xlsx":
        raise Refusal(
            "csv_only", "{program} imports CSV. End the name in .csv.", program=PROGRAMS[program], field="path"
        )
    headings = {"yayoi": _YAYOI, "freee": _FREEE, "moneyforward": _MONEY_FORWARD}[program]
    cells = (_cells(program, line) for line in lines if line.debit_yen)
    rows = [[each.get(heading, "") for heading in headings] for each in cells]
    if program != "yayoi":
        write_csv(path, headings, rows)
    elif rows:  # it has no headings
        write_csv(path, [str(cell) for cell in rows[0]], rows[1:], "cp932")
    else:
        write_file(path, b"")
    return len(rows)


def _cells(program: Program, line: JournalLine) -> dict[str, Written]:
    memo = f"{line.memo} {line.office}"
    cells: dict[str, Written] = {"[表題行]": "[明細行]", "摘要": memo[:_YAYOI_MEMO] if program == "yayoi" else memo}
    cells |= dict.fromkeys(("日付", "取引日"), f"{line.day:%Y/%m/%d}") | dict.fromkeys(
        ("伝票番号", "取引No"), line.number
    )
    cells |= {"識別フラグ": 2000, "タイプ": 0, "付箋1": 0, "付箋2": 0, "調整": "no"}
    for side, title, tax_class in (("借方", line.debit, line.debit_class), ("貸方", line.credit, line.credit_class)):
        cells |= {f"{side}勘定科目": title, f"{side}税区分": _spelt(program, tax_class)}
        cells |= dict.fromkeys((f"{side}金額", f"{side}金額(円)"), line.debit_yen)
    return cells


def _spelt(program: Program, tax_class: str) -> str:
    """One that a manager has typed goes as it is."""
    name = re.sub("[0-9.]+%$", "", tax_class)
    spellings = _CLASSES.get(name)
    return spellings[list(PROGRAMS).index(program)].format(tax_class[len(name) :]) if spellings else tax_class
