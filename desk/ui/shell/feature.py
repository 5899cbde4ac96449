"""How an area adds itself to the window, and what the window offers it."""

from collections.abc import Callable, Mapping, Sequence
from typing import Literal, Protocol

from msgspec import Struct
from PySide6.QtWidgets import QPushButton, QTableView, QWidget

from desk.base.language import phrase, tr
from desk.base.refusal import Refusal
from desk.model.audit import Actor
from desk.operations.core.desk import Desk
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.store.queries import TaskRow

Menu = Literal["file", "office", "settings", "help"]
Group = Literal["money", "meter", "arrears", "contract", "papers", "safety"]

OPEN_NEXT = "open_next"  # a property of the window
MENUS: dict[Menu, str] = {  # "settings" is a screen
    "file": phrase("Ledger"),
    "office": phrase("Office work"),
    "help": phrase("Help"),
}
GROUPS: dict[Group, str] = {
    "money": phrase("Money"),
    "meter": phrase("Readings and bills"),
    "arrears": phrase("Arrears and stops"),
    "contract": phrase("Contract"),
    "papers": phrase("Papers and contacts"),
    "safety": phrase("Safety and gas work"),
}


class Shell(Protocol):
    desk: Desk
    features: Sequence["Feature"]
    page_key: str
    seen: object  # differs whenever the page in front was drawn from another state of the ledger
    scanned: int  # the paper by whose number or barcode the account in front was found, or 0

    @property
    def main(self) -> QWidget:
        """The parent for dialogs."""

    def show_screen(self, key: str) -> "Page": ...

    def open_account(self, account_id: int, scanned: int = 0) -> None: ...

    def go(self, key: str) -> None:
        """Shows the screen, or runs the command, that has this key."""

    def set_aside(self) -> bool:
        """Hides the open forms, with all that was typed, until the clerk returns to them. False if a job is running."""

    def show_counts(self, counts: Mapping[str, int], urgent: Sequence[str] = ()) -> None:
        """Beside the screens at the side, by their keys."""

    def refresh(self) -> None:
        """Shows the ledger's present state on the page in front."""

    def notify(self, text: str) -> None:
        """A passing line in the status bar."""

    def saved(self, what: str) -> None:
        """Refreshes, and says that it was saved."""


class Page(QWidget):
    """A screen, or a tab of the account page. It is built when first shown."""

    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self.shell = shell
        # Not Qt's focus proxy, with which Tab would never reach the controls before it.
        self.first_focus: QWidget | None = None

    def take_focus(self) -> None:
        if isinstance(self.first_focus, Page):
            self.first_focus.take_focus()
        elif isinstance(self.first_focus, QTableView) and not self.first_focus.model().rowCount():
            # An empty list has nothing to choose, but the main button may fill it.
            buttons = (one for one in self.findChildren(QPushButton) if one.isVisible() and one.isEnabled())
            next((one for one in buttons if one.property("role") == "main"), self.first_focus).setFocus()
        elif self.first_focus:
            self.first_focus.setFocus()

    def refresh(self) -> None:
        """Runs whenever the page comes to the front, and after any change to the ledger."""


class AccountTab(Page):
    def show_account(self, work: Work, account: Account) -> None:
        raise NotImplementedError


class Screen(Struct, frozen=True):
    """All titles here are phrases; the window translates them."""

    key: str
    title: str
    build: Callable[[Shell], Page]
    order: int = 50
    menu: Menu | None = None  # where it is listed, unless `arrangement.SIDEBAR` has a place for it


class Command(Struct, frozen=True):
    """A menu entry that is about no one account."""

    key: str
    title: str
    run: Callable[[Shell], object]
    menu: Menu
    order: int = 50
    shortcut: str = ""
    button: bool = False  # also beside the search box
    when: Callable[[Work], bool] = lambda work: True


class Action(Struct, frozen=True):
    """Something done to the account on the page."""

    key: str
    title: str
    run: Callable[[Shell, Account], object]
    group: Group
    when: Callable[[Account], bool]
    order: int = 50
    shortcut: str = ""  # one with a shortcut is frequent, and has a button


def title_with_key(one: Command | Action) -> str:
    return f"{tr(one.title)} ({one.shortcut})" if one.shortcut else tr(one.title)


class TaskKind(Struct, frozen=True):
    """How a kind of task is named and dealt with. The lowest order comes first."""

    kind: str
    title: str
    order: int
    verb: str = ""
    run: Callable[[Shell, TaskRow], object] | None = None  # None only opens the account
    urgent: bool = False


class Tab(Struct, frozen=True):
    title: str
    build: Callable[[Shell], AccountTab]
    order: int = 50
    when: Callable[[Work, Account], bool] = lambda work, account: True


class Hit(Struct, frozen=True):
    """Something other than an account that the search box found. Its texts are shown as they are."""

    kind: str  # such as 建物 or メーター
    name: str
    open: Callable[[Shell], object]
    number: str = ""
    address: str = ""
    state: str = ""


class Remedy(Struct, frozen=True):
    """A button that a form shows beside a refusal with this code. What it opens lies over the form."""

    code: str
    title: str
    run: Callable[[Shell, Refusal], object]


Remark = tuple[str, str]  # text, and the role of its label: danger, caution, good or info


class Feature(Struct, frozen=True):
    screens: Sequence[Screen] = ()
    commands: Sequence[Command] = ()
    actions: Sequence[Action] = ()
    tasks: Sequence[TaskKind] = ()
    tabs: Sequence[Tab] = ()
    banners: Sequence[Callable[[Work], Sequence[Remark]]] = ()  # across the top of the window
    remarks: Sequence[Callable[[Work, Account], Sequence[Remark]]] = ()  # under an account's name
    facts: Sequence[Callable[[Work, Account], Sequence[tuple[str, str]]]] = ()  # caption and text, beside an account
    withholds: Sequence[Callable[[Work, Account, Action], bool]] = ()  # hides an action, whichever feature it is of
    finders: Sequence[Callable[[Work, str], Sequence[Hit]]] = ()  # asked at every key in the search box
    panels: Sequence[Callable[[Shell], Page]] = ()  # atop the today screen; one hides itself when it has nothing to say
    remedies: Sequence[Remedy] = ()
    on_start: Sequence[Callable[[Shell], object]] = ()
    # Told of each refusal in a form; the last argument submits the form again, under another person's authority.
    on_refusal: Sequence[Callable[[Shell, Refusal, Callable[[Actor], None]], object]] = ()


def open_instead(shell: Shell, location: str) -> None:
    """Closes the window, which then opens on that ledger."""
    shell.main.setProperty(OPEN_NEXT, location)
    shell.main.close()


def in_status(*statuses: str) -> Callable[[Account], bool]:
    return lambda account: account.status in statuses


def on_account(run: Callable[[Shell, Account], object]) -> Callable[[Shell, TaskRow], object]:
    """Lets an account's action deal with a task."""
    return lambda shell, task: run(shell, shell.desk.read(lambda work: work.account(task.subject)))


def task_kinds(shell: Shell) -> dict[str, TaskKind]:
    kinds = (kind for feature in shell.features for kind in feature.tasks)
    return {kind.kind: kind for kind in sorted(kinds, key=lambda kind: kind.order)}


def all_places(shell: Shell) -> list[Screen | Command]:
    screens = [screen for feature in shell.features for screen in feature.screens]
    return [*screens, *(command for feature in shell.features for command in feature.commands)]


def all_actions(shell: Shell) -> list[Action]:
    return sorted((action for feature in shell.features for action in feature.actions), key=lambda one: one.order)


def possible_actions(shell: Shell, work: Work, account: Account) -> list[Action]:
    vetoes = [veto for feature in shell.features for veto in feature.withholds]
    fitting = (action for action in all_actions(shell) if action.when(account))
    return [action for action in fitting if not any(veto(work, account, action) for veto in vetoes)]
