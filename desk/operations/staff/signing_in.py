"""Passwords: signing in, a manager's approval, changing one, and recovering a lost one."""

import secrets
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from functools import cache
from typing import TYPE_CHECKING

from desk.base import clock
from desk.base.refusal import Refusal
from desk.model.ids import COMPANY
from desk.model.staff import Admitted, Purpose, SignedIn, StaffMember, StaffSecret, login_of
from desk.operations.core.desk import Desk
from desk.operations.core.operation import member_with, require_writer, role_of
from desk.operations.core.work import Work

if TYPE_CHECKING:
    from argon2 import PasswordHasher

SHORTEST_PASSWORD = 8
_CODE_LETTERS = "23456789ABCDEFGHJKLMNPQRSTUVWXYZ"  # none that looks like another
_CODE_GROUPS = 5  # of four letters: 100 bits
_FREE_TRIES = 5
_PAUSE = timedelta(seconds=30)
# Slows guessing at a counter. It is not stored: whoever can start programs here can read the file anyway.
_misses: dict[tuple[str, int, Purpose], list[datetime]] = defaultdict(list)


def has_staff(work: Work) -> bool:
    return bool(work.records(StaffMember))


def staff_list(work: Work) -> list[StaffMember]:
    return sorted(work.records(StaffMember).values(), key=lambda member: (not member.active, member.key))


def signed_in_member(work: Work) -> StaffMember | None:
    return member_with(work, work.actor.issue) if isinstance(work.actor, SignedIn) else None


def must_sign_in(work: Work) -> bool:
    return has_staff(work) and signed_in_member(work) is None


def as_actor(member: StaffMember) -> SignedIn:
    return SignedIn(member.name, member.role, member.issue)


def sign_in(desk: Desk, name: str, password: str) -> None:
    desk.actor = as_actor(desk.read(identify, name, password))


@contextmanager
def as_admitted(desk: Desk) -> Iterator[None]:
    """Inside the engine's `writing`, around a merge: it may bring the first staff accounts, or end this clerk's."""
    work, actor = desk.begin(scratch=False), desk.actor
    require_writer(work)
    desk.actor = Admitted(actor.name, role_of(work))
    try:
        yield
    finally:
        desk.actor = actor


def identify(work: Work, name: str, secret: str, purpose: Purpose = "password") -> StaffMember:
    member = work.record(StaffMember, login_of(name))
    if member and member.active:
        misses = _misses[work.site.company, member.issue, purpose]
        if len(misses) >= _FREE_TRIES and misses[-1] <= clock.now() < misses[-1] + _PAUSE:
            raise Refusal("too_many_tries", "Too many wrong tries. Wait {seconds} seconds.", seconds=_PAUSE.seconds)
        if _matches(work, member, purpose, secret):
            misses.clear()
            return member
        misses.append(clock.now())
    if purpose == "recovery":
        raise Refusal("wrong_code", "That is not this manager's recovery code.", field="code")
    raise Refusal("wrong_password", "The name or the password is wrong.", field="password")


def approval(work: Work, name: str, password: str) -> SignedIn:
    """Who a clerk is for the one piece of work that a manager has approved."""
    clerk, manager = _me(work), identify(work, name, password)
    if manager.role != "manager":
        raise Refusal("manager_only", "This needs a manager.")
    return SignedIn(f"{clerk.name}（承認: {manager.name}）", "manager", clerk.issue, manager.issue)


# The next three are not marked as operations: they are open to read-only staff, or to someone locked out.


def change_password(work: Work, old: str, new: str) -> None:
    member = identify(work, _me(work).name, old)
    work.kind = "change_password"
    set_password(work, member, new)


def renew_recovery_code(work: Work, password: str) -> str:
    member = identify(work, _me(work).name, password)
    if member.role != "manager":
        raise Refusal("no_recovery", "Only managers have a recovery code. A manager can give you a new password.")
    work.kind = "renew_recovery_code"
    return give_recovery_code(work, member)


def recover_password(work: Work, name: str, code: str, new: str) -> str:
    """A code works once. Returns the next one."""
    member = identify(work, name, code, "recovery")
    work.actor, work.kind = as_actor(member), "recover_password"
    set_password(work, member, new)
    return give_recovery_code(work, member)


def set_password(work: Work, member: StaffMember, password: str) -> None:
    if len(_plain(password, "password")) < SHORTEST_PASSWORD or login_of(password) == member.key:
        raise Refusal(
            "weak_password",
            "A password needs at least {length} characters, and cannot be the name.",
            length=SHORTEST_PASSWORD,
            field="new_password",
        )
    _keep(work, member, "password", password)


def give_recovery_code(work: Work, member: StaffMember) -> str:
    code = "-".join("".join(secrets.choice(_CODE_LETTERS) for _ in range(4)) for _ in range(_CODE_GROUPS))
    _keep(work, member, "recovery", code)
    return code


def secret_of(work: Work, member: StaffMember, purpose: Purpose) -> StaffSecret | None:
    return work.record(StaffSecret, f"{member.issue}/{purpose}")


def _me(work: Work) -> StaffMember:
    role_of(work)
    if member := signed_in_member(work):
        return member
    raise Refusal("no_staff", "This ledger has no staff accounts yet. Add the first manager under Staff accounts.")


def _keep(work: Work, member: StaffMember, purpose: Purpose, secret: str) -> None:
    work.add(COMPANY, StaffSecret(member.issue, purpose, _hasher().hash(_plain(secret, purpose))))


def _matches(work: Work, member: StaffMember, purpose: Purpose, secret: str) -> bool:
    from argon2.exceptions import InvalidHashError, VerificationError

    kept = secret_of(work, member, purpose)
    if kept is None or (purpose == "recovery" and member.role != "manager"):
        return False
    try:
        return _hasher().verify(kept.digest, _plain(secret, purpose))
    except (VerificationError, InvalidHashError):
        return False


def plain_secret(secret: str) -> str:
    """The same whether it was typed with the input method on or off, in the window or on a terminal."""
    return unicodedata.normalize("NFKC", secret).strip().encode(errors="replace").decode()


def _plain(secret: str, purpose: Purpose) -> str:
    text = plain_secret(secret)
    return "".join(letter for letter in text.upper() if letter in _CODE_LETTERS) if purpose == "recovery" else text


@cache
def _hasher() -> "PasswordHasher":
    from argon2 import PasswordHasher

    # Argon2id, light enough to check on the window's thread with a customer waiting.
    return PasswordHasher(time_cost=2, memory_cost=19 * 1024, parallelism=1)
