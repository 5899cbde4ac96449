"""Holds, care flags, and promises to pay."""

from collections.abc import Sequence
from datetime import date

from desk.base.display import long_date, short_date, yen
from desk.base.language import tr
from desk.base.months import add_months
from desk.model.arrears import PromiseMade
from desk.model.arrears_names import CARE
from desk.model.document import Paper
from desk.model.names import HOLDS, name_of
from desk.operations.arrears.protections import (
    cancel_promise,
    clear_care_flag,
    make_promise,
    monthly_instalments,
    set_care_flag,
)
from desk.operations.arrears.warnings import extend_hold, place_hold, release_hold
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.rules.calendar import DAY
from desk.rules.warnings import next_instalment
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Remark, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.fields import Choice, date_field, named, reason_field, text_field, whole_field

_LISTED = 4  # instalments shown before the agreement is made


def hold_all(shell: Shell, ids: Sequence[int], account: Account | None = None) -> None:
    """One account, or the many of a disaster area."""
    reason, note = Choice("reason", tr("Reason"), named(HOLDS, HOLDS)), text_field("note", tr("Note"))
    review = date_field("review_on", tr("Review on"), add_months(shell.desk.today, 1))

    def effect(work: Work, _: object) -> str:
        if reason.value == "death":
            return tr("Direct debits and card charges are held too, until a successor is settled.")
        return "" if account else tr("Accounts to be held: {count:,}", count=len(ids))

    Form(
        shell,
        tr("Place a hold"),
        [reason, note, review],
        lambda work: [place_hold(work, one.id, reason.value, note.value, review.value) for one in work.accounts(ids)],
        account=account,
        effect=effect,
        note=tr("No warning or stop is possible until the hold is released."),
    )


def review(shell: Shell, account: Account) -> None:
    holds = sorted(account.arrears.holds, key=lambda hold: hold.review_on or date.max)
    which = Choice("hold", tr("Hold"), [(one.id, f"{name_of(HOLDS, one.reason)} {one.note}") for one in holds])
    until = date_field("review_on", tr("Keep it, and review on"))
    until.edit.setPlaceholderText(tr("Blank to release it"))

    def run(work: Work) -> str:
        if until.optional:
            extend_hold(work, account.id, which.value, until.value)
            return tr("The hold stands until {day}.", day=long_date(until.value))
        release_hold(work, account.id, which.value)
        return tr("The hold is released. Earlier warnings and their dates still count.")

    Form(shell, tr("Release or extend a hold"), [which, until], run, account=account, effect=lambda work, text: text)


def flag(shell: Shell, account: Account) -> None:
    reason, note = Choice("reason", tr("Reason"), named(CARE, CARE)), text_field("note", tr("Note"))
    Form(
        shell,
        tr("Set a care flag"),
        [reason, note],
        lambda work: set_care_flag(work, account.id, reason.value, note.value),
        account=account,
        note=tr("A stop will need a manager's approval. A stop order already given is withdrawn."),
    )


def unflag(shell: Shell, account: Account) -> None:
    reason = reason_field()
    title = tr("Remove the care flag")
    Form(shell, title, [reason], lambda work: clear_care_flag(work, account.id, reason.value), account=account)


def promise(shell: Shell, account: Account) -> None:
    first = date_field("on", tr("First payment on"), shell.desk.today + 7 * DAY)
    count = whole_field("count", tr("Monthly instalments"), 1)

    def effect(work: Work, made: tuple[PromiseMade, Paper]) -> str:
        lines = [f"{long_date(day)}　{yen(part)}" for day, part in made[0].instalments]
        more = [tr("and {count} more", count=len(lines) - _LISTED)] if len(lines) > _LISTED else []
        return "\n".join([*lines[:_LISTED], *more])

    Form(
        shell,
        tr("Promise to pay, or instalments"),
        [first, count],
        lambda work: make_promise(work, account.id, monthly_instalments(work, account.id, first.value, count.value)),
        account=account,
        effect=effect,
        done=lambda made: show_papers(shell, account.id, [made[1]]),
        note=tr(
            "For the {amount} now owed. While it is kept, no warning or stop is possible.",
            amount=yen(account.book.owed),
        ),
        verb=tr("Make the agreement"),
    ).fit(600, 420)


def unpromise(shell: Shell, account: Account) -> None:
    reason = reason_field()
    title = tr("Cancel the promise")
    Form(shell, title, [reason], lambda work: cancel_promise(work, account.id, reason.value), account=account)


def remarks(work: Work, account: Account) -> list[Remark]:
    arrears, found = account.arrears, []
    for hold in arrears.holds:
        until = tr("(review on {day})", day=short_date(hold.review_on)) if hold.review_on else ""
        reason = " ".join(filter(None, (name_of(HOLDS, hold.reason), hold.note, until)))
        found.append((tr("On hold: {reason}", reason=reason), "caution"))
    if care := arrears.care:
        found.append((f"{tr('Care flag')}: {name_of(CARE, care.reason)} {care.note}", "caution"))
    if instalment := next_instalment(arrears.promise, account.book):
        kept = work.today <= instalment[0]
        state = tr("Promise being kept") if kept else tr("Promise broken")
        text = tr("{state}: {amount} by {day}", state=state, amount=yen(instalment[1]), day=long_date(instalment[0]))
        found.append((text, "info" if kept else "danger"))
    return found


def promised(account: Account) -> bool:
    return bool(next_instalment(account.arrears.promise, account.book))
