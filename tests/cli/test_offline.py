import subprocess
import sys

from tests.support.command import ROOT, json_lines


def test_a_local_ledger_opens_no_network_connection(tmp_path):
    command = [sys.executable, "-X", "utf8", "-m", "tests.support.offline_day", str(tmp_path)]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8", stdin=subprocess.DEVNULL)
    assert done.returncode == 0, done.stderr
    report = json_lines(done.stdout)[-1]
    assert report.pop("screens") > 5
    assert report == {"attempts": [], "native": [], "control": ["socket.__new__"]}
