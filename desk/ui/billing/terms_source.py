"""Choosing terms to start from: shipped ones, or a file."""

from desk.base.language import tr
from desk.terms.loading import NEUTRAL, load_terms, shipped_ids
from desk.terms.schema import Terms
from desk.ui.widgets.fields import Choice, path_field


class TermsSource:
    def __init__(self) -> None:
        shipped = [
            (NEUTRAL, tr("The usual rules, for your own prices")),
            *((name, load_terms(name).name) for name in shipped_ids()),
        ]
        self.shipped = Choice("terms", tr("Supply terms"), shipped, NEUTRAL)
        self.file = path_field("terms_file", tr("Or a terms file"), "open", "TOML (*.toml)").aside()
        self.parts = (self.shipped, self.file)

    @property
    def value(self) -> Terms:
        return load_terms(str(self.file.optional or self.shipped.value))
