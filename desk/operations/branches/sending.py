"""Writes bundles: the operations that another office has not acknowledged."""

import shutil
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import date
from pathlib import Path

from desk.base.refusal import Refusal
from desk.formats.bundle_files import SUFFIX, seal
from desk.model.ids import COMPANY, make_id, split_id
from desk.model.offices import ExchangeKey, Holdings, Manifest, OfficeNews, chain_of
from desk.operations.core.desk import Desk
from desk.operations.core.ledgers import data_folder
from desk.operations.core.offices import is_recovering, latest_news, offices, partners
from desk.operations.core.operation import operation
from desk.operations.core.progress import Progress, quietly
from desk.operations.core.work import Work
from desk.rules.calendar import DAY
from desk.store.bundles import Entry, write_operations
from desk.store.migrations import VERSION
from desk.store.office_queries import OfficeQueries

NEWS = "give_news"  # the kind of the operations that only acknowledge
_ABANDONED_AFTER = 6 * 3600  # seconds


def exchange_key(work: Work) -> ExchangeKey:
    key = work.record(ExchangeKey)
    if key is None:
        raise Refusal("no_branches", "This company has no branch yet. Enrol one at head office first.")
    return key


def office_queries(work: Work) -> OfficeQueries:
    return OfficeQueries(work.log.engine)


@operation
def give_news(work: Work, *, day_closed: bool = False) -> None:
    """Says what this ledger holds. Today counts as complete only with `day_closed`: no more money will be taken.

    Others' news alone is no reason for news, or two watched folders would acknowledge each other for ever.
    """
    exchange_key(work)
    site, queries = work.site, office_queries(work)
    last, holds = work.record(OfficeNews, f"{site.site}/{site.epoch}"), queries.holdings()
    through: date | None = None
    if not is_recovering(work):
        through = work.today if day_closed or (last and last.through == work.today) else work.today - DAY
    if last and (last.on, last.through, last.schema) == (work.today, through, VERSION):
        own = make_id(site.site, site.epoch, 0)
        received = [span for span in holds.beyond(Holdings(last.holds)) if chain_of(span[1]) != own]
        if not queries.count_other_kinds(received, NEWS):
            return
    work.add(COMPANY, OfficeNews(site.site, site.epoch, work.today, holds.ids, through, VERSION))


def acknowledged(work: Work, site: int) -> Holdings:
    """What that office is known to hold."""
    news, holds = latest_news(work, site), office_queries(work).holdings()
    if news:
        return Holdings([*news.holds, holds.last(make_id(site, news.epoch, 0))])
    office = offices(work).get(site)
    return Holdings(office.given if office else ())


def unacknowledged(work: Work, site: int) -> int:
    """How many operations of real work that office is not known to have."""
    queries = office_queries(work)
    return queries.count_other_kinds(queries.holdings().beyond(acknowledged(work, site)), NEWS)


def manifest_for(work: Work, receiver: int, base: Holdings | None = None) -> Manifest:
    site, heads = work.site, office_queries(work).heads()
    base = Holdings(last for last, _ in heads).shared_with(base or acknowledged(work, receiver))
    started = tuple(last for last in base.ids if split_id(last)[2])
    return Manifest(site.company, site.mode, VERSION, site.site, site.epoch, receiver, started, heads)


def bundle_name(manifest: Manifest) -> str:
    """A later bundle holds all that an earlier one still had to deliver, so it may take its place."""
    return f"{manifest.company[:8]}-from-{manifest.sender}.{manifest.epoch}-to-{manifest.receiver}{SUFFIX}"


def write_bundle(work: Work, manifest: Manifest, path: Path, progress: Progress = quietly) -> Path:
    ranges = manifest.holdings.beyond(Holdings(manifest.base))
    total = sum(until - after for after, until in ranges)

    def entries() -> Iterator[Entry]:
        for done, entry in enumerate(entry for span in ranges for entry in work.log.operations_after(*span)):
            progress(done, total)
            yield entry

    with scratch_file() as contents:
        write_operations(contents, entries())
        seal(contents, manifest, exchange_key(work), path)
    return path


def send_bundles(
    desk: Desk,
    folder: Path,
    progress: Progress = quietly,
    *,
    to: int = 0,
    day_closed: bool = False,
    everything: bool = False,
) -> list[Path]:
    """One for each partner, or for office `to` alone. `everything` takes no acknowledgement on trust."""
    receivers = desk.read(partners)
    if to and to not in receivers:
        raise Refusal("no_partner", "This office writes no bundles for office {site}.", site=to, field="office")
    desk.do(give_news, day_closed=day_closed)

    def write(work: Work, receiver: int) -> Path:
        manifest = manifest_for(work, receiver, Holdings() if everything else None)
        return write_bundle(work, manifest, folder / bundle_name(manifest), progress)

    return [desk.read(write, receiver) for receiver in ([to] if to else receivers)]


@contextmanager
def scratch_file() -> Iterator[Path]:
    """For a bundle's plain contents: on this computer's disk, never on the stick or in the exchange folder."""
    parent = data_folder() / "exchange-work"
    try:
        parent.mkdir(parents=True, exist_ok=True)
        for left in parent.iterdir():
            with suppress(OSError):
                if time.time() - left.stat().st_mtime > _ABANDONED_AFTER:
                    shutil.rmtree(left)
        # Not `TemporaryDirectory`, which on Windows tries for ever in a folder that cannot be written.
        (folder := parent / uuid.uuid4().hex).mkdir(0o700)
        try:
            yield folder / "contents.sqlite"
        finally:
            shutil.rmtree(folder, ignore_errors=True)
    except OSError as error:
        raise Refusal(
            "disk_full",
            "The exchange cannot work in {path} ({cause}). Free some space there and try again.",
            path=str(parent),
            cause=error.strerror,
        ) from None
