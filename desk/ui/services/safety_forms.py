"""Recording safety work at one premises."""

from collections.abc import Sequence
from datetime import date
from functools import partial

from desk.base.display import long_date
from desk.base.language import tr
from desk.model.document import Paper
from desk.model.safety import DUTIES, FINDINGS, INTERVALS, Appliance, Duty, Finding
from desk.operations.contracts.safety_handover import duties_of, open_defects
from desk.operations.core.work import Work
from desk.operations.services.safety import (
    Dates,
    Visit,
    checks_of,
    record_visit,
    repeat_defect_notice,
    set_safety_dates,
)
from desk.operations.services.safety_rounds import announce_meter_exchange, survey_ledger
from desk.rules.account import Account
from desk.rules.safety import is_open
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.entry import NEXT_COLUMN, Part
from desk.ui.widgets.fields import Choice, Flag, Line, date_field, text_field
from desk.ui.widgets.row_field import Cell, RowField
from desk.ui.widgets.showing import show_while


def _finding_choice(duty: Duty) -> Choice[Finding | None]:
    """Never preset: a result is a legal record, and someone must choose it."""
    findings: list[tuple[Finding, str]] = [(key, tr(name)) for key, name in FINDINGS.items()]
    options = [("ok", tr("Notice given"))] if duty == "safety_notice" else findings
    return Choice(duty, tr(DUTIES[duty]), [(None, tr("(not this time)")), *options])


def _next_dates(work: Work, account: Account, duties: Sequence[Duty]) -> str:
    known = duties_of(work, account)
    return "\n".join(
        tr("{duty}: next due by {day}", duty=tr(DUTIES[duty]), day=long_date(due))
        for duty in duties
        if (due := known[duty].due)
    )


def _what_is_due(work: Work, account: Account) -> str:
    due = [tr(DUTIES[duty]) for duty, standing in duties_of(work, account).items() if is_open(standing, work.today)]
    defects = [tr("Defect: {what}", what=defect.what) for defect in open_defects(work, account).values()]
    return "\n".join([*([tr("Due now: {duties}", duties=" / ".join(due))] if due else []), *defects])


def record_safety_visit(shell: Shell, account: Account) -> None:
    last = next((check for check in reversed(shell.desk.read(checks_of, account)) if check.appliances), None)
    findings = {duty: _finding_choice(duty) for duty in DUTIES}
    by, on = (
        text_field("by", tr("Done by"), shell.desk.actor.name),
        date_field("on", tr("Date"), shell.desk.today).aside(),
    )
    note, remedy = text_field("note", tr("Findings")), text_field("remedy", tr("What must be done"))
    appliances = RowField(
        "appliances",
        tr("Appliances"),
        (
            Cell(tr("Appliance"), share=3),
            Cell(tr("Maker"), share=2),
            Cell(tr("Model"), share=2),
            Cell(tr("Month made"), share=2),
        ),
        [(one.name, one.maker, one.model, one.made) for one in last.appliances] if last else (),
        least=4,
    )
    owner = text_field("owner", tr("Their owner"), last.owner if last else "", tr("If not the customer")).aside()
    papers = Flag("papers", tr("Print the result and the notice for the customer"), True)

    def chosen() -> dict[Duty, Finding]:
        return {duty: finding for duty, choice in findings.items() if (finding := choice.value)}

    def surveyed() -> bool:
        return findings["survey"].value in ("ok", "defect")

    def run(work: Work) -> list[Paper]:
        listed = [Appliance(*cells) for cells in appliances.value] if surveyed() else []
        visit = Visit(chosen(), by.value, on.value, note.value, remedy.value, listed, owner.value)
        return record_visit(work, account.id, visit, papers=papers.value)

    form = Form(
        shell,
        tr("Record a safety visit"),
        [*findings.values(), note, remedy, by, on, papers, NEXT_COLUMN, appliances, owner],
        run,
        account=account,
        effect=lambda work, issued: _next_dates(work, account, list(chosen())),
        done=partial(show_papers, shell, account.id),
        note=shell.desk.read(_what_is_due, account),
        width=1120,
    )
    show_while(form.entry, [remedy], lambda: "defect" in chosen().values())
    show_while(form.entry, [appliances, owner], surveyed)


def enter_dates(shell: Shell, account: Account) -> None:
    known = shell.desk.read(duties_of, account)
    last: dict[Duty, Line[date]] = {}
    years: dict[Duty, Choice[int]] = {}
    parts: list[Part] = []
    for duty, name in DUTIES.items():
        last[duty] = date_field(duty, tr("Last done"), known[duty].last_on)
        options = [
            (count, tr("Every {count} years", count=count) if count > 1 else tr("Every year"))
            for count in INTERVALS[duty]
        ]
        years[duty] = Choice(f"{duty}_years", tr("Interval"), options, known[duty].years)
        parts += [tr(name), last[duty], *([years[duty]] if len(options) > 1 else [])]

    def run(work: Work) -> bool:
        dates: Dates = {duty: (last[duty].optional, years[duty].value) for duty in DUTIES}
        return set_safety_dates(work, account.id, dates)

    Form(
        shell,
        tr("Set safety dates and intervals"),
        parts,
        run,
        account=account,
        effect=lambda work, changed: _next_dates(work, account, list(DUTIES)),
    )


def repeat_notice(shell: Shell, account: Account) -> None:
    defects = shell.desk.read(open_defects, account)
    which = Choice("duty", tr("Defect"), [(duty, defect.what) for duty, defect in defects.items()], "survey")
    Form(
        shell,
        tr("Repeat the defect notice"),
        [which],
        lambda work: repeat_defect_notice(work, account.id, which.value),
        account=account,
        done=lambda paper: show_papers(shell, account.id, [paper]),
        verb=tr("Issue"),
    )


def when_field() -> Line[str]:
    return text_field("when", tr("When, as it is to be printed"), hint="6月10日～14日の日中")


def announce_exchange(shell: Shell, account: Account) -> None:
    when = when_field()
    Form(
        shell,
        tr("Announce the meter exchange"),
        [when],
        lambda work: announce_meter_exchange(work, account.id, when.value),
        account=account,
        done=lambda paper: show_papers(shell, account.id, [paper]),
        verb=tr("Issue"),
    )


def show_ledger(shell: Shell, account: Account) -> None:
    show_papers(shell, account.id, [shell.desk.read(survey_ledger, account.id)])
