"""A collection agent's 収納データ (速報, 確報, 取消), as a table or as 120-byte records."""

import re
from collections.abc import Iterable
from datetime import date
from pathlib import Path
from typing import Literal

from desk.base.parsing import parse_date
from desk.base.refusal import Refusal
from desk.formats.columns import Column
from desk.formats.disk import read_file
from desk.formats.fixed_width import RECORD, split_records
from desk.formats.slip_barcode import SlipCode, parse_barcode
from desk.formats.tables import Entries, Problem, digest_of, read_table
from desk.formats.writing import write_csv
from desk.model.facts import Value

# provisional: paid at a till, money not yet remitted. cancelled: withdraws a provisional notice.
# correction: amends a post-office payment; a person should look at it.
StoreKind = Literal["provisional", "confirmed", "cancelled", "correction"]

_KINDS: dict[str, StoreKind] = {
    "01": "provisional",
    "02": "confirmed",
    "03": "cancelled",
    "22": "correction",
    "12": "confirmed",  # at a post office, which sends no provisional notice
    "81": "provisional",  # sent in real time
}
_POSTAL = ("12", "22")
_COLUMNS = (
    Column("kind", "種別", "code", ("データ種別", "データ識別"), required=True, length=2),
    Column("paid_on", "収納日", "date", ("収納年月日", "店舗収納日"), required=True),
    Column("time", "収納時刻", "code", ("収納時間", "収納時分"), length=4),
    Column("barcode", "バーコード情報", "code", ("バーコード",), required=True),
    Column("yen", "金額", "whole", ("収納金額",)),
    Column("chain", "コンビニ本部コード", "code", length=3),
    Column("store", "コンビニ店舗コード", "code", ("店舗コード",)),
    Column("remitted_on", "振込日", "date", ("振込予定日",), zeros_are_blank=True),
)


class StorePayment(Value, frozen=True):
    kind: StoreKind
    slip: SlipCode
    yen: int
    paid_on: date
    time: str = "0000"  # HHMM
    chain: str = ""
    store: str = ""
    remitted_on: date | None = None
    row: int = 0

    @property
    def key(self) -> str:
        """The same for the 速報, 確報 and 取消 of one payment; different if the slip is paid a second time."""
        return f"{self.slip.digits}-{self.paid_on:%Y%m%d}{self.time}-{self.store.lstrip('0')}"


def read_store_payments(path: Path) -> Entries[StorePayment]:
    """In the file's order. The layout is recognised from the content."""
    data = read_file(path)
    start = split_records(data[: 4 * RECORD])
    payments = []
    no_payments = [record[:1] for record in start] == [b"1", b"8", b"9"]
    if no_payments or any(re.match(rb"2[0-9]{14}.91[0-9]{42}", record) for record in start):
        table = None
        problems = []
        for number, record in enumerate(split_records(data), 1):
            try:
                # Header, trailer and end records differ by agent and are not read.
                if record[:1] not in b"189" or len(record) != RECORD:
                    payments.append(_from_record(number, record))
            except Refusal as cause:
                problems.append(Problem(path.name, number, "", cause))
    else:
        table = read_table(path, _COLUMNS)
        problems = table.problems
        for number, values in table.rows:
            try:
                payments.append(_payment(number, **values))
            except Refusal as cause:
                table.report(number, "", cause)
    return Entries(payments, problems, digest_of((each.kind, each.key, each.yen) for each in payments), table)


def write_practice_payments(path: Path, payments: Iterable[StorePayment]) -> None:
    """A file such as an agent would send, for practice."""
    codes = {kind: code for code, kind in reversed(_KINDS.items())}
    rows = [
        (codes[p.kind], f"{p.paid_on:%Y%m%d}", p.time, f"EAN{p.slip.digits}", p.yen, p.chain, p.store,
         f"{p.remitted_on:%Y%m%d}" if p.remitted_on else "0")
        for p in payments
    ]  # fmt: skip
    write_csv(path, [column.heading for column in _COLUMNS], rows, "cp932")


def _from_record(number: int, record: bytes) -> StorePayment:
    if record[:1] != b"2" or len(record) != RECORD:
        raise Refusal("bad_record", "This record is damaged or out of order. Fetch the file again; do not edit it.")
    text = record.decode("ascii", "replace")
    return _payment(
        number,
        kind=text[1:3],
        paid_on=parse_date(text[3:11]),
        time=text[11:15],
        barcode=text[16:60],
        yen=None,
        chain=text[96:102].strip(),
        store=text[63:70].strip(),
        remitted_on=parse_date(text[80:88]) if text[80:88].strip("0 ") else None,
    )


def _payment(
    row: int,
    *,
    kind: str,
    paid_on: date,
    time: str,
    barcode: str,
    yen: int | None,
    chain: str,
    store: str,
    remitted_on: date | None,
) -> StorePayment:
    if kind not in _KINDS:
        raise Refusal(
            "unknown_store_kind", "“{kind}” is not a known kind of record. Ask the collection agent.", kind=kind
        )
    slip = parse_barcode(barcode)
    # A till takes the barcode's amount and no other; at a post office the payer can alter it.
    if yen is not None and yen != slip.yen and (kind not in _POSTAL or yen < 0):
        raise Refusal(
            "amount_differs", "The amount, {yen:,} yen, is not the barcode's {coded:,} yen.", yen=yen, coded=slip.yen
        )
    return StorePayment(
        kind=_KINDS[kind],
        slip=slip,
        yen=slip.yen if yen is None else yen,
        paid_on=paid_on,
        time=time.replace(":", "").zfill(4),
        chain=chain,
        store=store,
        remitted_on=remitted_on,
        row=row,
    )
