"""Ordering a look on site, recording what it found, and a reader's remark."""

from desk.base.display import short_date
from desk.base.language import tr
from desk.model.names import name_of
from desk.model.routes import DOUBTS
from desk.operations.contracts.applications import booked_visit
from desk.operations.contracts.looks import book_look, cancel_look, finish_look
from desk.operations.contracts.visits import visit_time
from desk.operations.core.work import Work
from desk.operations.metering.remarks import see_remarks, unseen_remarks
from desk.operations.metering.review import waiting_readings
from desk.rules.account import Account
from desk.rules.calendar import DAY, business_day_from
from desk.ui.contracts.fields import SlotFields
from desk.ui.metering.index_fields import IndexFields
from desk.ui.metering.review_list import period_read
from desk.ui.shell.feature import Remark, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import button
from desk.ui.widgets.fields import Confirmation, date_field, text_field


def _cause(work: Work, account_id: int) -> str:
    causes = [
        tr("Read again: {index} ({doubt})", index=held.indexes, doubt=name_of(DOUBTS, held.doubt))
        for held in waiting_readings(work, account_id)
    ]
    return " / ".join([*causes, *(remark.text for remark in unseen_remarks(work, account_id))])


def order_look(shell: Shell, account: Account) -> None:
    known = shell.desk.read(booked_visit, account.id, "look")
    soonest = shell.desk.read(lambda work: business_day_from(work.today + DAY, work.terms.calendar))
    what = text_field("note", tr("What to look at"), known.note if known else shell.desk.read(_cause, account.id))
    time = SlotFields(shell, tr("Day of the visit"), known.on if known else soonest, known.slot if known else None)
    present, confirmed = text_field("present", tr("Who will be there"), known.present if known else ""), Confirmation()
    Form(
        shell,
        tr("Order a look on site"),
        [what.required(), *time.parts, present.aside(), confirmed],
        lambda work: book_look(
            work, account.id, *time.value, what.value, present=present.value, confirmed=confirmed.value
        ),
        account=account,
        effect=lambda work, _: tr("It goes on that day's visits."),
        said=tr("The look on site is booked."),
    )


def call_off_look(shell: Shell, account: Account) -> None:
    title = tr("Cancel the booking")
    note = "\n".join(text for text, _ in shell.desk.read(look_remarks, account))
    Form(shell, title, [], lambda work: cancel_look(work, account.id), account=account, note=note, verb=title)


def record_look(shell: Shell, account: Account) -> None:
    look, waiting = shell.desk.read(
        lambda work: (booked_visit(work, account.id, "look"), waiting_readings(work, account.id))
    )
    found, meters = text_field("found", tr("What was found")).required(), IndexFields(account)
    reads = bool(waiting) and account.status == "active"
    on = date_field("on", tr("Bill as read on"), waiting[-1].on if waiting else None).aside()

    def has_index() -> bool:
        return reads and any(field.optional is not None for field in meters.parts)

    def run(work: Work) -> None:
        indexes, rollover, confirmed = meters.indexes(work) if has_index() else None, meters.rollover, meters.confirmed
        finish_look(
            work, account.id, found.value, indexes, on.optional, rollover=rollover.value, confirmed=confirmed.value
        )

    def effect(work: Work, _: None) -> str:
        if waiting_readings(work, account.id):
            return tr("Without an index, the reading goes on waiting for review.")
        return period_read(work, account.id) if reads else ""

    Form(
        shell,
        tr("Record what the look found"),
        [found, *([*meters.parts, on, meters.rollover, meters.confirmed] if reads else [])],
        run,
        account=account,
        note=look.note if look else "",
        effect=effect,
        said=tr("What was found is recorded."),
    )


def read_remarks(shell: Shell, account: Account) -> None:
    def look() -> None:
        form.reject()
        order_look(shell, account)

    remarks = shell.desk.read(unseen_remarks, account.id)
    form: Form[None] = Form(
        shell,
        tr("Reader's remark"),
        [],
        lambda work: see_remarks(work, account.id),
        account=account,
        note="\n".join([account.premises.full_address, *(f"{short_date(one.on)}　{one.text}" for one in remarks)]),
        verb=tr("Mark as seen"),
        buttons=[button(tr("Order a look on site"), look, name="look")],
        said=tr("The remark is marked as seen."),
    )


def look_remarks(work: Work, account: Account) -> list[Remark]:
    texts = [f"{tr('''Reader's remark''')}: {remark.text}" for remark in unseen_remarks(work, account.id)]
    if look := booked_visit(work, account.id, "look"):
        texts.append(f"{tr('Look on site')}: {visit_time(look)}　{look.note}")
    return [(text, "info") for text in texts]
