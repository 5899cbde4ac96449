"""The letters that safety work gives the customer."""

from collections.abc import Sequence

from desk.base.display import long_date
from desk.base.language import in_japanese, tr
from desk.model.document import Block, Heading, Highlight, Pairs, Paper, Text
from desk.model.safety import DUTIES, SafetyCheck, SafetyDefect
from desk.operations.contracts.safety_handover import duties_of
from desk.operations.core.work import Work
from desk.operations.printing.letters import filled, issue_letter
from desk.rules.account import Account

_IF_LEFT = {
    "survey": "不完全燃焼による一酸化炭素中毒や、火災のおそれがあります。",
    "leak_test": "ガス漏れによる爆発や火災のおそれがあります。",
}
_ADVICE = (
    (
        "ガス臭いとき",
        "火を使わず、換気扇や照明のスイッチにも触れないでください。窓と戸を大きく開け、ガス栓とメーターのガス栓を閉めてから、屋外でお電話ください。",
    ),
    (
        "換気",
        "ガスを使う間は、換気扇を回すか窓を開けてください。給気口や排気筒をふさいだり、屋外の機器を囲ったりすると、一酸化炭素中毒の原因になります。",
    ),
    (
        "ガス機器と接続具",
        "供給ガスの種類に合う機器を、その機器に合う接続具でお使いください。ひび割れたゴム管、外れたりさびたりした排気筒は、すぐに修理をご依頼ください。",
    ),
    (
        "小型湯沸器・屋内のふろがま・金網ストーブ",
        "長時間続けて使わないでください。炎が黄色い、すすが出る、途中で火が消えるときは使用をやめ、点検をご依頼ください。",
    ),
    (
        "地震のとき・ガスが出ないとき",
        "まず身を守り、揺れが収まってから火を消してください。メーターがガスを止めたときは、ガス臭くないことを確かめてから、メーターの札の手順で復帰してください。",
    ),
)


def emergency_line(work: Work) -> Highlight:
    number = work.company.emergency_phone or work.company.phone
    return Highlight((("ガス漏れ・緊急時の連絡先", number or work.company.name),), alarm=True)


@in_japanese()
def issue_safety_notice(work: Work, account: Account) -> Paper:
    blocks: list[Block] = [emergency_line(work)]
    for number, (heading, text) in enumerate(_ADVICE):
        blocks += [Heading(heading), Text(text, safety=number == 0)]
    return issue_letter(work, account, "safety_notice", blocks)


@in_japanese()
def issue_check_result(work: Work, account: Account, checks: Sequence[SafetyCheck]) -> Paper:
    duties, rows = duties_of(work, account), []
    for check in checks:
        due = duties[check.duty].due
        rows.append(
            (
                tr(DUTIES[check.duty]),
                "異常はありませんでした。" + (f"\n次回は{long_date(due)}までに行います。" if due else ""),
            )
        )
    details = filled(
        ("ご使用場所", account.premises.full_address),
        ("実施日", long_date(checks[0].on)),
        *rows,
        ("調査した機器", "、".join(appliance.name for check in checks for appliance in check.appliances)),
        ("担当", checks[0].by),
    )
    return issue_letter(work, account, "safety_result", [Pairs(details)], checks[0].id)


@in_japanese()
def issue_defect_notice(work: Work, account: Account, defect: SafetyDefect) -> Paper:
    first, last = defect.window
    comes_back = defect.duty == "survey" and not defect.checked_again
    details = filled(
        ("ご使用場所", account.premises.full_address),
        ("最初に確認した日", f"{long_date(defect.found_on)}　{tr(DUTIES[defect.duty])}"),
        ("基準に適合しない点", defect.what),
        ("お願いする措置", defect.remedy),
        ("再調査の予定", f"{long_date(first)}から{long_date(last)}までの間" if comes_back else ""),
    )
    danger = Text(f"そのままお使いになると、{_IF_LEFT[defect.duty]}", safety=True)
    return issue_letter(work, account, "defect_notice", [Pairs(details), danger, emergency_line(work)])


@in_japanese()
def issue_meter_notice(work: Work, account: Account, when: str) -> Paper:
    meters = (
        (f"メーター {meter.number}", f"有効期限 {meter.expires.year}年{meter.expires.month}月末")
        for meter in account.meters
        if meter.expires
    )
    details = filled(
        ("ご使用場所", account.premises.full_address),
        *meters,
        ("取替えの予定", when),
        ("費用", "無料(当社が負担します)"),
    )
    return issue_letter(work, account, "meter_exchange", [Pairs(details)])
