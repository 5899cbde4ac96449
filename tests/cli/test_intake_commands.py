from desk.cli.commands.intake import Kind
from desk.model.moving_in import FileMapping
from desk.operations.core.ledgers import open_ledger
from desk.operations.intake.mappings import save_mapping
from desk.operations.intake.running import KINDS
from tests.support.command import gas_desk, json_lines


def test_a_company_moves_in_tries_a_month_and_bills_it(tmp_path):
    db = ("--db", tmp_path / "ledger.sqlite")

    def file(name, text):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    gas_desk("init", *db, "--terms", "ogaki", "--company", "みなと瓦斯")
    gas_desk("prices", *db, "--month", "2024-10", "--adjustment", "0")
    customers = file(
        "c.csv",
        "Code,name,payment method,last reading date,last reading\n1,甲,請求書,2024-09-10,1200\n2,乙,請求書,2024-09-10,245\n",
    )
    unmatched = gas_desk("import", "customers", customers, *db)
    assert unmatched.returncode and "c.csv 1行目" in unmatched.stderr and "お客さま番号" in unmatched.stderr
    bring = ("import", "customers", customers, *db, "--column", "Code=お客さま番号", "--json")
    assert gas_desk(*bring, "--total", 1446).returncode
    for more in (("--dry-run",), ("--rows", 2, "--total", 1445)):
        assert json_lines(gas_desk(*bring, *more).stdout) == [
            {"rows": 2, "total": 1445, "added": 2, "known": 0, "held": 0}
        ]

    old_bills = file("t.csv", "お客さま番号,検針日,指針,請求額\n1,2024-10-10,1230,7521\n")
    trial = gas_desk("trial", old_bills, *db, "--out", tmp_path / "differences.csv")
    assert (trial.returncode, [line["difference"] for line in json_lines(trial.stdout)]) == (1, [1])
    assert "7521,7522,1" in (tmp_path / "differences.csv").read_text("utf-8")

    assert gas_desk("route-sheet", tmp_path / "route.csv", *db).returncode == 0
    assert "乙" in (tmp_path / "route.csv").read_text("utf-8")
    assert gas_desk("template", "readings", tmp_path / "r.csv").returncode == 0
    readings = file("r.csv", (tmp_path / "r.csv").read_text("utf-8") + "1,R6.10.10,1230\n2,R6.10.10,1\n")
    assert gas_desk("import", "readings", readings, *db).returncode == 0
    assert [(line["customer"], line["doubt"]) for line in json_lines(gas_desk("review", *db).stdout)] == [
        ("2", "lower_index")
    ]
    assert json_lines(gas_desk("bill", *db, "--json").stdout) == [
        {"customer": "1", "usage": 30, "charge": 7522, "total": 7522}
    ]


def test_a_command_is_answered_by_flags_or_by_a_saved_mapping(tmp_path):
    db, path = tmp_path / "ledger.sqlite", tmp_path / "old.csv"
    path.write_text(
        "CD,上,下,収納区分,前回検針日,前回指針,請求先\n1,架空,一郎,2,5060910,1200,別市新町3-4\n", encoding="cp932"
    )
    gas_desk("init", "--db", db, "--terms", "ogaki", "--company", "みなと瓦斯")
    with open_ledger(str(db)) as desk:
        columns = (("CD", "number"), ("上", "name"), ("下", "name"))
        desk.do(save_mapping, FileMapping("customers", "旧", columns, dates="era-digit"))
    bring = ("import", "customers", path, "--db", db, "--mapping", "旧")
    asked = gas_desk(*bring)
    assert asked.returncode and all(
        word in asked.stderr for word in ("「請求先」", "--column", "「収納区分」", "--code")
    )
    assert gas_desk(*bring, "--column", "請求先=", "--code", "支払方法:2=請求書").returncode == 0
    with open_ledger(str(db)) as desk:
        (account,) = desk.read(lambda work: work.accounts_with("number", "1"))
    assert (account.customer.name, account.contract.method) == ("架空 一郎", "invoice")
    assert (str(account.metering.last_on), account.contract.mail_to) == ("2024-09-10", None)


def test_every_kind_of_import_has_its_command():
    assert set(Kind) == set(KINDS)
