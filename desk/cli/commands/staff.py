"""staff and audit."""

from pathlib import Path
from typing import Annotated, cast

import typer

from desk.base.language import tr
from desk.base.parsing import parse_date
from desk.cli.common import Db, Json, answer, emit, open_desk, say
from desk.model.audit import Role

Name = Annotated[str, typer.Argument(help="The name on the staff account.")]
RoleName = Annotated[str, typer.Option("--role", help="clerk, manager or reader.")]


def register(app: typer.Typer) -> None:
    staff = typer.Typer(help="Staff accounts. Passwords are asked for, or read from the environment.")
    staff.callback()(_pass_on_db)
    staff.command("list")(list_staff)
    for command in (add, role, remove, reset, password, recovery_code, recover, idle):
        staff.command()(command)
    app.add_typer(staff, name="staff")
    app.command()(audit)


def _pass_on_db(context: typer.Context) -> None:
    context.default_map = {str(context.invoked_subcommand): context.default_map or {}}


def _new_password() -> str:
    return answer("GAS_DESK_NEW_PASSWORD", tr("New password"), twice=True)


def _show_code(code: str) -> None:
    if code:
        say(tr("Write this recovery code down and lock it away. It is shown only now, and works once."))
        print(code)


def list_staff(db: Db = "") -> None:
    """One JSON object for each account."""
    from desk.operations.staff.signing_in import staff_list

    with open_desk(db) as desk:
        for member in desk.read(staff_list):
            emit({"name": member.name, "role": member.role, "active": member.active})


def add(name: Name, role: RoleName = "clerk", db: Db = "") -> None:
    """Add an account. The first must be a manager's; from then on everyone signs in."""
    from desk.operations.staff.members import add_staff

    with open_desk(db) as desk:
        _show_code(desk.do(add_staff, name, cast("Role", role), _new_password()))


def role(name: Name, role: RoleName, db: Db = "") -> None:
    """Change what someone may do."""
    from desk.operations.staff.members import change_role

    with open_desk(db) as desk:
        desk.do(change_role, name, cast("Role", role))


def remove(name: Name, db: Db = "") -> None:
    """End an account. The name stays in the audit trail."""
    from desk.operations.staff.members import remove_staff

    with open_desk(db) as desk:
        desk.do(remove_staff, name)


def reset(name: Name, db: Db = "") -> None:
    """Give someone else a new password."""
    from desk.operations.staff.members import reset_password

    with open_desk(db) as desk:
        desk.do(reset_password, name, _new_password())


def password(db: Db = "") -> None:
    """Change your own password."""
    from desk.operations.staff.signing_in import change_password

    with open_desk(db) as desk:
        desk.do(change_password, answer("GAS_DESK_PASSWORD", tr("Present password")), _new_password())


def recovery_code(db: Db = "") -> None:
    """Make yourself a new recovery code, in place of any earlier one. For managers."""
    from desk.operations.staff.signing_in import renew_recovery_code

    with open_desk(db) as desk:
        _show_code(desk.do(renew_recovery_code, answer("GAS_DESK_PASSWORD", tr("Present password"))))


def recover(name: Name, db: Db = "") -> None:
    """Replace a manager's lost password, with their recovery code."""
    from desk.operations.core.ledgers import default_location, open_ledger
    from desk.operations.staff.signing_in import recover_password

    with open_ledger(db or default_location()) as desk:
        code = answer("GAS_DESK_RECOVERY_CODE", tr("Recovery code"))
        _show_code(desk.do(recover_password, name, code, _new_password()))


def idle(minutes: int, db: Db = "") -> None:
    """Set after how many idle minutes the window locks."""
    from desk.operations.staff.members import set_idle_limit

    with open_desk(db) as desk:
        desk.do(set_idle_limit, minutes)


def audit(
    db: Db = "",
    first: Annotated[str, typer.Option("--from", help="The first business day. Default: the last.")] = "",
    last: Annotated[str, typer.Option("--to", help="The last business day. Default: today.")] = "",
    words: Annotated[str, typer.Option(help="Of the staff name, the computer or what was done.")] = "",
    customer: Annotated[str, typer.Option(help="A name or number, as in the search box.")] = "",
    out: Annotated[Path | None, typer.Option(help="Save every match as CSV or Excel. For managers.")] = None,
    json: Json = False,
) -> None:
    """Search who did what: the latest 500 matches."""
    from desk.operations.office.audit_trail import Search, export_trail, search_trail

    with open_desk(db) as desk:
        until = parse_date(last) if last else desk.today
        search = Search(parse_date(first) if first else until, until, words, customer)
        if out:
            say(tr("Saved {count} lines of the audit trail.", count=desk.read(export_trail, search, out)))
            return
        for deed in desk.read(search_trail, search):
            done = deed.operation
            if json:
                fields = {
                    name: getattr(done, name) for name in ("id", "business_day", "at", "clerk", "counter", "kind")
                }
                emit(fields | {"accounts": deed.accounts, "customer": deed.customer})
            else:
                print("\t".join(deed.cells))
