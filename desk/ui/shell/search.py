"""What the one search box finds: customers, buildings, meters, screens and actions."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtGui import QKeySequence, QShortcut

from desk.base.display import yen
from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.model.names import STATUSES, name_of
from desk.operations.core.work import Work
from desk.operations.office.finding import MOST_FOUND, Found, find_accounts, found_by_id
from desk.store.derived import Listing
from desk.ui.shell.acting import begin
from desk.ui.shell.feature import (
    GROUPS,
    Action,
    Command,
    Page,
    Screen,
    Shell,
    all_actions,
    all_places,
    possible_actions,
    title_with_key,
)
from desk.ui.shell.words import closeness
from desk.ui.widgets.basics import column, label
from desk.ui.widgets.grid import Grid

_MOST_ACTIONS = 8
_BEFORE_CUSTOMERS = 3  # closeness


class Result(NamedTuple):
    key: str
    open: Callable[[], object]
    kind: str
    name: str
    number: str = ""
    kana: str = ""
    address: str = ""
    phone: str = ""
    state: str = ""
    owed: str = ""
    tone: str = ""
    found: Found | None = None

    @property
    def listing(self) -> Listing | None:
        return self.found.listing if self.found else None


class SearchPage(Page):
    def __init__(self, shell: Shell, recent: Callable[[], Sequence[int]]) -> None:
        super().__init__(shell)
        self.query, self._recent = "", recent
        self.in_hand = 0  # the account that was in front when the search began
        self.wanted: Action | None = None  # chosen with no account in hand, and waiting for one
        self.lists_actions = False  # those of the account in hand, instead of the recent customers
        self.title, self.summary = label("", "title"), label("", "muted", wrap=True)
        headings = (tr("Kind"), tr("Name or title"), tr("Number"), tr("Kana"), tr("Address"), tr("Phone"), tr("Status"))
        self.grid: Grid[Result] = Grid(
            tr("Search results"),
            (*headings, tr("Unpaid")),
            lambda one: (one.kind, one.name, one.number, one.kana, one.address, one.phone, one.state, one.owed),
            numeric=(7,),
            stretch=4,
            tone=lambda one: one.tone,
            chosen=lambda one: one.open(),
            identity=lambda one: one.key,
            fixed=True,
            sparse=True,
        )
        self.setLayout(column(self.title, self.summary, self.grid))
        self.first_focus = self.grid
        QShortcut(QKeySequence("F2"), self, self._take_payment)

    def _take_payment(self) -> None:
        """A scanner need not send Enter."""
        if (result := self.grid.current) and result.found:
            self.wanted = next(action for action in all_actions(self.shell) if action.key == "pay")
            result.open()

    def search(self, query: str) -> None:
        self.query = query.strip()
        self.refresh()
        self.grid.selectRow(0)

    def refresh(self) -> None:
        at_first = tr("Every action for this account") if self.lists_actions else tr("Recent customers")
        title = tr("Search results") if self.query else at_first
        self.title.setText(tr("{action}: for which customer?", action=tr(self.wanted.title)) if self.wanted else title)
        self.grid.empty = (
            tr("Nobody matches. Try part of the name, the kana or the phone number.")
            if self.query
            else tr("Type a name, kana, phone number or address, or what you want to do.")
        )
        try:
            results = self.shell.desk.read(self._results)
        except Refusal as refusal:
            self.grid.show_values([])
            self.summary.setText(str(refusal))
            return
        self.grid.show_values(results)
        if (customers := sum(bool(one.found) for one in results)) >= MOST_FOUND:
            self.summary.setText(tr("The first {count} are shown. Add a word to narrow them down.", count=customers))
        else:
            self.summary.setText(
                (results and tr("{count} found. Choose with ↑ ↓ and press Enter.", count=len(results))) or ""
            )

    def _results(self, work: Work) -> list[Result]:
        if self.lists_actions and not self.query:
            possible = possible_actions(self.shell, work, work.account(self.in_hand))
            return [
                Result(f"!{action.key}", partial(self._act, action, self.in_hand), tr(title), title_with_key(action))
                for group, title in GROUPS.items()
                for action in possible
                if action.group == group
            ]
        found = find_accounts(work, self.query) if self.query else found_by_id(work, self._recent())
        customers = [self._customer(one) for one in found]
        if self.wanted or not self.query:
            return customers
        hits = (hit for feature in self.shell.features for find in feature.finders for hit in find(work, self.query))
        things = [
            Result(
                f"{at}", partial(hit.open, self.shell), hit.kind, hit.name, hit.number, "", hit.address, "", hit.state
            )
            for at, hit in enumerate(hits)
        ]
        deeds = sorted(self._deeds(work), key=lambda deed: (deed[1].tone == "muted", -deed[0]))[:_MOST_ACTIONS]
        # Two kana or letters are as likely the start of a name.
        short = len(self.query) < 3 and not any("一" <= letter <= "龥" for letter in self.query)
        first = [deed for near, deed in deeds if near >= _BEFORE_CUSTOMERS and not short and deed.tone != "muted"]
        return [*first, *customers, *things, *(deed for _, deed in deeds if deed not in first)]

    def _customer(self, found: Found) -> Result:
        one, tone = found.listing, {"stopped": "danger", "closed": "muted"}.get(found.listing.status, "")
        texts = (one.name, one.number, one.kana, one.address, one.phone, name_of(STATUSES, one.status))
        opening = partial(self._open, one.id, found.document)
        return Result(f"#{one.id}", opening, tr("Customer"), *texts, yen(found.owed), tone, found)

    def _deeds(self, work: Work) -> list[tuple[int, Result]]:
        """Screens, commands and actions, each with how close it is to the query."""
        shell, deeds = self.shell, []
        of_actions = {action.key for action in all_actions(shell)}  # the words under such a key are the action's
        for one in all_places(shell):
            near = closeness(self.query, "" if one.key in of_actions else one.key, one.title)
            if near and (isinstance(one, Screen) or one.when(work)):
                kind = (
                    tr("Settings")
                    if one.menu == "settings"
                    else tr("Screens")
                    if isinstance(one, Screen)
                    else tr("Action")
                )
                title = title_with_key(one) if isinstance(one, Command) else tr(one.title)
                deeds.append((near, Result(one.key, partial(shell.go, one.key), kind, title, tone="accent")))
        actions = [(near, one) for one in all_actions(shell) if (near := closeness(self.query, one.key, one.title))]
        account = work.account(self.in_hand) if actions and self.in_hand else None
        possible = possible_actions(shell, work, account) if account else []
        for near, action in actions:
            here = account is not None and action in possible
            state = tr("Choose the customer next") if not account else tr("For another customer")
            state = tr("For {name}", name=account.customer.name) if account and here else state
            run = partial(self._act, action, self.in_hand if here else 0)
            tone = "muted" if account and not here else "accent"
            deeds.append(
                (near, Result(f"!{action.key}", run, tr("Action"), title_with_key(action), state=state, tone=tone))
            )
        return deeds

    def _act(self, action: Action, account_id: int) -> None:
        if account_id:
            self.wanted = action
            self._open(account_id, self.shell.scanned)
        else:
            self.shell.go("search")
            self.wanted = action
            self.search("")

    def _open(self, account_id: int, document: int) -> None:
        shell, action = self.shell, self.wanted
        shell.open_account(account_id, document)
        if action:
            account = shell.desk.read(lambda work: work.account(account_id))
            if action in shell.desk.read(lambda work: possible_actions(shell, work, account)):
                begin(shell, account_id, action)
            else:
                shell.notify(tr("“{action}” does not apply to this account as it stands.", action=tr(action.title)))
