"""Signs that a column which is not read matters. Headings are folded: lower case, no spaces, no ー."""

from desk.base.parsing import narrow
from desk.formats.columns import Clue

_NOT_THE_WORDS = "カナ|かな|フリガナ|ふりがな|kana|コド|code|区分|種別|構造|有無|電話|tel|phone|日$"
_SOMEONE_ELSES = "旧|前住所|所有|家主|大家|管理|勤務|保証|緊急|本籍|メル|mail|old|previous|owner|landlord"
_MAILING = "(送付|郵送|発送|別送|請求|届け|送り|転居|転送)先|宛名|宛先|mailing|billingaddress"
_AN_ADDRESS = r"[市区町村郡].{0,20}[0-9一二三四五六七八九](-[0-9]|丁目|番)"
_A_NUMBER = r"^\W{0,2}[0-9][0-9,.]*\W?円?$"
_A_BUILDING = "コーポ|ハイツ|ハイム|メゾン|マンション|アパート|レジデンス|(荘|ビル|団地|号棟) ?[A-Z0-9-]*$|号室$|様方$"
_FOLLOWS = Clue(beside=True)
# Headings that say what a column is, so that standing next to a name or an address does not make it a piece of one.
_SOMETHING_ELSE = f"{_NOT_THE_WORDS}|{_SOMEONE_ELSES}|{_MAILING}|敬称|性別|続柄|担当|検針|営業所|用途|職業|年齢|人数|料金|金額|量|順|番号$|no$|id$"


def _absent(value: object) -> bool:
    return not value


def _has_no_number(address: str) -> bool:
    return bool(address) and not any(letter.isnumeric() for letter in address)


def _has_no_town(address: str) -> bool:
    return bool(address) and not set(address) & set("市区郡")


def _ends_at_the_block(address: str) -> bool:
    return bool(address) and not set(narrow(address)) & set("-番号")


def _is_half_a_name(name: str) -> bool:
    return 0 < len(name) <= 3 and len(name.split()) == 1


def _owed(yen: int | None) -> bool:
    return (yen or 0) >= 0


NAME = (
    _FOLLOWS,
    Clue(
        "^(お客さま|顧客|契約者|需要家|使用者)?(姓|氏|名|名字|苗字)(漢字)?$|氏名|名前|(名称|(顧客|需要家|契約者|さま)名)([2-9]|続き|下|上)"
        "|連名|会社名|法人名|商号|^(first|last|middle|given|family|sur|fore|company)name|^name[2-9]",
        f"{_NOT_THE_WORDS}|{_SOMEONE_ELSES}|{_MAILING}|電力|カド|担当|検針|名義|口座|家族|入力|登録",
    ),
    Clue(
        unless=f"{_SOMETHING_ELSE}|地区|町",
        cell="^[々ぁ-ん一-鿿豈-﫿]{2,4}$",
        where=_is_half_a_name,
        next_to=True,
        usually=True,
    ),
)
ADDRESS = (
    _FOLLOWS,
    Clue(
        "住所|所在地|番地|地番|丁目|^号$|枝番|町名|町域|町字|大字|小字|市区|市町|^市$|都道府県|^県名?$|方書|号室|部屋番|室番|^棟|建物名"
        "|^[町字階]$|ハイツ|マンション|アパト|ビル名|肩書|addr|room|bldg|street|^city|^town|prefecture|apartment",
        f"{_NOT_THE_WORDS}|{_SOMEONE_ELSES}|{_MAILING}",
    ),
    Clue(unless=f"{_SOMEONE_ELSES}|{_MAILING}", cell=_AN_ADDRESS),
    Clue(cell=r"^[1-9][0-9]{0,3}((-[0-9]{1,3}){1,2}|番地?[0-9]*号?)$", where=_ends_at_the_block),
    Clue(unless=_SOMETHING_ELSE, cell="^[1-9][0-9]{0,3}$", where=_has_no_number, next_to=True, usually=True),
    Clue(unless=_SOMETHING_ELSE, cell=".[市区町村郡]", where=_has_no_town, next_to=True, usually=True),
    Clue(unless=f"{_SOMETHING_ELSE}|備考|メモ", cell=_A_BUILDING),
)
MAILING_ADDRESS = (Clue(_MAILING, f"{_NOT_THE_WORDS}|メル|email"),)
CONFIDENTIAL = (Clue("秘匿|非開示|非公開|支援措置|^dv|confidential", where=_absent),)
METHOD = (Clue("(支払|収納|集金|決済|入金|請求)い?(方法|区分|種別|形態|コド)|paymenttype", where=_absent),)
STATUS = (
    Clue(
        "(閉栓|解約|停止|廃止|休止|撤去)(日|年月日|区分|フラグ|中)|(供給|契約|使用)(状態|状況)|^状態",
        "予定|前回|保留",
        where=_absent,
    ),
    Clue(unless="備考|メモ|履歴", cell="^(閉栓|解約|供給停止|休止|撤去)(中|済み?)?$", where=_absent),
)
MONTHLY_LINE = (Clue("リス(料|代|月額|金額)|レンタル(料|代)|月額|割賦|lease|rental", "番号|コド|区分", _A_NUMBER),)
LINE_END = (Clue("(リス|レンタル|割賦|lease|rental).*(終了|満了|期限|最終|解約|残回数|end|until)"),)
DISCOUNT = (Clue("割引|値引|割$|discount", "起算|日$"),)

DEPOSIT = (Clue("保証金|預り金|預かり金|敷金|deposit", "番号|区分|日$", _A_NUMBER, where=_absent),)

_BILLED = ("金額", "amount", "yen")  # these may be what was billed rather than what is left
_NOT_MONEY = "日$|月$|年$|度$|番号|コド|no$|id$|区分|種別|方法|期限|回数|日数|月数|件数|量|指針|順|区$|電話|tel|郵便|〒|メタ|号|率|date|on$|code|number"
_PAID = "入金|収納|領収|受領|回収|内入|消込|充当|相殺|済|paid|received"
_CREDIT = "過入|過払|過誤納|過納|前受|預り|預かり|返金|還付|貸方|credit|refund"
_KIND = "^(債権|残高|金額|伝票|取引|デタ|処理|入金|収納)?(区分|種別|種類|状態|状況|フラグ)(コド)?$|^(type|kind|status|flag)$"
UNPAID = (
    Clue(".", _NOT_MONEY, _A_NUMBER, read_from=_BILLED),
    Clue(_PAID, "予定|最終|前回|期限|方法|区分|番号|コド", "[1-9○済有]", read_from=_BILLED, marks=True),
    Clue(_CREDIT, "保証|カド|card|日$", "[1-9○有]|あり", where=_owed, marks=True),
    Clue("符号|正負|サイン|±|^sign$", cell="[^+]", where=_owed, marks=True),
    Clue(cell="^-$", where=_owed, marks=True, varies=True, next_to=True),
    Clue("延滞(金|利息)|遅収(加算|料金)|(その他|他|別途)未[収納]|調整額|一部入金", _NOT_MONEY, _A_NUMBER),
    Clue(f"{_CREDIT}|過不足|貸借|入出金|取消|赤黒|^drcr$|^dc$", "保証|カド|card|日$", where=_owed),
    Clue(_KIND, cell="^(?!0*1$|.*(ガス|未|請求|通常|督促|滞納))", where=_owed),
    Clue(_KIND, cell="^0*1$", where=_owed, varies=True),
    Clue("単位|unit", cell="[千万]"),
    Clue(
        cell=r"(?i)過入金|過払|過誤納|過納|前受|預り金|預かり金|返金|還付|貸方|マイナス|(入金|収納|支払|領収)済|完納|取消|貸倒|^入金$"
        r"|^([▲△貸済]|預り|cr|credit|paid|refund|overpaid|overpayment)$",
        where=_owed,
    ),
)
CREDIT_TITLE = f"(?is)^(?!.*(未収|未納|滞納|unpaid)).*({_CREDIT})"
