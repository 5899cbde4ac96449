"""Where an account stands between a missed due date and reconnection, folded from its facts."""

from datetime import date

import msgspec
from msgspec.structs import replace

from desk.model import arrears as facts
from desk.model.arrears import ArrearsFact, CrewOrdered, WarningPrepared
from desk.model.relief import BankruptcyBegan, BankruptcyLifted, ReliefGranted


class Proceeding(msgspec.Struct, omit_defaults=True):
    opened: facts.ProceedingOpened
    demand: WarningPrepared | None = None
    sent: list[WarningPrepared] = msgspec.field(default_factory=list)

    @property
    def letters(self) -> list[WarningPrepared]:
        return [*([self.demand] if self.demand else []), *self.sent]


class Arrears(msgspec.Struct, omit_defaults=True):
    prepared: WarningPrepared | None = None
    reminded: WarningPrepared | None = None
    sent: list[WarningPrepared] = msgspec.field(default_factory=list)  # the letters of the open case
    returned: facts.WarningReturned | None = None  # until another warning has gone out
    holds: list[facts.HoldPlaced] = msgspec.field(default_factory=list)
    care: facts.CareFlagSet | None = None
    promise: facts.PromiseMade | None = None
    proceedings: list[Proceeding] = msgspec.field(default_factory=list)
    order: CrewOrdered | None = None
    order_checked: bool = False
    withdrawn: list[CrewOrdered] = msgspec.field(default_factory=list)  # until the crew has been told
    stop: facts.Stopped | None = None  # while supply is stopped
    cleared: facts.ReconnectionCleared | None = None
    outages: list[tuple[facts.Stopped, date]] = msgspec.field(default_factory=list)  # earlier stops, and their ends
    deposit: facts.DepositAgreed | None = None
    written_off: bool = False
    bankruptcy: BankruptcyBegan | None = None
    relief: list[ReliefGranted] = msgspec.field(default_factory=list)

    def proceeding(self, proceeding_id: int) -> Proceeding | None:
        return next((one for one in self.proceedings if one.opened.id == proceeding_id), None)

    def unanswered_order(self, day: date) -> CrewOrdered | None:
        """One that the crew took out before that day. The work may well be done, so only its result can end it."""
        return self.order if self.order and self.order_checked and self.order.day < day else None

    def apply(self, fact: ArrearsFact) -> None:
        self._apply_letter(fact)
        self._apply_protection(fact)
        self._apply_order(fact)
        self._apply_stop(fact)

    def _apply_letter(self, fact: ArrearsFact) -> None:
        match fact:
            case WarningPrepared():
                self.prepared = fact
            case facts.WarningSent() if self.prepared:
                self._count(self.prepared)
                self.prepared = None
            case facts.WarningDropped():
                self.prepared = None
            case facts.WarningReturned():
                self._discount(fact)
            case facts.CaseEnded():
                self.sent, self.returned, self.reminded = [], None, None
                if self.prepared and not self.prepared.proceeding:
                    self.prepared = None
                self._withdraw_stop_order(0, fact.on)
            case facts.ProceedingOpened():
                self.proceedings.append(Proceeding(fact))
            case facts.ProceedingEnded():
                self._end_proceedings({fact.proceeding})

    def _count(self, letter: WarningPrepared) -> None:
        if proceeding := self.proceeding(letter.proceeding):
            if letter.level:
                proceeding.sent = [*proceeding.sent, letter] if letter.level > 1 else [letter]
            else:
                proceeding.demand = letter
            self._withdraw_stop_order(letter.proceeding)
        elif letter.level:
            self.sent, self.returned = [*self.sent, letter] if letter.level > 1 else [letter], None
            if self.order and self.order.day < letter.stop_on:
                self._withdraw_stop_order(0)
        else:
            self.reminded, self.returned = letter, None if letter.left else self.returned

    def _discount(self, fact: facts.WarningReturned) -> None:
        kept = _without(self.sent, fact.warning)
        if self.sent and self.sent[-1] not in kept:
            self.returned = fact
            self._withdraw_stop_order(0)
        self.sent = kept
        if self.reminded and self.reminded.id == fact.warning:
            self.reminded, self.returned = None, fact
            self._withdraw_stop_order(0)
        for proceeding in self.proceedings:
            if any(letter.id == fact.warning for letter in proceeding.letters):
                self._withdraw_stop_order(proceeding.opened.id)
            if proceeding.demand and proceeding.demand.id == fact.warning:
                proceeding.demand, proceeding.sent = None, []
            last = proceeding.sent[-1].id if proceeding.sent else 0
            # When the latest letter came back, no earlier final warning may stand in for it.
            proceeding.sent = _without(proceeding.sent, fact.warning)[: 1 if last == fact.warning else None]

    def _end_proceedings(self, ids: set[int]) -> None:
        self.proceedings = [one for one in self.proceedings if one.opened.id not in ids]
        if self.prepared and self.prepared.proceeding in ids:
            self.prepared = None
        for proceeding_id in ids:
            self._withdraw_stop_order(proceeding_id)

    def _apply_protection(self, fact: ArrearsFact) -> None:
        match fact:
            case facts.HoldPlaced():
                self.holds.append(fact)
                self.prepared = None
                self._withdraw_stop_order(on=fact.on)
            case facts.HoldReviewed():
                self.holds = [
                    replace(hold, review_on=fact.review_on, note=fact.note or hold.note)
                    if hold.id == fact.hold
                    else hold
                    for hold in self.holds
                ]
            case facts.HoldReleased():
                self.holds = [hold for hold in self.holds if hold.id != fact.hold]
            case facts.CareFlagSet():
                self.care = fact if fact.reason else None
                if self.care:
                    self._withdraw_stop_order(on=fact.on)
            case facts.PromiseMade():
                self.promise, self.prepared = fact, None
                self._withdraw_stop_order(on=fact.on)
            case facts.PromiseCancelled():
                self.promise = None
            case facts.DepositAgreed():
                self.deposit = fact if fact.yen else None
                if self.deposit:
                    self._withdraw_stop_order()
            case facts.WrittenOff():
                self.written_off = True
            case BankruptcyBegan():
                self.bankruptcy = fact
            case BankruptcyLifted():
                self.bankruptcy = None
            case ReliefGranted():
                self.relief.append(fact)

    def _apply_order(self, fact: ArrearsFact) -> None:
        match fact:
            case CrewOrdered():
                self.order, self.order_checked = fact, False
            case facts.OrderChecked():
                self.order_checked = True
            case facts.OrderWithdrawn() if self.order:
                self.withdrawn.append(self.order)
                self.order, self.order_checked = None, False
            case facts.CrewTold() | facts.CrewReturned():
                self.withdrawn = [order for order in self.withdrawn if order.id != fact.order]
                if self.order and self.order.id == fact.order:
                    self.order, self.order_checked = None, False

    def _withdraw_stop_order(self, proceeding: int | None = None, on: date = date.min) -> None:
        """Only an order on that ground, where one is given; 0 is the account's own arrears."""
        if (late := self.unanswered_order(on)) and not late.proceeding:
            return
        if self.order and self.order.job == "stop" and proceeding in (None, self.order.proceeding):
            self.withdrawn.append(self.order)
            self.order, self.order_checked = None, False

    def _apply_stop(self, fact: ArrearsFact) -> None:
        match fact:
            case facts.Stopped():
                self.stop, self.sent, self.prepared, self.returned, self.reminded = fact, [], None, None, None
                self.order, self.order_checked = None, False
                if fact.in_error:
                    self.withdrawn = []  # the crew has been, so there is nobody left to call back
            case facts.StopFoundWrong():
                if self.stop and self.stop.id == fact.stop:
                    self.stop = replace(self.stop, in_error=True)
                self.outages = [(stop, ended) for stop, ended in self.outages if stop.id != fact.stop]
            case facts.ReconnectionCleared():
                self.cleared = fact
            case facts.ClearanceLapsed():
                self.cleared = None
            case facts.Reconnected() if self.stop:
                if not self.stop.in_error and self.stop.ground != "danger":
                    self.outages.append((self.stop, fact.on))
                self.stop = self.cleared = self.order = None
                self.order_checked = False
                self._end_proceedings({one.opened.id for one in self.proceedings if one.opened.ground == "unremedied"})


def _without(sent: list[WarningPrepared], returned: int) -> list[WarningPrepared]:
    """The later letters were timed from the first, so they fall with it."""
    return [] if sent and sent[0].id == returned else [letter for letter in sent if letter.id != returned]
