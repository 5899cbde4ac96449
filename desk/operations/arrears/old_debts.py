"""When each debt may be time-barred, and the register of those given up."""

from datetime import date
from typing import NamedTuple

from desk.model.arrears import PromiseMade, WrittenOff
from desk.model.names import charge_name
from desk.operations.arrears.warnings import delivered_letters
from desk.operations.core.work import Work
from desk.operations.money.late_charges import write_offs
from desk.rules.book import Debt, net_charges, replay
from desk.rules.time_bar import REFORM, last_day_to_claim
from desk.store.debtors import Whereabouts, whereabouts_of


class TimeBar(NamedTuple):
    debt: Debt
    last_day: date
    older_law: bool  # the contract is from before April 2020, so the period may be two years


class GivenUp(NamedTuple):
    door: Whereabouts
    approval: WrittenOff
    debts: str
    recovered: int


def time_bars(work: Work, account_id: int) -> list[TimeBar]:
    account, promises = work.account(account_id), work.facts(PromiseMade, account_id)
    letters, older = delivered_letters(work, account_id), (account.opened_on or account.applied_on) < REFORM
    return [
        TimeBar(
            debt,
            last_day_to_claim(
                debt,
                [one.on for one in promises if debt.id in one.bills],
                [one.on for one in letters if debt.id in one.bills],
            ),
            older,
        )
        for debt in account.book.debts
    ]


def write_off_register(work: Work) -> list[GivenUp]:
    """Those that stand, the latest first. Money recovered on an account counts against its oldest."""
    ids = sorted({one.subject for one in work.log.posted_between(WrittenOff, date.min, date.max)})
    places, lines = whereabouts_of(work.queries.engine, ids), []
    for account_id in ids:
        history = work.history(account_id)
        standing, (book, paid_off) = write_offs(history), replay(history)
        recovered = sum(net.yen for net in net_charges(history).values() if net.kind == "recovered")
        for approval in (one for one in work.facts(WrittenOff, account_id) if one.payment in standing):
            debts = (*paid_off, *book.all_debts)
            names = dict.fromkeys(
                charge_name(one.charge) for one in debts for part in one.parts if part.payment == approval.payment
            )
            back = min(recovered, approval.yen)
            recovered -= back
            lines.append(GivenUp(places[account_id], approval, "、".join(names), back))
    return sorted(lines, key=lambda line: (line.approval.on, line.approval.payment), reverse=True)
