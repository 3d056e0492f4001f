"""Which of the installed packages belong in the application, and their licence notices."""

import shutil
import sys
import sysconfig
import tomllib
from collections.abc import Iterable
from importlib import metadata
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from installer.run import ROOT

# Only these import Numba. The application carries its search compiled, so it needs none of the three.
COMPILER_MODULES = ("solver.compiling.compiler", "solver.compiling.lowering")
# OR-Tools asks for pandas, but imports it only in interfaces that the solver leaves alone.
_NEVER_USED = {"numba", "pandas"}
_NOTICE_NAMES = ("LICEN", "COPYING", "NOTICE", "AUTHORS")
# Conda's name comes first, since a LICENSE.txt beside it is the distribution's own.
_PYTHON_LICENCES = ("LICENSE_PYTHON.txt", "LICENSE.txt", "LICENSE")
_WITHOUT_A_TEXT = {"pyside6-essentials", "shiboken6"}  # Their notices are in licences/README.txt.


def declared() -> list[Requirement]:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    return [Requirement(line) for line in project["dependencies"]]


def shipped() -> dict[str, metadata.Distribution]:
    """The declared packages and all that they need on this system, by name."""
    found: dict[str, metadata.Distribution] = {}
    waiting = declared()
    while waiting:
        requirement = waiting.pop()
        name = canonicalize_name(requirement.name)
        applies = not requirement.marker or requirement.marker.evaluate({"extra": ""})
        if applies and name not in found and name not in _NEVER_USED:
            found[name] = metadata.distribution(name)
            waiting += map(Requirement, found[name].requires or ())
    return dict(sorted(found.items()))


def other_modules() -> list[str]:
    """Whatever else is installed here. A library's optional import would bring it along, without its notice."""
    ours = {"lotwright", *shipped()}
    owners = metadata.packages_distributions()
    return sorted(module for module, names in owners.items() if ours.isdisjoint(map(canonicalize_name, names)))


def write_notices(folder: Path, packages: Iterable[metadata.Distribution]) -> None:
    shutil.copytree(Path(__file__).with_name("licences"), folder)
    shutil.copyfile(_python_licence(), folder / f"Python-{sys.version.split()[0]}.txt")
    for package in packages:
        notices = [file for file in package.files or () if _is_notice(file)]
        if not notices and canonicalize_name(package.name) not in _WITHOUT_A_TEXT:
            sys.exit(f"{package.name} comes with no licence text. Give it a notice in installer/licences.")
        own = folder / f"{package.name}-{package.version}"
        own.mkdir()
        # One file for each package, since some keep theirs deeper than Windows lets a path go.
        texts = [f"== {file} ==\n\n".encode() + file.read_binary() for file in notices]
        (own / "LICENSE.txt").write_bytes(b"\n\n".join(texts) or b"See ../README.txt\n")


def _python_licence() -> Path:
    homes = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    for name in _PYTHON_LICENCES:
        for home in homes:
            if (file := home / name).is_file():
                return file
    sys.exit(f"This Python comes with no licence text, which the application must carry. Put LICENSE.txt in {homes[0]}")


def _is_notice(file: metadata.PackagePath) -> bool:
    named = "licenses" in file.parts or file.name.upper().startswith(_NOTICE_NAMES)
    return named and file.parts[0].endswith(".dist-info")
