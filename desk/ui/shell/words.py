"""Finds screens and actions by the words that clerks use, and says in plain Japanese what was done."""

import re
import tomllib
from functools import cache

from desk.base.language import language, tr
from desk.base.resources import RESOURCES
from desk.rules.search_keys import search_key, search_words

_NOT_SAID = re.compile(r"\s*[(（].*[)）]$|…$")
# How a title's last verb becomes a polite past: 取り消す, 預かる, 進める.
_PAST = (
    ("する", "しました"),
    ("す", "しました"),
    ("[えけげせてねべめれ]る", "ました"),
    ("る", "りました"),
    ("む", "みました"),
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
    named = [key for key, title in titles.items() if title.casefold() in message.casefold()]
    if "terms" in titles and re.search("約款」?の画面|terms screen", message):
        return "terms"
    return max(named, key=lambda key: (key != "settings", len(titles[key])), default="")


def said_when_saved(title: str) -> str:
    """From a form's title: 開栓する gives 開栓を登録しました, and 検針を入力 gives 検針を入力しました."""
    if language() != "ja":
        return tr("Saved: {what}", what=title)
    title = _NOT_SAID.sub("", title)
    if noun := re.fullmatch("([^をに]+)する", title):
        return f"{noun[1]}を登録しました"
    for ending, past in _PAST:
        if re.search(f"{ending}$", title):
            return title.removesuffix(ending[-2:] if ending == "する" else ending[-1]) + past
    if re.search(
        "を[^をの]*(入力|記録|発行|変更|訂正|追加|確認|設定|登録|終了|再開|計算|精算|免除|充当|承諾|編集|請求|省略|作成|保存)$",
        title,
    ):
        return f"{title}しました"
    return f"「{title}」を登録しました" if re.search("を|た$", title) else f"{title}を登録しました"
