"""Staff accounts. Head office keeps them, and they reach the branches with its other facts."""

from msgspec.structs import replace

from desk.base.refusal import Refusal
from desk.model.audit import Role
from desk.model.ids import COMPANY, HEAD_OFFICE
from desk.model.staff import ROLES, IdleLimit, StaffMember, login_of
from desk.operations.core.operation import manager_operation
from desk.operations.core.work import Work
from desk.operations.staff.signing_in import (
    as_actor,
    give_recovery_code,
    has_staff,
    set_password,
    signed_in_member,
    staff_list,
)

_LONGEST_NAME = 40
_LONGEST_IDLE = 240  # minutes


@manager_operation
def add_staff(work: Work, name: str, role: Role, password: str) -> str:
    """The first must be a manager, and is given a recovery code, which is returned. Later ones make their own."""
    _require_head_office(work)
    name, first = " ".join(name.split()), not has_staff(work)
    if not name or len(name) > _LONGEST_NAME or not name.isprintable():
        raise Refusal("blank", "Enter a name of up to {length} characters.", length=_LONGEST_NAME, field="name")
    if (same := work.record(StaffMember, login_of(name))) and same.active:
        raise Refusal("name_taken", "{name} already has an account.", name=same.name, field="name")
    if first and role != "manager":
        raise Refusal("last_manager", "The first account must be a manager's.", field="role")
    member = StaffMember(name, _checked(role), work.new_id())
    set_password(work, member, password)
    work.add(COMPANY, member)
    if not first:
        return ""
    work.actor = as_actor(member)
    return give_recovery_code(work, member)


@manager_operation
def change_role(work: Work, name: str, role: Role) -> None:
    _amend(work, replace(_member(work, name), role=_checked(role)))


@manager_operation
def remove_staff(work: Work, name: str) -> None:
    """Their name stays on all that they did."""
    _amend(work, replace(_member(work, name), active=False))


@manager_operation
def reset_password(work: Work, name: str, password: str) -> None:
    """Head office's reset outranks a change made meanwhile at an offline branch, and ends their open sessions."""
    member = _member(work, name)
    if member == signed_in_member(work):
        raise Refusal("own_password", "Change your own password with “Change my password”.")
    if work.site.site == HEAD_OFFICE:
        member = replace(member, issue=work.new_id())
        work.add(COMPANY, member)
    set_password(work, member, password)


@manager_operation
def set_idle_limit(work: Work, minutes: int) -> None:
    _require_head_office(work)
    if not 1 <= minutes <= _LONGEST_IDLE:
        raise Refusal("bad_minutes", "Enter 1 to {most} minutes.", most=_LONGEST_IDLE, field="minutes")
    work.add(COMPANY, IdleLimit(minutes))


def idle_minutes(work: Work) -> int:
    return (work.record(IdleLimit) or IdleLimit()).minutes


def _amend(work: Work, member: StaffMember) -> None:
    _require_head_office(work)
    work.add(COMPANY, member)
    if not any(one.active and one.role == "manager" for one in staff_list(work)):
        raise Refusal(
            "last_manager", "{name} is the last manager. Make someone else a manager first.", name=member.name
        )


def _member(work: Work, name: str) -> StaffMember:
    member = work.record(StaffMember, login_of(name))
    if not (member and member.active):
        raise Refusal("no_such_staff", "There is no staff account named {name}.", name=name)
    return member


def _checked(role: Role) -> Role:
    if role not in ROLES:
        raise Refusal("bad_role", "The role is one of {roles}.", roles=", ".join(ROLES), field="role")
    return role


def _require_head_office(work: Work) -> None:
    if work.site.site != HEAD_OFFICE:
        raise Refusal("other_office", "Staff accounts are kept at head office. Ask for the change there.")
