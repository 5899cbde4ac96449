"""quote and simulate: the rules, with no ledger."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from desk.base.display import long_date, price_figure, yen
from desk.base.language import tr
from desk.base.parsing import parse_date
from desk.base.refusal import Refusal
from desk.cli.common import Json, decimal_option, emit

if TYPE_CHECKING:
    from desk.operations.billing.quotes import Quote


def register(app: typer.Typer) -> None:
    app.command()(quote)
    app.command()(simulate)


def quote(
    batch: Annotated[Path | None, typer.Option(help="A JSON-lines file of cases, in place of the flags.")] = None,
    terms: Annotated[str, typer.Option(help="A shipped id, or a TOML file.")] = "",
    plan: Annotated[str, typer.Option(help="May be left out where the terms have one plan.")] = "",
    start: Annotated[str, typer.Option("--from", help="The period's first day.")] = "",
    to: Annotated[str, typer.Option(help="Its last day.")] = "",
    usage: str = "",
    lng: str = "",
    lpg: str = "",
    adjustment: str = "",
    subsidy: str = "",
    heat: str = "",
    kind: Annotated[str, typer.Option(help="regular, opening, closing, stop or resume.")] = "regular",
    method: Annotated[str, typer.Option(help="slip, debit, card or invoice.")] = "slip",
    prorate: bool = False,
    company_delay: bool = False,
    bundle: bool = False,
    long_use: bool = False,
    interrupted_days: int = 0,
    contract_max: int = 0,
    cycle_month: str = "",
    obligation: str = "",
    paid_on: str = "",
    option: Annotated[list[str] | None, typer.Option(help="A named discount; repeat it for several.")] = None,
    quantity: Annotated[list[str] | None, typer.Option(help="A contracted quantity, like daytime=300.")] = None,
    meter: Annotated[list[str] | None, typer.Option(help="A meter's capacity, m³/h; once for each meter.")] = None,
    as_json: Json = False,
) -> None:
    """Price one period and show its working, or a file of them."""
    from desk.cli.case_files import case_from, run_cases
    from desk.operations.billing import quotes
    from desk.terms.loading import load_terms

    if batch:
        run_cases(batch, quotes.QuoteCase, lambda terms, case, _: _fields(quotes.quote(terms, case)))
        return
    if not (terms and start and to and usage):
        raise Refusal("bad_case", "Give --terms, --from, --to and --usage, or --batch.")
    loaded = load_terms(terms)
    numbers = {"usage": usage, "lng": lng, "lpg": lpg, "adjustment": adjustment, "subsidy": subsidy, "heat": heat}
    days = {"from": start, "to": to, "obligation": obligation, "paid_on": paid_on}
    fields = {
        "terms": terms,
        "plan": plan,
        "options": option,
        "quantities": {key: decimal_option(text) for key, _, text in (one.partition("=") for one in quantity or ())},
        "meters": [decimal_option(text) for text in meter or ()],
        **{key: decimal_option(text) for key, text in numbers.items()},
        **{key: parse_date(text) for key, text in days.items() if text},
        "kind": kind,
        "method": method,
        "prorate": prorate,
        "company_delay": company_delay,
        "bundle": bundle,
        "long_use": long_use,
        "interrupted_days": interrupted_days,
        "contract_max": contract_max,
        "cycle_month": cycle_month or None,
    }
    result = quotes.quote(loaded, case_from(fields, quotes.QuoteCase))
    if as_json:
        emit(_fields(result) | {"working": result.working})
    else:
        _print_working(result)


def simulate(
    file: Annotated[Path, typer.Argument(help="A JSON-lines file of stories.")],
    papers: Annotated[Path | None, typer.Option(help="A folder to save every paper in, as PDF.")] = None,
) -> None:
    """Play customers' dated steps on a scratch ledger."""
    from desk.cli.case_files import run_cases
    from desk.formats.disk import safe_name, write_file
    from desk.operations.office.stories import Story, play
    from desk.terms.schema import Terms

    def answer(terms: Terms, story: Story, line: int) -> object:
        drawn: list[tuple[str, bytes]] = []
        steps = play(terms, story, (lambda kind, pdf: drawn.append((kind, pdf))) if papers else None)
        for number, (kind, pdf) in enumerate(drawn, 1):
            write_file((papers or Path()) / f"{line:03}-{safe_name(story.name)[:40]}-{number:02}-{kind}.pdf", pdf)
        return {"name": story.name, "steps": steps}

    if papers:
        try:
            papers.mkdir(parents=True, exist_ok=True)
        except OSError:
            raise Refusal("read_only", "The folder for {path} cannot be made.", path=papers) from None
    run_cases(file, Story, answer)


def _fields(result: "Quote") -> dict[str, object]:
    pricing = result.pricing
    fields: dict[str, object] = {
        "table": pricing.table,
        "basic": f"{pricing.basic:.2f}",
        "unit_price": price_figure(pricing.unit_price, grouped=False),
        "charge": pricing.charge,
        "tax": result.tax,
        "early_until": result.deadlines.early_until,
        "due": result.deadlines.due,
    }
    return fields if result.late_charge is None else fields | {"late_charge": result.late_charge}


def _print_working(result: "Quote") -> None:
    for line in result.working:
        parts = (
            line.detail,
            "" if line.amount is None else f"= {yen(line.amount)}",
            line.clause and f"[{line.clause}]",
        )
        print(f"{'  ' if line.amount is None else ''}{line.label}:", *filter(None, parts))
    print(f"{tr('Gas charge')}: {yen(result.pricing.charge)}")
    print(f"{tr('Tax contained')}: {yen(result.tax)}")
    if result.deadlines.early_until:
        print(f"{tr('Early price until')}: {long_date(result.deadlines.early_until)}")
    print(f"{tr('Due date')}: {long_date(result.deadlines.due)}")
    if result.late_charge is not None:
        print(f"{tr('Late charge')}: {yen(result.late_charge)}")
