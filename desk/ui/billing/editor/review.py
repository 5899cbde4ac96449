"""What a new edition would do, and saving it."""

from collections.abc import Callable
from contextlib import suppress
from datetime import date

from desk.base.display import long_date, month_name, yen
from desk.base.language import tr
from desk.base.months import day_in, month_of, shift_month
from desk.base.refusal import Refusal
from desk.model.company import Edition
from desk.operations.billing.editions import Effect, Sample, edition_doubts, save_edition
from desk.operations.core.work import Work
from desk.rules.plan_wording import takeover_text
from desk.terms.assumptions import assumptions_of
from desk.terms.schema import Terms
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import label, literal, show_text
from desk.ui.widgets.entry import NEXT_COLUMN
from desk.ui.widgets.fields import Flag, Memo, date_field, text_field
from desk.ui.widgets.grid import Grid


def review_edition(
    shell: Shell, terms: Terms, source: Edition | None, effect: Effect, done: Callable[[Edition], object]
) -> None:
    effective = date_field("effective", tr("In force from"), shell.desk.read(_usual_day, source))
    note = text_field("note", tr("Note"))
    listed = Memo("listed", tr("Assumptions"), "\n".join(f"・{line}" for line in assumptions_of(terms)), 9).aside()
    listed.edit.setReadOnly(True)
    confirmed, doubts = (
        Flag("assumptions", tr("I have read the assumptions and confirm them")),
        label("", "danger", wrap=True),
    )
    carry = Flag("carry", tr("Make the same changes in later editions"), True)
    several = shell.desk.read(lambda work: len(work.editions_after(date.min)) > 1)
    total = tr(
        "{month}: {count:,} bills came to {before}, and would come to {after}.",
        month=month_name(effect.month),
        count=effect.bills,
        before=yen(effect.total_before),
        after=yen(effect.total_after),
    )
    queries = [label("\n".join(effect.queries), "caution", wrap=True)] if effect.queries else []

    def show_doubts() -> None:
        """One tick covers them and the assumptions, so it is taken back when they change."""
        with suppress(Refusal):
            text = "\n".join(shell.desk.read(edition_doubts, terms, effective.value))
            if text != doubts.text():
                confirmed.box.setChecked(False)
            show_text(doubts, text)
            confirmed.box.setText(
                literal(tr("I confirm the assumptions, and go ahead despite this warning") if text else confirmed.title)
            )

    def save(work: Work) -> Edition:
        ticked = confirmed.value
        return save_edition(
            work, terms, effective.value, note.value, assumptions_confirmed=ticked, carry=carry.value, confirmed=ticked
        )

    effective.on_change(show_doubts)
    Form(
        shell,
        tr("Save the edition"),
        [
            *(_samples(effect.samples), label(total, "info", wrap=True), *queries, NEXT_COLUMN),
            *(effective, note, *([carry] if several else []), listed, doubts, confirmed),
        ],
        save,
        effect=lambda work, edition: (
            f"{takeover_text(terms, edition.effective)}{_later_editions(work, edition, carried=carry.value)}"
        ),
        done=done,
        note=tr("Bills already made keep their edition."),
        width=1180,
    )
    show_doubts()


def _usual_day(work: Work, source: Edition | None) -> date:
    """One that is still to come is amended on its own day, and one with no prices yet is replaced."""
    if source and source.effective > work.today:
        return source.effective
    if not any(plan.has_prices for plan in work.terms.plans.values()):
        return work.edition_on(work.today).effective
    return day_in(shift_month(month_of(work.today), 1), 1)


def _later_editions(work: Work, edition: Edition, *, carried: bool) -> str:
    days = "、".join(long_date(later.effective) for later in work.editions_after(edition.effective))
    if not carried:
        return days and tr("Later editions stay as they are, so these changes end there: {days}", days=days)
    return days and tr(
        "Later editions get these changes too, wherever they agree with the edition before: {days}", days=days
    )


def _samples(samples: list[Sample]) -> Grid[Sample]:
    grid: Grid[Sample] = Grid(
        tr("Sample bills"),
        (tr("Plan"), "m³", tr("Present edition"), tr("New edition"), tr("Difference")),
        lambda one: (
            one.plan,
            str(one.usage),
            "" if one.before is None else yen(one.before),
            yen(one.after),
            "" if one.before is None else yen(one.after - one.before),
        ),
        numeric=(1, 2, 3, 4),
        stretch=0,
    )
    grid.setMinimumHeight(260)
    grid.show_values(samples)
    return grid
