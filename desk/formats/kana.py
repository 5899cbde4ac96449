"""Names in the one-byte characters that banks accept."""

import re

from desk.base.parsing import narrow
from desk.base.refusal import Refusal

_FULL_SIZE = str.maketrans("ァィゥェォッャュョヮヵヶヲヰヱー・", "アイウエオツヤユヨワカケオイエ-.")
_COMPANY_FORMS = {
    "株式会社": "カ", "カブシキガイシヤ": "カ", "カブシキカイシヤ": "カ", "(株)": "カ",
    "有限会社": "ユ", "ユウゲンガイシヤ": "ユ", "ユウゲンカイシヤ": "ユ", "(有)": "ユ",
    "合同会社": "ド", "ゴウドウガイシヤ": "ド",
    "合名会社": "メ", "ゴウメイガイシヤ": "メ",
    "合資会社": "シ", "ゴウシガイシヤ": "シ",
    "医療法人": "イ", "イリヨウホウジン": "イ",
}  # fmt: skip
_COMPANY_FORM = re.compile(f" ?({'|'.join(map(re.escape, _COMPANY_FORMS))}) ?")
_NOT_ALLOWED = re.compile(r"[^0-9A-Z ｱ-ﾟ().\-]")


def bank_kana(name: str, width: int | None = None) -> str:
    """やまだ　しょうこ becomes ﾔﾏﾀﾞ ｼﾖｳｺ. A name longer than `width` bytes is cut, never before a voicing mark."""
    kana = _one_byte(name) if _NOT_ALLOWED.search(name) else " ".join(name.split())
    if refused := dict.fromkeys(_NOT_ALLOWED.findall(kana)):
        raise Refusal(
            "not_bank_kana",
            "Banks do not accept {characters} in “{name}”. Write the name in katakana, as the passbook has it.",
            characters=" ".join(refused),
            name=name,
            field="holder",
        )
    if width is not None and len(kana) > width:
        kana = kana[: width - 1 if kana[width] in "ﾞﾟ" else width].rstrip()
    return kana


def _one_byte(name: str) -> str:
    import jaconv

    # Narrowing turns a free-standing ゛ into a space and a combining mark; rejoin it to its kana.
    plain = narrow(re.sub(" (?=[\u3099\u309a])", "", narrow(name)))
    plain = " ".join(jaconv.hira2kata(plain).upper().translate(_FULL_SIZE).split())
    plain = _COMPANY_FORM.sub(_abbreviation, plain)
    kana: str = jaconv.z2h(plain).replace("\u3099", "ﾞ").replace("\u309a", "ﾟ")
    return kana


def _abbreviation(match: re.Match[str]) -> str:
    before = "(" if match.start() > 0 else ""
    after = ")" if match.end() < len(match.string) else ""
    return before + _COMPANY_FORMS[match[1]] + after
