"""What is wrong with a file, and how that is told: thousands of like problems take one line."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from desk.base.language import tr
from desk.base.refusal import Refusal

_PROBLEMS_IN_A_MESSAGE = 20
_LISTED_SINGLY = 3
_EXAMPLES = 8


@dataclass(frozen=True, slots=True)
class Problem:
    file: str
    row: int  # as a spreadsheet numbers it; 0 for the whole file
    column: str  # the heading as the file has it; "" for the whole row
    cause: Refusal

    def __str__(self) -> str:
        if self.column:
            return tr(
                "{file}, row {row}, {column}: {cause}",
                file=self.file,
                row=self.row,
                column=self.column,
                cause=self.cause,
            )
        if self.row:
            return tr("{file}, row {row}: {cause}", file=self.file, row=self.row, cause=self.cause)
        return f"{self.file}: {self.cause}"


def alike(problems: Iterable[Problem]) -> list[list[Problem]]:
    """In the order of the file, with the many problems of one kind in one column kept together."""
    kinds: dict[tuple[str, str, str], list[Problem]] = {}
    for problem in sorted(problems, key=lambda problem: (problem.file, problem.row)):
        kinds.setdefault((problem.file, problem.column, problem.cause.message), []).append(problem)
    groups = [
        group for same in kinds.values() for group in ([same] if len(same) > _LISTED_SINGLY else [[p] for p in same])
    ]
    return sorted(groups, key=lambda group: (group[0].file, group[0].row))


def others_in(group: Sequence[Problem]) -> str:
    """What a group has beyond its first problem."""
    if len(group) == 1:
        return ""
    rows = ", ".join(str(problem.row) for problem in group[:_EXAMPLES]) + "…" * (len(group) > _EXAMPLES)
    text = tr("Rows with this problem: {count:,} ({rows}).", count=len(group), rows=rows)
    values = list(dict.fromkeys(str(one.cause.facts["text"]) for one in group if "text" in one.cause.facts))
    if len(values) > 1:
        text += tr(" Values: {values}", values="、".join(values[:_EXAMPLES]) + "…" * (len(values) > _EXAMPLES))
    return text


def described(problems: Iterable[Problem], most: int = _PROBLEMS_IN_A_MESSAGE) -> str:
    groups = alike(problems)
    lines = [f"{group[0]} {others_in(group)}".rstrip() for group in groups[:most]]
    return "\n".join(lines + ["…"] * (len(groups) > most))


def refuse_problems(problems: Sequence[Problem]) -> None:
    """For callers that take all of a file or none of it."""
    if problems:
        raise Refusal(
            "file_problems",
            "Nothing was read in. Correct the file and try again. Problems found: {count}\n{listed}",
            count=len(problems),
            listed=described(problems),
            problems=problems,
        )
