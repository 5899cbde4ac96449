import ast
import csv
from collections import Counter

import pytest

from desk.base.language import set_language
from desk.model.parties import BankAccount
from desk.operations.core.error_log import log_failure
from desk.operations.core.ledgers import data_folder
from desk.operations.money.payments import reverse_payment
from desk.operations.office.audit_trail import Search, export_trail, japanese_action_names, particulars, search_trail
from desk.operations.staff import members as staff
from desk.operations.staff import signing_in
from tests.support.command import ROOT
from tests.support.office import day, refused
from tests.support.staff import CLERK, MANAGER, PASSWORD, act_as, hire


def search(**options):
    return Search(day("2026-01-01"), day("2026-12-31"), **options)


def is_operation(node):
    marks = (ast.unparse(mark) for mark in getattr(node, "decorator_list", ()))
    return any(mark in ("operation", "manager_operation") for mark in marks)


def kinds_in_the_source():
    for path in (ROOT / "desk").rglob("*.py"):
        source = path.read_text("utf-8")
        for node in ast.walk(ast.parse(source)) if "operation" in source else ():
            if is_operation(node):
                yield node.name
            elif isinstance(node, ast.Assign) and "work.kind" in ast.unparse(node.targets[0]):
                yield from (part.value for part in ast.walk(node.value) if isinstance(part, ast.Constant))


def test_every_operation_has_a_japanese_name():
    """If this fails, add a line to resources/action_names.toml."""
    assert sorted(set(kinds_in_the_source()) - set(japanese_action_names())) == []


def test_no_two_operations_share_a_name():
    """The trail could not tell them apart."""
    sources = (ast.parse(path.read_text("utf-8")) for path in (ROOT / "desk" / "operations").rglob("*.py"))
    names = Counter(node.name for source in sources for node in source.body if is_operation(node))
    assert [name for name, count in names.items() if count > 1] == []


@pytest.fixture
def worked(office):
    first, second = office.open(), office.open("佐藤 一郎")
    hire(office)
    act_as(office.on("2026-02-04"), CLERK).pay(first, 1200)
    payment = office.pay(second, 3400)
    act_as(office.on("2026-02-05"), MANAGER).do(reverse_payment, second, payment.id, "=二重入力")
    return office


def test_the_trail_is_searched_by_day_person_deed_and_customer(worked):
    def found(wanted):
        return [(deed.operation.clerk, deed.operation.kind) for deed in worked.ask(search_trail, wanted)]

    paid, reversed_ = (CLERK, "record_payment"), (MANAGER, "reverse_payment")
    assert found(Search(day("2026-02-04"), day("2026-02-04"))) == [paid, paid]
    assert found(search(words="鈴木")) == [paid, paid]
    assert found(search(words="髙橋 入金")) == [reversed_]
    assert found(search(customer="佐藤"))[:2] == found(search(customer="１０１０００００２"))[:2] == [reversed_, paid]
    assert found(search(words="' OR 1=1")) == []
    with refused("no_account"):
        found(search(customer="該当なし"))
    with refused("bad_period"):
        found(Search(day("2026-02-05"), day("2026-02-04")))
    set_language("en")
    assert found(search(words="reverse")) == [reversed_]


def test_an_approval_records_both_names(worked):
    worked.desk.actor = act_as(worked, CLERK).ask(signing_in.approval, MANAGER, PASSWORD)
    worked.do(staff.set_idle_limit, 5)
    assert worked.ask(search_trail, search())[0].cells[2] == "鈴木 翔（承認: 高橋 恵）"


def test_particulars_give_amounts_and_reasons_but_no_secret(worked):
    worked.open(method="debit", bank=BankAccount("0001", "001", "7654321", "ﾔﾏﾀﾞ ﾊﾅｺ"))
    deeds = worked.ask(search_trail, search())
    shown = str([worked.ask(particulars, deed.operation.id, search()) for deed in deeds])
    assert all(text in shown for text in ("3,400円", "=二重入力", "窓口担当", "****321"))
    assert "argon2" not in shown and "7654321" not in shown


def test_only_a_manager_exports_it(worked, tmp_path):
    path = tmp_path / "trail.csv"
    with refused("manager_only"):
        act_as(worked, CLERK).ask(export_trail, search(), path)
    assert not path.exists()
    assert act_as(worked, MANAGER).ask(export_trail, search(words="鈴木"), path) == 2
    with path.open(encoding="utf-8-sig") as file:
        assert [line["対象のお客さま"] for line in csv.DictReader(file)] == [
            "101000002 佐藤 一郎",
            "101000001 山田 花子",
        ]


def test_the_error_log_holds_no_bank_account_number():
    bank = BankAccount("0001", "001", "7654321", "ﾔﾏﾀﾞ")
    assert "errors.log" in log_failure(ValueError(bank, "2000100117654321ﾔﾏﾀﾞ", "７６５４３２１"))
    logged = (data_folder() / "errors.log").read_text("utf-8")
    assert "ValueError" in logged and "654321" not in logged and "６５４３２１" not in logged
