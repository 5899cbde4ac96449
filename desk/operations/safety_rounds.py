"""Safety work on many premises at once: the lists, the ledger and report, and dates from an earlier system."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

from desk.model.contract import LIVE
from desk.model.display import long_date, short_date
from desk.model.document import Block, Document, Heading, Pairs, Paper, Table
from desk.model.language import in_japanese, phrase, tr
from desk.model.refusal import Refusal
from desk.model.safety import DUTIES, FINDINGS, INTERVALS, Duty, SafetyCheck, SafetyDuty
from desk.operations.desk import Desk
from desk.operations.guards import account_in
from desk.operations.letters import filled
from desk.operations.operation import operation
from desk.operations.progress import Progress, in_chunks, quietly
from desk.operations.safety import Dates, checks_of, require_sound_dates, set_safety_dates
from desk.operations.safety_handover import duties_of
from desk.operations.safety_papers import issue_meter_notice
from desk.operations.work import Work
from desk.store.derived import Listing
from desk.store.safety import safety_round

if TYPE_CHECKING:
    from desk.exchange.columns import Column

ROUNDS = {
    **{str(duty): name for duty, name in DUTIES.items()},
    "resurvey": phrase("Re-survey of a defect"),
    "meter_life": phrase("Meter near its end of life"),
}
MOST_LISTED = 1000
_HEADINGS: dict[Duty, str] = {"survey": "消費機器調査", "leak_test": "漏えい検査", "safety_notice": "周知"}


@dataclass(frozen=True)
class Call:
    account: Listing
    since: date | None  # None where the last date is unknown
    note: str


def round_of(work: Work, kind: str, route: str = "", *, undated: bool = False) -> list[Call]:
    until = None if undated else work.today
    return [Call(*row) for row in safety_round(work.queries.engine, kind, until, route, MOST_LISTED)]


@in_japanese()
def round_list(work: Work, kind: str, calls: Sequence[Call]) -> Document:
    """For the crew to take along and fill in."""
    rows = tuple(
        (who.route, who.number, who.name, who.address, who.phone, call.note if call.since else "不明", "", "")
        for call in calls
        for who in (call.account,)
    )
    headings = (
        "検針区",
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
    given = list(work.journal.tagged(SafetyCheck, f"safety_notice/{year}"))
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


def date_columns() -> list["Column"]:
    from desk.exchange.columns import Column

    columns = [Column("number", "お客さま番号", "code", ("お客様番号", "顧客番号", "customer number"), required=True)]
    for duty, name in _HEADINGS.items():
        columns.append(Column(duty, f"前回{name}日", "date", (f"{name}日", name), example="2024/6/10"))
        if len(INTERVALS[duty]) > 1:
            columns.append(Column(f"{duty}_years", f"{name}周期(年)", "whole", example=str(INTERVALS[duty][0])))
    return columns


def import_safety_dates(desk: Desk, path: Path, progress: Progress = quietly) -> int:
    """All of the file or none. A date older than the one on record is passed over. Returns the accounts changed."""
    dates = desk.read(_read_dates, path)

    def step(work: Work, account_id: int) -> bool:
        return set_safety_dates(work, account_id, _newer(work, account_id, dates[account_id]))

    return sum(in_chunks(desk, list(dates), step, progress))


def _newer(work: Work, account_id: int, dates: Dates) -> Dates:
    known = duties_of(work, work.account(account_id))
    return {
        duty: (day if day and day > (known[duty].last_on or date.min) else None, years)
        for duty, (day, years) in dates.items()
    }


def _read_dates(work: Work, path: Path) -> dict[int, Dates]:
    from desk.exchange.tables import read_table, refuse_problems

    table, found = read_table(path, date_columns()), {}
    if not table.problems and not DUTIES.keys() & set(table.matching.values()):
        raise Refusal("no_dates", "The file has no column of dates. Start from the template.")
    for number, values in table.rows:
        dates: Dates = {duty: (values[duty], values.get(f"{duty}_years")) for duty in DUTIES}
        listed = [
            row for row in work.queries.listings_where(number=values["number"]) if row.status in ("accepted", *LIVE)
        ]
        try:
            if not listed:
                raise Refusal(
                    "no_account",
                    "No supplied account has the number {number}.",
                    number=values["number"],
                    field="number",
                )
            if listed[0].id in found:
                raise Refusal(
                    "twice", "Customer number {number} is in the file twice.", number=values["number"], field="number"
                )
            require_sound_dates(work, dates)
            found[listed[0].id] = dates
        except Refusal as refusal:
            table.report(number, str(refusal.facts.get("field", "")), refusal)
    refuse_problems(table.problems)
    return found
