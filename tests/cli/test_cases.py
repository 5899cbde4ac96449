"""The case files, through the real commands."""

import json

import pytest

from tests.support.cases import CASES, cases
from tests.support.command import gas_desk, json_lines
from tests.support.reading_pdf import pdf_text

QUOTE = {"terms": "ogaki", "plan": "standard", "from": "2026-04-11", "to": "2026-05-10", "usage": 30, "adjustment": "0"}


def write_lines(path, lines):
    path.write_text("\n".join(line if isinstance(line, str) else json.dumps(line) for line in lines), "utf-8")
    return path


def test_every_quote():
    done = gas_desk("quote", "--batch", CASES / "quotes.jsonl")
    assert json_lines(done.stdout) == [case["expect"] for case in cases("quotes")]
    assert done.returncode == 0


@pytest.mark.parametrize("file", ["published", "tariffs"])
def test_every_case_with_a_terms_file_of_its_own(tmp_path, file):
    published = cases(file)
    for number, case in enumerate(published):
        (tmp_path / f"{number}.toml").write_text(case["terms_file"], "utf-8")
        case["terms"] = f"{number}.toml"
    answers = json_lines(gas_desk("quote", "--batch", write_lines(tmp_path / "cases.jsonl", published)).stdout)
    for case, answer in zip(published, answers, strict=True):
        assert {key: answer.get(key) for key in case["expect"]} == case["expect"], case["terms"]


def test_every_story():
    answers = json_lines(gas_desk("simulate", CASES / "stories.jsonl").stdout)
    assert answers == [
        {"name": story["name"], "steps": [step["expect"] for step in story["steps"]]} for story in cases("stories")
    ]


def test_a_story_leaves_out_the_settlement_for_ending_a_term_early(tmp_path):
    steps = [{"on": "2026-01-05", "do": "open", "index": 0}, {"on": "2026-01-20", "do": "close", "index": 100}]
    story = {"terms": "chubu-miraiz", "plan": "biziene-3", "contract_max": 10, "adjustment": "0", "steps": steps}
    (answer,) = json_lines(gas_desk("simulate", write_lines(tmp_path / "story.jsonl", [story])).stdout)
    assert answer["steps"][-1]["bill"]["total"] == 52029  # 30,555.56 + 1,171.30 × 10 + 97.61 × 100


def test_an_adjustment_may_be_published_to_four_decimals(tmp_path):
    lines = [QUOTE | {"adjustment": adjustment} for adjustment in ("0.0367", "0.03671")]
    priced, refused = json_lines(gas_desk("quote", "--batch", write_lines(tmp_path / "cases.jsonl", lines)).stdout)
    assert (priced["charge"], refused["code"]) == (7524, "bad_price")  # 1,615.90 + 196.9367 × 30 = 7,524.001


def test_a_story_saves_every_paper_under_a_safe_name(tmp_path):
    story = cases("stories")[0] | {"name": "../a/b", "customer": "髙橋 <b>一郎</b>"}
    gas_desk("simulate", write_lines(tmp_path / "story.jsonl", [story]), "--papers", tmp_path / "papers")
    saved = sorted((tmp_path / "papers").iterdir())
    assert [path.stem.rsplit("-", 1)[1] for path in saved] == [
        *("bill", "bill", "first_warning", "final_warning", "bill", "stop_notice"),
        *("receipt", "reconnection_slip", "bill", "receipt"),
    ]
    assert all("髙橋<b>一郎</b>" in pdf_text(path) for path in saved)


def test_a_bad_line_is_named_and_the_rest_go_on(tmp_path):
    wrong = [{"usage": -1}, {"usage": "NaN"}, {"to": "2026-02-30"}, {"to": "2026-04-01"}, {"to": "9999-12-31"}]
    wrong += [{"plan": "x"}, {"terms": "x"}, {"adjustment": None}, {"adjustment": "1e99"}, {"usge": 3}, {"kind": "x"}]
    wrong += [{"terms": "x" * 5000}]
    lines = ["{broken", "[]", *(QUOTE | change for change in wrong), QUOTE]
    done = gas_desk("quote", "--batch", write_lines(tmp_path / "cases.jsonl", lines))
    *errors, last = json_lines(done.stdout)
    assert ["error" in error for error in errors] == [True] * (len(lines) - 1)
    assert last["charge"] == 7522  # 1,615.90 + 196.90 × 30
    assert done.returncode == 1
    assert "cases.jsonl" in done.stderr and "13" in done.stderr


@pytest.mark.parametrize(("extra", "shown"), [((), "7,522円"), (("--json",), '"charge":7522')])
def test_one_quote_from_flags_shows_its_working(extra, shown):
    flags = "quote --terms ogaki --from R8.4.11 --to 2026/5/10 --usage ３０ --adjustment 0"
    output = gas_desk(*flags.split(), *extra).stdout
    assert shown in output
    assert "別表第1" in output
