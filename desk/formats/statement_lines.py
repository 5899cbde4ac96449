"""What one line of a statement means, whatever its layout, and the proof of the lines by the running balance."""

import re
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from typing import Any

from msgspec import Struct
from msgspec.structs import replace

from desk.base.parsing import narrow
from desk.base.refusal import Refusal
from desk.formats.columns import Column
from desk.formats.statement_layouts import Layout, vocabulary
from desk.model.statements import LineMarks

NO_MOVEMENT = re.compile("繰越|残高|クリコシ|新規")
_WHOLE = Column("yen", "", "whole")
_FILLER = " *-ー"
_TRANSFER_PREFIX = re.compile(r"^(振込|振り込み|ﾌﾘｺﾐ|フリコミ|送金)[0-9０-９]?[\s*＊:：]+")
_FEE = re.compile("手数料|テスウリ[ョヨ]ウ")
_NOT_CANCELLED = ("", "0", "-", "通常", "正常", "明細", "なし", "無")
_CORRECTION = ("19", "テイセイ")  # 全銀's 取引区分, and a passbook's word; only as a whole cell


class Line(Struct, frozen=True):
    row: int
    day: date | None
    change: int  # to the bank account's balance
    payer: str
    memo: str
    marks: LineMarks
    undoes: bool = False  # it takes a transfer back, if the balance fell by it
    sign_unsure: bool = False  # banks write a cancellation with either sign


class Break(Struct, frozen=True):
    line: Line
    expected: int  # the balance that the lines before it give

    @property
    def missing(self) -> int:
        return (self.line.marks.balance or 0) - self.expected


def amount_in(text: str) -> int:
    text = narrow(text)
    if re.search(r"\.[0-9]{3}(?![0-9]*[Ee])", text):
        raise Refusal(
            "ambiguous_point",
            "The point in “{text}” may mark decimals or thousands. "
            "Write the number without it, or save the file as Excel.",
            text=text,
        )
    return int(_WHOLE.parse(text.strip("* "))) if text.strip(_FILLER) else 0


def _is_words(text: str) -> bool:
    return any(letter.isalpha() for letter in re.sub("円|yen|[eE]\\+", "", narrow(text).strip(_FILLER)))


def _code(text: str) -> str:
    return narrow(text).removesuffix(".0").lstrip("0")


def account_number(text: str) -> str:
    """From a cell such as 本店 普通 0012345."""
    numbers = re.findall("[0-9]+", narrow(text).removesuffix(".0").replace(",", ""))
    return numbers[-1].lstrip("0") if numbers else ""


class LineReader:
    """A refusal names its column's key as `field`."""

    def __init__(self, layout: Layout, *, needs_direction: bool = False, signed: bool = False) -> None:
        """`needs_direction`: the amount may be in or out. `signed`: a minus only says that money went out."""
        self._layout, self._needs_direction, self._signed = layout, needs_direction, signed
        own, usual = layout.words, vocabulary().words
        self._in, self._out = _any_of(*own.inward, *usual.inward), _any_of(*own.out, *usual.out)
        self._cancel = _any_of(*own.cancel, *usual.cancel)
        self._codes = {
            narrow(code).casefold(): sign
            for words in (usual, own)
            for codes, sign in ((words.in_codes, 1), (words.out_codes, -1))
            for code in codes
        }

    def read(self, row: int, values: Mapping[str, Any]) -> Line:
        text = {key: values.get(key) or "" for key in (*vocabulary().headings, "code")}
        came, went, words = self._amounts(text["yen"], text["out"])
        payer = text["payer"] or words or _TRANSFER_PREFIX.sub("", text["memo"])
        said = narrow(" ".join([words, *(text[key] for key in ("direction", "type", "payer", "memo", "remark"))]))
        flagged = self._is_flagged(text["cancel"])
        marked = flagged or bool(self._cancel.search(said))
        corrects = any(narrow(text[key]) in _CORRECTION for key in ("type", "memo"))
        sign = self._direction(text, marked) if came else 0
        change = (-abs(came) if sign < 0 and not marked else came * (sign or 1)) - went
        negative_deposit = came < 0 and (sign > 0 or (not sign and not self._signed))
        undoes = (marked or corrects or negative_deposit) and not _FEE.search(said) and went >= 0
        unsure = undoes and came > 0 and sign >= 0
        # With no balance to go by, a marked deposit is taken back; 訂正 alone also marks an entry made anew.
        if unsure and (flagged or self._cancel.search(said.replace("訂正", ""))):
            change = -came
        if undoes:
            payer = _TRANSFER_PREFIX.sub("", self._cancel.sub(" ", narrow(payer))).strip(" ()*:")
        memo = " ".join(filter(None, (text["memo"], text["remark"], _code(text["code"]))))
        marks = self._marks(text, values.get("balance"))
        if marks.balance == change and NO_MOVEMENT.search(narrow(payer)):  # the balance brought forward, as a deposit
            change = 0
        return Line(row, values["day"], change, payer, memo, marks, undoes, unsure)

    def _amounts(self, came: str, went: str) -> tuple[int, int, str]:
        """A passbook prints the sender's name in whichever amount column is free."""
        words = ""
        if _is_words(went) and not _is_words(came) and _amount(came, "yen"):
            words, went = went, ""
        elif _is_words(came) and not _is_words(went) and _amount(went, "out"):
            words, came = came, ""
        amounts = _amount(came, "yen"), _amount(went, "out")
        if all(amounts):
            raise Refusal("both_ways", "This line has both money in and money out. Fetch the file again.", field="yen")
        return *amounts, words

    def _is_flagged(self, cell: str) -> bool:
        word = narrow(cell)
        if word in _NOT_CANCELLED:
            return False
        if word in ("1", "*", "○", "有", "あり") or self._cancel.search(word):
            return True
        if self._in.search(word) or self._out.search(word):
            return False
        raise Refusal(
            "unknown_mark", "“{text}” may mean that this line was cancelled. Ask the bank.", text=cell, field="cancel"
        )

    def _direction(self, text: Mapping[str, str], marked: bool) -> int:
        """1 for in, -1 for out, and 0 where only the amount's own column and sign tell."""
        for key in ("direction", "type"):
            word = narrow(text[key]).casefold()
            codes = self._codes if key == "direction" or word in self._own_codes else {}
            plain = word.replace("入出金", "")
            if sign := codes.get(word.lstrip("0")) or codes.get(word):
                return sign
            if self._out.search(plain):
                return -1
            if self._in.search(plain):
                return 1 if key == "direction" or not self._signed else 0
            if word and key == "direction" and not marked:
                break
        else:
            key = "type" if text["type"] else "direction"
            if marked or not self._needs_direction:
                return 0
        raise Refusal(
            "unknown_direction",
            "“{text}” does not say whether money came in or went out. Add the word to a statement layout.",
            text=text[key],
            field=key,
        )

    @property
    def _own_codes(self) -> set[str]:
        return {narrow(code).casefold() for code in (*self._layout.words.in_codes, *self._layout.words.out_codes)}

    def _marks(self, text: Mapping[str, str], balance: object) -> LineMarks:
        given = narrow(str(balance or "")).strip("* ")
        number = _code(text["number"])
        return LineMarks(
            _code(text["bank"]),
            _code(text["branch"]),
            account_number(text["account"]),
            _amount(given, "balance") if given.strip(_FILLER) else None,
            number or _code(text["counter"]),
            self._layout.name if number else "",
        )


def _any_of(*words: str) -> re.Pattern[str]:
    return re.compile("|".join(re.escape(narrow(word)) for word in words if word.strip()), re.IGNORECASE)


def _amount(text: str, key: str) -> int:
    try:
        return amount_in(text)
    except Refusal as refusal:
        refusal.facts["field"] = key
        raise


def proved(lines: Sequence[Line], opening: int | None = None) -> tuple[list[Line], list[Break]]:
    """One bank account's lines, oldest first, and the places where the balance does not follow from them."""
    days = [line.day for line in lines if line.day]
    numbers = [int(line.marks.number) for line in lines if line.marks.number.isdecimal()]
    newest_first = (days[:1], numbers[:1]) > (days[-1:], numbers[-1:])
    orders = [lines[::-1], lines] if newest_first else [lines, lines[::-1]]
    return min((_followed(_by_day(order), opening) for order in orders), key=lambda found: len(found[1]))


def _by_day(lines: Sequence[Line]) -> list[Line]:
    """A line of the balance alone may have no date, and stays behind its neighbour."""

    def dated() -> Iterator[tuple[date, Line]]:
        day = date.min
        for line in lines:
            day = line.day or day
            yield day, line

    return [line for _, line in sorted(dated(), key=lambda pair: pair[0])]


def _followed(lines: Sequence[Line], balance: int | None) -> tuple[list[Line], list[Break]]:
    followed, breaks = [], []
    for line in lines:
        stated = line.marks.balance
        if balance is not None:
            if line.sign_unsure and stated == balance - line.change:
                line = replace(line, change=-line.change)
            balance += line.change
            if stated is not None and stated != balance:
                breaks.append(Break(line, balance))
        balance = balance if stated is None else stated
        followed.append(line)
    return followed, breaks
