"""全銀協 預金口座振替 (type 91): the request that goes to the bank. Records are 120 bytes."""

from collections.abc import Iterable
from datetime import date
from typing import Literal

from desk.base.parsing import parse_digits
from desk.base.refusal import Refusal
from desk.formats.bank_accounts import YuchoRule, account_for_file
from desk.formats.fixed_width import RECORD, zero_filled
from desk.formats.kana import bank_kana
from desk.model.facts import Value
from desk.model.parties import BankAccount


class DebitSettings(Value, frozen=True):
    """What the company has agreed with one bank or agent."""

    consignor_code: str  # 委託者コード, ten digits
    account: BankAccount  # the company's own; its holder is the 委託者名
    separator: Literal["crlf", "lf", "none"] = "crlf"
    end_mark: bool = False  # a final 0x1A
    yucho: YuchoRule = "debit"


class Debit(Value, frozen=True):
    reference: int  # 顧客番号, up to 20 digits; the result file brings it back
    account: BankAccount
    yen: int
    status: Literal["0", "1", "2"] = "0"  # 新規コード: 1 first debit, 2 account changed


def request_file(settings: DebitSettings, day: date, debits: Iterable[Debit]) -> bytes:
    """Bank and branch names, which are optional, are left blank: the codes decide."""
    own = account_for_file(settings.account, settings.yucho)
    separator = {"crlf": "\r\n", "lf": "\n", "none": ""}[settings.separator]
    file = bytearray()

    def write(record: str) -> None:
        file.extend((record.ljust(RECORD) + separator).encode("cp932"))

    write(
        f"1910{parse_digits(settings.consignor_code, 10)}{bank_kana(own.holder, 40):40}{day:%m%d}"
        f"{own.bank:19}{own.branch:18}{own.kind}{own.number}"
    )
    count = yen = 0
    for debit in debits:
        write(_data_record(debit, settings.yucho))
        count, yen = count + 1, yen + debit.yen
    if not count:
        raise Refusal("nothing_to_debit", "There is nothing to debit, so no file was made.")
    write(f"8{zero_filled(count, 6)}{zero_filled(yen, 12)}{0:036}")
    write("9")
    return bytes(file) + (b"\x1a" if settings.end_mark else b"")


def _data_record(debit: Debit, yucho: YuchoRule) -> str:
    try:
        account = account_for_file(debit.account, yucho)
        if debit.yen < 1:
            raise Refusal("nothing_to_debit", "A debit must be at least 1 yen.")
        return (
            f"2{account.bank:19}{account.branch:22}{account.kind}{account.number}{bank_kana(account.holder, 30):30}"
            f"{zero_filled(debit.yen, 10)}{debit.status}{zero_filled(debit.reference, 20)}0"
        )
    except Refusal as cause:
        raise Refusal(cause.code, "Debit {reference}: {cause}", reference=debit.reference, cause=cause) from None
