"""What an offline package has to carry, and the licences that go with it."""

import re
import shutil
import tomllib
from collections.abc import Callable, Iterable, Mapping
from importlib.metadata import Distribution
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
_LICENCE = re.compile(r"\.dist-info/(licenses/.+|(LICEN[CS]E|COPYING|NOTICE).*)", re.IGNORECASE)


def closure(
    find: Callable[[list[Requirement]], Iterable[Distribution]], platform: Mapping[str, str]
) -> list[Distribution]:
    """Markers are judged for `platform`; pip would judge them for this computer, and miss what only Windows needs."""
    found: dict[str, Distribution] = {}
    seen: set[str] = set()
    wanted = [Requirement(line) for line in PROJECT["dependencies"] + PROJECT["optional-dependencies"]["postgresql"]]
    while wanted:
        new = [one for one in wanted if canonicalize_name(one.name) not in found]
        found |= {canonicalize_name(one.name): one for one in find(new)}
        below = []
        for requirement in wanted:
            distribution = found[canonicalize_name(requirement.name)]
            if not requirement.specifier.contains(distribution.version, prereleases=True):
                raise SystemExit(f"{requirement} is needed, but the version at hand is {distribution.version}.")
            for needed in map(Requirement, distribution.requires or ()):
                extras = ("", *requirement.extras)
                if str(needed) not in seen and (
                    not needed.marker or any(needed.marker.evaluate({**platform, "extra": extra}) for extra in extras)
                ):
                    seen.add(str(needed))
                    needed.marker = None
                    below.append(needed)
        wanted = below
    return [found[name] for name in sorted(found)]


def write_licences(distributions: Iterable[Distribution], folder: Path) -> None:
    shutil.copytree(HERE / "licences", folder)
    (folder / "BIZ-UDGothic").mkdir()
    shutil.copy(ROOT / "resources" / "fonts" / "OFL.txt", folder / "BIZ-UDGothic")
    listed = []
    for distribution in distributions:
        texts = [(file, match[1]) for file in distribution.files or () if (match := _LICENCE.search(file.as_posix()))]
        if not texts and not distribution.name.lower().startswith(("pyside6", "shiboken6")):
            raise SystemExit(f"{distribution.name} carries no licence file. Add its text to packaging/licences.")
        for file, name in texts:
            target = folder / distribution.name / name.removeprefix("licenses/")
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_bytes(file.read_binary())
        listed.append(f"{distribution.name} {distribution.version}\n")
    (folder / "COMPONENTS.txt").write_text("".join(listed), "utf-8")
