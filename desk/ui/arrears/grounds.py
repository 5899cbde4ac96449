"""Stops on other grounds, and termination by the company."""

from functools import partial
from typing import Literal

from desk.base.display import long_date, yen
from desk.base.language import tr
from desk.model.arrears import ProceedingOpened
from desk.model.arrears_names import AIMS, GROUNDS, MOVES
from desk.model.names import name_of
from desk.operations.arrears.policy import timetable
from desk.operations.arrears.proceedings import end_proceeding, open_proceeding, overdue_works, terminate
from desk.operations.arrears.warnings import prepare_ground_letter
from desk.operations.contracts.applications import other_arrears
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.rules.arrears_state import Proceeding
from desk.rules.grounds import grounds_for, next_move, usual_deadline
from desk.ui.arrears.orders import order
from desk.ui.arrears.stops import confirm_sent, letter_form, stop
from desk.ui.metering.index_fields import IndexFields
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Remark, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.fields import Choice, date_field, named, reason_field, text_field


def begin(shell: Shell, account: Account, aim: Literal["stop", "termination"]) -> None:
    terms, others = shell.desk.read(lambda work: (work.terms, other_arrears(work, account.customer, account.id)))
    today = shell.desk.today
    debts = {"other_contract": others, "arrears": account.book.overdue(today), "works": overdue_works(account, today)}
    grounds = [one for one in grounds_for(terms, aim, stopped=account.status == "stopped") if debts.get(one, True)]
    ground = Choice("ground", tr("Ground"), named(GROUNDS, grounds))
    contracts = [(one.id, f"{one.number} {one.premises.full_address} {yen(owed)}") for one, owed in others]
    other = Choice("other", tr("The other contract"), contracts or [(0, "")])
    reason = text_field("reason", tr("What happened"), hint=tr("It is printed on the letters")).required()

    def effect(work: Work, opened: ProceedingOpened) -> str:
        return _standing(work, work.account(account.id), Proceeding(opened))

    Form(
        shell,
        tr("Begin a stop on another ground") if aim == "stop" else tr("Begin a termination"),
        [ground, *([other] if "other_contract" in grounds else []), reason],
        lambda work: open_proceeding(work, account.id, aim, ground.value, reason.value, other.value),
        account=account,
        effect=effect,
    )


def _name(proceeding: Proceeding) -> str:
    return f"{name_of(AIMS, proceeding.opened.aim)}: {name_of(GROUNDS, proceeding.opened.ground)}"


def _waits_for_remedy(account: Account, proceeding: Proceeding) -> bool:
    return account.status == "stopped" and proceeding.opened.aim == "stop"


def _standing(work: Work, account: Account, proceeding: Proceeding) -> str:
    if _waits_for_remedy(account, proceeding):
        return tr("{ground}. End the proceeding once this is remedied.", ground=_name(proceeding))
    move, day = next_move(proceeding, timetable(work), work.today)
    return tr("{ground}. Next: {move}, {day}", ground=_name(proceeding), move=name_of(MOVES, move), day=long_date(day))


def go_on(shell: Shell, account: Account) -> None:
    """Offers what each open proceeding can do next."""
    rules, today, waiting = shell.desk.read(timetable), shell.desk.today, account.arrears.prepared
    options: list[tuple[partial[None], str]] = []
    for one in account.arrears.proceedings:
        move, key = next_move(one, rules, today)[0], one.opened.id
        if _waits_for_remedy(account, one):
            steps = []
        elif waiting and (waiting.proceeding, waiting.on) == (key, today):
            steps = [(partial(confirm_sent), tr("Confirm that the letter went out"))]
        elif move == "stop":
            steps = [
                (partial(order, proceeding=key), tr("Order the crew")),
                (partial(stop, proceeding=key), tr("Record the stop")),
            ]
        elif move == "termination":
            steps = [(partial(end_contract, proceeding=key), tr("Terminate the contract"))]
        else:
            steps = [(partial(write, proceeding=key, move=move), name_of(MOVES, move))]
        steps.append((partial(end, proceeding=key), tr("End the proceeding")))
        options += [(run, f"{title} ({name_of(GROUNDS, one.opened.ground)})") for run, title in steps]
    step = Choice("step", tr("Next step"), options)
    Form(
        shell,
        tr("Go on with a proceeding"),
        [step],
        lambda work: step.value,
        account=account,
        note="\n".join(text for text, _ in shell.desk.read(remarks, account)),
        done=lambda then: then(shell, account),
        verb=tr("Go on"),
        saves=False,
    )


def write(shell: Shell, account: Account, proceeding: int, move: str) -> None:
    usual = shell.desk.read(lambda work: usual_deadline(timetable(work), work.today))
    deadline = date_field("deadline", tr("To be remedied by"), usual)
    letter_form(
        shell,
        account,
        name_of(MOVES, move),
        lambda work: prepare_ground_letter(work, account.id, proceeding, deadline.value),
        *([deadline] if move == "demand" else []),
    )


def end(shell: Shell, account: Account, proceeding: int) -> None:
    reason = reason_field()
    Form(
        shell,
        tr("End the proceeding"),
        [reason],
        lambda work: end_proceeding(work, account.id, proceeding, reason.value),
        account=account,
    )


def end_contract(shell: Shell, account: Account, proceeding: int) -> None:
    meters, supplied = IndexFields(account), account.status == "active"
    Form(
        shell,
        tr("Terminate the contract"),
        [*meters.parts, meters.rollover, meters.confirmed] if supplied else [meters.confirmed],
        lambda work: terminate(
            work,
            account.id,
            proceeding,
            meters.indexes(work) if supplied else None,
            rollover=meters.rollover.value,
            confirmed=meters.confirmed.value,
        ),
        account=account,
        done=lambda papers: show_papers(shell, account.id, papers),
        note=tr("This needs a manager. What is owed stays owed."),
        verb=tr("Terminate the contract"),
    )


def remarks(work: Work, account: Account) -> list[Remark]:
    return [(_standing(work, account, one), "danger") for one in account.arrears.proceedings if not account.closed_on]
