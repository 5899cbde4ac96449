"""The clauses and names that papers take from the terms.

An edition saved before a key existed is still the same text as the shipped file of its name, so that file can tell.
"""

from functools import cache

from desk.terms.loading import load_terms, shipped_ids
from desk.terms.schema import Late, Terms

_USUAL = Late().early_name


def clause_for(terms: Terms, *topics: str) -> str:
    """Of the first of these topics that the terms list. Blank if there is none, or it is listed as blank."""
    shipped = _shipped(terms.id, terms.name)
    clauses = {**shipped.clauses, **terms.clauses} if shipped else terms.clauses
    return next((clauses[topic] for topic in topics if topic in clauses), "")


def early_price_name(terms: Terms) -> str:
    shipped = _shipped(terms.id, terms.name)
    return (shipped if shipped and terms.late.early_name == _USUAL else terms).late.early_name


def early_deadline_name(early_price: str) -> str:
    return "早収期限" if early_price == _USUAL else f"{early_price}の期限"


@cache
def _shipped(terms_id: str, name: str) -> Terms | None:
    shipped = load_terms(terms_id) if terms_id in shipped_ids() else None
    return shipped if shipped and shipped.name == name else None
