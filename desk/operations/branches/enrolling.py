"""Head office enrols a branch with one file, from which the branch makes its ledger."""

from datetime import date
from pathlib import Path

from msgspec import Struct
from msgspec.structs import replace

from desk.base.language import in_japanese, tr
from desk.base.refusal import Refusal
from desk.formats.bundle_files import new_code, new_key, read_manifest, seal_key, unseal, unseal_key
from desk.formats.disk import replacing, require_new_file
from desk.model.audit import Site
from desk.model.contract import LIVE, PENDING
from desk.model.ids import COMPANY, HEAD_OFFICE, split_id
from desk.model.offices import ExchangeKey, Holdings, Manifest, OfficeEnrolled, OfficeRecovered
from desk.operations.branches.receiving import take_in
from desk.operations.branches.sending import (
    exchange_key,
    give_news,
    manifest_for,
    office_queries,
    scratch_file,
    write_bundle,
)
from desk.operations.core.desk import Desk
from desk.operations.core.offices import offices, open_office, require_head_office
from desk.operations.core.operation import manager_operation
from desk.operations.core.progress import Progress, quietly
from desk.operations.core.work import Work
from desk.store.log import Log
from desk.store.migrations import VERSION
from desk.store.opening import create_engine, ledger_exists

_MOST_SITES = 999
_MOST_EPOCHS = 99


class Enrolment(Struct, frozen=True):
    office: OfficeEnrolled
    path: Path
    code: str  # shown once and kept nowhere; it goes to the branch by another way than the file


@manager_operation
def enrol_office(work: Work, name: str, phone: str = "") -> OfficeEnrolled:
    require_head_office(work)
    if not offices(work):
        with in_japanese():
            head = OfficeEnrolled(HEAD_OFFICE, tr("Head office"), work.company.phone, schema=VERSION)
        work.add(COMPANY, new_key(), head, OfficeRecovered(HEAD_OFFICE, work.site.epoch))
    holdings = office_queries(work).holdings()
    site = max(*offices(work), *(split_id(last)[0] for last in holdings.ids)) + 1
    if site > _MOST_SITES:
        raise Refusal("too_many_offices", "No more offices can be enrolled.")
    office = OfficeEnrolled(site, _checked_name(work, site, name), phone.strip(), given=holdings.ids, schema=VERSION)
    work.add(COMPANY, office)
    return office


@manager_operation
def allow_rebuild(work: Work, site: int) -> OfficeEnrolled:
    """A new ledger for a branch, under document numbers that its earlier ones never used."""
    require_head_office(work)
    office = open_office(work, site)
    if site == HEAD_OFFICE:
        raise Refusal("head_office", "Head office's ledger is restored from its backup.", field="office")
    used = [epoch for known, epoch, _ in map(split_id, office_queries(work).holdings().ids) if known == site]
    office = replace(office, epoch=max([office.epoch, *used]) + 1, schema=VERSION)
    if office.epoch > _MOST_EPOCHS:
        raise Refusal("too_many_epochs", "This office cannot be rebuilt again. Enrol it as a new office.")
    work.add(COMPANY, office)
    return office


@manager_operation
def change_office(work: Work, site: int, name: str, phone: str, *, closed: bool = False) -> None:
    """A closed office is sent no bundles, and no stop waits for its news."""
    require_head_office(work)
    office = offices(work).get(site) or open_office(work, site)
    in_use = any(work.queries.ids_where(home=site, status=status) for status in (*LIVE, *PENDING))
    if closed and (site == HEAD_OFFICE or in_use):
        raise Refusal("office_in_use", "Only a branch with no customers of its own can be closed. Move them first.")
    work.add(COMPANY, replace(office, name=_checked_name(work, site, name), phone=phone.strip(), closed=closed))


def check_enrolment(work: Work, name: str, path: Path) -> None:
    require_head_office(work)
    _checked_name(work, 0, name)
    require_new_file(path)


def enrol_branch(desk: Desk, name: str, phone: str, path: Path, progress: Progress = quietly) -> Enrolment:
    desk.read(check_enrolment, name, path)
    return write_enrolment(desk, desk.do(enrol_office, name, phone), path, progress)


def rebuild_branch(desk: Desk, site: int, path: Path, progress: Progress = quietly) -> Enrolment:
    desk.read(allow_rebuild, site)
    require_new_file(path)
    return write_enrolment(desk, desk.do(allow_rebuild, site), path, progress)


def write_enrolment(desk: Desk, office: OfficeEnrolled, path: Path, progress: Progress = quietly) -> Enrolment:
    code = new_code()
    write_first_bundle(desk, office, path, seal_key(desk.read(exchange_key), code), progress)
    return Enrolment(office, path, code)


def write_first_bundle(
    desk: Desk, office: OfficeEnrolled, path: Path, sealed_key: bytes, progress: Progress = quietly
) -> None:
    def write(work: Work) -> None:
        manifest = replace(manifest_for(work, office.site, Holdings()), new_epoch=office.epoch, sealed_key=sealed_key)
        write_bundle(work, manifest, path, progress)

    desk.do(give_news)
    desk.read(write)


def join_company(location: str, path: Path, code: str, progress: Progress = quietly) -> Manifest:
    """Makes a branch's ledger. It appears under its name only when it is whole."""
    manifest = read_manifest(path)
    if not manifest.new_epoch:
        raise Refusal(
            "not_enrolment",
            "{file} is an ordinary bundle. Ask head office for an enrolment file.",
            file=path.name,
            field="file",
        )
    return make_branch_ledger(location, path, unseal_key(manifest.sealed_key, code), progress)


def make_branch_ledger(
    location: str, path: Path, key: ExchangeKey, progress: Progress = quietly, day: date | None = None
) -> Manifest:
    if ledger_exists(location):
        raise Refusal("ledger_exists", "{path} already exists. Choose another name.", path=location)
    if "://" in location:
        raise Refusal("branch_is_a_file", "A branch's ledger is a file on its own computer. Give a file name.")
    with scratch_file() as contents:
        manifest = unseal(path, key, contents)
        with (
            replacing(Path(location), spare_databases=False) as scratch,
            Desk(create_engine(str(scratch)), day=day) as desk,
            desk.engine.writing(),
        ):
            Log(desk.engine).add_site(Site(manifest.company, manifest.receiver, manifest.new_epoch, manifest.mode))
            take_in(desk, manifest, contents, path, progress)
            desk.run_upgrade_steps(manifest.schema)
    return manifest


def _checked_name(work: Work, site: int, name: str) -> str:
    if not name.strip():
        raise Refusal("blank", "Enter the office's name.", field="name")
    if any(office.name == name.strip() and office.site != site for office in offices(work).values()):
        raise Refusal(
            "office_exists",
            "{name} is already enrolled. For a new computer there, write a rebuild file.",
            name=name.strip(),
            field="name",
        )
    return name.strip()
