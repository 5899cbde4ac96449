"""The set-up script's advice, the wheel, and the offline packages' lists."""

import os
import runpy
import subprocess
import sys
import zipfile
from importlib.metadata import PathDistribution, distribution
from importlib.util import find_spec

import pytest
from hatchling.builders.wheel import WheelBuilder

from tests.support.command import ROOT
from tests.support.reading_pdf import pdf_text


def script(name):
    return runpy.run_path(str(ROOT / "packaging" / name))


def test_a_missing_library_is_named_by_its_debian_package():
    loader = "libxcb-cursor.so.0 => not found\nlibEGL.so.1 => not found\nlibdbus-1.so.3 => not found\nlibc.so.6 => /lib"
    assert script("run.py")["missing_packages"](loader) == ["libdbus-1-3", "libegl1", "libxcb-cursor0"]


def test_the_wheel_prints_a_bill_away_from_the_checkout(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    zipfile.ZipFile(wheel).extractall(tmp_path / "site")
    (tmp_path / "story.jsonl").write_text(
        (ROOT / "tests/cases/stories.jsonl").read_text("utf-8").splitlines()[0], "utf-8"
    )
    code = "from desk.cli import main; assert main.__file__.startswith(__import__('os').getcwd()); main.main()"
    command = [sys.executable, "-c", code, "simulate", "story.jsonl", "--papers", "papers"]
    subprocess.run(command, cwd=tmp_path, env=os.environ | {"PYTHONPATH": str(tmp_path / "site")}, check=True)
    assert any("検針" in pdf_text(paper.read_bytes()) for paper in (tmp_path / "papers").rglob("*.pdf"))


def test_the_windows_set_takes_in_what_only_windows_needs(tmp_path):
    def find(wanted):
        for one in wanted:
            try:
                yield distribution(one.name)
            except ImportError:
                (tmp_path / one.name).mkdir(exist_ok=True)
                (tmp_path / one.name / "METADATA").write_text(f"Name: {one.name}\nVersion: 9999\n")
                yield PathDistribution(tmp_path / one.name)

    windows = {"os_name": "nt", "sys_platform": "win32", "platform_system": "Windows"}
    names = {one.name.lower() for one in script("dependencies.py")["closure"](find, windows)}
    assert {"colorama", "tzdata", "pywin32-ctypes", "rl_accel", "psycopg-binary"} <= names
    assert not names & {"secretstorage", "pytest"}


def test_every_dependency_ships_with_its_licence(tmp_path):
    tool = script("dependencies.py")
    tool["write_licences"](
        tool["closure"](lambda wanted: (distribution(one.name) for one in wanted), {}), tmp_path / "l"
    )
    assert "LESSER GENERAL PUBLIC" in (tmp_path / "l/LGPL-3.0.txt").read_text()
    assert "OPEN FONT LICENSE" in (tmp_path / "l/BIZ-UDGothic/OFL.txt").read_text("utf-8")
    assert any((tmp_path / "l/reportlab").iterdir())


def test_the_installer_refuses_a_half_copied_stick(tmp_path):
    (tmp_path / "install.py").write_bytes((ROOT / "packaging/windows/install.py").read_bytes())
    (tmp_path / "manifest.json").write_text('{"wheels": {"a.whl": "00"}}')
    (tmp_path / "wheels").mkdir()
    (tmp_path / "wheels/a.whl").write_text("half")
    with pytest.raises(SystemExit, match=r"a\.whl"):
        runpy.run_path(str(tmp_path / "install.py"), run_name="__main__")


def test_the_installer_tries_modules_that_exist():
    trial = runpy.run_path(str(ROOT / "packaging/windows/install.py"))["TRIAL_IMPORT"]
    assert all(find_spec(module) for module in trial.removeprefix("import ").split(", "))
