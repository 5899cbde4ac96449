"""Makes what a clerk types comparable with what is stored. Stored names are never changed."""

import re

from desk.base.parsing import narrow
from desk.model.parties import Premises
from desk.rules.account import Account

_VARIANTS = str.maketrans(
    "髙﨑嵜𠮷邊邉齋齊斎澤濱濵廣國眞德櫻龍嶋嶌ヶヵ", "高崎崎吉辺辺斉斉斉沢浜浜広国真徳桜竜島島ケカ"
)
_KATAKANA = {code: code + 0x60 for code in range(ord("ぁ"), ord("ゖ") + 1)}
# 1丁目2番3号, 1-2-3 and 1ー2ー3 are one address.
_NOT_SEARCHED = re.compile(r"(?<=[0-9])(丁目|番地|番|号室|号|ー)|[\W_]")


def search_key(text: str) -> str:
    return _NOT_SEARCHED.sub("", narrow(text).casefold().translate(_KATAKANA).translate(_VARIANTS))


def place_key(premises: Premises) -> str:
    """Equal for two spellings of one place. Numbers are kept apart, so that 1-23 is not 12-3."""
    return search_key(re.sub("[0-9]+", r"x\g<0>", narrow(premises.full_address)))


def search_words(query: str) -> list[str]:
    return [key for word in query.split() if (key := search_key(word))]


def account_search_text(account: Account) -> str:
    customer, premises, payer = account.customer, account.premises, account.contract.payer
    fields = (
        *(account.number, customer.name, customer.kana, customer.phone),
        *((payer.name, payer.kana) if payer else ()),
        *(premises.postcode, premises.full_address, premises.supply_point),
        *(meter.number for meter in account.meters),
    )
    return " ".join(key for field in fields if (key := search_key(field)))
