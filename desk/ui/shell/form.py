"""The dialog through which a clerk runs an operation: fields, its effect beforehand, one save."""

import uuid
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Generic, TypeVar

from msgspec import Struct
from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QMenu

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.model.audit import Actor
from desk.model.document import WorkingLine
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.ui.shell.feature import Shell
from desk.ui.shell.owing import owing, owing_changes
from desk.ui.widgets.basics import (
    Item,
    LinkButton,
    button,
    column,
    label,
    link_button,
    literal,
    panel,
    row,
    scrolling,
    show_text,
)
from desk.ui.widgets.dialogs import Dialog
from desk.ui.widgets.entry import Entry, Part
from desk.ui.widgets.host import Link, host_of
from desk.ui.widgets.working import working_grid

T = TypeVar("T")
_SETTLED = 150  # ms after the last key before the effect is worked out


class Effect(Struct, frozen=True):
    text: str
    working: Sequence[WorkingLine] = ()


class Form(Dialog, Generic[T]):
    def __init__(
        self,
        shell: Shell,
        title: str,
        parts: Iterable[Part],
        run: Callable[[Work], T],
        *,
        account: Account | None = None,
        effect: Callable[[Work, T], Effect | str] | None = None,
        done: Callable[[T], object] | None = None,
        verb: str = "",
        note: str = "",
        saves: bool = True,
        buttons: Sequence[Item] = (),
        working: bool = False,
        width: int = 600,
        said: str = "",
    ) -> None:
        """Opens at once. `run` reads the fields and calls operations; it is also run unsaved to show the `effect`.

        With `account`, the save is refused if that account changes meanwhile. With `saves=False`, `run` only reads.
        With `working`, there is room for the lines of an effect's working. `said` is the line shown once it is
        saved, where the one made from the title would not do.
        """
        super().__init__(shell.main, title)
        self.shell, self.account, self.saves = shell, account, saves
        self.run, self._effect, self._done = run, effect, done
        self._request = uuid.uuid4().hex
        self._seen = {account.id: account.version} if account else {}
        self._saved, self._said, self._mending = False, said, False
        self.link = LinkButton()
        self.entry = Entry(parts, self.submit)
        self.outcome = label("", "info", wrap=True)
        self.outcome.hide()
        self.working = working_grid(tr("The working appears here once the fields are filled in."))
        self.working.setMinimumHeight(230)
        self._timer = QTimer(self, singleShot=True, interval=_SETTLED)
        self._timer.timeout.connect(self.show_effect)
        self.entry.on_change(self._timer.start)
        self.finished.connect(self._timer.stop)

        who = [label(f"{account.customer.name}　{account.number}", "muted", wrap=True)] if account else []
        notes = [label(note, wrap=True)] if note else []
        body = panel(column(*notes, self.entry, self.working if working else None))
        area = self._area = scrolling(body)
        self.save = button(verb or tr("Save"), self.submit, main=True, name="save")
        later = link_button(tr("Finish later (Ctrl+K)"), self._leave_for_now, "later")
        later.setVisible(False)
        choices = row(*buttons, later, None, self.save, button(tr("Cancel"), self.reject))
        width = max(width, 820) if working else width
        self.show_effect()
        # Room is kept for the effect and a complaint, so that the dialog does not jump while the clerk types.
        needed = max(body.sizeHint().height(), body.heightForWidth(width - 32)) + 20 * len(who) + 165
        needed += max(0, self.outcome.heightForWidth(width - 32) - 30) if self.outcome.text() else 0
        said_below = (self.outcome, self.entry.message, row(self.link, None))
        self._heading = row(label(title, "title"), None)
        self.present(self._heading, *who, area, *said_below, choices, width=width, height=needed)
        later.setVisible(saves and len(self.entry.fields) > 2)
        area.verticalScrollBar().rangeChanged.connect(self._grow, Qt.ConnectionType.QueuedConnection)
        QShortcut(QKeySequence("Ctrl+K"), self, self._leave_for_now)
        self.save.setFocus()
        self.entry.focus_first()
        self.guard_escape(self.entry.message, lambda: saves and self.entry.much_typed)
        # The window's own manual is blocked while a form is open.
        QShortcut(QKeySequence("F1"), self, self._open_manual)

    def _open_manual(self) -> None:
        from desk.ui.shell.manual import Manual

        Manual(self).turn_to(self.shell.page_key)

    def offer_instead(self, others: Sequence[Link]) -> None:
        """The forms for the other cases of the same call. Choosing one closes this."""
        if not others:
            return
        menu = QMenu(self)
        for other in others:
            menu.addAction(literal(other.text), partial(self._give_way, other))
        made = link_button(tr("Another case (F9)") + " ", lambda: None, "instead")
        made.setMenu(menu)
        menu.aboutToShow.connect(lambda: menu.setActiveAction(menu.actions()[0]))
        self._heading.addWidget(made)
        QShortcut(QKeySequence("F9"), self, made.showMenu)

    def _give_way(self, other: Link) -> None:
        if self.entry.much_typed:
            self.shell.set_aside()
        else:
            self.reject()
        other.follow()

    def _grow(self) -> None:
        """A long effect, a complaint or an unfolded field must not push a field out of sight."""
        if hidden := self._area.verticalScrollBar().maximum():
            self.fit(self.width(), self.height() + hidden)
            bottom = self.screen().availableGeometry().bottom()
            self.move(self.x(), max(0, min(self.y(), bottom - self.frameGeometry().height())))
        if focused := self.focusWidget():
            self._area.ensureWidgetVisible(focused)

    def _leave_for_now(self) -> None:
        if self.shell.set_aside():
            self.shell.go("search")

    def _offer_link(self, refusal: Refusal | None) -> None:
        own = refusal and any(field.key == refusal.facts.get("field") for field in self.entry.fields)
        remedies = (one for feature in self.shell.features for one in feature.remedies)
        if refusal and (remedy := next((one for one in remedies if one.code == refusal.code and not own), None)):
            link: Link | None = Link(tr(remedy.title), partial(remedy.run, self.shell, refusal))
        else:
            link = host_of(self).link_in(str(refusal)) if refusal else None
        self.link.offer(link and link._replace(follow=partial(self._mend, link)))

    def _mend(self, link: Link) -> None:
        self._mending = True
        link.follow()

    def changeEvent(self, event: QEvent) -> None:
        """On coming back from a link, what was refused may now be allowed."""
        super().changeEvent(event)
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow() and self._mending:
            self._mending = False
            self.entry.clear_complaints()
            self._offer_link(None)
            self.show_effect()
            self.save.setFocus()

    def show_effect(self) -> None:
        if self._saved or not (self._effect or self.account):
            return
        try:
            effect, role = self.shell.desk.read(self._preview), "info"
            self._offer_link(None)
        except Refusal as refusal:
            self.entry.offer_confirmation(refusal)
            self._offer_link(refusal)
            unfinished = refusal.code in ("blank", "reason_needed", "no_change")
            effect, role = Effect("" if unfinished else str(refusal)), "caution"
        show_text(self.outcome, effect.text, role)
        self.working.show_values(effect.working)

    def _preview(self, work: Work) -> Effect:
        before = owing(work.account(self.account.id).book) if self.account else {}
        result = self.run(work)
        effect = self._effect(work, result) if self._effect else ""
        effect = Effect(effect) if isinstance(effect, str) else effect
        after = owing(work.account(self.account.id).book) if self.account else {}
        if after == before or not self.saves:
            return effect
        return Effect("\n".join((effect.text, *owing_changes(before, after))).strip(), effect.working)

    def submit(self, approver: Actor | None = None) -> None:
        if self._saved:
            return
        self._timer.stop()
        desk = self.shell.desk
        clerk, desk.actor = desk.actor, approver or desk.actor
        try:
            result = desk.submit(self.run, self._request, self._seen) if self.saves else desk.read(self.run)
        except Refusal as refusal:
            desk.actor = clerk
            self._refused(refusal)
            return
        finally:
            desk.actor = clerk
        self._saved = True
        self.accept()
        if self.saves:
            self.shell.saved(self.windowTitle())
        if self._said:
            self.shell.notify(self._said)
        if self._done:
            self._done(result)

    def _refused(self, refusal: Refusal) -> None:
        if refusal.code == "already_done":
            self._saved = True
            self.accept()
            self.shell.saved(self.windowTitle())
            return
        self.outcome.hide()
        if refusal.code == "stale" and (account := self.account):
            self._seen = {account.id: self.shell.desk.read(lambda work: work.account(account.id).version)}
            self.shell.refresh()
            self.show_effect()
        self.entry.complain(refusal)
        self._offer_link(refusal)
        if self.link.isVisible() and self.entry.message.isVisible() and not refusal.facts.get("query"):
            self.link.setFocus()
        for feature in self.shell.features:
            for listener in feature.on_refusal:
                listener(self.shell, refusal, self.submit)
