"""全銀協 預金口座振替 (type 91): the result that comes back. A file is believed whole or not at all."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from datetime import date
from pathlib import Path

from desk.base.language import phrase, tr
from desk.base.refusal import Refusal
from desk.formats.disk import read_file
from desk.formats.fixed_width import RECORD, split_records
from desk.formats.tables import Problem
from desk.model.facts import Value
from desk.model.parties import BankAccount

_REASONS = {
    "0": phrase("Debited"),
    "1": phrase("Not enough funds"),
    "2": phrase("No such bank account"),
    "3": phrase("Stopped by the account holder"),
    "4": phrase("The bank holds no debit mandate"),
    "7": phrase("The account holder's name differs"),  # ゆうちょ
    "8": phrase("Stopped by the company"),
    "9": phrase("Not debited, for another reason"),
}
_HEADER = re.compile(rb"191[0 ](?P<consignor>[0-9]{10}).{40}(?P<day>[0-9]{4})(?P<bank>.{4}).{58}", re.DOTALL)
_DATA = re.compile(
    rb"2(?P<bank>.{4}).{15}(?P<branch>.{3}).{19}(?P<kind>.)(?P<number>.{7})(?P<holder>.{30})"
    rb"(?P<yen>[0-9]{10}).(?P<reference>(?= *[0-9])[0-9 ]{20})(?P<code>.).{8}",
    re.DOTALL,
)
_TRAILER = re.compile(rb"8([0-9]{6})([0-9]{12})" + rb"([0-9]{6}| {6})([0-9]{12}| {12})" * 2 + rb".{65}", re.DOTALL)


class DebitResult(Value, frozen=True):
    record: int  # its place in the file, from 1
    reference: int
    account: BankAccount  # as the file has it
    yen: int
    code: str  # 振替結果コード

    @property
    def paid(self) -> bool:
        return self.code == "0"


class DebitGroup(Value, frozen=True):
    """One header, its results and their trailer."""

    consignor_code: str
    month_day: str  # MMDD: the file holds no year
    results: tuple[DebitResult, ...]
    bank: str = ""  # the company's own
    unlisted: tuple[int, int] = (0, 0)  # the count and yen that only the trailer gives as collected

    def debit_day(self, today: date) -> date:
        """The date with this month and day that is nearest to today."""
        days = []
        for year in range(today.year - 4, today.year + 2):
            with suppress(ValueError):
                days.append(date(year, int(self.month_day[:2]), int(self.month_day[2:])))
        return min(days, key=lambda day: abs(day - today))


def result_reason(code: str) -> str:
    return tr(_REASONS[code]) if code in _REASONS else tr("Not debited (unknown result code “{code}”)", code=code)


def read_debit_results(path: Path, *, allow_unlisted: bool = False) -> list[DebitGroup]:
    """`allow_unlisted` is for a caller who checks a list of failures, and its totals, against the request."""
    records = split_records(read_file(path))
    if not records or not _HEADER.match(records[0]):
        raise Refusal(
            "not_a_debit_file", "{file} is not a Zengin direct-debit file (type 91, JIS code).", file=path.name
        )
    groups = []
    header = None
    results: list[DebitResult] = []
    for number, record in enumerate(records, 1):
        try:
            if header is None and (header := _HEADER.fullmatch(record)):
                date(2000, int(header["day"][:2]), int(header["day"][2:]))  # a leap year: any real day passes
                results = []
            elif header and (data := _DATA.fullmatch(record)):
                results.append(_result(number, data))
            elif header and (trailer := _TRAILER.fullmatch(record)):
                stated = [int(field.strip() or 0) for field in trailer.groups()]
                unlisted = _check_totals(stated, results, allow_unlisted)
                groups.append(
                    DebitGroup(
                        consignor_code=header["consignor"].decode(),
                        month_day=header["day"].decode(),
                        results=tuple(results),
                        bank=header["bank"].decode("ascii", "replace"),
                        unlisted=unlisted,
                    )
                )
                header = None
            elif header or record[:1] != b"9" or len(record) != RECORD:
                raise ValueError(number)
        except (Refusal, ValueError) as error:
            cause = error if isinstance(error, Refusal) else _damaged()
            raise Refusal(cause.code, "{problem}", problem=Problem(path.name, number, "", cause)) from None
    if header or records[-1][:1] != b"9":
        raise Refusal(
            "file_cut_short", "{file} stops before its end record. Fetch it from the bank again.", file=path.name
        )
    return groups


def practice_result(request: bytes, failures: Mapping[int, str]) -> bytes:
    """What a bank would answer to a request: all collected, except these references with these result codes."""
    answered = []
    results: list[DebitResult] = []
    for number, record in enumerate(split_records(request), 1):
        if data := _DATA.fullmatch(record):
            record = record[:111] + failures.get(int(data["reference"]), "0").encode() + record[112:]
            results.append(_result(number, _DATA.fullmatch(record) or data))
        elif record[:1] == b"8":
            record = (b"8" + b"%06d%012d" * 3 % tuple(_totals(results))).ljust(RECORD)
            results = []
        answered.append(record + b"\r\n")
    return b"".join(answered)


def _damaged() -> Refusal:
    return Refusal("bad_record", "This record is damaged or out of order. Fetch the file again; do not edit it.")


def _result(number: int, data: re.Match[bytes]) -> DebitResult:
    text = {name: field.decode("cp932", "replace").strip() for name, field in data.groupdict().items()}
    account = BankAccount(**{name: text[name] for name in ("bank", "branch", "number", "holder", "kind")})
    return DebitResult(
        record=number, reference=int(text["reference"]), account=account, yen=int(text["yen"]), code=text["code"]
    )


def _totals(results: Sequence[DebitResult]) -> list[int]:
    """Count and yen of all, of the collected and of the failed: the trailer's six fields."""
    parts = (results, [each for each in results if each.paid], [each for each in results if not each.paid])
    return [figure for part in parts for figure in (len(part), sum(each.yen for each in part))]


def _check_totals(stated: list[int], results: Sequence[DebitResult], allow_unlisted: bool) -> tuple[int, int]:
    """Returns what was collected without being listed: some banks list only the failures."""
    # Every result code of a request is 0, the same as "collected". Only the trailer tells the two apart.
    if results and not any(stated[2:]):
        raise Refusal(
            "request_not_result",
            "This is the request sent to the bank, not its result. Choose the file the bank returned.",
        )
    counted, (paid, paid_yen) = _totals(results), stated[2:4]
    whole = [counted[0] + paid, counted[1] + paid_yen, paid, paid_yen, *counted[4:]]
    if allow_unlisted and not counted[2] and stated == whole:
        return paid, paid_yen
    if stated != counted:
        raise Refusal(
            "totals_differ",
            "The file's totals ({stated}) differ from its records ({counted}). Ask the bank for the full result file.",
            stated=_worded(stated),
            counted=_worded(counted),
        )
    return 0, 0


def _worded(totals: list[int]) -> str:
    figures = dict(zip(("count", "yen", "paid", "paid_yen", "failed", "failed_yen"), totals, strict=True))
    return tr(
        "{count} for {yen:,} yen; {paid} collected for {paid_yen:,}; {failed} failed for {failed_yen:,}", **figures
    )
