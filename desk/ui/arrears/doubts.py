"""Where a customer's money might be, and saying that it is not there."""

from desk.base.language import phrase, tr
from desk.base.refusal import Refusal
from desk.operations.arrears.doubts import Doubts, Finding, clear_doubts
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.ui.shell.feature import Remark, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import button
from desk.ui.widgets.dialogs import Notice
from desk.ui.widgets.fields import Flag, text_field

CHECK = phrase("Check for money elsewhere")
_IN_COLLECTION = ("unanswered_request", "unplaced_transfer", "unread_files")


def standing(work: Work, account: Account) -> list[Finding]:
    """Late news matters only once a stop is near."""
    arrears = account.arrears
    if account.home != work.site.site or not (account.book.overdue(work.today) or arrears.proceedings):
        return []
    return Doubts(work).about(account, letter=len(arrears.sent) < 2 and not arrears.proceedings)


def check(shell: Shell, account: Account) -> None:
    doubts = shell.desk.read(lambda work: Doubts(work).about(account))
    if not doubts:
        Notice(shell.main, tr("No money of this customer's can be anywhere else."), "good")
        return
    # That money in hand is someone else's is never said by Enter alone.
    marked = len(doubts) == 1 and not (doubts[0].doubt and doubts[0].doubt.code == "unplaced_transfer")
    flags = {
        one.name: Flag(f"doubt{at}", f"{one.place}: {one.answer}", marked)
        for at, one in enumerate(doubts)
        if one.answer
    }
    note = text_field("note", tr("Where you looked, or who answered"))

    def to_collection() -> None:
        form.reject()
        shell.show_screen("collection")

    form = Form(
        shell,
        tr(CHECK),
        [*flags.values(), *([note] if flags else [])],
        lambda work: clear_doubts(work, account.id, [name for name, flag in flags.items() if flag.value], note.value),
        account=account,
        note="\n".join(dict.fromkeys(f"・{one.doubt}" for one in doubts)),
        verb=tr("I have checked this"),
        buttons=[button(tr("Read files in, or place money"), to_collection, name="collection")]
        if any(one.doubt and one.doubt.code in _IN_COLLECTION for one in doubts)
        else [],
        width=760,
    )
    form.save.setEnabled(bool(flags))


def check_refused(shell: Shell, refusal: Refusal) -> None:
    if isinstance(account_id := refusal.facts.get("account"), int):
        check(shell, shell.desk.read(lambda work: work.account(account_id)))
    else:  # a debit request after a restore, which concerns no one account
        shell.show_screen("offices")


def remarks(work: Work, account: Account) -> list[Remark]:
    places = "、".join(dict.fromkeys(one.place for one in standing(work, account)))
    text = tr("Money may have come: {places} (Ctrl+K → {action})", places=places, action=tr(CHECK))
    return [(text, "caution")] if places else []
