"""Lets a person say what an old system's codes stand for: its plans, payment methods and states."""

from collections import Counter
from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtWidgets import QScrollArea

from desk.base.language import tr
from desk.formats.columns import Column
from desk.formats.mappings import with_code
from desk.formats.table_rows import code_of
from desk.formats.tables import Table
from desk.model.moving_in import FileMapping
from desk.ui.intake.answers import Answers, Question
from desk.ui.widgets.basics import column, label, panel

_MOST_CODES = 60  # of one column; more means that the wrong column was matched


class CodeMatching(QScrollArea):
    def __init__(self, change: Callable[[Callable[[FileMapping], FileMapping]], object]) -> None:
        super().__init__()
        self.setWidgetResizable(True)
        self.setAccessibleName(tr("Codes"))
        self._change = change
        self._counted: dict[tuple[str, str], Counter[str]] = {}  # over the whole file, by key and heading
        self.open = 0  # codes that nobody has explained yet
        self._answers: Answers[str | None] = Answers()
        body = panel(column(label(tr("Say what each of the file's codes stands for."), "muted"), self._answers, None))
        body.setContentsMargins(10, 8, 10, 8)
        self.setWidget(body)

    def forget(self) -> None:
        self._counted, self.open = {}, 0
        self._answers.ask([])

    def show_table(self, table: Table, columns: Sequence[Column], mapping: FileMapping, *, whole: bool) -> None:
        """A preview has only the first rows, so the codes that the last check counted are kept."""
        groups = []
        for spec in columns:
            heading = table.heading_of(spec.key)
            if whole and spec.key in table.codes:
                self._counted[spec.key, heading] = table.codes[spec.key]
            # Without its column, a plan can be given to every row as what a blank stands for.
            absent = Counter({"": 0} if spec.coded and len(spec.meanings) > 1 else {})
            counted = self._counted.get((spec.key, heading))
            codes = counted or table.codes.get(spec.key) or absent
            if spec.meanings and (spec.coded or any(codes)):
                groups += self._questions(spec, heading, codes, mapping, counted=bool(counted and heading))
        self.open = sum(question.answer is None for question in groups)
        self._answers.ask(groups)

    def _questions(
        self, spec: Column, heading: str, codes: Counter[str], mapping: FileMapping, *, counted: bool
    ) -> list[Question[str | None]]:
        said = {code_of(written): meaning for key, written, meaning in mapping.codes if key == spec.key}
        options = [(None, tr("Choose…")), *spec.meanings.items(), ("", tr("Read as blank"))]
        questions: list[Question[str | None]] = []
        for code in sorted(codes, key=lambda code: (len(code), code))[:_MOST_CODES]:
            answer = spec.meaning_of(said.get(code, code))
            title = code[:20] or (tr("Blank") if heading else tr("Every row"))
            questions.append(
                Question(
                    f"code_{spec.key}_{code}",
                    tr("{code} ({count:,} rows)", code=title, count=codes[code]) if counted else title,
                    options,
                    answer,
                    partial(self._say, spec.key, code),
                    under=spec.heading if heading in ("", spec.heading) else f"{heading[:20]} → {spec.heading}",
                )
            )
        return questions

    def _say(self, key: str, code: str, meaning: str | None) -> None:
        self._change(lambda mapping: with_code(mapping, key, code, meaning))
