"""Builds the application for workstations, checks it, and packs it for this system: `run.py --build`."""

import os
import shutil
import subprocess
import sys
from argparse import ArgumentParser
from importlib import metadata
from pathlib import Path

from installer import dependencies, windows
from installer.pack import pack
from installer.precompile import compiled_search
from installer.run import ROOT

MOST_MEGABYTES = 550
_CHECK_SECONDS = 600


def main() -> None:
    parser = ArgumentParser("python installer/run.py --build", description="Builds Lotwright for workstations.")
    parser.add_argument("--out", type=Path, default=ROOT / "dist", metavar="FOLDER", help="Default: dist")
    parser.add_argument("--no-pack", action="store_true", help="Leave the packing to --pack, here or elsewhere")
    options = parser.parse_args()
    out = options.out.resolve()
    if sys.platform == "win32":
        if not options.no_pack:
            windows.compiler()  # Its absence is better heard of now than after the long part.
    elif not shutil.which("objdump"):
        sys.exit("The build needs objdump. On Debian and Ubuntu: sudo apt install binutils")

    compiled_search()  # Here, so that a failure is not lost among PyInstaller's words.
    application = _freeze(out)
    packages = [*dependencies.shipped().values(), metadata.distribution("pyinstaller")]  # Its loader is shipped.
    dependencies.write_notices(application / "licences", packages)
    size = megabytes(application)
    if size > MOST_MEGABYTES:
        sys.exit(f"The application takes {size} MB, and may take {MOST_MEGABYTES}.")
    _check(application)
    print(f"The application, {size} MB: {application}", flush=True)
    if options.no_pack:
        return
    if sys.platform == "win32" or shutil.which("dpkg-deb"):
        pack(application, out)
    else:
        print("No .deb was made, since this system has no dpkg.")


def megabytes(folder: Path) -> int:
    return round(sum(file.lstat().st_size for file in folder.rglob("*")) / 1e6)


def _freeze(out: Path) -> Path:
    print("Gathering the application. This takes a few minutes.", flush=True)
    options = ["--noconfirm", "--log-level=WARN", f"--distpath={out}", f"--workpath={out / 'work'}"]
    if subprocess.call([sys.executable, "-m", "PyInstaller", *options, "installer/application.spec"], cwd=ROOT):
        sys.exit("PyInstaller failed, and says why above.")
    return out / "lotwright"


def _check(application: Path) -> None:
    """With nothing in its environment that could lead it to a Python, to the checkout or to a screen."""
    kept = ("HOME", "LOCALAPPDATA", "SYSTEMROOT", "TEMP", "TMPDIR", "USERPROFILE", "WINDIR")
    bare = {name: os.environ[name] for name in kept if name in os.environ} | {"PATH": ""}
    command = [str(application / "lotwright"), "--self-check"]
    if subprocess.call(command, cwd=application, env=bare, timeout=_CHECK_SECONDS):
        sys.exit("The application failed its check, so it was not packed.")


if __name__ == "__main__":
    main()
