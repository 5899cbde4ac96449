"""init, prices, confirm-date and verify: a ledger's upkeep."""

from decimal import Decimal
from typing import Annotated

import typer

from desk.base.display import month_name, percent, yen
from desk.base.language import tr
from desk.base.parsing import parse_date, parse_month
from desk.cli.commands.terms import tell_of
from desk.cli.common import Db, decimal_option, open_desk, say, show_progress
from desk.model.company import Company, MonthPrices


def register(app: typer.Typer) -> None:
    for command in (init, prices, verify):
        app.command()(command)
    app.command("confirm-date")(confirm_date)


def confirm_date(day: Annotated[str, typer.Argument(help="Today's date, from a calendar.")], db: Db = "") -> None:
    """Say that the computer's date is true after it has jumped, and reopen months that were locked too early."""
    from desk.operations.office import wrong_clock

    with open_desk(db) as desk:
        reopened = desk.do(wrong_clock.confirm_date, parse_date(day))
    say(wrong_clock.confirmed_text(reopened))


def init(
    terms: Annotated[str, typer.Option(help="A shipped id, or a TOML file.")],
    company: Annotated[str, typer.Option(help="The company's name.")],
    db: Db = "",
    address: str = "",
    phone: str = "",
    emergency_phone: str = "",
    invoice_number: str = "",
) -> None:
    """Make an empty ledger, taking the terms' assumptions as confirmed."""
    from desk.operations.core.ledgers import default_location
    from desk.operations.office.setting_up import create_ledger
    from desk.rules.tax import statutory_rates
    from desk.terms.loading import load_terms

    loaded = load_terms(terms)
    details = Company(
        company, address=address, phone=phone, emergency_phone=emergency_phone, invoice_number=invoice_number
    )
    with create_ledger(db or default_location(), details, loaded) as desk:
        tell_of(terms)
        if loaded.tax_rate not in statutory_rates(desk.today, desk.today):
            say(
                tr(
                    "These terms have {rate} tax, which is not today's rate. Save a new edition before you bill.",
                    rate=percent(loaded.tax_rate),
                )
            )
        say(tr("Made the ledger {path}.", path=desk.engine.location))


def prices(
    month: Annotated[str, typer.Option(help="The month in which the periods end, like 2026-05.")],
    db: Db = "",
    lng: Annotated[str, typer.Option(help="The three-month average, yen a tonne.")] = "",
    lpg: Annotated[str, typer.Option(help="The same for LPG or propane.")] = "",
    adjustment: Annotated[str, typer.Option(help="The published adjustment, yen a m³, in their place.")] = "",
    subsidy: Annotated[str, typer.Option(help="The state subsidy, yen a m³.")] = "",
    heat: Annotated[str, typer.Option(help="The month's mean heat value, MJ/m³.")] = "",
    district: Annotated[str, typer.Option(help="A district's id or name. Default: the main area.")] = "",
    confirm: Annotated[bool, typer.Option("--confirm", help="Accept a figure that looks mistyped.")] = False,
) -> None:
    """Enter a month's fuel prices. What is not given stays as it was."""
    from msgspec.structs import replace

    from desk.operations.billing.prices import (
        adjustment_in,
        figures_of,
        price_doubts,
        set_prices,
        terms_for_month,
        uncorrected,
        with_figures,
    )

    month = parse_month(month)
    texts = {"lng": lng, "lpg": lpg, "adjustment": adjustment, "subsidy": subsidy, "heat": heat}
    given: dict[str, Decimal | None] = {key: decimal_option(text) for key, text in texts.items() if text}
    if (lng or lpg) and not adjustment:
        given["adjustment"] = None
    with open_desk(db) as desk:
        terms, known = desk.read(terms_for_month, month), desk.read(lambda work: work.record(MonthPrices, month))
        district = next((key for key, one in terms.districts.items() if district and one.name == district), district)
        known = known or MonthPrices(month)
        entered = with_figures(known, replace(figures_of(known, district), **given))
        doubts = desk.read(price_doubts, entered)
        if not confirm and any(doubt.gross for doubt in doubts):
            say(" ".join((*(doubt.text for doubt in doubts), tr("Nothing was saved. If it is right, add --confirm."))))
            raise typer.Exit(1)
        result = desk.do(set_prices, entered, confirmed=True)
        result = adjustment_in(terms, entered, district) if district else result
        if desk.read(uncorrected, month):
            say(
                tr(
                    "Bills of this month were already made at the old prices. Correct them on the monthly prices screen."
                )
            )
    for doubt in doubts:
        say(doubt.text)
    say(tr("{month}: the fuel cost adjustment is {amount} a m³.", month=month_name(month), amount=yen(result)))


def verify(
    db: Db = "",
    rebuild: Annotated[
        bool, typer.Option("--rebuild", help="First make the derived tables again from the facts.")
    ] = False,
) -> None:
    """Check the file, and every balance against its entries. Exits with 0 when sound."""
    from desk.operations.safekeeping import verifying

    with open_desk(db) as desk:
        if rebuild:
            verifying.rebuild_derived(desk, show_progress())
        faults = verifying.verify(desk, show_progress())
    for fault in faults:
        say(fault)
    if faults:
        say(verifying.way_back())
        raise typer.Exit(1)
    say(tr("The ledger is sound."))
