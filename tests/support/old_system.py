"""An invented billing system's export of customers, with its own headings, codes and zero-filled blanks."""

from random import Random

HEADINGS = (
    "需要家CD,需要家名,ｶﾅ名,〒,住所1,住所2,TEL,料金種別,収納区分,開閉栓区分,用途CD,ﾒｰﾀｰ番号,号数,検満,検針区,検針順,"
    "前回検針日,前回指針,前回使用量,開栓日,銀行CD,支店CD,種目,口座番号,口座名義,警報器ﾘｰｽ料,ﾘｰｽ満了,契約最大流量,備考"
)
PLANS = {"10": "katene-1", "20": "katene-2", "30": "katene-3"}
METHODS = {"1": "debit", "2": "slip", "3": "card"}
STATES = {"1": "active", "2": "stopped", "9": "closed"}
_NAMES = (("菊池　陽子", "ｷｸﾁ ﾖｳｺ"), ("髙橋　久美", "ﾀｶﾊｼ ｸﾐ"), ("及川　誠", "ｵｲｶﾜ ﾏｺﾄ"))


def export(path, count):
    """Writes the file in Shift_JIS, and returns its rows by heading."""
    chance, rows = Random(count), []
    for n in range(1, count + 1):
        name, kana = chance.choice(_NAMES)
        method = chance.choice("1111223")
        bank = ("0001", "001", "1", f"{n:07}", kana) if method == "1" else ("0000", "000", "0", "0000000", "")
        lease = chance.choice((("330", "203103"), ("275", "000000"), ("0", "000000")))
        # The rare codes come late, where a preview of the first rows cannot see them.
        plan, state = ("30", "2") if n == count else (chance.choice(("10", "20")), "9" if n % 50 == 0 else "1")
        cells = (
            *(
                f"01-{n:04}-{n % 3}",
                name,
                kana,
                "9990011",
                f"見本市本町{n}-1",
                "",
                f"0000-00-{n:04}",
                plan,
                method,
                state,
            ),
            *(chance.choice("1112"), f"M{n:06}", "2.5", "203003", f"{n // 200 + 1:02}", str(n % 200 * 10), "20260410"),
            *(str(chance.randrange(9000)), str(chance.randrange(80)), chance.choice(("00000000", "20150401"))),
            *(*bank, *lease, "0", "犬注意" * (n % 7 == 0)),
        )
        rows.append(dict(zip(HEADINGS.split(","), cells, strict=True)))
    lines = [
        "需要家マスタ一覧,出力日 2026/04/30",
        HEADINGS,
        *(",".join(row.values()) for row in rows),
        f"【合計】,{count}件",
    ]
    path.write_bytes("\r\n".join(lines).encode("cp932"))
    return rows
