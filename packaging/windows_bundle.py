"""Builds dist/gas-desk-windows, to install from a USB stick with no internet: `python packaging/run.py windows`."""

import argparse
import hashlib
import json
import shutil
import subprocess
import sys
import zipfile
from collections.abc import Iterator
from functools import partial
from importlib.metadata import Distribution, PathDistribution
from pathlib import Path

from dependencies import HERE, PROJECT, ROOT, closure, write_licences
from packaging.requirements import Requirement

FOLDER = ROOT / "dist" / "gas-desk-windows"
WHEELS = FOLDER / "wheels"


def windows(python: str) -> dict[str, str]:
    return {
        "os_name": "nt",
        "sys_platform": "win32",
        "platform_system": "Windows",
        "platform_machine": "AMD64",
        "python_version": python,
        "python_full_version": f"{python}.0",
    }


def download(python: str, wanted: list[Requirement]) -> Iterator[Distribution]:
    if wanted:
        target = ("--platform", "win_amd64", "--python-version", python, "--only-binary", ":all:")
        pip = (sys.executable, "-m", "pip", "download", "--quiet", "--disable-pip-version-check", "--no-deps")
        names = {f"{one.name}{one.specifier}" for one in wanted}
        subprocess.run([*pip, *target, "-c", HERE / "constraints.txt", "-d", WHEELS, *names], check=True)
    for wheel in WHEELS.glob("*.whl"):
        folder = next(part for part in zipfile.Path(wheel).iterdir() if part.name.endswith(".dist-info"))
        yield PathDistribution(folder)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--python", default="3.13", help="the version of Python on the offline PC (default: 3.13)")
    parser.add_argument("--python-installer", type=Path, help="that version's 64-bit installer, for a PC without it")
    options = parser.parse_args()
    shutil.rmtree(FOLDER, ignore_errors=True)
    WHEELS.mkdir(parents=True)
    write_licences(closure(partial(download, options.python), windows(options.python)), FOLDER / "licences")
    subprocess.run([sys.executable, "-m", "pip", "wheel", "--quiet", "--no-deps", "-w", WHEELS, ROOT], check=True)

    digests = {wheel.name: hashlib.sha256(wheel.read_bytes()).hexdigest() for wheel in sorted(WHEELS.iterdir())}
    manifest = {"version": PROJECT["version"], "python": options.python, "wheels": digests}
    (FOLDER / "manifest.json").write_text(json.dumps(manifest, indent=1), "utf-8")
    shutil.copy(HERE / "windows" / "install.py", FOLDER)
    for name, encoding in (("install.cmd", "ascii"), ("README.txt", "utf-8-sig")):
        text = (HERE / "windows" / name).read_text("utf-8").replace("@PYTHON@", options.python)
        (FOLDER / name).write_text(text.replace("@PY@", options.python.replace(".", "")), encoding, newline="\r\n")
    if options.python_installer:
        shutil.copy(options.python_installer, FOLDER / "python-installer.exe")
    else:
        print(f"No --python-installer was given, so the PC must already have 64-bit Python {options.python}.")
    print(f"{FOLDER} holds all {len(digests)} wheels that Windows needs. Copy the folder to a USB stick.")


if __name__ == "__main__":
    main()
