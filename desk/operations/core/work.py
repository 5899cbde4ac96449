"""One unit of work: what an operation sees, and the facts it has added so far.

Nothing reaches the database until the desk commits it. Work that is never committed is therefore a scratch copy, which
is how previews and simulations run the real operations.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from typing import Literal, TypeVar

from desk.base.display import month_name
from desk.base.refusal import Refusal
from desk.model.audit import Actor, Site
from desk.model.company import Company, Edition, Letterhead, MonthPrices
from desk.model.contract import Applied, HolderSet, PremisesSet
from desk.model.facts import Fact, Record
from desk.model.ids import COMPANY, HEAD_OFFICE, make_id
from desk.model.metering import Reading, ReadingCorrected
from desk.model.money import Payment
from desk.model.offices import OfficeEnrolled
from desk.rules.account import Account, begin_account, rebuild
from desk.rules.book import Debt
from desk.rules.search_keys import meter_key, place_key
from desk.store.derived import Snapshot, snapshot
from desk.store.engine import Engine
from desk.store.log import Log
from desk.store.queries import Queries
from desk.terms.loading import terms_from_text
from desk.terms.schema import Terms

F = TypeVar("F", bound=Fact)
R = TypeVar("R", bound=Record)
Lookup = Literal["number", "customer", "premises", "place", "supply_point"]


class Work:
    def __init__(self, engine: Engine, site: Site, actor: Actor, today: date, *, scratch: bool) -> None:
        self.log = Log(engine)  # these two see what is committed, not what this work has added
        self.queries = Queries(engine)
        self.site = site
        self.actor = actor
        self.today = today
        self.scratch = scratch
        self.kind = ""  # the outermost operation's name, for the audit trail
        self.added: list[tuple[int, Fact]] = []
        self.unsettled: set[int] = set()  # accounts whose late charges or warnings may need to follow their money
        self.depth = 0  # of operations that call operations
        self.with_evidence: dict[int, Fact] = {}  # these two by identity; see `forgiving`
        self.consequences: dict[int, Fact] = {}
        self._accounts: dict[int, Account] = {}
        self._loaded: dict[int, Snapshot] = {}
        self._added_to: dict[int, list[Fact]] = defaultdict(list)
        self._touched: list[int] = []
        self._stored_history: dict[int, list[Fact]] = {}
        self._stored_records: dict[tuple[type[Record], int], list[Record]] = {}
        self._renamed: dict[tuple[str, object], set[int]] = defaultdict(set)
        self._company: dict[type[Record], dict[str, Record]] = {}

    @property
    def journal(self) -> Log:
        """The log's name in the first release."""
        return self.log

    def new_id(self) -> int:
        self.site.last_id += 1
        return make_id(self.site.site, self.site.epoch, self.site.last_id)

    def account(self, account_id: int) -> Account:
        """The same object throughout this work; it follows every fact that is added."""
        if account_id not in self._accounts:
            self.accounts([account_id])
        return self._accounts[account_id]

    def accounts(self, ids: Sequence[int]) -> list[Account]:
        for account in self.queries.accounts([wanted for wanted in ids if wanted not in self._accounts]):
            self._accounts[account.id], self._loaded[account.id] = account, snapshot(account)
        try:
            return [self._accounts[wanted] for wanted in ids]
        except KeyError:
            raise Refusal("no_account", "There is no such account.") from None

    def accounts_with(self, field: Lookup, value: object) -> list[Account]:
        """Oldest first, those added or changed in this work included."""
        renamed = self._accounts.keys() & self._renamed.get((field, value), set())
        candidates = self.accounts(sorted({*self.queries.ids_where(**{field: value}), *renamed}))
        return [account for account in candidates if _lookups(account)[field] == value]

    def given_meter(self, key: str) -> set[int]:
        """The accounts to which this work has fitted a meter of that `meter_key`."""
        return self._accounts.keys() & self._renamed.get(("meter", key), set())

    def history(self, account_id: int) -> list[Fact]:
        """All of an account's facts in order. Daily work needs only `account`."""
        if account_id not in self._stored_history:
            self._stored_history[account_id] = [posted.fact for posted in self.log.history(account_id)]
        return [*self._stored_history[account_id], *self._added_to.get(account_id, ())]

    def facts(self, kind: type[F], account_id: int) -> list[F]:
        return [fact for fact in self.history(account_id) if isinstance(fact, kind)]

    def records(self, kind: type[R], subject: int = COMPANY) -> dict[str, R]:
        """The standing records by key, in the order in which they were last saved."""
        if subject == COMPANY and kind in self._company:
            return self._company[kind]  # type: ignore[return-value]
        if (kind, subject) not in self._stored_records:
            self._stored_records[kind, subject] = list(self.queries.records_of(kind, subject))
        standing: dict[str, R] = {}
        for record in (*self._stored_records[kind, subject], *self._added_to.get(subject, ())):
            if isinstance(record, kind):
                standing.pop(record.key, None)
                standing[record.key] = record
        if subject == COMPANY:
            self._company[kind] = standing  # type: ignore[assignment]
        return standing

    def record(self, kind: type[R], key: str = "", subject: int = COMPANY) -> R | None:
        return self.records(kind, subject).get(key)

    def add(self, subject: int, *facts: Fact) -> None:
        """Adds facts to an account, or to `COMPANY`."""
        if not self.kind:
            raise RuntimeError("Facts are added only inside a function marked as an operation.")
        for fact in facts:
            if subject == COMPANY:
                self._require_owner(HEAD_OFFICE, fact)
                self._company.pop(type(fact), None)  # type: ignore[arg-type]
                self._append(subject, fact)
            else:
                self._add_to_account(subject, fact)

    def add_corrections(self, account_id: int, corrections: Sequence[ReadingCorrected]) -> None:
        """For those that make sense only together, such as a meter's new number on each of its readings."""
        account = self.account(account_id)
        self._touched.append(account_id)
        for correction in corrections[:-1]:
            self._require_owner(account.home, correction)
            self._append(account_id, correction)
        self.add(account_id, *corrections[-1:])

    def _add_to_account(self, account_id: int, fact: Fact) -> None:
        if isinstance(fact, Applied) and account_id not in self._accounts and not self.queries.balances([account_id]):
            self._accounts[account_id], self._stored_history[account_id] = begin_account(account_id, fact), []
        account = self.account(account_id)
        self._require_owner(account.home, fact)
        self._touched.append(account_id)
        if account.needs_history(fact):
            self._append(account_id, fact)
            self._rebuild(account)
            self.unsettled.add(account_id)
        else:
            paid_off = account.apply(fact)
            self._append(account_id, fact)
            watched = account.arrears.written_off or (account.arrears.stop and isinstance(fact, Payment))
            if watched or any(_may_have_consequences(account, debt) for debt in paid_off):
                self.unsettled.add(account_id)
        if isinstance(fact, Applied | HolderSet | PremisesSet):
            for lookup in _lookups(account).items():
                self._renamed[lookup].add(account_id)
        elif isinstance(fact, ReadingCorrected) or (isinstance(fact, Reading) and fact.fitted):
            for meter in account.meters:
                self._renamed["meter", meter_key(meter.number)].add(account_id)

    def _append(self, subject: int, fact: Fact) -> None:
        self.added.append((subject, fact))
        self._added_to[subject].append(fact)

    def owns(self, home: int) -> bool:
        return self.scratch or home == self.site.site

    def _require_owner(self, home: int, fact: Fact) -> None:
        if not fact.any_office and not self.owns(home):
            office = self.record(OfficeEnrolled, str(home))
            name = office.name if office else home
            raise Refusal("other_office", "Only {office} can do this. Record a request for it.", office=name)

    def _rebuild(self, account: Account) -> None:
        rebuilt = rebuild(account.id, self.history(account.id))
        for field in Account.__struct_fields__:
            setattr(account, field, getattr(rebuilt, field))

    @contextmanager
    def attempt(self) -> Iterator[None]:
        """If the block is refused, the work is as it was before, and the caller may go on with other things."""
        added, touched, unsettled = len(self.added), len(self._touched), set(self.unsettled)
        try:
            yield
        except Refusal:
            while len(self.added) > added:
                self._added_to[self.added.pop()[0]].pop()
            for account_id in set(self._touched[touched:]):
                if self.history(account_id):
                    self._rebuild(self._accounts[account_id])
                else:
                    del self._accounts[account_id]
            del self._touched[touched:]
            self.unsettled = unsettled
            self._company.clear()
            raise

    @contextmanager
    def evidenced(self) -> Iterator[None]:
        """What the block adds rests on a bank's file or a rule, not on the clerk's word, and so needs no manager."""
        start = len(self.added)
        self.depth += 1  # only an outermost operation is judged
        try:
            yield
        finally:
            self.depth -= 1
        self.with_evidence |= {id(fact): fact for _, fact in self.added[start:]}

    def changed_accounts(self) -> list[tuple[Account, Snapshot | None]]:
        changed = dict.fromkeys(self._touched)
        return [(self._accounts[account_id], self._loaded.get(account_id)) for account_id in changed]

    @property
    def letterhead(self) -> Letterhead:
        return next(reversed(self.records(Letterhead).values()))

    @property
    def company(self) -> Company:
        return self.letterhead.company

    def edition_on(self, day: date) -> Edition:
        """The edition in force that day; the earliest one stands for the time before it too."""
        editions = sorted(self.records(Edition).values(), key=lambda edition: edition.effective)
        until = max(day, editions[0].effective)
        return next(edition for edition in reversed(editions) if edition.effective <= until)

    def editions_after(self, day: date) -> list[Edition]:
        """Those that will take over, in order. One saved again for the same day has replaced the earlier."""
        days = {edition.effective for edition in self.records(Edition).values() if edition.effective > day}
        return [self.edition_on(later) for later in sorted(days)]

    def edition_with(self, plan: str, day: date) -> Edition:
        """The one in force that day; if that lacks the plan, the first later one that has it, or else the last."""
        edition = self.edition_on(day)
        if plan in self.terms_of(edition.id).plans:
            return edition
        others = (*self.editions_after(day), *reversed(self.editions_after(date.min)))
        return next((other for other in others if plan in self.terms_of(other.id).plans), edition)

    def terms_of(self, edition_id: int) -> Terms:
        return terms_from_text(self.records(Edition)[str(edition_id)].toml)

    @property
    def terms(self) -> Terms:
        """Those in force today."""
        return terms_from_text(self.edition_on(self.today).toml)

    def prices(self, month: str) -> MonthPrices:
        prices = self.record(MonthPrices, month)
        if prices is None:
            raise Refusal("no_price", "The fuel prices for {month} have not been entered yet.", month=month_name(month))
        return prices


def _lookups(account: Account) -> dict[str, object]:
    return {
        "number": account.number,
        "customer": account.customer.id,
        "premises": account.premises.id,
        "place": place_key(account.premises),
        "supply_point": account.premises.supply_point,
    }


def _may_have_consequences(account: Account, paid_off: Debt) -> bool:
    """A bill paid in good time on an account with no case is the common thing, and needs no second look."""
    deadlines = paid_off.deadlines
    late = (paid_off.paid_on or date.min) > (deadlines.early_until or deadlines.due)
    return late or bool(account.arrears.sent or account.arrears.prepared or account.arrears.stop)
