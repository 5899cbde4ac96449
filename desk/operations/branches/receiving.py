"""Checks a bundle against this ledger, and imports it whole or not at all."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

import msgspec

from desk.base.language import tr
from desk.base.refusal import Refusal
from desk.formats.bundle_files import damaged, read_manifest, too_new, unseal
from desk.model.facts import Fact
from desk.model.ids import COMPANY, make_id, split_id
from desk.model.money import Payment
from desk.model.offices import Holdings, Manifest, OfficeNews
from desk.model.registry import decode_fact
from desk.operations.branches.merging import Merge
from desk.operations.branches.ownership import OwnershipCheck
from desk.operations.branches.sending import NEWS, exchange_key, give_news, office_queries, scratch_file
from desk.operations.branches.versions import must_upgrade
from desk.operations.core.desk import Desk
from desk.operations.core.offices import latest_news, office_name
from desk.operations.core.progress import Progress, quietly
from desk.operations.core.work import Work
from desk.operations.staff.signing_in import as_admitted
from desk.store.bundles import Entry, read_operations
from desk.store.log import operation_hash
from desk.store.migrations import VERSION


@dataclass
class Arrival:
    """What a bundle brings that is new here."""

    sender: int
    operations: int = 0  # acknowledgements apart
    payments: int = 0
    yen: int = 0
    accounts: set[int] = field(default_factory=set)
    through: dict[int, date] = field(default_factory=dict)  # by office
    warning: str = ""

    def count(self, kind: str, facts: list[tuple[int, Fact]]) -> None:
        self.operations += kind != NEWS
        for subject, fact in facts:
            if subject != COMPANY:
                self.accounts.add(subject)
            if isinstance(fact, Payment):
                self.payments, self.yen = self.payments + 1, self.yen + fact.yen
            elif isinstance(fact, OfficeNews) and fact.through:
                self.through[fact.site] = fact.through


def import_bundle(desk: Desk, path: Path, progress: Progress = quietly, *, preview: bool = False) -> Arrival:
    """A preview makes every check and takes no lock. Importing a bundle again, or an older one, adds nothing."""
    desk.read(_require_ours, read_manifest(path), path)
    with scratch_file() as contents:
        manifest = unseal(path, desk.read(exchange_key), contents)
        if preview:
            return desk.read(_receive, manifest, contents, path, progress)
        with desk.engine.writing():
            return take_in(desk, manifest, contents, path, progress)


def take_in(desk: Desk, manifest: Manifest, contents: Path, path: Path, progress: Progress) -> Arrival:
    """Inside the engine's `writing`."""
    with as_admitted(desk):
        work = desk.begin(scratch=False)
        merge = Merge(desk, work, manifest.holdings)
        arrival = _receive(work, manifest, contents, path, progress, merge)
        merge.finish(progress)
        work = desk.begin(scratch=False)
        give_news(work)
        desk.commit(work)
    return arrival


def holds_nothing_new(work: Work, manifest: Manifest) -> bool:
    return dict(manifest.holds) == _hashes(work, manifest)


def _receive(
    work: Work, manifest: Manifest, contents: Path, path: Path, progress: Progress, merge: Merge | None = None
) -> Arrival:
    _require_ours(work, manifest, path, joining=bool(merge and merge.first))
    heads = dict(office_queries(work).heads())
    held = Holdings(heads)
    _require_one_ledger_an_office(work, manifest, held)
    if Holdings(manifest.base).beyond(held):
        raise Refusal(
            "bundle_gap",
            "{file} follows on from work that this ledger lacks, as happens after a restore. Send {office} a bundle "
            "from here and import its answer. If that is refused too, ask for a bundle with everything.",
            file=path.name,
            office=office_name(work, manifest.sender),
        )
    arrival = Arrival(manifest.sender)
    if (news := latest_news(work, manifest.sender)) and news.epoch > manifest.epoch:
        arrival.warning = tr(
            "This bundle is from a ledger of {office} that has since been replaced. Its work counts, but make sure "
            "that the old computer is no longer used.",
            office=office_name(work, manifest.sender),
        )
    if manifest.schema < VERSION and not manifest.new_epoch and not (news and news.schema == VERSION):
        arrival.warning = f"{arrival.warning}\n{must_upgrade(office_name(work, manifest.sender))}".strip()
    ranges, ownership = manifest.holdings.beyond(held), OwnershipCheck(work)
    total, done, promised = sum(until - after for after, until in ranges), 0, dict(manifest.holds)
    for after, until in ranges:
        last, last_hash = after, heads.get(after, "")
        for operation, rows in _readable(contents, after, until, path):
            progress(done, total)
            if operation.id != last + 1 or operation_hash(operation, rows) != operation.hash:
                raise damaged(path)
            if operation.previous != last_hash:
                raise _two_ledgers(work, operation.id)
            try:
                facts = [(row.subject, decode_fact(row.kind, row.body)) for row in rows]
            except (KeyError, msgspec.ValidationError):
                raise too_new(path) from None
            ownership.note(rows, facts)
            arrival.count(operation.kind, facts)
            if merge:
                merge.add(operation, rows, facts)
            last, last_hash, done = operation.id, operation.hash, done + 1
        if (last, last_hash) != (until, promised[until]):
            raise damaged(path)
    ownership.finish()
    return arrival


def _readable(contents: Path, after: int, until: int, path: Path) -> Iterator[Entry]:
    try:
        yield from read_operations(contents, after, until)
    except ValueError:
        raise damaged(path) from None


def _require_ours(work: Work, manifest: Manifest, path: Path, *, joining: bool = False) -> None:
    if manifest.company != work.site.company:
        raise Refusal(
            "other_company",
            "{file} belongs to another company's ledger, or to a practice one. Check the file and the ledger.",
            file=path.name,
        )
    if manifest.schema > VERSION:
        raise too_new(path)
    if manifest.new_epoch and not joining:
        raise Refusal(
            "enrolment_file",
            "{file} is an enrolment file. It makes a new ledger: use it on the branch's computer at the first start.",
            file=path.name,
        )
    if manifest.receiver != work.site.site:
        raise Refusal(
            "other_receiver",
            "{file} is meant for {office}. Choose the file whose name ends in “to-{site}”.",
            file=path.name,
            office=office_name(work, manifest.receiver),
            site=work.site.site,
        )


def _require_one_ledger_an_office(work: Work, manifest: Manifest, held: Holdings) -> None:
    site, known = work.site, _hashes(work, manifest)
    for last, digest in manifest.holds:
        office, epoch, _ = split_id(last)
        if office == site.site and epoch > site.epoch:
            raise Refusal(
                "ledger_replaced",
                "This ledger has been replaced by a restored or rebuilt one. Stop using it. Write one last bundle "
                "from here for the other office, so that its work is not lost.",
            )
        written_elsewhere = last not in held and make_id(office, epoch, 0) == make_id(site.site, site.epoch, 0)
        if written_elsewhere or known.get(last, digest) != digest:
            raise _two_ledgers(work, last)


def _hashes(work: Work, manifest: Manifest) -> dict[int, str]:
    return {last: found.hash for last, found in work.log.operations(manifest.holdings.ids).items()}


def _two_ledgers(work: Work, operation: int) -> Refusal:
    return Refusal(
        "copied_ledger",
        "Two ledgers are writing as {office}: its file was copied. Nothing was imported. Stop using the copy that is "
        "refused, keep its file, and re-enter its receipts in the other. If there is no other, ask head office for a "
        "rebuild file.",
        office=office_name(work, split_id(operation)[0]),
    )
