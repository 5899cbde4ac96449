"""Adds another ledger's operations to this one, and brings what is derived from them up to date.

A bundle leaves the receiver holding all that its sender held. So although operations arrive in order of id, before
others that they depend on, nothing is missing once the last is in, and nothing is folded until then.
"""

from collections.abc import Sequence

from desk.base.refusal import Refusal
from desk.model.audit import Operation, Posted
from desk.model.collection import StoreNotice, Suspense
from desk.model.contract import Applied, HomeSet, PremisesSet, StatusSet
from desk.model.facts import Fact
from desk.model.ids import COMPANY
from desk.model.metering import Reading, ReadingCorrected
from desk.model.money import Payment, Reduction, Reversal
from desk.model.offices import Holdings, OfficeNews, OfficeNote, ReadingSetAside
from desk.model.register import KeptApart
from desk.model.registry import decode_fact
from desk.model.relief import DisasterRelief, HolderBankruptcy
from desk.operations.branches.reconciling import follow_debts_elsewhere, reconcile
from desk.operations.branches.sending import office_queries
from desk.operations.collecting.suspense_payments import follow_placings, item_of
from desk.operations.core.dates import note_clocks_of
from desk.operations.core.desk import Desk
from desk.operations.core.links import links, settle
from desk.operations.core.offices import CLASH
from desk.operations.core.progress import CHUNK, Progress
from desk.operations.core.work import Work
from desk.rules.account import Account
from desk.rules.clashes import readings_to_set_aside
from desk.store.derived import Derived, snapshot
from desk.store.engine import batches
from desk.store.log import FactRow

_FOR_THE_HOME_OFFICE = (Payment, Reversal, HomeSet, OfficeNote, StoreNotice)
_FOR_THE_REGISTER = (Applied, StatusSet, PremisesSet, HomeSet, ReadingCorrected, KeptApart)


class Merge:
    """Lives inside one of the engine's `writing` transactions. It keeps a few numbers an account, and no facts."""

    def __init__(self, desk: Desk, work: Work, senders: Holdings) -> None:
        queries = office_queries(work)
        self._desk, self._work, self._derived = desk, work, Derived(desk.engine)
        self._held, self._senders = queries.holdings(), senders
        self._unseen = queries.subjects_in(self._held.beyond(senders))  # worked on without the sender's knowledge
        self._from_rank: dict[int, int] = {}
        self._to_reconcile: set[int] = set()
        self._sources: set[str] = set()  # of money that may be in this office's suspense list
        self._reduced: set[int] = set()
        self._reversed: set[int] = set()
        self._news: list[OfficeNews] = []
        self._protections: list[Fact] = []
        self._homes_changed = False

    @property
    def first(self) -> bool:
        """Whether the ledger was empty."""
        return not self._held.ids

    def add(self, operation: Operation, rows: Sequence[FactRow], facts: Sequence[tuple[int, Fact]]) -> None:
        self._work.log.append_received(operation, rows)
        self._work.site.rank = max(self._work.site.rank, operation.rank)
        for subject, fact in facts:
            self._from_rank[subject] = min(operation.rank, self._from_rank.get(subject, operation.rank))
            if isinstance(fact, _FOR_THE_HOME_OFFICE):
                self._to_reconcile.add(subject)
            if isinstance(fact, _FOR_THE_REGISTER) or (isinstance(fact, Reading) and fact.kind == "exchange"):
                self._homes_changed = True
            if isinstance(fact, Reduction):
                self._reduced.add(subject)
            elif isinstance(fact, Suspense):
                self._sources.add(fact.source)
            elif isinstance(fact, Payment) and fact.source and not self.first:
                self._sources.add(item_of(fact))
            elif isinstance(fact, Reversal):
                self._reversed.add(fact.payment)
            elif isinstance(fact, OfficeNews) and not self.first:
                self._news.append(fact)
            elif isinstance(fact, HolderBankruptcy | DisasterRelief) and not self.first:
                self._protections.append(fact)

    def finish(self, progress: Progress) -> None:
        self._work.log.save_site(self._work.site)
        if COMPANY in self._from_rank:
            for row, fact in self._work.log.company_facts(self._from_rank[COMPANY]):
                self._derived.save_facts([row], [fact])
        accounts = sorted(self._from_rank.keys() - {COMPANY})
        for number, chunk in enumerate(batches(accounts, CHUNK)):
            progress(number * CHUNK, len(accounts))
            known = {account.id: account for account in self._work.queries.accounts(chunk)}
            for account_id in chunk:
                if account_id in self._unseen or account_id not in known or not self._carry_on(known[account_id]):
                    self._start_again(account_id)
            self._reconcile([one for one in chunk if one in self._to_reconcile or one in self._reduced])
        self._follow_placings()
        self._follow_protections()
        self._follow_news()
        for step in links().after_homes_from_outside if self._homes_changed and not self.first else ():
            work = self._desk.begin(scratch=False)
            step(work)
            self._desk.commit(work)
        progress(len(accounts), len(accounts))

    def _follow_placings(self) -> None:
        work = self._desk.begin(scratch=False)
        undone = (posted.fact for payment in self._reversed for posted in work.log.by_ref(payment))
        for source in sorted(self._sources | {item_of(fact) for fact in undone if isinstance(fact, Payment)}):
            follow_placings(work, source)
        self._desk.commit(work)

    def _follow_protections(self) -> None:
        for fact in self._protections:
            work = self._desk.begin(scratch=False)
            work.kind = "follow_protection"
            for step in links().after_protection_elsewhere:
                step(work, fact)
            settle(work)
            self._desk.commit(work)

    def _follow_news(self) -> None:
        work = self._desk.begin(scratch=False)
        work.kind = "note_clocks"
        note_clocks_of(work, self._news)
        self._desk.commit(work)
        self._desk.follow_news()

    def _tail(self, subject: int) -> tuple[list[FactRow], list[Fact]]:
        rows = self._work.log.rows_of(subject, self._from_rank[subject])
        return rows, [decode_fact(row.kind, row.body) for row in rows]

    def _carry_on(self, account: Account) -> bool:
        """The common case, which reads no history: the new facts all come after the known ones."""
        before, (rows, facts) = snapshot(account), self._tail(account.id)
        for row, fact in zip(rows, facts, strict=True):
            if row.operation in self._held or account.needs_history(fact):
                return False
            try:
                account.apply(fact)
            except Refusal:  # a later fact corrects it
                return False
        self._derived.save_accounts([(account, before)])
        self._derived.save_facts(rows, facts)
        return True

    def _start_again(self, account_id: int) -> None:
        if account_id in self._unseen:
            self._note_any_clash(account_id, self._work.log.history(account_id))
        self._derived.rebuild(account_id)

    def _note_any_clash(self, account_id: int, history: list[Posted[Fact]]) -> None:
        """After a takeover or a restore, two ledgers may each have acted as the account's home."""
        as_home = [posted for posted in history if not posted.fact.any_office]
        ours = [posted.fact for posted in as_home if posted.operation not in self._senders]
        theirs = [posted.fact for posted in as_home if posted.operation not in self._held]
        sides = [{fact.id for fact in side if isinstance(fact, Reading)} for side in (ours, theirs)]
        surplus = readings_to_set_aside([posted.fact for posted in history], *sides)
        if not (surplus or (ours and theirs)):
            return
        # Committed without `Work.add`, which would fold the account before all of them were in.
        work = self._desk.begin(scratch=False)
        work.kind = "note_clash"
        work.added += [(account_id, ReadingSetAside(reading, "二つの台帳での検針の重複")) for reading in surplus]
        work.added.append((account_id, OfficeNote(CLASH, "office_clash", work.today, work.site.site)))
        self._desk.commit(work)
        self._to_reconcile.add(account_id)

    def _reconcile(self, ids: list[int]) -> None:
        work = self._desk.begin(scratch=False)
        for account in work.accounts(ids):
            if account.home != work.site.site:
                follow_debts_elsewhere(work, account.id)
            elif account.id in self._to_reconcile:
                reconcile(work, account.id, self._held)
        self._desk.commit(work)
