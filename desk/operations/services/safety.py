"""Recording appliance surveys, leak inspections and safety notices, and the defects they find."""

from collections.abc import Mapping, Sequence
from datetime import date

from msgspec import Struct
from msgspec.structs import replace

from desk.base.refusal import Refusal
from desk.model.contract import LIVE
from desk.model.document import Paper
from desk.model.ids import COMPANY
from desk.model.safety import (
    INTERVALS,
    Appliance,
    Duty,
    Finding,
    NoticeReport,
    SafetyCheck,
    SafetyDefect,
    SafetyDuty,
    fiscal_year,
)
from desk.operations.contracts.safety_handover import duties_of, open_defects
from desk.operations.core.guards import account_in, day_until_today
from desk.operations.core.operation import operation
from desk.operations.core.work import Work
from desk.operations.services.safety_papers import issue_check_result, issue_defect_notice, issue_safety_notice
from desk.rules.account import Account
from desk.rules.safety import after_done, is_open, with_dates

Dates = dict[Duty, tuple[date | None, int | None]]


class Visit(Struct, frozen=True):
    """What one call at the premises found."""

    findings: Mapping[Duty, Finding]
    by: str
    on: date | None = None
    note: str = ""  # for a defect, what is wrong
    remedy: str = ""
    appliances: Sequence[Appliance] = ()
    owner: str = ""


def checks_of(work: Work, account: Account) -> list[SafetyCheck]:
    """At the premises, under any contract; oldest first."""
    holders = work.accounts_with("premises", account.premises.id)
    checks = (check for holder in holders for check in work.facts(SafetyCheck, holder.id))
    return sorted(checks, key=lambda check: (check.on, check.id))


@operation
def record_visit(work: Work, account_id: int, visit: Visit, *, papers: bool = True) -> list[Paper]:
    """Returns what the customer is to be given. A defect's notice is issued even without `papers`."""
    account, on = account_in(work, account_id, "accepted", *LIVE), day_until_today(work, visit.on)
    _require_complete(visit)
    duties, defects = duties_of(work, account), open_defects(work, account)
    issued, passed = [], []
    for duty, finding in visit.findings.items():
        standing, defect, surveyed = duties[duty], defects.get(duty), duty == "survey"
        check = SafetyCheck(
            work.new_id(),
            duty,
            on,
            finding,
            visit.by.strip(),
            visit.note.strip() if finding == "defect" or "defect" not in visit.findings.values() else "",
            tuple(visit.appliances) if surveyed else (),
            visit.owner.strip() if surveyed else "",
            standing.on_opening,
        )
        work.add(account_id, check)
        # Coming back for a defect is not the periodic round, unless that is due as well.
        if finding != "absent" and (is_open(standing, on) or not (defect or finding == "refused")):
            _keep(work, account, after_done(standing, on))
        if finding == "defect":
            issued.append(_note_defect(work, account, check, visit.remedy.strip(), defect))
        elif finding == "ok" and duty == "safety_notice":
            _note_notice(work, on)
            issued += [issue_safety_notice(work, account)] if papers else []
        elif finding == "ok":
            passed.append(check)
            if defect and on >= defect.found_on:
                _keep(work, account, replace(defect, mended_on=on))
    if papers and passed:
        issued.append(issue_check_result(work, account, passed))
    return issued


@operation
def repeat_defect_notice(work: Work, account_id: int, duty: Duty = "survey") -> Paper:
    """Once in each fiscal year, for as long as the defect stands."""
    account = account_in(work, account_id, *LIVE)
    defect = open_defects(work, account).get(duty)
    if defect is None:
        raise Refusal("no_defect", "No defect is open at these premises.")
    defect = replace(defect, notified_on=work.today)
    _keep(work, account, defect)
    return issue_defect_notice(work, account, defect)


@operation
def set_safety_dates(work: Work, account_id: int, dates: Dates) -> bool:
    """The last date and the interval in years of each duty; None leaves one as it is. Says whether any changed."""
    account, changed = account_in(work, account_id, "accepted", *LIVE), False
    _require_sound_dates(work, dates)
    duties = duties_of(work, account)
    for duty, (last_on, years) in dates.items():
        revised = with_dates(duties[duty], last_on, years or duties[duty].years)
        if revised != duties[duty]:
            _keep(work, account, revised)
            changed = True
    return changed


def _require_sound_dates(work: Work, dates: Dates) -> None:
    for duty, (last_on, years) in dates.items():
        if last_on and last_on > work.today:
            raise Refusal("future_date", "{day} has not come yet.", day=last_on, field=duty)
        if years is not None and years not in INTERVALS[duty]:
            allowed = ", ".join(map(str, sorted(INTERVALS[duty])))
            raise Refusal(
                "bad_interval",
                "The interval in years must be one of: {allowed}.",
                allowed=allowed,
                field=f"{duty}_years",
            )


@operation
def file_notice_report(work: Work, year: int) -> None:
    if year >= fiscal_year(work.today):
        raise Refusal("year_not_over", "That fiscal year is not over yet.", field="year")
    work.add(COMPANY, NoticeReport(year, work.today))


def _require_complete(visit: Visit) -> None:
    if not visit.findings:
        raise Refusal("blank", "Choose a result for at least one duty.", field="survey")
    if not visit.by.strip():
        raise Refusal("blank", "Enter who did it.", field="by")
    if visit.findings.get("safety_notice", "ok") != "ok":
        raise Refusal("bad_finding", "A safety notice is recorded only when it has been given.", field="safety_notice")
    if "defect" in visit.findings.values():
        if not visit.note.strip():
            raise Refusal("blank", "Say what is wrong; it is printed on the notice.", field="note")
        if not visit.remedy.strip():
            raise Refusal("blank", "Say what the customer must do; it is printed on the notice.", field="remedy")


def _keep(work: Work, account: Account, record: SafetyDuty | SafetyDefect) -> None:
    work.add(account.id, replace(record, vacant=account.status not in LIVE))


def _note_defect(work: Work, account: Account, check: SafetyCheck, remedy: str, known: SafetyDefect | None) -> Paper:
    defect = SafetyDefect(check.duty, check.on, check.note, remedy, work.today)
    if known:
        again = known.checked_again or check.on >= known.window[0]
        defect = replace(defect, found_on=known.found_on, checked_again=again)
    _keep(work, account, defect)
    return issue_defect_notice(work, account, defect)


def _note_notice(work: Work, on: date) -> None:
    if not work.record(NoticeReport, str(fiscal_year(on))):
        work.add(COMPANY, NoticeReport(fiscal_year(on)))
