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
_BEFORE_COUNTER = re.compile(r"(?<=[0-9])\s+(?=丁目|番|号)")
_PREFECTURE = re.compile(r"^\s*(〒\s*[0-9]{3}-?[0-9]{4}\s*)?(東京都|北海道|京都府|大阪府|[^\s市郡]{2,3}県)?")
_CITY = re.compile(r"^.{1,6}?(市+|郡.{1,5}?[町村])")
_VILLAGE_PART = re.compile("大字|(?<![文十])字")
_JOINING = re.compile("(?<=[一-龥])(?:([がガケ])|[のノ之])(?=[一-龥])")  # 桜ヶ丘 and 桜が丘; 木ノ下 and 木之下
_NUMBER = re.compile("0*([0-9]+)")
_OLD_FORMS = str.maketrans({"壱": "一", "弐": "二", "参": "三", "拾": "十", "廿": "二十", "ー": "-", "ッ": "ツ"})
_OTHER_NUMERALS = re.compile(
    rf"(?<=第){_NUMERALS}|(?<=[番地の-]){_NUMERALS}(?=[ァ-ヶ][ァ-ヶ-])|(?<=\s){_NUMERALS}(?=$|階|室)|{_NUMERALS}(?=番[町丁館]|条)"
)
_SAYS_NOTHING = re.compile(
    r"(?<=[0-9])(丁(?=[0-9])|室$)|(?i:no\.?|room)\s*(?=[0-9])|(?<=[A-Za-z0-9])号?棟"
    r"|(?<![0-9])(?P<floor>[0-9]{1,2})[階Ff]\s*(?=(?P=floor)[0-9]{2})"  # 2階 201
)
_OFTEN_LEFT_OUT = re.compile("(?<=[一-龥])[ケノツ](?=[一-龥])|(?<=条)通")  # 桜丘 may be 桜ケ丘, or another town
# Old systems run the parts together: 本町1-2 コーポ桜 101, or 本町1-2-3-101.
_STREET_AND_NAME = re.compile(r"(.*?[0-9](?:号|番地?)?)(?:\s+(?!丁目|番|号|条)|(?=[ァ-ヶ][ァ-ー]))([^0-9\s-].*)")
_STREET_AND_ROOM = re.compile(r"(.*[0-9](?:-|丁目)[0-9]+(?:-|番地?)[0-9]+号?)[-\s]+([0-9]{3,4})(?:号室?)?")
_NAME_AND_ROOM = re.compile(r"(.*[^0-9\s目番-])(?:\s+|(?=[0-9]{3}|[0-9]+号))([0-9]+)(?:号室?|室)?")
_WING = re.compile(rf"([A-Za-z]|[0-9]+|{_NUMERALS}|[東西南北])[号番]?[棟館]$")
_BESIDE_A_LETTER = re.compile("(?<=[A-Z])-|-(?=[A-Z])")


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
    text = _OTHER_NUMERALS.sub(_figure, without_prefecture(narrow(address)).translate(_OLD_FORMS))
    text = _SAYS_NOTHING.sub(" ", _VILLAGE_PART.sub("", _in_figures(text))).replace("階", "F")
    return _JOINING.sub(lambda found: "ケ" if found[1] else "ノ", _plain_key(_NUMBER.sub(r"x\1", text)))


def place_key(premises: Premises) -> str:
    """Equal for two spellings of one place."""
    return _address_key(premises.full_address)


def address_parts(premises: Premises) -> tuple[str, str, str]:
    """Street address, building and room, also where they were entered in fewer fields."""
    address, building, room = entered = premises.address, premises.building, premises.room
    if not building and (found := _STREET_AND_NAME.fullmatch(narrow(address))):
        address, building = found.groups()
    if room:
        return address, building, room
    if found := _NAME_AND_ROOM.fullmatch(narrow(building)):
        return address, found[1], found[2]
    if found := _STREET_AND_ROOM.fullmatch(narrow(address)):
        return found[1], building, found[2]
    return entered


def building_name(premises: Premises) -> str:
    """With its address. Blank for a house."""
    address, building, room = address_parts(premises)
    return f"{address} {building}".strip() if building or room else ""


def building_key(premises: Premises) -> str:
    return _address_key(building_name(premises))


def likeness_key(premises: Premises) -> str:
    """Equal for what may be one door: the city and the building's name are left out, but not its wing, such as A棟."""
    address, building, room = address_parts(premises)
    wing = found[0] if (found := _WING.search(narrow(building))) else ""
    return _OFTEN_LEFT_OUT.sub("", _CITY.sub("", _address_key(f"{address} {wing} {room}".strip())))


def meter_key(number: str) -> str:
    """Blank for a meter whose number is not known. Spreadsheets drop leading zeros."""
    return _BESIDE_A_LETTER.sub("", "".join(narrow(number).replace("ー", "-").upper().split())).lstrip("0-")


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
