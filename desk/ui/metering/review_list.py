"""The readings that wait for review, and the forms that settle them."""

from desk.base.display import month_name, short_date, volume
from desk.base.language import tr
from desk.model.agreements import TapVisit
from desk.model.names import name_of
from desk.model.routes import DOUBTS, HeldReading, ReaderRemark
from desk.operations.core.work import Work
from desk.operations.metering.review import Doubtful, accept_held, count_waiting, discard_held, doubt_about, review_list
from desk.rules.account import Account
from desk.ui.metering.index_fields import IndexFields
from desk.ui.shell.feature import Page, Shell, all_actions
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import button, column, label, link_button, row, show_text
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

    def look() -> None:
        form.reject()
        _order_look(shell, account)

    def discard() -> None:
        form.reject()
        discard_reading(shell, account, held)

    form: Form[None] = Form(
        shell,
        tr("Review a reading"),
        [*meters.parts, on, meters.rollover, meters.confirmed],
        run,
        account=account,
        effect=lambda work, _: period_read(work, account.id),
        verb=tr("Accept for billing"),
        note=f"{_summary(held)}\n{_background(account)}",
        buttons=[
            button(tr("Order a look on site"), look, name="look"),
            button(tr("Discard…"), discard, name="discard"),
        ],
        width=760,
    )


def period_read(work: Work, account_id: int) -> str:
    period = work.account(account_id).metering.last
    if period is None:
        return ""
    return tr(
        "{start} to {end}: {usage}",
        start=short_date(period.start),
        end=short_date(period.end),
        usage=volume(period.usage),
    )


def _order_look(shell: Shell, account: Account) -> None:
    """Visits belong to the contracts area, which stands above this one."""
    next(action for action in all_actions(shell) if action.key == "look").run(shell, account)


def _so_far(work: Work, one: Doubtful) -> str:
    """What the reader said, and what has been done about it."""
    remark = work.record(ReaderRemark, one.held.on.isoformat(), one.account.id)
    look = work.record(TapVisit, "look", one.account.id)
    texts = [remark.text] if remark else []
    if look and look.on >= one.held.on and look.state != "cancelled":
        texts.append(f"{tr('Look on site')} {short_date(look.on)} {look.found}".strip())
    return " / ".join(texts)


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
    usages = "、".join(f"{month_name(month)} {volume(usage)}" for month, usage in (*months[-12:-11], *months[-3:]))
    last = tr("Last reading: {index} on {day}.", index=_last_indexes(account), day=short_date(account.metering.last_on))
    return f"{last}\n{usages}".strip()


class ReviewList(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._so_far: dict[tuple[int, str], str] = {}
        self.why = label("", "caution", wrap=True)
        self.grid: Grid[Doubtful] = Grid(
            tr("Waiting for review"),
            (
                *(tr("Reading day"), tr("Customer number"), tr("Name"), tr("Last index"), tr("Index")),
                *(tr("What is the matter"), tr("Note"), tr("File and row")),
            ),
            lambda one: (
                *(short_date(one.held.on), one.account.number, one.account.customer.name, _last_indexes(one.account)),
                *(one.held.indexes, name_of(DOUBTS, one.held.doubt)),
                *(self._so_far.get((one.account.id, one.held.key), ""), one.held.source),
            ),
            numeric=(3, 4),
            stretch=6,
            empty=tr("No reading is waiting. Doubtful ones come here, and are not billed until you accept them."),
            moved=self._explain,
            chosen=lambda one: review_reading(shell, one.account, one.held),
        )
        self.buttons = (
            button(tr("Review a reading"), self.grid.choose, main=True, name="review"),
            button(tr("Order a look on site"), self._look, name="look"),
            button(tr("Discard…"), self._discard, name="discard"),
            button(tr("Open the account"), self._open, name="open_reviewed"),
        )
        limits = link_button(tr("Limits for readings"), lambda: shell.go("reading_limits"), "limits")
        self.setLayout(column(self.grid, self.why, row(*self.buttons, None, limits)))
        self.first_focus = self.grid

    def refresh(self) -> None:
        desk = self.shell.desk
        listed, count = desk.read(review_list, MOST_SHOWN), desk.read(count_waiting)
        self._so_far = desk.read(lambda work: {(one.account.id, one.held.key): _so_far(work, one) for one in listed})
        self.grid.show_values(listed, count if count > len(listed) else 0)

    def _look(self) -> None:
        if one := self.grid.current:
            _order_look(self.shell, one.account)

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
