"""Checks a bank account, and puts a ゆうちょ account into the form a debit file needs."""

import re
from typing import Literal

from desk.base.parsing import narrow
from desk.base.refusal import Refusal
from desk.formats.kana import bank_kana
from desk.model.parties import BankAccount

YUCHO = "9900"
# debit: 記号 10530 is branch 053 (自動払込み). transfer: it is branch 058 (振込用の店番).
YuchoRule = Literal["debit", "transfer"]


def checked_account(account: BankAccount) -> BankAccount:
    """The account as it should be stored: plain digits, zero-filled, the holder in bank kana.

    A ゆうちょ account may have its five-digit 記号 as `branch` and its 番号 as `number`; they stay as written.
    """
    account = _written_plainly(account)
    for field in ("bank", "number"):
        if not int(getattr(account, field)):
            raise Refusal(
                "zero_account", "No bank code or account number is all zeros. Check the passbook.", field=field
            )
    return account


def _written_plainly(account: BankAccount) -> BankAccount:
    bank = _digits(account.bank, 4, "bank")
    if bank == YUCHO and len(narrow(account.branch)) == 5:
        branch = _digits(account.branch, 5, "branch")
        number = _digits(account.number, 8 if branch[0] == "1" else 7, "number")
        if branch[0] not in "01" or (branch[0] == "1" and number[-1] != "1"):
            raise Refusal(
                "not_a_yucho_account",
                "A Japan Post Bank 記号 starts with 1 or 0, and with 1 the 番号 ends in 1. Check the passbook.",
                field="number",
            )
    else:
        branch, number = _digits(account.branch, 3, "branch"), _digits(account.number, 7, "number")
    if account.kind not in ("1", "2", "3", "9"):
        raise Refusal(
            "bad_account_kind", "The account type must be 1 (普通), 2 (当座), 3 (納税準備) or 9 (その他).", field="kind"
        )
    if not (holder := bank_kana(account.holder)):
        raise Refusal("holder_needed", "Enter the account holder's name in katakana.", field="holder")
    return BankAccount(bank=bank, branch=branch, number=number, holder=holder, kind=account.kind)


def account_for_file(account: BankAccount, yucho: YuchoRule = "debit") -> BankAccount:
    """With a three-digit branch and a seven-digit number."""
    account = _written_plainly(account)
    if len(account.branch) == 3:
        return account
    savings = account.branch[0] == "1"
    branch = account.branch[1:4] if yucho == "debit" else account.branch[1:3] + ("8" if savings else "9")
    return BankAccount(
        bank=YUCHO, branch=branch, number=account.number[:7], holder=account.holder, kind="1" if savings else "2"
    )


def _digits(text: str, length: int, field: str) -> str:
    digits = narrow(text)
    if not re.fullmatch(f"[0-9]{{1,{length}}}", digits):
        # The text stays out of the message: it may be an account number.
        raise Refusal(
            "bad_bank_digits",
            "A bank code has up to 4 digits, a branch code 3 and an account number 7. Check the passbook.",
            field=field,
        )
    return digits.zfill(length)
