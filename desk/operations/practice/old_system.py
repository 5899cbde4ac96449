"""A few customers as another billing system would export them, to practise moving in."""

from pathlib import Path

from desk.base.refusal import Refusal
from desk.formats.writing import write_csv
from desk.operations.core.work import Work
from desk.rules.calendar import DAY

_HEADINGS = (
    *("需要家CD", "姓", "名", "市町村", "町名", "番地", "料金種別", "収納区分", "開閉栓区分"),
    *("ﾒｰﾀｰ番号", "前回検針日", "前回指針", "警報器ﾘｰｽ料", "備考"),
)
_PEOPLE = (("移行", "一郎", "2", 330, "犬注意"), ("移行", "花子", "2", 0, ""), ("引継", "三郎", "4", 330, ""))


def write_practice_export(work: Work, folder: Path) -> Path:
    if work.site.mode != "practice":
        raise Refusal("not_practice", "Practice files can be made only in a practice ledger.")
    read_on = f"{work.today - 10 * DAY:%Y%m%d}"
    rows = [
        (
            f"90-{n:04}",
            family,
            given,
            "見本市",
            "移行町",
            str(n),
            "10",
            method,
            "1",
            f"X{n:06}",
            read_on,
            700 * n,
            lease,
            note,
        )
        for n, (family, given, method, lease, note) in enumerate(_PEOPLE, 1)
    ]
    write_csv(path := folder / "練習_旧システムの需要家.csv", _HEADINGS, rows)
    return path
