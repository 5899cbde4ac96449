"""Invented customers in an invented town."""

from datetime import date
from decimal import Decimal
from random import Random

from desk.base.months import day_in
from desk.model.company import Company
from desk.model.contract import Application, Contract, Method
from desk.model.parties import BankAccount, Customer, Meter, Premises

COMPANY = Company(
    name="みずほ野ガス株式会社(練習用)",
    postcode="9990001",
    address="見本県みずほ野市中央1丁目8番1号",
    phone="0120-000-000",
    emergency_phone="0120-000-119",
    hardship_phone="0120-000-010",
    hours="平日 8:45～17:30",
    retailer_number="X0000",
    invoice_number="T7123456789012",
    bank_account="見本銀行 本店 普通 0000000",
)
ROUTES = ("本町", "旭町", "桜台", "川端", "若葉", "緑ケ丘", "宮前", "泉町")
_BUILDINGS = ("コーポ{}", "{}ハイツ", "メゾン{}")
_FAMILY = (
    "佐藤:サトウ 鈴木:スズキ 髙橋:タカハシ 田中:タナカ 伊藤:イトウ 渡邊:ワタナベ 山本:ヤマモト 中村:ナカムラ 小林:コバヤシ "
    "加藤:カトウ 吉田:ヨシダ 山田:ヤマダ 山﨑:ヤマザキ 松本:マツモト 井上:イノウエ 木村:キムラ 林:ハヤシ 清水:シミズ "
    "森:モリ 池田:イケダ 橋本:ハシモト 石川:イシカワ 後藤:ゴトウ 長谷川:ハセガワ 村上:ムラカミ 近藤:コンドウ 安藤:アンドウ"
)
_GIVEN = (
    "誠:マコト 陽子:ヨウコ 健太:ケンタ 美咲:ミサキ 浩:ヒロシ 恵子:ケイコ 翔:ショウ さくら:サクラ 隆:タカシ 直美:ナオミ "
    "大輔:ダイスケ 和子:カズコ 拓也:タクヤ 真由美:マユミ 茂:シゲル 彩:アヤ 修:オサム 裕子:ユウコ 蓮:レン 千代:チヨ"
)
_TRADES = ("食堂:ショクドウ", "製菓:セイカ", "クリーニング:クリーニング")
_METHODS: tuple[Method, ...] = ("debit", "debit", "debit", "slip", "slip", "card")


def invent_application(
    chance: Random, serial: int, plan: str, wanted_on: date, method: Method | None = None
) -> Application:
    family, family_kana = chance.choice(_FAMILY.split()).split(":")
    business = serial % 37 == 36
    given, given_kana = chance.choice(_TRADES if business else _GIVEN.split()).split(":")
    name = f"有限会社{family}{given}" if business else f"{family} {given}"
    kana = f"{family_kana} {given_kana}"
    route, place = serial % len(ROUTES), serial // len(ROUTES)
    town, in_building = ROUTES[route], place % 20 < 8
    lot = place // 20 * 20 if in_building else place
    premises = Premises(
        id=0,
        address=f"みずほ野市{town}{lot // 200 + 1}丁目{lot // 10 % 20 + 1}番{lot % 10 + 1}号",
        postcode=f"99900{route + 11}",
        building=_BUILDINGS[place // 20 % len(_BUILDINGS)].format(town) if in_building else "",
        room=f"{place % 20 // 4 + 1}0{place % 4 + 1}" if in_building else "",
        supply_point=f"999{serial + 1:014}",
        route=f"{route + 1:02}",
        walk_order=(place + 1) * 10,
    )
    method = method or ("invoice" if business else chance.choice(_METHODS))
    bank = BankAccount("0001", "001", f"{serial + 1:07}", kana) if method == "debit" else None
    expires = day_in(f"{wanted_on.year + 1 + chance.randrange(9)}-{chance.randrange(1, 13):02}", 31)
    return Application(
        Customer(0, name, kana, f"090-0{serial // 10000:03}-{serial % 10000:04}", business),
        premises,
        Contract(plan, method, "post" if business else "hand", bank=bank),
        (Meter(f"N{serial + 240001}", 5 if business else 4, Decimal(16 if business else 4), expires),),
        wanted_on,
    )
