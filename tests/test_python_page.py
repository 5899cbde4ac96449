"""The example that opens docs/python.md."""

import re

from tests.support.command import ROOT


def test_the_example_runs_and_prints_what_it_says(tmp_path, monkeypatch, capsys):
    example = re.search(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text("utf-8"), re.DOTALL)[1]
    monkeypatch.chdir(tmp_path)
    exec(example, {})
    # Table B: 1,615.90 + 196.90 × 25 m³, with no slip surcharge in the first months.
    assert capsys.readouterr().out.split() == re.findall(r"# (\d+)$", example, re.MULTILINE) == ["6538", "0"]
