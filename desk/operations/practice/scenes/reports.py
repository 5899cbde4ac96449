"""A saved list and a letter for it."""

from random import Random

from desk.model.lists import Condition, ListSpec, SavedLetter
from desk.operations.core.desk import Desk
from desk.operations.reports.list_letters import keep_letter
from desk.operations.reports.saved_lists import save_list

_PAYING_BY_SLIP = ListSpec(
    conditions=(Condition("status", ("active",)), Condition("method", ("slip",)), Condition("overdue", most="0")),
    columns=("number", "name", "address", "route", "usage", "total"),
)
_LETTER = SavedLetter(
    "口座振替のご案内",
    "平素は{会社名}のガスをご利用いただき、ありがとうございます。\n\n"
    "{使用場所}のガス料金は、現在{支払方法}でお支払いいただいております。"
    "口座振替に切り替えていただくと、毎月お出かけいただく手間がなくなります。\n\n"
    "お申込みは、窓口またはお電話({会社の電話番号})で承ります。",
)


def enrich(desk: Desk, chance: Random) -> None:
    desk.do(save_list, "口座振替をおすすめする方", _PAYING_BY_SLIP)
    desk.do(keep_letter, _LETTER)
