"""A bill's working, line by line with its clause."""

from desk.base.display import yen
from desk.base.language import language, tr
from desk.base.stored_words import in_own_language
from desk.model.document import WorkingLine
from desk.papers.clauses import clause_name
from desk.ui.widgets.grid import Grid


def working_grid(empty: str = "") -> Grid[WorkingLine]:
    return Grid(
        tr("Working"),
        (tr("Item"), tr("Working"), tr("Amount"), tr("Clause")),
        lambda line: (
            line.label if line.amount is not None else f"　{line.label}",
            in_own_language(line.detail),
            "" if line.amount is None else yen(line.amount),
            clause_name(line.clause) if language() == "ja" else line.clause,
        ),
        numeric=(2,),
        stretch=1,
        empty=empty,
        fixed=True,
        tone=lambda line: "muted" if line.amount is None else "",
    )
