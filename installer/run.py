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
import re
import subprocess
import sys
import sysconfig
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
OLDEST_PYTHON, NEWEST_PYTHON = (3, 11), (3, 14)
_NEEDED = "Lotwright needs a 64-bit Python from {}.{} to {}.{}".format(*OLDEST_PYTHON, *NEWEST_PYTHON)
# What pip says, and what to do. The first that fits counts: with no network, pip also finds no distribution.
_PIP_FAILURES = (
    ("No space left|not enough space", "The disk is full."),
    ("Long Path|WinError 206", "A path is too long for Windows. Set LOTWRIGHT_VENV to a folder with a short path."),
    ("WinError (5|32)]|Permission denied", "A file is in use or protected. Close Lotwright, or set LOTWRIGHT_VENV."),
    (
        "CERTIFICATE_VERIFY_FAILED|ssl-verification-failed",
        "The index's certificate is not trusted. Set PIP_CERT to your network's own.",
    ),
    (
        "(?i)connection.?(broken|error|failed|timeout)|failed to connect|ProxyError|timed out|incomplete-download",
        "The index cannot be reached. This step needs the internet or a mirror.",
    ),
    (
        "No matching distribution",
        "The index lacks one for this system and Python. docs/installing.md lists the systems that have them all.",
    ),
)


def unsuitability() -> str:
    """Why the Python that runs this cannot have all the packages, if that is so."""
    version = ".".join(map(str, sys.version_info[:2]))
    if sys.version_info[:2] < OLDEST_PYTHON:
        return f"Python {version} is too old."
    if sys.version_info[:2] > NEWEST_PYTHON:
        return f"OR-Tools, which Lotwright solves with, is not made for Python {version}."
    if sys.implementation.name != "cpython":
        return f"OR-Tools and Qt are not made for {sys.implementation.name}, only for the usual Python."
    if sys.maxsize < 2**32:
        return "OR-Tools and Qt are not made for a 32-bit Python."
    if sysconfig.get_config_var("Py_GIL_DISABLED"):
        return "Qt is not made for a free-threaded Python, only for the usual one."
    if sysconfig.get_platform() == "win-arm64":
        return "OR-Tools is not made for Windows on ARM. Use the Python for x64, which Windows 11 emulates."
    return ""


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
        self._spell_paths_in_ascii()  # Also after a pip that someone else ran.
        if usable and recorded[0] == self._fingerprint() and extras <= set(recorded[1:]):
            return
        extras = extras | set(recorded[1:])
        if usable:
            self._check_python()
        elif reason := unsuitability():
            sys.exit(f"{reason} {_NEEDED}. Install one beside this, and run this script with it.")
        print(f"Setting Lotwright up in {self.folder}. The first time takes a few minutes.", file=sys.stderr)
        # Standard output is kept for Lotwright's own answer, which may be piped.
        if not usable and subprocess.call([sys.executable, "-m", "venv", str(self.folder)], stdout=sys.stderr):
            sys.exit("Python could not make an environment. On Debian and Ubuntu: sudo apt install python3-venv")
        self._record.unlink(missing_ok=True)
        self._install(f".[{','.join(sorted(extras))}]" if extras else ".")
        self._spell_paths_in_ascii()
        self._record.write_text(" ".join([self._fingerprint(), *sorted(extras)]), "utf-8")

    def _check_python(self) -> None:
        """An environment keeps the Python that made it, whichever runs this script."""
        ask = "import runpy, sys; print(runpy.run_path(sys.argv[1])['unsuitability']())"
        answer = subprocess.run([self.python, "-c", ask, __file__], capture_output=True, text=True, errors="replace")
        if reason := "It does not start." if answer.returncode else answer.stdout.strip():
            sys.exit(
                f"The Python in {self.folder} cannot be used. {reason} {_NEEDED}. "
                "Delete that folder, and run this script with such a Python."
            )

    def _install(self, project: str) -> None:
        options = ["--quiet", "--disable-pip-version-check", "--prefer-binary", "--editable", project]
        command = [self.python, "-m", "pip", "install", *options]
        said = ""
        with subprocess.Popen(
            command, cwd=self.root, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, errors="replace"
        ) as pip:
            for line in pip.stdout or ():
                print(line, end="", file=sys.stderr)
                said += line
        if pip.returncode:
            advice = next((advice for sign, advice in _PIP_FAILURES if re.search(sign, said)), "")
            sys.exit(f"The packages could not be installed; pip says why above. {advice}".strip())

    def _spell_paths_in_ascii(self) -> None:
        """The checkout's path is written into a .pth file in UTF-8, which Python 3.11 reads in Windows' code page.

        It then misses the checkout, or does not start at all. A line of code with escapes reads the same in any.
        """
        for pattern in ("Lib/site-packages/*lotwright*.pth", "lib/*/site-packages/*lotwright*.pth"):
            for file in self.folder.glob(pattern):
                if not (content := file.read_bytes()).isascii():
                    paths = dict.fromkeys(map(os.fsdecode, content.splitlines()))
                    file.write_text("".join(f"import sys; sys.path.append({path!a})\n" for path in paths), "ascii")

    def _has_pip(self) -> bool:
        """A set-up that was cut short leaves no pip, and a Python that was removed leaves a dead link."""
        suffix = ".exe" if os.name == "nt" else ""
        return all((self.scripts / (name + suffix)).exists() for name in ("python", "pip"))

    def _fingerprint(self) -> str:
        return hashlib.sha256((self.root / "pyproject.toml").read_bytes() + os.fsencode(self.root)).hexdigest()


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
