"""Finds screens and actions by the words that clerks use, and says in plain Japanese what was done."""

import re
import tomllib
from functools import cache

from desk.base.language import language, tr
from desk.base.resources import RESOURCES
from desk.rules.search_keys import search_key, search_words

_NOT_SAID = re.compile(r"\s*[(（].*[)）]$|…$")
_DOINGS = "入力|記録|発行|変更|訂正|追加|確認|設定|登録|終了|再開|計算|精算|免除|減免|充当|承諾|編集|請求|省略|作成|保存|完了|指定|削除|破棄|通知"
_DOINGS += "|解除|延長|指示|手配|予約|返金|返還|統合|実査"
_DONE = (  # the first that fits a title says that it was done
    ("^([^をに]+)する$", r"\1を登録しました"),
    ("(する|す)$", "しました"),
    ("([えけげせてねべめれ])る$|(取りやめ)$", r"\1\2ました"),
    ("る$", "りました"),
    ("^(.*(?:[たずだ]|不要))$", r"「\1」と記録しました"),
    ("を受付$", "を受け付けました"),
    (f"((?:[をでに]|から|として)[^をの]*(?:{_DOINGS}))$", r"\1しました"),
    ("^([^を・]+)の(変更|訂正|統合|保存|設定|確認)$", r"\1を\2しました"),
    ("^([^を]+(?:お知らせ|書面|説明書|請求書))$", r"\1を発行しました"),
    ("^([^を]+)$", r"\1を登録しました"),
)
_NAMES_A_PLACE = re.compile("画面|メニュー|「設定」|→|screen|menu|Settings")


@cache
def _clerks_words() -> dict[str, list[str]]:
    listed = tomllib.loads((RESOURCES / "search_words.toml").read_text("utf-8"))
    return {key: search_words(words) for key, words in listed.items()}


def closeness(query: str, key: str, title: str) -> int:
    """0 is no match; from 3 up, the query is so clearly this that it goes before any customer."""
    wanted = search_words(query)
    if sum(map(len, wanted)) < 2 or all(word.isdigit() for word in wanted):
        return 0
    titles, words = (search_key(tr(title)), search_key(title)), _clerks_words().get(key, [])

    def of(word: str) -> int:
        if word in titles:
            return 7
        if word in words:
            return 6 if word == words[0] else 5
        if any(one.startswith(word) for one in titles):
            return 4
        if any(word in one for one in titles):
            return 3
        return 2 if any(one.startswith(word) or (len(one) > 1 and word.startswith(one)) for one in words) else 0

    return max(of("".join(wanted)), min(map(of, wanted)))


def place_named_in(message: str, titles: dict[str, str]) -> str:
    """The key of the screen or setting to which a message sends the clerk, or nothing."""
    if not _NAMES_A_PLACE.search(message):
        return ""
    # A quoted button or action, such as 「検針を省略」, does not name the screen whose title is in it.
    plain = re.sub("「([^」]*)」", lambda quoted: quoted[0] if quoted[1] in titles.values() else "", message)
    named = [key for key, title in titles.items() if title.casefold() in plain.casefold()]
    if "terms" in titles and re.search("約款」?の画面|terms screen", message):
        return "terms"
    return max(named, key=lambda key: (key != "settings", len(titles[key])), default="")


def said_when_saved(title: str) -> str:
    """From a form's title: 開栓する gives 開栓を登録しました, and 検針を入力 gives 検針を入力しました."""
    if language() != "ja":
        return tr("Saved: {what}", what=title)
    title = _NOT_SAID.sub("", title)
    said = (re.sub(ending, past, title) for ending, past in _DONE if re.search(ending, title))
    return next(said, f"「{title}」を登録しました")
