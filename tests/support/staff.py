"""Staff accounts for a test company."""

from desk.operations.staff.members import add_staff
from desk.operations.staff.signing_in import sign_in

MANAGER, CLERK, READER = "高橋 恵", "鈴木 翔", "監査 太郎"
PASSWORD = "あいことば 2026"


def hire(office):
    """One of each role, with the manager signed in. Returns her recovery code."""
    code = office.do(add_staff, MANAGER, "manager", PASSWORD)
    act_as(office, MANAGER)
    office.do(add_staff, CLERK, "clerk", PASSWORD)
    office.do(add_staff, READER, "reader", PASSWORD)
    return code


def act_as(office, name, password=PASSWORD):
    sign_in(office.desk, name, password)
    return office
