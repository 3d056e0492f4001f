"""Runs Lotwright from a checkout, in an environment of its own that it makes and keeps up to date.

    python installer/run.py [ARGUMENTS]            Lotwright, with these arguments
    python installer/run.py --tests [ARGUMENTS]    the tests, with these arguments for pytest
    python installer/run.py --build [--out FOLDER] the application and its installer, for workstations
    python installer/run.py --build --no-pack      the application alone
    python installer/run.py --pack FOLDER          the installer of an application that is built

It needs only the standard library, and its syntax is old enough for an old Python to read it and say so.
"""

from __future__ import annotations

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
OLDEST_PYTHON = (3, 11)


class Environment:
    def __init__(self, root: Path) -> None:
        self.root = root
        self.folder = Path(os.environ.get("LOTWRIGHT_VENV") or root / ".venv").resolve()
        self.scripts = self.folder / ("Scripts" if os.name == "nt" else "bin")
        self.python = str(self.scripts / "python")
        self._record = self.folder / "lotwright-installed.txt"

    def provide(self, extras: set[str]) -> None:
        """Installs only when something has changed, so that later starts are quick and need no network."""
        recorded = self._record.read_text("utf-8").split() if self._record.exists() else [""]
        usable = self._has_pip()
        if usable and recorded[0] == self._fingerprint() and extras <= set(recorded[1:]):
            return
        extras = extras | set(recorded[1:])
        print(f"Setting Lotwright up in {self.folder}. The first time takes a few minutes.", file=sys.stderr)
        if not usable:
            _must(
                [sys.executable, "-m", "venv", str(self.folder)],
                "Python could not make an environment. On Debian and Ubuntu: sudo apt install python3-venv",
            )
        self._record.unlink(missing_ok=True)
        project = f".[{','.join(sorted(extras))}]" if extras else "."
        _must(
            [self.python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", project],
            "The packages could not be installed; pip says why above. This step needs the internet or a mirror.",
            self.root,
        )
        self._record.write_text(" ".join([self._fingerprint(), *sorted(extras)]), "utf-8")

    def _has_pip(self) -> bool:
        """A set-up that was cut short leaves no pip, and a Python that was removed leaves a dead link."""
        suffix = ".exe" if os.name == "nt" else ""
        return all((self.scripts / (name + suffix)).exists() for name in ("python", "pip"))

    def _fingerprint(self) -> str:
        return hashlib.sha256((self.root / "pyproject.toml").read_bytes() + os.fsencode(self.root)).hexdigest()


def _must(command: list[str], advice: str, folder: Path | None = None) -> None:
    # Standard output is kept for Lotwright's own answer, which may be piped.
    if subprocess.call(command, cwd=folder, stdout=sys.stderr):
        sys.exit(advice)


def _run(command: list[str], folder: Path | None = None) -> int:
    process = subprocess.Popen(command, cwd=folder)
    while True:
        try:
            return process.wait()
        except KeyboardInterrupt:
            continue  # Ctrl+C has reached the program too, which needs a moment to keep its best plan.


def _run_tests(environment: Environment, arguments: list[str]) -> int:
    pytest = [environment.python, "-m", "pytest", "--numprocesses=auto", "--maxprocesses=4", *arguments]
    check = [environment.python, "-m", "app.qt_libraries"]
    qt = subprocess.run(check, cwd=environment.root, capture_output=True, encoding="utf-8", errors="replace")
    if qt.returncode == 0:
        return _run(pytest, environment.root)
    status = _run([*pytest, "-p", "no:pytest-qt", "--ignore=tests/app"], environment.root)
    print(f"\nThe tests under tests/app were left out. {qt.stderr}", file=sys.stderr)
    return status


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(
            "Lotwright needs Python {}.{} or later, and this is {}.".format(*OLDEST_PYTHON, sys.version.split()[0])
        )
    environment = Environment(ROOT)
    if arguments[:1] == ["--tests"]:
        environment.provide({"test"})
        return _run_tests(environment, arguments[1:])
    if arguments[:1] == ["--build"]:
        environment.provide({"build"})
        return _run([environment.python, "-m", "installer.build", *arguments[1:]])
    environment.provide(set())
    if arguments[:1] == ["--pack"]:
        return _run([environment.python, "-m", "installer.pack", *arguments[1:]])
    # It says so only if there is work to do. The tests and the build see to this themselves.
    if status := _run([environment.python, "-m", "installer.precompile"], environment.root):
        return status
    return _run([str(environment.scripts / "lotwright"), *arguments])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
