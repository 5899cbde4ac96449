"""Sets Gas Desk up in its own environment and runs it. Needs only Python 3.11 or later.

python packaging/run.py              opens the practice company
python packaging/run.py test [...]   runs the tests; more arguments go to pytest
python packaging/run.py lint         runs ruff, mypy and import-linter
python packaging/run.py open [...]   runs gas-desk with these arguments; with none, opens your own ledger
python packaging/run.py freeze       builds a self-contained folder for this system
python packaging/run.py windows      builds the offline bundle for Windows
"""

import hashlib
import os
import re
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
SCRIPTS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = str(SCRIPTS / "python")
# Debian's packages whose names do not follow from the library's.
PACKAGES = {
    "libglib-2.0.so.0": "libglib2.0-0",
    "libgthread-2.0.so.0": "libglib2.0-0",
    "libgobject-2.0.so.0": "libglib2.0-0",
    "libX11-xcb.so.1": "libx11-xcb1",
    "libgssapi_krb5.so.2": "libgssapi-krb5-2",
    "libbrotlidec.so.1": "libbrotli1",
    "libz.so.1": "zlib1g",
}
BUILDS = {"freeze": "freeze.py", "windows": "windows_bundle.py"}
LINTERS = (("ruff", "check"), ("ruff", "format", "--check"), ("mypy",), ("lint-imports",))


def prepare(extras: str) -> None:
    """Installs only when the declared dependencies have changed, so that later runs need no network."""
    declared = b"".join((ROOT / name).read_bytes() for name in ("pyproject.toml", "packaging/constraints.txt"))
    stamp = ENVIRONMENT / f"ready-{extras}-{hashlib.sha256(declared + bytes(ROOT)).hexdigest()[:12]}"
    if stamp.exists():
        return
    print("Preparing the environment; the first time takes a few minutes.", file=sys.stderr)
    if not shutil.which("pip", path=SCRIPTS):
        try:
            venv.create(ENVIRONMENT, with_pip=True, clear=True, symlinks=os.name != "nt")
        except (subprocess.CalledProcessError, SystemExit):
            sys.exit("Python's venv module is incomplete. Install it with:\n    sudo apt-get install python3-venv")
    target = f".[{extras}]" if extras else "."
    install = [
        PYTHON,
        "-m",
        "pip",
        "install",
        "--quiet",
        "--disable-pip-version-check",
        "-c",
        "packaging/constraints.txt",
    ]
    if subprocess.call([*install, "--editable", target], cwd=ROOT):
        sys.exit("The installation failed; pip's message is above.")
    stamp.touch()


def package_of(library: str) -> str:
    if library in PACKAGES:
        return PACKAGES[library]
    name, _, version = library.lower().partition(".so.")
    return f"{name}-{version}" if name[-1].isdigit() else name + version


def missing_packages(ldd_output: str) -> list[str]:
    return sorted({package_of(library) for library in re.findall(r"(\S+) => not found", ldd_output)})


def require_system_libraries(*, on_screen: bool) -> None:
    """Qt's own message blames the wrong library, so ask the loader."""
    if not sys.platform.startswith("linux") or not shutil.which("ldd"):
        return
    wanted = ["lib/libQt6Widgets.so.6", "lib/libQt6PrintSupport.so.6", "lib/libQt6Pdf.so.6"]
    wanted.append("plugins/platforms/libqxcb.so" if on_screen else "plugins/platforms/libqoffscreen.so")
    files = [str(path) for name in wanted for path in ENVIRONMENT.glob(f"lib/*/site-packages/PySide6/Qt/{name}")]
    found = subprocess.run(["ldd", *files], capture_output=True, text=True, env=os.environ | {"LC_ALL": "C"})
    if missing := missing_packages(found.stdout):
        sys.exit(
            f"Qt needs system libraries that are missing. On Debian or Ubuntu:\n    sudo apt-get install {' '.join(missing)}"
        )


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this script runs before pip can check the version
        sys.exit("Gas Desk needs Python 3.11 or later.")
    command, rest = (arguments[0], arguments[1:]) if arguments else ("demo", [])
    if command == "test":
        prepare("test,postgresql")
        require_system_libraries(on_screen=False)
        return subprocess.call([PYTHON, "-m", "pytest", "-n", "auto", "--maxprocesses", "4", *rest], cwd=ROOT)
    if command == "lint":
        prepare("lint,test,postgresql")
        return max(subprocess.call([str(SCRIPTS / tool), *flags], cwd=ROOT) for tool, *flags in LINTERS)
    if command in BUILDS:
        prepare("build,postgresql")
        return subprocess.call([PYTHON, str(ROOT / "packaging" / BUILDS[command]), *rest])
    if command not in ("demo", "open"):
        sys.exit(__doc__)
    prepare("postgresql")
    if "--no-window" not in rest and (command == "demo" or not rest or rest[0] == "--db"):
        require_system_libraries(on_screen=os.environ.get("QT_QPA_PLATFORM") != "offscreen")
    return subprocess.call([PYTHON, "-m", "desk", *(["demo"] if command == "demo" else []), *rest])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
