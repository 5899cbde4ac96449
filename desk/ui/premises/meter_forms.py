"""Fitting, exchanging and removing a meter at any premises, and putting meters right."""

from desk.base.display import long_date, short_date, yen
from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.model.billing import Bill
from desk.model.contract import LIVE
from desk.model.document import Paper
from desk.operations.contracts.applications import known_premises
from desk.operations.core.work import Work
from desk.operations.premises.crossed_meters import Uncrossed, earliest_crossing, uncross_meters
from desk.operations.premises.meters import amend_meter, change_meter_at
from desk.operations.premises.rooms import room_of, rooms_of
from desk.rules.account import Account
from desk.rules.search_keys import building_key
from desk.ui.billing.corrections import correction_form
from desk.ui.metering.readings import exchange_form
from desk.ui.printing.preview import Preview, as_pdf
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.fields import Choice, date_field, reason_field, text_field
from desk.ui.widgets.meter_fields import MeterFields


def change_meter(shell: Shell, account: Account) -> None:
    exchange_form(shell, shell.desk.read(room_of, account.id).keeper, change_meter_at)


def fix_meter(shell: Shell, account: Account) -> None:
    which = Choice("which", tr("Meter"), [(meter, meter.number) for meter in account.meters])
    meter, reason = MeterFields(which.value), reason_field()
    which.on_change(lambda: meter.set(which.value))
    for field in meter.parts:
        field.is_rare = False
    correction_form(
        shell,
        account,
        tr("Correct a meter's details"),
        [*([which] if len(account.meters) > 1 else []), *meter.parts, reason],
        lambda work: amend_meter(work, account.id, which.value.number, meter.value, reason.value),
        tr("For the same meter, entered wrongly. A new number goes onto all its readings."),
    )


def _neighbours(work: Work, account: Account, query: str) -> list[tuple[int, str]]:
    """With nothing typed, the other rooms of the building."""
    key = building_key(account.premises)
    near = known_premises(work, query) if query else [room.keeper for room in rooms_of(work, key)] if key else []
    return [
        (one.id, f"{one.premises.full_address}　{one.customer.name if one.status in LIVE else tr('Empty')}　{meter}")
        for one in near
        if one.premises.id != account.premises.id and one.metering.meters
        for meter in [one.meters[0].number]
    ]


def uncross(shell: Shell, account: Account, other_id: int = 0) -> None:
    query = text_field("query", tr("Find the other home"), hint=tr("Name, address or meter number"))
    other: Choice[int] = Choice("other", tr("The other home"), shell.desk.read(_neighbours, account, ""), other_id)
    query.on_change(lambda: other.offer(shell.desk.read(_neighbours, account, query.value)))
    since = date_field("since", tr("Crossed since")).required()
    reason = reason_field("メーターの取り違え")

    def hint() -> None:
        try:
            earliest = shell.desk.read(earliest_crossing, account.id, other.value)
            since.edit.setPlaceholderText(tr("Both meters are known from {day}", day=short_date(earliest)))
        except Refusal:
            since.edit.setPlaceholderText("")

    def run(work: Work) -> tuple[Uncrossed, list[tuple[int, Bill | Paper]]]:
        done = uncross_meters(work, account.id, other.value, since.value, reason.value)
        papers = [(subject, fact) for subject, fact in reversed(work.added) if isinstance(fact, Bill | Paper)]
        return done, papers

    def effect(work: Work, result: tuple[Uncrossed, object]) -> str:
        lines = [
            tr(
                "{name}: {count} bills change, by {amount} in all.",
                name=work.account(account_id).customer.name,
                count=len(differences),
                amount=yen(sum(one.yen for one in differences)),
            )
            for account_id, differences in result[0].differences.items()
            if differences
        ] or [tr("No bill changes.")]
        lines += [
            tr("Only one of the two was read on {day}. The other's use is shared by days.", day=long_date(day))
            for day in result[0].shared[:3]
        ]
        return "\n".join(lines)

    other.on_change(hint)
    hint()
    Form(
        shell,
        tr("Put crossed meters right"),
        [query if not other.values else query.aside(), other, since, reason],
        run,
        account=account,
        note=tr("Each home takes the other's meter. Periods that end after that day are billed again for both."),
        effect=effect,
        done=lambda result: result[1] and Preview(shell, [as_pdf(shell, *paper) for paper in result[1]]),
        verb=tr("Correct"),
        said=tr("The crossed meters are put right."),
        width=820,
    )
