"""What a manager does to a whole office: enrolling, rebuilding, and moving its accounts."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt

from desk.base.language import tr
from desk.base.refusal import Refusal, require_reason
from desk.formats.bundle_files import SUFFIX
from desk.formats.disk import require_new_file
from desk.model.offices import OfficeEnrolled
from desk.operations.branches import enrolling
from desk.operations.branches.exchange_folder import last_stick
from desk.operations.branches.exchange_texts import enrolment_text
from desk.operations.branches.handover import accounts_on_route, accounts_taken_from, hand_over_all, take_over_office
from desk.operations.branches.sending import office_queries
from desk.operations.core.offices import offices
from desk.operations.core.work import Work
from desk.ui.branches.joining import bundle_field
from desk.ui.shell.feature import Shell
from desk.ui.shell.form import Form
from desk.ui.shell.manager_job import manager_job
from desk.ui.widgets.basics import label
from desk.ui.widgets.dialogs import Notice, show_view
from desk.ui.widgets.fields import Choice, Flag, Line, code_field, reason_field, text_field


def other_office_choice(shell: Shell) -> Choice[int]:
    def listed(work: Work) -> list[tuple[int, str]]:
        return [(site, one.name) for site, one in offices(work).items() if site != work.site.site and not one.closed]

    return Choice("office", tr("New home office"), shell.desk.read(listed))


def _file_field(title: str, name: str) -> Line[Path]:
    stick = Path(last_stick())
    return bundle_field(title, "save", (stick if last_stick() and stick.is_dir() else Path.home()) / f"{name}{SUFFIX}")


def _show_code(shell: Shell, made: enrolling.Enrolment) -> None:
    code = label(made.code, "figure")
    code.setObjectName("code")
    code.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    text = label(enrolment_text(made), "caution", wrap=True)
    show_view(shell.main, tr("Enrolment code"), code, text, None, width=680, height=280)


def enrol(shell: Shell) -> None:
    name, phone = text_field("name", tr("Office name")).required(), code_field("phone", tr("Phone"))
    file = _file_field(tr("Enrolment file"), f"enrolment-{max(shell.desk.read(offices), default=1) + 1}")

    def given(work: Work) -> tuple[str, str, Path]:
        enrolling.check_enrolment(work, name.value, file.value)
        return name.value, phone.value, file.value

    manager_job(
        shell,
        tr("Enrol a branch"),
        [name, phone, file],
        given,
        lambda desk, progress, values: enrolling.enrol_branch(desk, *values, progress),
        partial(_show_code, shell),
        tr("The file holds the whole ledger, encrypted. From now on, a stop waits for this branch's news too."),
    )


def rebuild(shell: Shell, office: OfficeEnrolled) -> None:
    file = _file_field(tr("Rebuild file"), f"rebuild-{office.site}-{shell.desk.today}")

    def given(work: Work) -> Path:
        require_new_file(file.value)
        return file.value

    manager_job(
        shell,
        tr("Write a rebuild file"),
        [file],
        given,
        lambda desk, progress, path: enrolling.rebuild_branch(desk, office.site, path, progress),
        partial(_show_code, shell),
        tr(
            "For a new computer at {office} when no backup is usable, or the enrolment code was lost. Import its last "
            "bundles first. Its present ledger must not be used again.",
            office=office.name,
        ),
    )


def edit(shell: Shell, office: OfficeEnrolled) -> None:
    name, phone = text_field("name", tr("Office name"), office.name), code_field("phone", tr("Phone"), office.phone)
    closed = Flag("closed", tr("Closed: it gets no bundles, and no stop waits for its news"), office.closed)
    Form(
        shell,
        tr("Office details"),
        [name, phone, closed],
        lambda work: enrolling.change_office(work, office.site, name.value, phone.value, closed=closed.value),
    )


def _moved(shell: Shell, count: int) -> None:
    Notice(shell.main, tr("{count:,} accounts have a new home office.", count=count), "good")


def hand_over_many(shell: Shell) -> None:
    to, reason = other_office_choice(shell), reason_field()
    routes = shell.desk.read(lambda work: office_queries(work).routes_of(work.site.site))
    which: Choice[str | None] = Choice("route", tr("Accounts to move"), [])

    def offer() -> None:
        taken = len(shell.desk.read(accounts_taken_from, to.value)) if to.values else 0
        back = [(None, tr("Those taken over from that office ({count:,})", count=taken))] if taken else []
        named = [
            (route, tr("Route {route} ({count:,} accounts)", route=route or tr("(not set)"), count=count))
            for route, count in routes.items()
        ]
        which.offer([*back, *named])

    def given(work: Work) -> tuple[list[int], int, str]:
        ids = accounts_taken_from(work, to.value) if which.value is None else accounts_on_route(work, which.value)
        if not ids:
            raise Refusal("blank", "There is nothing to choose from.", field="route")
        return ids, to.value, require_reason(reason.value)

    to.on_change(offer)
    offer()
    manager_job(
        shell,
        tr("Hand accounts over"),
        [to, which, reason],
        given,
        lambda desk, progress, values: hand_over_all(desk, *values, progress),
        partial(_moved, shell),
        handover_note(),
    )


def handover_note() -> str:
    return tr("This office stops reading, billing and warning at once. The other starts when a bundle reaches it.")


def take_over(shell: Shell, office: OfficeEnrolled) -> None:
    reason = reason_field()
    manager_job(
        shell,
        tr("Take its accounts over"),
        [reason],
        lambda work: require_reason(reason.value),
        lambda desk, progress, why: take_over_office(desk, office.site, why, progress),
        partial(_moved, shell),
        tr(
            "Head office becomes the home of every account of {office}. Do this only while its ledger is out of "
            "action, and tell the branch. Hand them back once it works again.",
            office=office.name,
        ),
    )
