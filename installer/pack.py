"""Packs a built application for the system that it was built for: `run.py --pack FOLDER`."""

import shutil
import subprocess
import sys
from argparse import ArgumentParser
from pathlib import Path

from installer import linux, windows


def main(arguments: list[str] | None = None) -> None:
    parser = ArgumentParser("python installer/run.py --pack", description="Packs a built Lotwright for installing.")
    parser.add_argument("application", type=Path, metavar="FOLDER", help="What --build made, such as dist/lotwright")
    parser.add_argument("--out", type=Path, metavar="FOLDER", help="Default: beside the application")
    options = parser.parse_args(arguments)
    application = options.application.resolve()
    out = (options.out or application.parent).resolve()
    if out.is_relative_to(application):
        parser.error("--out must be outside the application, which is packed whole.")
    pack(application, out)


def pack(application: Path, out: Path) -> None:
    try:
        if windows.is_application(application):
            print(f"The installer: {windows.pack(application, out)}")
        elif not linux.is_application(application):
            sys.exit(f"{application} is not a built Lotwright. Give the folder 'lotwright' that --build made.")
        elif shutil.which("dpkg-deb") and shutil.which("objdump"):
            print(f"The package: {linux.pack(application, out)}")
        else:
            sys.exit("A Linux application is packed on Debian or Ubuntu, after: sudo apt install binutils")
    except subprocess.CalledProcessError as error:
        sys.exit(f"{Path(error.cmd[0]).name} failed, and says why above.")
    except OSError as error:
        sys.exit(f"The application could not be packed: {error}")


if __name__ == "__main__":
    main()
