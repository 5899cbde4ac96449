"""The columns of a customers file. The first eleven are the usual ones."""

from desk.formats.columns import Column
from desk.operations.intake import clues
from desk.operations.intake.route_days import ROUTE, WALK_ORDER
from desk.operations.metering.reading_columns import METER, NUMBER


def _words(text: str) -> tuple[str, ...]:
    return tuple(text.split())


def _line(slot: int, headings: str, stem: str) -> tuple[Column, ...]:
    """A monthly line. Without a column of names, it is called as its amount's heading is."""
    ends = [stem + end for end in ("終了", "終了月", "終了年月", "終了日", "満了", "満了月", "満了日", "期限") if stem]
    first = slot == 1
    return (
        Column(f"line{slot}", f"毎月の料金{slot}", "whole", _words(headings), clues=clues.MONTHLY_LINE * first),
        Column(f"line{slot}_name", f"毎月の料金{slot}の名称", "text"),
        Column(f"line{slot}_end", f"毎月の料金{slot}の最終月", "month", tuple(ends), clues=clues.LINE_END * first),
    )


LINES = ("line1", "line2", "line3")
# Headings are compared without spaces, underscores or case, so last_name also matches "Last Name".
COLUMNS = (
    NUMBER,
    Column(
        "name",
        "氏名",
        "text",
        _words(
            "名前 お名前 お客さま名 お客さま氏名 顧客名 顧客氏名 契約者名 ご契約者名 契約者 契約者氏名 使用者名 需要家名 氏名(漢字) 漢字氏名 customer_name full_name"
        ),
        required=True,
        example="山田 花子",
        parts=(
            _words("姓 氏 名字 苗字 氏名(姓) 漢字姓 姓(漢字) お客さま姓 契約者姓 last_name family_name surname"),
            _words("名 名前 氏名(名) 漢字名 名(漢字) first_name given_name"),
        ),
        clues=clues.NAME,
    ),
    Column(
        "kana",
        "フリガナ",
        "text",
        _words(
            "ふりがな カナ かな カナ氏名 氏名カナ 氏名フリガナ カナ名 お客さま名カナ 顧客名カナ よみがな ヨミガナ 読み furigana name_kana kana_name phonetic"
        ),
        parts=(
            _words("セイ せい 姓カナ カナ姓 姓フリガナ フリガナ(姓)"),
            _words("メイ めい 名カナ カナ名 名フリガナ フリガナ(名)"),
        ),
        example="ヤマダ ハナコ",
    ),
    Column(
        "postcode",
        "郵便番号",
        "postcode",
        _words("〒 〒番号 郵便 postal_code zip zip_code"),
        example="503-0001",
        zeros_are_blank=True,
    ),
    Column(
        "address",
        "住所",
        "text",
        _words(
            "ご住所 所在地 使用場所 ご使用場所 需要場所 設置場所 供給場所 供給先住所 使用場所住所 設置場所住所 住所1 street_address"
        ),
        example="みなと市本町1-2-3",
        parts=(
            _words("都道府県 都道府県名 県 県名 prefecture"),
            _words("市区町村 市区町村名 市町村 市町村名 市区郡 市 city"),
            _words("町名 町 町域 町域名 町字 大字 町名番地 町域番地 town"),
            _words("丁目"),
            _words("番地 地番 番 番地等 番地以下 丁目番地 street"),
            _words("号"),
        ),
        glue="",
        clues=clues.ADDRESS,
    ),
    Column(
        "phone",
        "電話番号",
        "phone",
        _words("電話 お電話番号 連絡先 連絡先電話番号 tel telephone phone_number phone_no telephone_number"),
        example="0584-00-0000",
    ),
    Column(
        "plan",
        "料金プラン",
        "text",
        _words(
            "プラン プラン名 契約プラン 契約種別 料金種別 料金メニュー tariff rate_plan price_plan plan_id plan_name 料金コード 料金種別コード 料金区分"
        ),
        coded=True,
    ),
    Column(
        "method",
        "支払方法",
        "choice",
        _words("お支払方法 支払い方法 お支払い方法 支払区分 収納方法 収納区分 支払方法コード payment payment_method"),
        choices={
            "debit": _words("口座振替 口座 口振 口座引落 口座引き落とし 自動振替 自動払込 direct_debit directdebit"),
            "card": _words("クレジットカード クレジット カード クレカ カード払い credit_card creditcard"),
            "slip": _words(
                "払込書 払込 払込票 払込用紙 振込用紙 納付書 コンビニ コンビニ払い payment_slip paymentslip"
            ),
            "invoice": _words("請求書 請求書払い 銀行振込 振込"),
        },
        example="口座振替",
        clues=clues.METHOD,
    ),
    METER,
    Column(
        "on",
        "前回検針日",
        "date",
        _words(
            "最終検針日 前回検針年月日 前月検針日 直近検針日 検針日(前回) last_reading_date previous_reading_date last_read_date previous_read_date prev_reading_date last_read last_read_on last_date previous_date prev_date last_reading_day"
        ),
        required=True,
        example="2026/4/10",
        recent=True,
    ),
    Column(
        "index",
        "前回指針",
        "decimal",
        _words(
            "最終指針 前回指針値 前回指示数 前回検針値 前月指針 指針(前回) last_index previous_index prev_index last_reading previous_reading prev_reading last_meter_reading previous_meter_reading"
        ),
        required=True,
        example="1200",
    ),
    Column("usage", "前回使用量", "decimal", _words("前月使用量 last_usage previous_usage"), example="32"),
    Column(
        "opened_on",
        "使用開始日",
        "date",
        _words("開栓日 開始日 契約開始日 供給開始日 契約日 start start_date opened opening_date"),
        example="2015/4/1",
    ),
    Column("use_since", "長期割引起算日", "date", _words("継続使用起算日 long_use_since")),
    Column(
        "status",
        "供給状態",
        "choice",
        _words("状態 契約状態 ステータス 開閉栓区分"),
        choices={
            "active": _words("供給中 使用中 開栓 開栓中 契約中"),
            "stopped": _words("供給停止 供給停止中 停止 停止中"),
            "closed": _words("解約 解約済 解約済み 閉栓 閉栓中"),
        },
        clues=clues.STATUS,
    ),
    Column("print_name", "印字用氏名", "text", _words("印字用表記 印字名 printed_name"), example="吉田 花子"),
    Column(
        "building", "建物名", "text", _words("建物 方書 マンション名 住所2"), parts=(("住所2",), ("住所3",), ("住所4",))
    ),
    Column(
        "room",
        "部屋番号",
        "text",
        _words("号室 部屋 room_number"),
        parts=(_words("棟 棟番号"), _words("部屋番号 号室")),
    ),
    Column("supply_point", "供給地点特定番号", "digits", _words("供給地点番号"), length=17),
    ROUTE,
    WALK_ORDER,
    Column("business", "法人", "flag", _words("事業者 業務用"), example="なし"),
    Column("digits", "メーター桁数", "whole", _words("桁数 meter_digits"), example="4"),
    Column("capacity", "メーター号数", "decimal", _words("号数 メーター能力 meter_capacity"), example="2.5"),
    Column(
        "expires", "検定満期", "month", _words("検満 検満年月 検定有効期限 検定満了 meter_expiry"), example="2031-03"
    ),
    Column("contract_max", "契約最大使用量", "whole", _words("契約最大流量 契約最大時間流量 contract_maximum")),
    Column("bundle", "電気セット割", "flag", _words("セット割"), clues=clues.DISCOUNT),
    Column(
        "delivery",
        "請求書の届け方",
        "choice",
        _words("送付方法 配布方法"),
        choices={"hand": _words("手渡し 投函 現地投函"), "post": ("郵送",), "none": _words("紙なし なし Web")},
    ),
    Column("mail_name", "送付先氏名", "text", _words("送付先名 送付先宛名")),
    Column("mail_postcode", "送付先郵便番号", "postcode", _words("送付先〒 郵送先郵便番号"), zeros_are_blank=True),
    Column("mail_address", "送付先住所", "text", _words("郵送先住所 送付先住所1"), clues=clues.MAILING_ADDRESS),
    Column(
        "bank",
        "金融機関コード",
        "digits",
        _words("銀行コード 銀行番号 bank_code"),
        length=4,
        example="0001",
        zeros_are_blank=True,
    ),
    Column("branch", "支店コード", "code", _words("支店番号 店番 店番号 branch_code"), example="001"),
    Column(
        "kind",
        "預金種目",
        "choice",
        _words("口座種別 預金種別 種目 account_type"),
        choices={"1": _words("普通 普通預金"), "2": _words("当座 当座預金"), "3": ("納税準備",), "9": ("その他",)},
        zeros_are_blank=True,
    ),
    Column(
        "bank_number",
        "口座番号",
        "code",
        _words("bank_account bank_account_number"),
        example="1234567",
        zeros_are_blank=True,
    ),
    Column(
        "holder", "口座名義", "text", _words("口座名義人 口座名義カナ 預金者名 account_holder"), example="ヤマダ ハナコ"
    ),
    Column("deposit", "保証金", "whole", _words("預り保証金 保証金残高"), clues=clues.DEPOSIT),
    Column(
        "hold",
        "督促保留",
        "choice",
        _words("保留 保留理由 停止保留"),
        choices={
            "dispute": ("異議", "請求への異議"),
            "illness": ("病気", "入院"),
            "welfare": ("福祉", "福祉相談"),
            "disaster": ("災害", "被災"),
            "money_coming": ("入金予定",),
            "death": ("死亡",),
            "other": _words("その他 あり 有 ○ 1 yes true"),
            "no": _words("なし 無 0 false -"),
        },
    ),
    Column("care", "要配慮", "text", _words("配慮事項 要配慮事項 care_flag"), example="在宅酸素療法"),
    Column(
        "confidential",
        "住所非公開",
        "flag",
        _words("住所秘匿 秘匿 住所非開示 非開示 支援措置"),
        example="なし",
        clues=clues.CONFIDENTIAL,
    ),
    Column(
        "use",
        "用途",
        "choice",
        _words("用途区分 用途別 用途コード class_of_use"),
        choices={
            "household": _words("家庭用 家庭 一般家庭 住宅用"),
            "commercial": _words("商業用 商業 業務用"),
            "industrial": _words("工業用 工業"),
            "other": _words("その他用 その他 公用 医療用"),
        },
        lenient=True,
    ),
    Column(
        "second_phone",
        "電話番号2",
        "phone",
        _words("電話2 tel2 携帯 携帯電話 携帯番号 携帯電話番号 mobile phone2"),
        lenient=True,
    ),
    Column("email", "メールアドレス", "text", _words("メール eメール mail email_address"), lenient=True),
    Column("contact", "ご担当者", "text", _words("ご担当者名 先方担当者 連絡先担当者 contact_person"), lenient=True),
    Column("note", "お客さまメモ", "note", _words("備考 メモ 特記事項 notes memo remarks"), lenient=True),
    Column(
        "premises_note",
        "検針・作業メモ",
        "note",
        _words("検針メモ 検針備考 検針注意事項 作業メモ 現場メモ メーター位置 reader_note"),
        example="犬に注意",
        lenient=True,
    ),
    *_line(1, "警報器リース料 警報器リース 警報器リース料金 警報器リース月額 警報器レンタル料", "警報器リース"),
    *_line(2, "リース料 リース料金 リース月額 機器リース料 レンタル料 lease", "リース"),
    *_line(3, "", ""),
)
