"""A simulation in words, and on one page for the customer."""

from collections import Counter
from collections.abc import Sequence
from datetime import date

from desk.base.display import long_date, short_date, yen
from desk.base.language import in_japanese, tr
from desk.model.arrears_names import EVENTS
from desk.model.document import Document, Pairs, Table, Text
from desk.model.names import name_of
from desk.operations.arrears.simulation import Course, Event, Invented
from desk.operations.core.work import Work
from desk.operations.printing.letters import cited, filled, where_to_pay

_MOST_LINES = 30  # of the dated table, to keep to one sheet
_LEAST_TELLING = (("early_ends",), ("due", "bill"), ("reading",))  # left out in this order when short of room


def verdict(course: Course) -> tuple[str, str]:
    """The outcome in a sentence, and its tone."""
    if back := course.day_of("reconnection"):
        stops = [event.on for event in course.events if event.kind == "stop"]
        if first := next((day for day in stops if day <= back), None):
            text = tr(
                "Supply would stop on {day} and be reconnected on {back}.", day=long_date(first), back=long_date(back)
            )
        else:
            text = tr("Supply would be reconnected on {day}.", day=long_date(back))
        if again := next((day for day in stops if day > back), None):
            return f"{text} {tr('Later bills would stop it again on {day}.', day=long_date(again))}", "danger"
        return text, "caution" if first else "good"
    if course.stop_on:
        text = tr(
            "Supply would stop on {day}. {avoid} before then avoids it; reconnection would need {reconnect}.",
            day=long_date(course.stop_on),
            avoid=yen(course.to_avoid_stop),
            reconnect=yen(course.to_reconnect),
        )
        return text, "danger"
    if course.still_needed is not None:
        return tr("Supply stays stopped. Reconnection would need {amount}.", amount=yen(course.still_needed)), "danger"
    if course.states and course.states[-1][1] == "held":
        return tr("No stop while the hold lasts. The balance would be {amount}.", amount=yen(course.balance)), "caution"
    return tr("No stop would follow. The balance would be {amount}.", amount=yen(course.balance)), "good"


def figures(course: Course) -> list[tuple[str, str]]:
    return [
        (tr("Paid in all"), yen(course.total("payment"))),
        (tr("Late charge"), yen(course.late_charges)),
        (tr("Reconnection fee"), yen(course.total("fee"))),
        (tr("Left to pay"), yen(course.balance + course.late_to_come)),
    ]


def course_name(at: int) -> str:
    return tr("Course {letter}", letter="AB"[at])


@in_japanese()
def explanation(work: Work, subject: int | Invented, courses: Sequence[Course]) -> Document:
    """It is a forecast and no warning, so the ledger does not keep it."""
    account = None if isinstance(subject, Invented) else work.account(subject)
    names = tuple(course_name(at) for at in range(len(courses)))
    summary = [
        ("見通し", *(verdict(course)[0] for course in courses)),
        *((pairs[0][0], *(text for _, text in pairs)) for pairs in zip(*map(figures, courses), strict=True)),
    ]
    details = filled(
        ("お支払いの場所", where_to_pay(work)),
        ("ご相談", work.company.hardship_phone or work.company.phone),
        ("根拠", cited(work, "stop_arrears", "stop")),
    )
    blocks = (
        Table(("", *names), tuple(summary)),
        Table(("日付", *names), _dated_rows(courses)),
        Pairs(details),
        Text(
            "この紙は本日時点の試算で、供給停止の予告ではありません。今後のご使用量と原料費調整は直近の値で見込んでいます。"
            "遅収加算額・延滞利息は、料金を払い終えた日に確定します。未払いの料金の分は、表の最後の日の後すぐに払ったものとして含めています。",
            small=True,
        ),
    )
    name = f"{account.customer.print_name or account.customer.name} 様　" if account else ""
    number = account.number if account else ""
    return Document("explanation", f"{name}お支払いと今後の見通し", work.today, blocks, customer_number=number)


def _dated_rows(courses: Sequence[Course]) -> tuple[tuple[str, ...], ...]:
    left_out: tuple[str, ...] = ("refused",)
    for kinds in ((), *_LEAST_TELLING):
        left_out += kinds
        shown = [[event for event in course.events if event.kind not in left_out] for course in courses]
        days = sorted({event.on for events in shown for event in events})
        rows = [(long_date(day), *(_cell(events, day) for events in shown)) for day in days]
        if _lines(rows) <= _MOST_LINES:
            return tuple(rows)
    while _lines(rows) > _MOST_LINES and len(rows) > 1:
        rows.pop()
    return *rows, (f"{short_date(days[len(rows) - 1])} より後は省略", *("" for _ in courses))


def _lines(rows: list[tuple[str, ...]]) -> float:
    """A row's padding is worth most of a line."""
    return sum(0.7 + max(cell.count("\n") + 1 for cell in row) for row in rows)


def _cell(events: list[Event], day: date) -> str:
    sums: Counter[str] = Counter()
    for event in events:
        if event.on == day:
            sums[event.kind] += event.yen
    return "\n".join(f"{name_of(EVENTS, kind)} {yen(total) if total else ''}".strip() for kind, total in sums.items())
