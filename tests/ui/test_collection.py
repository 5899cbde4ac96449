"""On the ogaki terms 20 m³ is 5,553 yen, or 5,443 by debit."""

import pytest

from desk.model.money import Payment
from desk.model.parties import Customer
from desk.operations.collecting.agreements import set_store_agreement
from desk.operations.collecting.requests import make_request
from desk.operations.collecting.statements import import_statement
from desk.operations.printing.payment_details import slip_digits
from desk.ui.widgets.grid import Grid
from tests.support.collecting import (
    agent_reports,
    bank_answers,
    card_charges,
    debit_customer,
    processor_answers,
    scan,
    statement_of,
)
from tests.support.office import day


def finish(clerk, **values):
    """Saves the form in front, and waits for the job that it starts."""
    clerk.save(**values)
    clerk.wait_for_job()


def close_notice(clerk):
    text = clerk.text
    clerk.dialog.accept()
    return text


def read_in(clerk, path, **headings):
    finish(clerk, path=path, **headings)
    assert "まだ保存していません" in clerk.text
    finish(clerk)
    return close_notice(clerk)


def test_from_the_agreement_to_the_failure_letter(office, sit_down, tmp_path):
    paying, failing = debit_customer(office), debit_customer(office, "鈴木 一郎")
    for account in (paying, failing):
        office.on("2026-02-04").read(account, 20)
    clerk, request = sit_down(office.desk), tmp_path / "request.txt"
    clerk.window.show_screen("collection")
    clerk.press("settings")
    clerk.press("add")
    clerk.save(consignor_code="１２３４５６７８９０", holder="みなとがす", bank="5", branch="123", number="7654321")

    clerk.window.show_screen("collection")
    clerk.press("debit_request")
    clerk.fill(day="R8.2.11")
    clerk.press("save")
    assert "休業日" in clerk.text
    finish(clerk, day="R8.2.20")
    assert "2件 10,886円" in clerk.text
    finish(clerk, path=request)
    close_notice(clerk)
    assert request.read_bytes().startswith("19101234567890ﾐﾅﾄｶﾞｽ".encode("cp932"))
    clerk.window.open_account(paying)
    assert "5,443円を依頼済み" in clerk.text

    office.on("2026-02-24")
    clerk.task("collection_result")
    finish(clerk, path=request)
    assert "振替結果ではありません" in close_notice(clerk) and office.balance(paying) == 5443
    clerk.press("debit_results")
    assert read_in(clerk, bank_answers(request, "0", "1")) == "入金: 1件 5,443円\n不能: 1件 5,443円"
    assert clerk.page.runs.texts[0][5:7] == ("5,443円", "1")

    clerk.task("collection_failed")
    clerk.save()
    (letter,) = clerk.take_papers()
    assert "鈴木一郎様" in letter and "資金不足" in letter


def test_a_card_list_is_written_again_withdrawn_and_answered(office, sit_down, tmp_path):
    account = office.open(method="card")
    office.on("2026-02-04").read(account, 20)
    clerk, request = sit_down(office.desk), tmp_path / "cards.csv"
    make_request(office.desk, "card", day("2026-02-04"), tmp_path / "lost.csv")
    clerk.window.show_screen("collection")
    clerk.press("again")
    finish(clerk)
    finish(clerk, path=request)
    assert "二度送らないで" in close_notice(clerk)
    assert request.read_bytes() == (tmp_path / "lost.csv").read_bytes()
    clerk.press("withdraw")
    finish(clerk, reason="会員IDの誤り")

    clerk.window.open_account(account)
    clerk.choose("card_member")
    clerk.save(member_id="M-1")
    clerk.window.show_screen("collection")
    clerk.press("card_request")
    finish(clerk)
    finish(clerk, path=request)
    close_notice(clerk)
    assert card_charges(request)[0]["会員ID"] == "M-1"

    result = processor_answers(request, "NG")
    result.write_bytes(result.read_bytes().replace("処理結果".encode("cp932"), b"RC"))
    clerk.press("card_results")
    assert read_in(clerk, result, result="RC") == "不能: 1件 5,553円"
    clerk.press("letters")
    finish(clerk, folder=tmp_path / "letters")
    assert len(list((tmp_path / "letters").glob("*.pdf"))) == 1 and not clerk.page.letters.isEnabled()


def test_a_scanned_slip_is_paid_once(office, sit_down, tmp_path):
    account, clerk = office.open(), sit_down(office.desk)
    clerk.window.show_screen("collection_settings")
    clerk.press("store")
    clerk.save(issuer="912345")
    older = office.on("2026-02-04").read(account, 20)
    digits = scan(office, account, office.on("2026-03-04").read(account, 30))

    clerk.find(f"]C1{digits}")
    clerk.key("F2")
    clerk.save()
    assert "3,199円" in clerk.take_papers()[0]
    assert [debt.id for debt in office.account(account).book.debts] == [older.id]
    clerk.find(digits)
    clerk.key("F2")
    assert "未払いはありません" in clerk.text
    clerk.press("save")
    assert len(office.facts(Payment, account)) == 1


def test_a_store_file_and_the_review_of_its_withdrawal(office, sit_down, tmp_path):
    office.do(set_store_agreement, "912345")
    account = office.open()
    slip = office.ask(slip_digits, office.on("2026-02-04").read(account, 20))
    clerk = sit_down(office.desk)
    clerk.window.show_screen("collection")
    for kind, said in (("01", "入金: 1件 5,553円"), ("03", "速報取消: 1件 5,553円")):
        clerk.press("store")
        assert read_in(clerk, agent_reports(tmp_path / "agent.csv", (kind, slip, "20260204"))) == said
    clerk.press("store")
    finish(clerk, path=tmp_path / "agent.csv")
    assert "取込済み" in close_notice(clerk)
    clerk.task("money_review")
    clerk.save(reason="お客さまに連絡済み")
    assert "money_review" not in office.tasks(account)


def test_transfers_are_matched_placed_and_dismissed(office, sit_down, tmp_path):
    sure, other = office.open(), office.open(customer=Customer(0, "林 実", "ハヤシ ミノル"))
    for account in (sure, other):
        office.on("2026-02-04").read(account, 20)
    rows = [("2026/2/4", 5553, "ﾔﾏﾀﾞ ﾊﾅｺ"), ("2026/2/4", 5553, "<b>ｲﾓｳﾄ"), ("2026/2/4", 12, "ﾘｿｸ")]
    clerk = sit_down(office.desk)
    clerk.window.show_screen("collection")
    clerk.press("statement")
    entered, passed_over = read_in(clerk, statement_of(tmp_path / "statement.csv", *rows)).splitlines()
    assert entered == "仮受金に計上: 3件 11,118円" and passed_over.endswith(" 1行")
    assert clerk.page.suspense.suggested.texts[0][:3] == ("101000001", "山田 花子", "5,553円")

    clerk.press("sure")
    clerk.wait_for_job()
    assert clerk.dialog.findChild(Grid).texts == [("ﾔﾏﾀﾞ ﾊﾅｺ", "5,553円", "101000001 山田 花子")]
    finish(clerk)
    close_notice(clerk)
    clerk.page.suspense.held.setFocus()
    clerk.key("Return")
    clerk.fill(query="林")
    assert "林 実: 残高は0円" in clerk.text
    clerk.save()
    clerk.task("suspense")
    clerk.press("dismiss")
    clerk.save(reason="利息")
    assert (office.balance(sure), office.balance(other), clerk.page.suspense.held.values) == (0, 0, [])
    clerk.press("restore")
    clerk.save()
    assert [held.left for held in clerk.page.suspense.held.values] == [12]


@pytest.mark.parametrize("payer", ["ﾔﾏﾀﾞ ﾊﾅｺ", "101000001 ｲﾓｳﾄ"])
def test_an_account_in_arrears_shows_money_that_may_be_its_own(office, sit_down, tmp_path, payer):
    account = office.open()
    office.on("2026-02-04").read(account, 20)
    import_statement(office.on("2026-04-01").desk, statement_of(tmp_path / "s.csv", ("2026/3/31", 5113, payer)))
    clerk = sit_down(office.desk)
    clerk.window.open_account(account)
    assert "仮受金" in clerk.text and "5,113円" in clerk.text


def test_a_payer_with_two_contracts_gets_one_statement_and_one_receipt(office, sit_down):
    first = office.open()
    second = office.open(customer=office.account(first).customer)
    for account in (first, second):
        office.on("2026-02-04").read(account, 20)
    clerk = sit_down(office.desk)
    clerk.window.open_account(first)
    assert "2件の契約" in clerk.text
    clerk.choose("payer_statement")
    clerk.save()
    assert "11,106円" in clerk.take_papers()[0]
    clerk.choose("payer_payment")
    clerk.fill(tendered="12000")
    assert "894円" in clerk.text
    clerk.save()
    assert ["11,106円" in text for text in clerk.take_papers()] == [True]
    assert (office.balance(first), office.balance(second)) == (0, 0)


def test_a_pile_of_stubs_by_keyboard_and_a_payment_moved(office, sit_down):
    office.do(set_store_agreement, "912345")
    accounts = [office.open(name) for name in ("山田 花子", "林 実", "森 茂")]
    bills = [office.on("2026-02-04").read(account, 20) for account in accounts]
    clerk = sit_down(office.desk)
    clerk.window.show_screen("collection")
    clerk.press("stubs")
    clerk.type("", 2, 10_553, office.ask(slip_digits, bills[0]), "101000002", 500)
    assert "4,500円" in clerk.text
    clerk.press("save")
    assert "合いません" in clerk.text
    clerk.dialog.findChild(Grid).selectRow(0)
    clerk.press("remove")
    clerk.type("101000002", 5000)
    clerk.save()
    assert close_notice(clerk) == "入金: 2件 10,553円"

    clerk.window.open_account(accounts[1])
    clerk.choose("move_payment")
    clerk.save(query="森")
    assert [office.balance(account) for account in accounts] == [0, 5553, 553]


def test_a_banks_headings_are_remembered_and_its_fee_is_borne(office, sit_down, tmp_path):
    account, clerk, path = office.open(), sit_down(office.desk), tmp_path / "bank.csv"
    office.on("2026-02-04").read(account, 20)
    clerk.window.show_screen("collection_settings")
    clerk.press("fee")
    clerk.save(up_to=440)
    clerk.window.show_screen("collection")
    for sender, headings in (("ｱｵｲ", {"day": "処理日", "payer": "相手", "save_as": "見本信組"}), ("ﾔﾏﾀﾞ ﾊﾅｺ", {})):
        path.write_text(f"処理日,相手,入金額\n2026/2/4,{sender},5113", "cp932")
        clerk.press("statement")
        assert read_in(clerk, path, **headings) == "仮受金に計上: 1件 5,113円"
    clerk.page.suspense.held.selectRow(1)
    clerk.press("place")
    assert "振込手数料440円" in clerk.text
    clerk.save()
    assert office.balance(account) == 0
