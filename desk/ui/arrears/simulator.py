"""Two courses for one account, real or invented, side by side."""

from collections.abc import Callable
from datetime import date
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu, QPushButton, QSizePolicy, QTabWidget

from desk.base.display import short_date, volume, yen
from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.model.arrears_names import EVENTS, SUPPOSED
from desk.model.contract import LIVE
from desk.model.names import METHODS, STATUSES, name_of
from desk.operations.arrears.simulation import (
    FURTHEST,
    Course,
    Event,
    Invented,
    Supposition,
    compare,
    monthly_readings,
    simulate,
)
from desk.operations.arrears.simulation_sheet import course_name, explanation, figures, verdict
from desk.operations.billing.editions import sample_conditions
from desk.operations.core.work import Work
from desk.operations.office.finding import Found, find_accounts
from desk.rules.calendar import DAY, is_closed
from desk.ui.arrears.forecast import ForecastView
from desk.ui.arrears.timeline import Lane, Timeline
from desk.ui.billing.holding_fields import HoldingFields, plan_choices
from desk.ui.printing.preview import show_papers
from desk.ui.shell.feature import Page, Shell
from desk.ui.shell.form import Form
from desk.ui.widgets.basics import button, column, label, panel, row, show_text
from desk.ui.widgets.dialogs import show_view
from desk.ui.widgets.entry import Entry
from desk.ui.widgets.fields import (
    Choice,
    Field,
    Line,
    date_field,
    decimal_field,
    named,
    text_field,
    volume_field,
    whole_field,
)
from desk.ui.widgets.grid import Grid
from desk.ui.widgets.theme import WIDE

_TONES = {
    "stop": "danger",
    "payment": "good",
    "reconnection": "good",
    "refused": "muted",
    "fee": "caution",
    "late_charge": "caution",
}
_USUAL_USAGE = 30


def event_grid(name: str, chosen: Callable[[Event], object] | None = None) -> Grid[Event]:
    return Grid(
        name,
        (tr("Date"), tr("What happens"), tr("Item"), tr("Amount"), tr("Balance")),
        lambda event: (
            short_date(event.on)[5:],
            name_of(EVENTS, event.kind),
            event.detail,
            yen(event.yen) if event.yen else "",
            yen(event.balance),
        ),
        numeric=(3, 4),
        stretch=2,
        empty=tr("Nothing is owed."),
        tone=lambda event: _TONES.get(event.kind, ""),
        chosen=chosen,
    )


class CourseView:
    def __init__(self, page: "SimulatorPage", at: int) -> None:
        self.outcome, self.figures = label(wrap=True), label("", "caption", wrap=True)
        self.outcome.setMinimumHeight(self.outcome.fontMetrics().lineSpacing() * 2 + 10)
        self.events = event_grid(
            course_name(at), lambda event: None if event.supposition is None else page.edit(at, event.supposition)
        )
        self.events.setMinimumHeight(110)
        self.events.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)  # or the screen scrolls
        more = QPushButton(f"{tr('More')} ")
        more.setMenu(menu := QMenu(more))
        for key, title, run in (
            ("monthly", tr("Add the next three monthly readings"), page.add_readings),
            ("release", tr("Add the release of a hold"), partial(page.add, kind="release")),
            ("copy", tr("Copy the other course"), page.copy_other),
            ("clear", tr("Start again: nothing is paid"), page.clear),
        ):
            menu.addAction(title, partial(run, at)).setObjectName(f"{key}{at}")
        adders = [
            button(f"＋{title}", partial(page.add, at, kind), name=f"add_{kind}{at}")
            for kind, title in (("payment", tr("Payment")), ("reading", tr("Meter reading")), ("hold", tr("Hold")))
        ]
        heading = row(label(course_name(at), "strong"), None, *adders, more)
        self.layout = column(heading, self.outcome, self.figures, self.events)
        self.layout.setSpacing(4)
        self.layout.setStretchFactor(self.events, 1)

    def show(self, course: Course) -> None:
        show_text(self.outcome, *verdict(course))
        self.figures.setText("　".join(f"{name} {value}" for name, value in figures(course) if value != yen(0)))
        self.events.show_values(course.events)


class SimulatorPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.who, self.difference = label("", "strong", wrap=True), label("", "strong")
        self.timeline = Timeline(2)
        self.timeline.moved.connect(self.move_to)
        self.timeline.opened.connect(self.edit)
        self.timeline.removed.connect(self.remove)
        self.timeline.added.connect(lambda at, day: self.add(at, "payment", day))
        self.views = [CourseView(self, at) for at in range(2)]
        self.forecast = ForecastView(shell)

        heading = row(
            self.who,
            button(tr("Choose an account…"), self.choose_account, name="choose"),
            button(tr("Invent one…"), self.invent, name="invent"),
            button(tr("Print the explanation"), self.print_explanation, main=True, name="explain"),
        )
        heading.setStretch(0, 1)
        hint = label(tr("Drag a pin, or ← → to move, ↑ ↓ to choose, Enter to edit, Delete to remove."), "muted")
        courses = row(*(view.layout for view in self.views))
        courses.setSpacing(16)
        for at in range(2):
            courses.setStretch(at, 1)
        layout = column(heading, self.timeline, row(hint, None, self.difference), courses)
        layout.setContentsMargins(0, 6, 0, 0)
        layout.setSpacing(4)
        layout.setStretch(3, 1)
        self.tabs = QTabWidget()
        self.tabs.tabBar().setAccessibleName(tr("Simulator"))
        self.tabs.addTab(panel(layout), tr("Compare two courses"))
        self.tabs.addTab(self.forecast, tr("The next 60 days"))
        self.tabs.currentChanged.connect(lambda at: self.forecast.show_first_time() if at else None)
        title = label(tr("Simulator"), "title")
        title.setContentsMargins(0, 0, WIDE, 4)
        self.tabs.setCornerWidget(title, Qt.Corner.TopLeftCorner)  # the timeline needs the height
        self.setLayout(column(self.tabs))
        self.first_focus = self.timeline

        self.subject: int | Invented = shell.desk.read(_usual_customer)
        self.lanes: list[Lane] = []

    def take(self, subject: int | Invented, second: list[Supposition] | None = None) -> None:
        """Course A begins with nothing paid; B, unless given, with everything paid at the last moment."""
        unpaid = self.shell.desk.read(simulate, subject)
        last_day = max(unpaid.start, unpaid.stop_on - DAY) if unpaid.stop_on else unpaid.start
        self.subject = subject
        self.tabs.setEnabled(True)
        self.lanes = [Lane("A", [], unpaid), Lane("B", second or [Supposition(last_day, "payment")], unpaid)]
        self.tabs.setCurrentIndex(0)
        self.refresh()

    def refresh(self) -> None:
        if not self.lanes:
            self.tabs.setEnabled(False)  # it stays so if the terms have no prices yet
            self.take(self.shell.desk.read(_usual_customer))
            return
        self.shell.desk.read(self._show_subject)
        self._run()

    def _show_subject(self, work: Work) -> None:
        subject, calendar = self.subject, work.terms.calendar
        self.timeline.is_closed = lambda day: is_closed(day, calendar)
        if isinstance(subject, Invented):
            details = work.terms.plan_name(subject.plan), name_of(METHODS, subject.method), volume(subject.usage)
            self.who.setText("　".join((tr("An invented customer"), *details)))
            return
        account = work.account(subject)
        self.who.setText(tr("A copy of {name} ({number})", name=account.customer.name, number=account.number))
        for lane in self.lanes:  # midnight may have passed
            lane.suppositions = [one._replace(on=max(one.on, work.today)) for one in lane.suppositions]

    def _run(self) -> None:
        courses = compare(self.shell.desk, self.subject, [lane.suppositions for lane in self.lanes])
        for lane, view, course in zip(self.lanes, self.views, courses, strict=True):
            lane.course = course
            view.show(course)
        self.timeline.show_lanes(self.lanes)
        self.difference.setText(_difference(*(lane.course for lane in self.lanes)))

    def _set(self, at: int, suppositions: list[Supposition], chosen: int | None = None) -> None:
        self.lanes[at].suppositions = suppositions
        if chosen is not None:
            self.timeline.chosen = at, chosen
        self._run()
        self.timeline.setFocus()

    def move_to(self, at: int, place: int, day: date) -> None:
        lane = self.lanes[at]
        lane.suppositions[place] = lane.suppositions[place]._replace(on=min(day, lane.course.start + FURTHEST))
        self._run()

    def remove(self, at: int, place: int) -> None:
        self._set(at, [one for index, one in enumerate(self.lanes[at].suppositions) if index != place])

    def clear(self, at: int) -> None:
        self._set(at, [])

    def copy_other(self, at: int) -> None:
        self._set(at, list(self.lanes[1 - at].suppositions))

    def add_readings(self, at: int) -> None:
        others = [one for one in self.lanes[at].suppositions if one.kind != "reading"]
        self._set(at, [*others, *self.shell.desk.read(monthly_readings, self.subject)])

    def add(self, at: int, kind: Any, day: date | None = None) -> None:
        lane = self.lanes[at]
        if kind == "reading":
            readings = sum(one.kind == "reading" for one in lane.suppositions)
            day = self.shell.desk.read(monthly_readings, self.subject, readings + 1)[-1].on
        self._ask(at, len(lane.suppositions), Supposition(day or lane.course.start, kind))

    def edit(self, at: int, place: int) -> None:
        self._ask(at, place, self.lanes[at].suppositions[place])

    def _ask(self, at: int, place: int, one: Supposition) -> None:
        before, paying = self.lanes[at].suppositions, one.kind == "payment"
        on, until = date_field("on", tr("Date"), one.on), date_field("until", tr("Released on"))
        title, hint = (
            (tr("Payment (yen)"), tr("Blank: all that is asked for"))
            if paying
            else (tr("Usage"), tr("Blank: as usual"))
        )
        amount: Line[Any] = (whole_field if paying else volume_field)("amount", title, hint=hint)
        amount.set(one.amount)
        parts: list[Field[Any]] = [on, amount] if one.kind in ("payment", "reading") else [on]
        if one.kind == "hold" and place == len(before):
            parts.append(until)

        def run(work: Work) -> tuple[list[Supposition], Course]:
            if until.optional and until.value <= on.value:
                raise Refusal("bad_period", "The end is before the beginning.", field="until")
            release = [Supposition(until.value, "release")] if until.optional else []
            after = [*before[:place], one._replace(on=on.value, amount=amount.optional), *before[place + 1 :], *release]
            course = simulate(work, self.subject, after)
            if refused := next((e for e in course.events if e.kind == "refused" and e.supposition == place), None):
                raise Refusal("not_possible", "{reason}", reason=refused.detail)
            return after, course

        def remove() -> None:
            form.reject()
            self.remove(at, place)

        form = Form(
            self.shell,
            f"{course_name(at)}: {name_of(SUPPOSED, one.kind)}",
            parts,
            run,
            effect=lambda work, result: verdict(result[1])[0],
            done=lambda result: self._set(at, result[0], place),
            verb=tr("Try it"),
            saves=False,
            buttons=[button(tr("Remove"), remove, name="remove")] if place < len(before) else [],
        )

    def invent(self) -> None:
        terms = self.shell.desk.read(lambda work: work.terms)
        last = self.subject if isinstance(self.subject, Invented) else self.shell.desk.read(_usual_customer)
        plan = Choice("plan", tr("Plan"), plan_choices(terms), last.plan)
        method = Choice("method", tr("Payment method"), named(METHODS, terms.payment.methods), last.method)
        usage, read_on = (
            volume_field("usage", tr("Usage"), last.usage),
            date_field("read_on", tr("Reading day"), last.read_on),
        )
        most = whole_field("contract_max", tr("Contract maximum (m³/h)"), last.contract_max)
        capacity = decimal_field("capacity", tr("Meter's capacity (m³/h)"), last.capacity)
        holdings = HoldingFields(terms, plan, last.options, dict(last.quantities))

        def run(work: Work) -> tuple[Invented, Course]:
            invented = Invented(
                *(plan.value, method.value, usage.value, read_on.value, most.optional or 0),
                holdings.options,
                tuple(holdings.quantities.items()),
                capacity.optional,
            )
            return invented, simulate(work, invented)

        Form(
            self.shell,
            tr("An invented customer"),
            [
                plan,
                method,
                usage,
                read_on,
                *([most] if any(one.needs_contract_max for one in terms.plans.values()) else []),
                *([capacity] if any(one.meter_sizes for one in terms.plans.values()) else []),
                *holdings.parts,
            ],
            run,
            effect=lambda work, result: verdict(result[1])[0],
            done=lambda result: self.take(result[0]),
            verb=tr("Try it"),
            saves=False,
        )

    def choose_account(self) -> None:
        def search() -> None:
            try:
                found = self.shell.desk.read(find_accounts, query.value)
            except Refusal:
                found = []
            grid.show_values(one for one in found if one.listing.status in (*LIVE, "closed"))

        def chosen(found: Found) -> None:
            dialog.accept()
            self.take(found.listing.id)

        query = text_field("query", tr("Find a customer"))
        grid: Grid[Found] = Grid(
            tr("Search results"),
            (tr("Customer number"), tr("Name"), tr("Address"), tr("Status"), tr("Unpaid")),
            lambda one: (
                *(one.listing.number, one.listing.name, one.listing.address),
                *(name_of(STATUSES, one.listing.status), yen(one.owed)),
            ),
            numeric=(4,),
            stretch=2,
            empty=tr("Nobody matches. Try part of the name, the kana or the phone number."),
            chosen=chosen,
        )
        entry = Entry([query], lambda: grid.choose() if len(grid.values) == 1 else grid.setFocus())
        entry.on_change(search)
        dialog = show_view(self.shell.main, tr("Choose an account…").rstrip("…"), entry, grid, height=460)
        entry.focus_first()

    def print_explanation(self) -> None:
        sheet = self.shell.desk.read(explanation, self.subject, [lane.course for lane in self.lanes])
        show_papers(self.shell, 0, [sheet])


def _usual_customer(work: Work) -> Invented:
    methods, (plan_id, plan) = work.terms.payment.methods, next(iter(work.terms.plans.items()))
    sample = sample_conditions(work.terms, plan_id)
    return Invented(
        plan_id,
        "slip" if "slip" in methods else methods[0],
        _USUAL_USAGE,
        work.today,
        sample.contract_max if plan.needs_contract_max else 0,
        quantities=sample.quantities,
        capacity=sample.meters[0].capacity,
    )


def _difference(first: Course, second: Course) -> str:
    """Only of courses that both end with gas: a stopped one has its fee still to come."""
    if any(course.still_needed is not None for course in (first, second)):
        return ""
    more = second.extra_cost - first.extra_cost
    if not more:
        return tr("Late charges and fees are the same.")
    return tr(
        "{course} costs {amount} more in late charges and fees.", course=course_name(more > 0), amount=yen(abs(more))
    )
