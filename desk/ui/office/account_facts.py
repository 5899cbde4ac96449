"""What every caller may ask about, beside the name and address."""

from desk.base.display import long_date
from desk.base.language import tr
from desk.model.contract import LIVE
from desk.model.names import METHODS, name_of
from desk.operations.billing.reading_days import next_reading_day
from desk.operations.core.work import Work
from desk.rules.account import Account


def account_facts(work: Work, account: Account) -> list[tuple[str, str]]:
    contract, payer = account.contract, account.contract.payer
    return [
        (tr("Plan and payment"), f"{work.terms.plan_name(contract.plan)} / {name_of(METHODS, contract.method)}"),
        (tr("Who pays"), f"{payer.name} {payer.phone}" if payer else ""),
        (tr("Meter"), " ".join(meter.number for meter in account.meters)),
        (tr("Next reading"), long_date(next_reading_day(work, account)) if account.status in LIVE else ""),
    ]
