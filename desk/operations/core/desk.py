"""A member of staff at one ledger: the one route by which anything is written."""

import getpass
import platform
from collections.abc import Callable, Mapping
from datetime import date
from types import TracebackType
from typing import Concatenate, ParamSpec, Self, TypeVar

from msgspec.structs import replace

from desk.base import clock
from desk.base.refusal import Refusal
from desk.model.audit import Actor, Operation, Site
from desk.model.collection import CollectionRun, ReadThrough, Suspense
from desk.model.company import PracticeDay
from desk.model.doubts import ClockJump
from desk.model.ids import COMPANY, make_id
from desk.model.money import Payment
from desk.model.safekeeping import Restored
from desk.model.staff import Admitted
from desk.operations.core.dates import new_jump
from desk.operations.core.folders import upgrade_backup_folder
from desk.operations.core.links import links, settle
from desk.operations.core.locks import require_open_month
from desk.operations.core.work import Work
from desk.store.derived import Derived
from desk.store.engine import Engine
from desk.store.log import Log, fact_rows, operation_hash
from desk.store.opening import open_engine
from desk.store.queries import Queries
from desk.store.upgrading import upgrade

P = ParamSpec("P")
T = TypeVar("T")
_NEWS_OF_MONEY = (Suspense, CollectionRun, ReadThrough, Restored, ClockJump)


def single_user() -> Actor:
    try:
        return Actor(getpass.getuser(), "manager")
    except (KeyError, OSError, ImportError):
        return Actor("user", "manager")


def retired() -> Refusal:
    return Refusal("retired", "This ledger was moved to another place and can only be read. Open the new one.")


class Desk:
    """Belongs to the thread that made it; `another` gives a worker its own."""

    def __init__(
        self,
        engine: Engine,
        actor: Actor | None = None,
        day: date | None = None,
        *,
        progress: Callable[[int, int], None] = lambda done, total: None,
    ) -> None:
        """An older ledger is upgraded here, and `progress` is called only then."""
        self.engine = engine
        self.actor = actor or single_user()
        self.day = day  # stands in for the clock in stories, tests and while a practice company is built
        if engine.outdated:
            self._upgrade(progress)

    def _upgrade(self, progress: Callable[[int, int], None]) -> None:
        try:
            if self.engine.is_backup:
                upgrade(self.engine, None, progress)
            else:
                upgrade(self.engine, upgrade_backup_folder(self.engine.location), progress, self.run_upgrade_steps)
        except BaseException:
            self.close()
            raise

    def run_upgrade_steps(self, was: int) -> None:
        """Inside the engine's `writing`: adds the facts that a ledger of that format lacks. Nobody need sign in."""
        steps = [step for to, listed in sorted(links().after_upgrade_to.items()) if to > was for step in listed]
        for step in steps if Log(self.engine).site().mode != "retired" else ():
            work = self.begin(scratch=False)
            work.actor = Admitted("Gas Desk", "manager")
            work.kind = "upgrade_ledger"
            step(work)
            settle(work)
            self.commit(work)

    def another(self) -> "Desk":
        return Desk(open_engine(self.engine.location), self.actor, self.day)

    def read(self, function: Callable[Concatenate[Work, P], T], /, *args: P.args, **kwargs: P.kwargs) -> T:
        """Answers a question. An operation run this way is a preview: nothing is locked and nothing is saved."""
        with self.engine.reading():
            return function(self.begin(scratch=True), *args, **kwargs)

    def do(self, function: Callable[Concatenate[Work, P], T], /, *args: P.args, **kwargs: P.kwargs) -> T:
        return self.submit(lambda work: function(work, *args, **kwargs))

    def submit(self, function: Callable[[Work], T], request: str | None = None, seen: Mapping[int, int] = {}) -> T:
        """Like `do`, from a screen: at most once per `request`, and only on the account versions it has `seen`."""
        with self.engine.writing():
            work = self.begin(scratch=False)
            if request and work.log.has_request(request):
                raise Refusal("already_done", "This has already been saved. It was not saved twice.")
            if any(work.account(account).version != version for account, version in seen.items()):
                raise Refusal("stale", "This account was changed meanwhile. Check its new state, then try again.")
            result = function(work)
            self.commit(work, request)
            return result

    def begin(self, *, scratch: bool) -> Work:
        """Inside one of the engine's transactions."""
        site = Log(self.engine).site()
        if site.mode == "retired" and not scratch:
            raise retired()
        return Work(self.engine, site, self.actor, self._today(site), scratch=scratch)

    def commit(self, work: Work, request: str | None = None) -> None:
        """Inside the engine's `writing`: turns the work into one numbered, hash-chained operation."""
        if not work.added:
            return
        require_open_month(work)
        if jump := new_jump(work):
            work.add(COMPANY, jump)
        site = work.site
        site.last_operation += 1
        site.rank += 1
        operation = Operation(
            id=make_id(site.site, site.epoch, site.last_operation),
            rank=site.rank,
            kind=work.kind,
            clerk=work.actor.name,
            counter=platform.node(),
            business_day=work.today.isoformat(),
            at=clock.now().isoformat(timespec="seconds"),
            request=request,
            previous=site.last_hash,
            hash="",
        )
        rows = fact_rows(operation, work.added)
        site.last_hash, site.last_day = operation_hash(operation, rows), operation.business_day
        work.log.append(replace(operation, hash=site.last_hash), rows)
        work.log.save_site(site)
        derived = Derived(self.engine)
        derived.save_accounts(work.changed_accounts())
        derived.save_facts(rows, [fact for _, fact in work.added])
        paid = (subject for subject, fact in work.added if isinstance(fact, Payment))
        if any(isinstance(fact, _NEWS_OF_MONEY) for _, fact in work.added) or any(
            work.account(subject).book.credit for subject in paid
        ):
            self.follow_news()

    def follow_news(self) -> None:
        """Inside the engine's `writing`, once something has been saved that may raise a doubt about money."""
        work = self.begin(scratch=False)
        work.kind = "recall_crews"
        for step in links().after_news_of_money:
            step(work)
        self.commit(work)

    @property
    def today(self) -> date:
        return self.read(lambda work: work.today)

    def _today(self, site: Site) -> date:
        if self.day:
            return self.day
        practice = Queries(self.engine).record(PracticeDay, COMPANY, "") if site.mode == "practice" else None
        return practice.day if practice else clock.today()

    def close(self) -> None:
        self.engine.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: type[BaseException] | None, error: BaseException | None, at: TracebackType | None) -> None:
        self.close()
