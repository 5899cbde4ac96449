"""Warnings, holds, the stop and reconnection, for one account."""

from desk.model.arrears import WarningPrepared
from desk.model.contract import LIVE
from desk.model.display import long_date, yen
from desk.model.document import Paper
from desk.model.language import phrase, tr
from desk.model.names import CHANNELS, HOLDS, name_of
from desk.operations.stops import pay_for_reconnection, reconnect, stop_supply
from desk.operations.warnings import confirm_warning_sent, place_hold, prepare_warning, release_hold
from desk.operations.work import Work
from desk.rules.account import Account
from desk.rules.dunning import open_case
from desk.rules.reconnection import reconnection_price
from desk.ui.feature import Action, Feature, Remark, Shell, TaskKind, in_status, on_account
from desk.ui.form import Form
from desk.ui.index_fields import IndexFields, bill_effect
from desk.ui.preview import show_papers
from desk.ui.widgets.fields import Choice, date_field, named, text_field, whole_field


def warn(shell: Shell, account: Account) -> None:
    def effect(work: Work, prepared: tuple[WarningPrepared, Paper]) -> str:
        warning = prepared[0]
        name = tr("First warning") if warning.level == 1 else tr("Final warning")
        return tr(
            "{name}: {amount} unpaid; the stop day is {day}.",
            name=name,
            amount=yen(warning.yen),
            day=long_date(warning.stop_on),
        )

    def done(prepared: tuple[WarningPrepared, Paper]) -> None:
        show_papers(
            shell,
            account.id,
            [prepared[1]],
            then=lambda: confirm_sent(shell, shell.desk.read(lambda work: work.account(account.id))),
        )

    Form(
        shell,
        tr("Issue a warning"),
        [],
        lambda work: prepare_warning(work, account.id),
        account=account,
        effect=effect,
        done=done,
        verb=tr("Make the letter"),
    )


def confirm_sent(shell: Shell, account: Account) -> None:
    delivery = Choice("delivery", tr("Delivered"), [("post", tr("By post")), ("hand", tr("By hand"))])
    Form(
        shell,
        tr("Confirm that the letter went out"),
        [delivery],
        lambda work: confirm_warning_sent(work, account.id, delivery.value),
        account=account,
        note=tr("A warning counts only once it has gone out, on the day it is dated."),
        verb=tr("It went out today"),
    )


def stop(shell: Shell, account: Account) -> None:
    meters = IndexFields(account)
    Form(
        shell,
        tr("Record the stop"),
        [*meters.parts, meters.rollover, meters.confirmed],
        lambda work: stop_supply(
            work, account.id, meters.indexes(work), rollover=meters.rollover.value, confirmed=meters.confirmed.value
        ),
        account=account,
        effect=lambda work, recorded: bill_effect(work, recorded.bills),
        done=lambda recorded: show_papers(shell, account.id, [recorded.notice, *recorded.bills]),
        verb=tr("Record the stop"),
        working=True,
    )


def reconnect_supply(shell: Shell, account: Account, *, at_once: bool = True) -> None:
    price = shell.desk.read(lambda work: reconnection_price(account, work.terms, work.today))
    amount, meters = whole_field("yen", tr("Payment (yen)"), price.needed), IndexFields(account, filled=True)
    channel = Choice("channel", tr("Paid by"), named(CHANNELS, ("cash", "transfer", "door"))).aside()
    waiver = text_field("waive_fee", tr("Reason to waive the fee"), hint=tr("Blank to charge it")).aside()

    def run(work: Work) -> list[Paper]:
        if at_once:
            return reconnect(work, account.id, meters.indexes(work), amount.value, channel.value, waiver.value)
        receipt = pay_for_reconnection(work, account.id, amount.value, channel.value, waiver.value)
        return [receipt] if receipt else []

    title = tr("Reconnect") if at_once else tr("Take payment for reconnection")
    Form(
        shell,
        title,
        [amount, channel, *([waiver] if price.fee else []), *(meters.parts if at_once else [])],
        run,
        account=account,
        note=tr(
            "Bills due {owed} + fee {fee} − credit {credit} = {needed}",
            owed=yen(price.owed),
            fee=yen(price.fee),
            credit=yen(price.credit),
            needed=yen(price.needed),
        ),
        done=lambda papers: show_papers(shell, account.id, papers),
        verb=title,
    )


def hold(shell: Shell, account: Account) -> None:
    reason, note = Choice("reason", tr("Reason"), named(HOLDS, HOLDS)), text_field("note", tr("Note"))
    review = date_field("review_on", tr("Review on"))
    Form(
        shell,
        tr("Place a hold"),
        [reason, note, review],
        lambda work: place_hold(work, account.id, reason.value, note.value, review.optional),
        account=account,
        note=tr("No warning or stop is possible until the hold is released."),
    )


def release(shell: Shell, account: Account) -> None:
    which = Choice(
        "hold", tr("Hold"), [(one.id, f"{name_of(HOLDS, one.reason)} {one.note}") for one in account.arrears.holds]
    )
    Form(
        shell, tr("Release a hold"), [which], lambda work: release_hold(work, account.id, which.value), account=account
    )


def remarks(work: Work, account: Account) -> list[Remark]:
    arrears = account.arrears
    found = [
        (tr("On hold: {reason}", reason=f"{name_of(HOLDS, one.reason)} {one.note}"), "caution") for one in arrears.holds
    ]
    if account.status == "stopped" and arrears.stop:
        needed = reconnection_price(account, work.terms, work.today).needed
        text = tr(
            "Stopped on {day}. Reconnection needs {amount} today.", day=long_date(arrears.stop.on), amount=yen(needed)
        )
        found.append(
            (tr("Stopped in error. Reconnect at once, free of charge.") if arrears.stop.in_error else text, "danger")
        )
    if case := open_case(arrears, account.book, work.terms, work.today):
        text = tr(
            "Warnings sent: {count}. The stop day is {day}; {amount} avoids it.",
            count=len(case),
            day=long_date(case[-1].stop_on),
            amount=yen(account.book.owed_on(case[0].bills)),
        )
        found.append((text, "danger"))
    return found


def _owing(account: Account) -> bool:
    return account.status == "active" and bool(account.book.debts)


_stopped = in_status("stopped")
FEATURE = Feature(
    actions=[
        Action("warn", phrase("Issue a warning"), warn, "arrears", _owing, 20),
        Action(
            "sent",
            phrase("Confirm that the letter went out"),
            confirm_sent,
            "arrears",
            lambda a: bool(a.arrears.prepared),
            21,
        ),
        Action("stop", phrase("Record the stop"), stop, "arrears", _owing, 22),
        Action(
            "clear",
            phrase("Take payment for reconnection"),
            lambda shell, account: reconnect_supply(shell, account, at_once=False),
            "arrears",
            lambda account: _stopped(account) and not account.arrears.cleared,
            23,
            "F7",
        ),
        Action("reconnect", phrase("Reconnect"), reconnect_supply, "arrears", _stopped, 24, "F8"),
        Action("hold", phrase("Place a hold"), hold, "arrears", in_status(*LIVE), 30),
        Action(
            "release", phrase("Release a hold"), release, "arrears", lambda account: bool(account.arrears.holds), 31
        ),
    ],
    tasks=[
        TaskKind(
            "urgent_reconnection",
            phrase("Stopped in error: reconnect"),
            1,
            phrase("Reconnect"),
            on_account(reconnect_supply),
            urgent=True,
        ),
        TaskKind(
            "reconnection",
            phrase("Reconnection waiting"),
            2,
            phrase("Reconnect"),
            on_account(reconnect_supply),
            urgent=True,
        ),
        TaskKind(
            "send_warning",
            phrase("Letter not yet sent"),
            30,
            phrase("Confirm that the letter went out"),
            on_account(confirm_sent),
        ),
        TaskKind("stop", phrase("Stop allowed"), 70, phrase("Record the stop"), on_account(stop)),
        TaskKind("second_warning", phrase("Final warning due"), 70, phrase("Issue a warning"), on_account(warn)),
        TaskKind("first_warning", phrase("First warning due"), 70, phrase("Issue a warning"), on_account(warn)),
        TaskKind("hold_review", phrase("Hold to review"), 74, phrase("Release a hold"), on_account(release)),
        TaskKind("refund", phrase("Credit to refund"), 76),
    ],
    remarks=remarks,
)
