"""The one error that users are meant to see."""

from datetime import date

from desk.base.display import long_date
from desk.base.language import tr


class Refusal(Exception):
    """Why something was not done: a stable code, a message to translate, and the facts that fill it.

    A fact named `field` tells a form which of its fields to mark.
    """

    def __init__(self, code: str, message: str, /, **facts: object) -> None:
        super().__init__(code, message)
        self.code = code
        self.message = message
        self.facts = facts

    def __str__(self) -> str:
        shown = {name: long_date(fact) if isinstance(fact, date) else fact for name, fact in self.facts.items()}
        return tr(self.message, **shown)


def require_reason(reason: str) -> str:
    if not reason.strip():
        raise Refusal("reason_needed", "Give a reason; it is kept with the record.", field="reason")
    return reason.strip()
