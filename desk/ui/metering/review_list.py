"""The readings that wait for review, and the forms that settle them."""

from desk.base.display import short_date, volume
from desk.base.language import tr
from desk.model.names import name_of
from desk.model.routes import DOUBTS, HeldReading
from desk.operations.core.work import Work
from desk.operations.metering.review import Doubtful, accept_held, discard_held, doubt_about, review_list
from desk.rules.account import Account
from desk.ui.metering.index_fields import IndexFields
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import button, column, label, row, show_text
from desk.ui.widgets.fields import date_field, reason_field
from desk.ui.widgets.grid import Grid

MOST_SHOWN = 500


def review_reading(shell: Shell, account: Account, held: HeldReading) -> None:
    if account.status != "active":
        discard_reading(shell, account, held)
        return
    meters, on = IndexFields(account), date_field("on", tr("Reading day"), held.on).aside()
    for dial in held.dials:
        if field := meters.fields.get(dial.meter):
            field.set(dial.index)

    def run(work: Work) -> None:
        indexes, rollover, confirmed = meters.indexes(work), meters.rollover.value, meters.confirmed.value
        accept_held(work, account.id, held.key, indexes, on.value, rollover=rollover, confirmed=confirmed)

    def effect(work: Work, _: None) -> str:
        period = work.account(account.id).metering.last
        if period is None:
            return ""
        return tr(
            "{start} to {end}: {usage}",
            start=short_date(period.start),
            end=short_date(period.end),
            usage=volume(period.usage),
        )

    def discard() -> None:
        form.reject()
        discard_reading(shell, account, held)

    form: Form[None] = Form(
        shell,
        tr("Review a reading"),
        [*meters.parts, on, meters.rollover, meters.confirmed],
        run,
        account=account,
        effect=effect,
        verb=tr("Accept for billing"),
        note=f"{_summary(held)}\n{_background(account)}",
        buttons=[button(tr("Discard…"), discard, name="discard")],
    )


def discard_reading(shell: Shell, account: Account, held: HeldReading) -> None:
    reason = reason_field()
    Form(
        shell,
        tr("Discard a reading"),
        [reason],
        lambda work: discard_held(work, account.id, held.key, reason.value),
        account=account,
        note=f"{_summary(held)}\n{shell.desk.read(doubt_about, account.id, held)}",
    )


def _summary(held: HeldReading) -> str:
    return tr(
        "{day}, index {index}: {doubt}", day=short_date(held.on), index=held.indexes, doubt=name_of(DOUBTS, held.doubt)
    )


def _last_indexes(account: Account) -> str:
    return " / ".join(str(counting.index) for counting in account.metering.meters)


def _background(account: Account) -> str:
    months = list(account.monthly_usage().items())
    usages = "、".join(f"{month}: {volume(usage)}" for month, usage in (*months[-12:-11], *months[-3:]))
    last = tr("Last reading: {index} on {day}.", index=_last_indexes(account), day=short_date(account.metering.last_on))
    return f"{last}\n{usages}".strip()


class ReviewList(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.why = label("", "caution", wrap=True)
        self.grid: Grid[Doubtful] = Grid(
            tr("Waiting for review"),
            (
                *(tr("Reading day"), tr("Customer number"), tr("Name"), tr("Last index"), tr("Index")),
                *(tr("What is the matter"), tr("File and row")),
            ),
            lambda one: (
                *(short_date(one.held.on), one.account.number, one.account.customer.name, _last_indexes(one.account)),
                *(one.held.indexes, name_of(DOUBTS, one.held.doubt), one.held.source),
            ),
            numeric=(3, 4),
            empty=tr("No reading is waiting. Doubtful ones come here, and are not billed until you accept them."),
            moved=self._explain,
            chosen=lambda one: review_reading(shell, one.account, one.held),
        )
        self.buttons = (
            button(tr("Review a reading"), self.grid.choose, main=True, name="review"),
            button(tr("Discard…"), self._discard, name="discard"),
            button(tr("Open the account"), self._open, name="open_reviewed"),
        )
        self.more = label(tr("The {count} that have waited longest are shown.", count=MOST_SHOWN), "muted")
        self.setLayout(column(self.grid, self.why, row(*self.buttons, None, self.more)))
        self.first_focus = self.grid

    def refresh(self) -> None:
        self.grid.show_values(self.shell.desk.read(review_list, MOST_SHOWN))
        self.more.setVisible(len(self.grid.values) == MOST_SHOWN)

    def _explain(self) -> None:
        one = self.grid.current
        why = self.shell.desk.read(doubt_about, one.account.id, one.held) if one else ""
        show_text(self.why, f"{why}\n{_background(one.account)}" if one else "")
        for each in self.buttons:
            each.setEnabled(one is not None)

    def _discard(self) -> None:
        if one := self.grid.current:
            discard_reading(self.shell, one.account, one.held)

    def _open(self) -> None:
        if one := self.grid.current:
            self.shell.open_account(one.account.id)
