"""Makes what a clerk types comparable with what is stored. Stored names are never changed."""

import re
from functools import lru_cache

from kanjize import kanji2number

from desk.base.parsing import narrow
from desk.model.parties import Premises
from desk.rules.account import Account

_VARIANTS = str.maketrans(
    "髙﨑嵜𠮷邊邉齋齊斎澤濱濵廣國眞德櫻龍嶋嶌ヶヵ", "高崎崎吉辺辺斉斉斉沢浜浜広国真徳桜竜島島ケカ"
)
_KATAKANA = {code: code + 0x60 for code in range(ord("ぁ"), ord("ゖ") + 1)}
# 1丁目2番3号, 1-2-3 and 1ー2ー3 are one address.
_NOT_SEARCHED = re.compile(r"(?<=[0-9])(丁目|番地|番|号室|号|ー)|[\W_]")
_BETWEEN_NUMBERS = re.compile(r"(?<=[0-9])(番地|番)?[のノ](?=[0-9])")
_NUMERALS = "[〇一二三四五六七八九十百千]+"
# Only where they count something: 三条 and 一番町 are names.
_COUNTING = re.compile(
    rf"{_NUMERALS}(?=丁目|番(?![町丁館])|号|条(通|[東西南北]|[0-9]|{_NUMERALS}丁目)|[-の]([0-9]|{_NUMERALS}(?:$|[-の\s号])))"
    rf"|(?:(?<=丁目)|(?<=番地)|(?<=[番の-])){_NUMERALS}(?=$|\s)"
)
_NUMBERED_TOWN = re.compile(rf"{_NUMERALS}(?=番[町丁館]|条)")
_BEFORE_COUNTER = re.compile(r"(?<=[0-9])\s+(?=丁目|番|号)")
_PREFECTURE = re.compile(r"^\s*(東京都|北海道|京都府|大阪府|[^\s市郡]{2,3}県)")
_CITY = re.compile(r"^.{1,6}?(市+|郡.{1,5}?[町村])")
_VILLAGE_PART = re.compile("大字|(?<![文十])字")
_JOINING = re.compile("(?<=[一-龥])(?:([がガケ])|[のノ之])(?=[一-龥])")  # 桜ヶ丘 and 桜が丘; 木ノ下 and 木之下
_NUMBER = re.compile("0*([0-9]+)")
# An old system's single line, such as 本町1-2 コーポ桜 101.
_ONE_LINE = re.compile(r"(.*[0-9](?:号|番地?)?)\s+(?!丁目|番)([^0-9\s].*?)(?<![-目番])\s*([0-9]+)(?:号室?)?")


def search_key(text: str) -> str:
    return _plain_key(_in_figures(narrow(text)))


def _plain_key(narrowed: str) -> str:
    return _NOT_SEARCHED.sub("", narrowed.casefold().translate(_KATAKANA).translate(_VARIANTS))


def _in_figures(narrowed: str) -> str:
    return _BETWEEN_NUMBERS.sub("-", _BEFORE_COUNTER.sub("", _COUNTING.sub(_figure, narrowed)))


def _figure(numerals: re.Match[str]) -> str:
    try:
        return str(kanji2number(numerals[0]))
    except ValueError:  # 十十 is no number
        return numerals[0]


def without_prefecture(address: str) -> str:
    return _PREFECTURE.sub("", address)


@lru_cache(maxsize=4096)
def _address_key(address: str) -> str:
    """Numbers are kept apart, so that 1-23 is not 12-3."""
    text = _VILLAGE_PART.sub("", _in_figures(_NUMBERED_TOWN.sub(_figure, without_prefecture(narrow(address)))))
    return _JOINING.sub(lambda found: "ケ" if found[1] else "ノ", _plain_key(_NUMBER.sub(r"x\1", text)))


def place_key(premises: Premises) -> str:
    """Equal for two spellings of one place."""
    return _address_key(premises.full_address)


def address_parts(premises: Premises) -> tuple[str, str, str]:
    """Street address, building and room, also where all three were entered as the address."""
    if not (premises.building or premises.room) and (found := _ONE_LINE.fullmatch(narrow(premises.address))):
        return found[1], found[2], found[3]
    return premises.address, premises.building, premises.room


def building_name(premises: Premises) -> str:
    """With its address. Blank for a house."""
    address, building, room = address_parts(premises)
    return f"{address} {building}".strip() if building or room else ""


def building_key(premises: Premises) -> str:
    return _address_key(building_name(premises))


def likeness_key(premises: Premises) -> str:
    """Equal for what may be one door: the building's name and the city are left out."""
    address, _, room = address_parts(premises)
    return _CITY.sub("", _address_key(f"{address} {room}".strip()))


def meter_key(number: str) -> str:
    """Blank for a meter whose number is not known. Spreadsheets drop leading zeros."""
    return "".join(narrow(number).upper().split()).lstrip("0-")


def search_words(query: str) -> list[str]:
    return [key for word in query.split() if (key := search_key(word))]


def account_search_text(account: Account) -> str:
    if account.status == "vacant":
        return ""
    customer, premises, payer = account.customer, account.premises, account.contract.payer
    fields = (
        *(account.number, customer.name, customer.kana, customer.phone),
        *filter(None, (customer.second_phone, customer.email, customer.contact)),
        *((payer.name, payer.kana) if payer else ()),
        *(premises.postcode, premises.supply_point),
        *(meter.number for meter in account.meters),
    )
    return " ".join(filter(None, (*map(search_key, fields), address_search_text(premises))))


def address_search_text(premises: Premises) -> str:
    """Kanji numerals are kept beside their figures, so that a half-typed 本町一 is found too."""
    address = narrow(premises.full_address)
    return " ".join(dict.fromkeys((search_key(address), _plain_key(address))))
