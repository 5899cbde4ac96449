"""The columns of a readings file, which a route sheet writes and the import reads."""

from desk.formats.columns import Clue, Column

NUMBER = Column(
    "number",
    "お客さま番号",
    "code",
    (
        *(
            "お客さまNo",
            "お客さまコード",
            "お客さまID",
            "顧客番号",
            "顧客コード",
            "顧客No",
            "顧客ID",
            "需要家番号",
            "需要家コード",
        ),
        *("使用者番号", "契約番号", "customer", "customer number", "customer no", "customer id", "customer code"),
        *("account", "account number", "account no", "account id", "id"),
    ),
    required=True,
    example="0012345",
    clues=(Clue("^(お客さま|顧客|需要家|契約)?(番号)?枝(番号?|no)$"),),
)


READ_ON = Column(
    "on",
    "検針日",
    "date",
    (
        *("今回検針日", "検針年月日", "今回検針年月日", "検針日付", "検針日時", "当月検針日", "日付"),
        *("date", "reading date", "read date", "read on", "reading day", "date read", "meter reading date"),
    ),
    required=True,
    may_be_blank=True,
    example="2026/5/10",
    recent=True,
)
INDEX = Column(
    "index",
    "指針",
    "decimal",
    (
        *(
            "今回指針",
            "指針値",
            "今回指針値",
            "指示数",
            "今回指示数",
            "検針値",
            "今回検針値",
            "当月指針",
            "今月指針",
            "メーター指針",
        ),
        *("reading", "meter reading", "current reading", "current index", "meter index"),
    ),
    required=True,
    may_be_blank=True,
    example="1234",
    clues=(
        Clue(
            "小数|取り?外|取り?付|旧.*指針|訂正|修正|再検|確定指針|corrected|decimal",
            "日$|番号|区分",
            r"^[0-9][0-9,.]*$",
        ),
        Clue("乗率|倍率|multiplier", cell=r"^(?!0*1(\.0*)?$)"),
        Clue("(交換|取替)(有無|区分|フラグ)?$", cell="^(有|あり|○|済|1|交換|取替)"),
        Clue(unless="前回|前月|備考|メモ", cell="^(推定|認定)(検針)?$", where=lambda index: index is not None),
    ),
)
METER = Column(
    "meter",
    "メーター番号",
    "code",
    ("メーターNo", "メーターID", "計器番号", "計量器番号", "meter number", "meter no", "meter id", "meter serial"),
    example="A10234",
)
MISSED = Column("missed", "検針不能", "flag", ("不在", "推定", "not read", "estimate"), example="なし")
REMARK = Column(
    "remark",
    "検針メモ",
    "note",
    ("検針員メモ", "検針員コメント", "検針コメント", "検針時メモ", "連絡事項", "reader remark", "reader note"),
    example="メーターの前に荷物",
    lenient=True,
)
