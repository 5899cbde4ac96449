"""Safety work on many premises at once: the crew's lists, the survey ledger and the yearly report."""

from collections import Counter
from collections.abc import Sequence
from datetime import date

from msgspec import Struct

from desk.base.display import long_date, short_date
from desk.base.language import in_japanese, phrase, tr
from desk.base.refusal import Refusal
from desk.model.contract import LIVE
from desk.model.document import Block, Document, Heading, Pairs, Paper, Table
from desk.model.safety import DUTIES, FINDINGS, INTERVALS, SafetyCheck, SafetyDuty
from desk.operations.contracts.safety_handover import duties_of
from desk.operations.core.guards import account_in
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.metering.register import site_notes
from desk.operations.printing.letters import filled
from desk.operations.services.safety import checks_of
from desk.operations.services.safety_papers import issue_meter_notice
from desk.store.derived import Listing
from desk.store.safety import safety_round

ROUNDS = {
    **{str(duty): name for duty, name in DUTIES.items()},
    "resurvey": phrase("Re-survey of a defect"),
    "meter_life": phrase("Meter near its end of life"),
}
MOST_LISTED = 1000


class Call(Struct, frozen=True):
    account: Listing
    since: date | None  # None where the last date is unknown
    note: str


def round_of(work: Work, kind: str, route: str = "", *, undated: bool = False) -> list[Call]:
    until = None if undated else work.today
    return [Call(*row) for row in safety_round(work.queries.engine, work.site.site, kind, until, route, MOST_LISTED)]


@in_japanese()
def round_list(work: Work, kind: str, calls: Sequence[Call]) -> Document:
    """For the crew to take along and fill in."""
    notes = (site_notes(work, account.premises) for account in work.accounts([call.account.id for call in calls]))
    rows = tuple(
        (who.route, who.number, who.name, place, who.phone, call.note if call.since else "不明", "", "")
        for call, note in zip(calls, notes, strict=True)
        for who, place in [(call.account, f"{call.account.address}\n{note}".strip())]
    )
    headings = (
        "検針順路",
        "お客さま番号",
        "お名前",
        "ご使用場所",
        "電話",
        "期限・メーター",
        "実施日　　　",
        "結果　　　　　",
    )
    return Document(
        "safety_round", f"訪問リスト: {tr(ROUNDS[kind])}", work.today, (Table(headings, rows),), landscape=True
    )


@operation
def announce_meter_exchange(work: Work, account_id: int, when: str) -> Paper:
    account = account_in(work, account_id, *LIVE)
    if not any(meter.expires for meter in account.meters):
        raise Refusal("no_expiry", "The meter of {name} has no expiry date on record.", name=account.customer.name)
    return issue_meter_notice(work, account, when.strip())


@in_japanese()
def survey_ledger(work: Work, account_id: int) -> Document:
    """What 施行規則 205 wants kept, with the other two duties beside it."""
    account = work.account(account_id)
    checks = checks_of(work, account)
    latest = next((check for check in reversed(checks) if check.appliances), None)
    due = (
        (
            tr(DUTIES[duty]),
            f"前回 {short_date(known.last_on) or '不明'}　期限 {short_date(known.due) or '不明'}　{known.years}年ごと",
        )
        for duty, known in duties_of(work, account).items()
    )
    owner = (latest and latest.owner) or account.customer.name
    blocks: list[Block] = [Pairs((("所有者・占有者", owner), ("所在地", account.premises.full_address), *due))]
    if latest:
        rows = tuple((one.name, one.maker, one.model, one.made) for one in latest.appliances)
        blocks += [Heading("消費機器"), Table(("機器", "製造者", "型式", "製造年月"), rows)]
    visits = tuple((short_date(c.on), tr(DUTIES[c.duty]), tr(FINDINGS[c.finding]), c.note, c.by) for c in checks)
    if visits:
        blocks += [Heading("実施と訪問の記録"), Table(("日付", "種類", "結果", "内容", "担当"), visits)]
    notices = [
        (short_date(paper.document.issued_on), paper.document.number)
        for holder in work.accounts_with("premises", account.premises.id)
        for paper in work.facts(Paper, holder.id)
        if paper.document.kind == "defect_notice"
    ]
    if notices:
        blocks += [Heading("不適合の通知"), Table(("通知日", "文書番号"), tuple(notices))]
    return Document("survey_ledger", "保安台帳", work.today, tuple(blocks), customer_number=account.number)


@in_japanese()
def notice_report(work: Work, year: int) -> Document:
    """The counts for the yearly report. A premises that was given two notices counts twice."""
    given = list(work.log.tagged(SafetyCheck, f"safety_notice/{year}"))
    counts: Counter[str] = Counter()
    for posted in given:
        standing = work.queries.record(SafetyDuty, posted.subject, "safety_notice")
        years = standing.years if standing else INTERVALS["safety_notice"][0]
        counts["お申込み時" if posted.fact.on_opening else f"定期({years}年に1回以上)"] += 1
    table = Table(
        ("区分", "件数"),
        tuple((name, f"{count:,}") for name, count in sorted(counts.items())),
        numeric=(1,),
        total=("合計", f"{len(given):,}"),
    )
    heading = filled(
        ("対象期間", f"{long_date(date(year, 4, 1))}～{long_date(date(year + 1, 3, 31))}"),
        ("報告期限", long_date(date(year + 1, 4, 30))),
        ("登録番号", work.company.retailer_number),
    )
    return Document("notice_report", f"{year}年度 周知状況の集計", work.today, (Pairs(heading), table))
