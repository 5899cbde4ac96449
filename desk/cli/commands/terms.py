"""terms: what a terms file comes to, with all that it inherits."""

from typing import Annotated

import typer

from desk.base.language import tr
from desk.cli.common import say


def register(app: typer.Typer) -> None:
    app.command()(terms)


def terms(name: Annotated[str, typer.Argument(help="A shipped id, neutral, or a TOML file.")]) -> None:
    """Print terms whole, and say what they inherit. Exits with 1 if a figure of their ready reckoner does not agree."""
    from desk.operations.billing.checks import failed_checks
    from desk.terms.loading import load_terms, terms_to_text

    loaded = load_terms(name)
    print(terms_to_text(loaded), end="")
    tell_of(name)
    if failed_checks(loaded):
        raise typer.Exit(1)


def tell_of(name: str) -> None:
    from desk.operations.billing.checks import failed_checks
    from desk.terms.checking import queries
    from desk.terms.loading import inherited_rules, load_terms

    loaded = load_terms(name)
    if inherited := inherited_rules(name):
        rules = ", ".join(f"{key} = {value}" for key, value in inherited.items())
        say(
            tr("These rules come from “{base}”, and are not the usual ones: {rules}", base=loaded.based_on, rules=rules)
        )
    for query in (*queries(loaded), *failed_checks(loaded)):
        say(query)
