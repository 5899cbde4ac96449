"""May 2026 of a company with two districts, one read in tenths, from its terms file to the lock.

LNG 96,530 and LPG 90,000 average 96,590: 28.95 yen a m³, less a subsidy of 8. The estate's propane at 93,480 gives 13.95.
"""

import json

from typer.testing import CliRunner

from desk.operations.contracts.discounts import set_discounts
from desk.operations.money.payments import take_payment
from tests.cli.test_whole_month import Company
from tests.support.command import json_lines
from tests.support.tariffs import OWN

CUSTOMERS = """\
お客さま番号,氏名,住所,料金プラン,支払方法,メーター番号,前回検針日,前回指針
1,髙橋 一郎,みなと市本町1-1,一般料金,払込書,M1,2026/4/8,100
2,山﨑 和子,みなと市本町1-2,一般料金,払込書,M2,2026/4/8,200
3,林 実,みなと市丘の上1-1,団地料金,払込書,M3,2026/4/8,300.4
4,森 さくら,みなと市丘の上1-2,団地料金,払込書,M4,2026/4/8,400.3
"""
READINGS = "お客さま番号,検針日,指針\n1,2026/5/8,115\n2,2026/5/8,230\n3,2026/5/8,303.2\n4,2026/5/8,412.0\n"
BILLS = [
    ("1", 15, 3_695),  # 759 + 195.76 × 15
    ("2", 30, 6_011),  # 1,364.81 + 165.47 × 30, less 317
    ("3", "2.8", 2_510),  # 1,000 + 539.59 × 2.8
    ("4", "11.7", 6_917),  # 1,357.50 + 484.59 × 11.7, less 110
]


def test_a_month_of_two_districts_ties_to_the_yen(tmp_path, monkeypatch):
    company, may = Company(tmp_path, monkeypatch), ("--month", "2026-05")
    company.on("2026-05-01").run("init", "--terms", company.file("own.toml", OWN), "--company", "見本ガス")
    company.run("import", "customers", company.file("customers.csv", CUSTOMERS))
    company.at_counter(set_discounts, "2", ["dryer"])
    company.at_counter(set_discounts, "4", ["paperless"])
    company.on("2026-05-08").run("prices", *may, "--district", "hill", "--lpg", 93_480)
    company.run("prices", *may, "--lng", 96_530, "--lpg", 90_000, "--subsidy", 8)
    company.run("import", "readings", company.file("readings.csv", READINGS))
    made = json_lines(company.run("bill", "--json"))
    assert [(bill["customer"], bill["usage"], bill["total"]) for bill in made] == BILLS
    groups = json_lines(company.run("stats", *may, "--by", "district", "--json"))
    assert {(group["usage"], group["charge"]) for group in groups} == {(45, 9_706), ("14.5", 9_427)}
    company.at_counter(take_payment, "3", 2_510)
    company.on("2026-06-01").run("lock-month", *may, "--confirm")
    [month] = json_lines(company.run("month-end", *may, "--json"))
    assert (month["ties"], month["billed"], month["tax"], month["closing"]) == (True, 19_133, 1_737, 16_623)
    company.run("verify")


def test_a_terms_file_is_quoted_from_flags_and_tried_against_its_ready_reckoner(tmp_path, monkeypatch):
    company = Company(tmp_path, monkeypatch)
    check = "[[checks]]\nplan = 'estate'\nmonth = '2026-05'\nusage = 2.8\nlpg = 93480\ncharge = {}"
    right, wrong = (str(company.file(f"{yen}.toml", OWN + check.format(yen))) for yen in (2_510, 2_511))
    assert [CliRunner().invoke(company.app, ["terms", path]).exit_code for path in (right, wrong)] == [0, 1]
    flags = "--plan estate --from 2026-04-09 --to 2026-05-08 --usage 11.7 --lpg 93480 --option paperless --json"
    quoted = CliRunner().invoke(company.app, ["quote", "--terms", right, *flags.split()])
    assert json.loads(quoted.stdout)["charge"] == 6_917
