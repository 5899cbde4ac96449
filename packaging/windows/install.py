"""Installs or upgrades Gas Desk for this user from the wheels beside it. The data folder is never touched."""

import hashlib
import json
import os
import shutil
import subprocess
import sys
import time
import venv
from contextlib import suppress
from pathlib import Path

BUNDLE = Path(__file__).resolve().parent
_TRIAL_QUOTE = "--terms ogaki --from 2026-04-11 --to 2026-05-10 --usage 25 --adjustment 0"
TRIAL_IMPORT = "import desk.ui.app, desk.ui.printing.preview"
# Paths come through the environment, so that no character in a user's name can break the script.
_SHORTCUT = (
    "$link = (New-Object -ComObject WScript.Shell).CreateShortcut($env:LINK);"
    "$link.TargetPath = $env:TARGET; $link.Arguments = $env:WORDS; $link.Save()"
)


def checked_wheels() -> list[Path]:
    digests = json.loads((BUNDLE / "manifest.json").read_text("utf-8"))["wheels"]
    for name, digest in digests.items():
        wheel = BUNDLE / "wheels" / name
        if not wheel.is_file() or hashlib.sha256(wheel.read_bytes()).hexdigest() != digest:
            sys.exit(f"{name} が見つからないか、壊れています。フォルダーをコピーし直してください。")
    return [BUNDLE / "wheels" / name for name in digests]


def install_into(folder: Path, wheels: list[Path]) -> None:
    venv.create(folder, with_pip=True)
    python = folder / "Scripts" / "python.exe"
    pip = (python, "-m", "pip", "--disable-pip-version-check")
    subprocess.run([*pip, "install", "--quiet", "--no-index", "--no-deps", *wheels], check=True)
    subprocess.run([*pip, "check"], check=True, stdout=subprocess.DEVNULL)
    # A library that this PC cannot load should fail now, while the old version still stands.
    subprocess.run([python, "-m", "desk", "quote", *_TRIAL_QUOTE.split()], check=True, stdout=subprocess.DEVNULL)
    subprocess.run([python, "-c", TRIAL_IMPORT], check=True)
    shutil.copytree(BUNDLE / "licences", folder / "licences")


def add_to_start_menu(title: str, target: Path, words: str) -> None:
    menu = Path(os.environ["APPDATA"], "Microsoft", "Windows", "Start Menu", "Programs")
    menu.mkdir(parents=True, exist_ok=True)
    # WScript.Shell can save only under a name in the system's code page.
    made, fallback = menu / "gas-desk-new.lnk", menu / f"{title}.cmd"
    with suppress(OSError):
        values = {"LINK": str(made), "TARGET": str(target), "WORDS": words}
        subprocess.run(["powershell", "-NoProfile", "-Command", _SHORTCUT], env=os.environ | values, check=False)
    if made.is_file():
        made.replace(menu / f"{title}.lnk")
        fallback.unlink(missing_ok=True)
    else:  # PowerShell is locked down on some office PCs
        (menu / f"{title}.lnk").unlink(missing_ok=True)
        fallback.write_text(f'@start "" "%LOCALAPPDATA%\\{target.relative_to(os.environ["LOCALAPPDATA"])}" {words}\n')


def main() -> None:
    wheels, home = checked_wheels(), Path(os.environ["LOCALAPPDATA"], "Programs", "Gas Desk")
    # Beside the old version, which stays in use until the new one has run.
    folder = home / time.strftime("program-%Y%m%d-%H%M%S")
    print("Gas Desk をインストールしています。数分かかります。")
    try:
        install_into(folder, wheels)
    except (OSError, subprocess.CalledProcessError) as error:
        shutil.rmtree(folder, ignore_errors=True)
        sys.exit(f"インストールできませんでした。今までの版と台帳はそのままです。\n{error}")
    (home / "gas-desk.cmd").write_text(f'@"%~dp0{folder.name}\\Scripts\\gas-desk.exe" %*\n')
    for title, words in (("Gas Desk", ""), ("Gas Desk（練習用）", "demo")):
        add_to_start_menu(title, folder / "Scripts" / "gas-desk-window.exe", words)
    for old in set(home.glob("program-*")) - {folder}:
        with suppress(OSError):  # a version that is running cannot be renamed, and is left for next time
            shutil.rmtree(old.rename(old.with_suffix(".old")))
    print("完了しました。スタートメニューの「Gas Desk」から起動してください。")


if __name__ == "__main__":
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(errors="replace")
    main()
