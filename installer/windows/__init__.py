"""The installer for Windows, which NSIS compiles from lotwright.nsi."""

import os
import shutil
import struct
import subprocess
import sys
from pathlib import Path

from app.version import VERSION
from installer.run import ROOT

CONSOLE_PROGRAM, WINDOW_PROGRAM = "lotwright", "lotwright-window"
_ICON_SIZES = (16, 24, 32, 48, 64, 256)


def compiler() -> str:
    usual = Path(os.environ.get("PROGRAMFILES(X86)", ""), "NSIS")  # Its set-up leaves the path alone.
    found = shutil.which("makensis") or shutil.which("makensis", path=usual)
    command = "winget install NSIS.NSIS" if sys.platform == "win32" else "sudo apt install nsis"
    return found or sys.exit(f"Packing for Windows needs NSIS 3. To install it: {command}")


def is_application(folder: Path) -> bool:
    programs = (folder / f"{name}.exe" for name in (CONSOLE_PROGRAM, WINDOW_PROGRAM))
    return (folder / "_internal").is_dir() and all(program.is_file() for program in programs)


def pack(application: Path, out: Path) -> Path:
    # NSIS for Windows makes only 32-bit installers. Debian's also makes 64-bit ones, which need no 32-bit Wine.
    target = [] if sys.platform == "win32" else ["-XTarget amd64-unicode"]
    command = [compiler(), "-V2", "-WX", "-INPUTCHARSET", "UTF8", *target]
    out.mkdir(parents=True, exist_ok=True)
    installer, icon = out / f"lotwright-{VERSION}-setup.exe", write_icon(out / "lotwright.ico")
    values = {
        "VERSION": VERSION,
        "APPLICATION": application,
        "CONSOLE_PROGRAM": f"{CONSOLE_PROGRAM}.exe",
        "WINDOW_PROGRAM": f"{WINDOW_PROGRAM}.exe",
        "ICON": icon,
        "INSTALLER": installer,
    }
    definitions = [f"-D{name}={value}" for name, value in values.items()]
    script = Path(__file__).with_name("lotwright.nsi")
    try:
        subprocess.run([*command, *definitions, script], check=True)
    finally:
        icon.unlink()
    return installer


def write_icon(path: Path) -> Path:
    """An .ico file is a list of pictures, which Qt can write only one to a file."""
    pictures = [_png(size) for size in _ICON_SIZES]
    header = struct.pack("<3H", 0, 1, len(pictures))
    place = len(header) + 16 * len(pictures)
    for size, picture in zip(_ICON_SIZES, pictures, strict=True):
        header += struct.pack("<4B2H2I", size % 256, size % 256, 0, 0, 1, 32, len(picture), place)
        place += len(picture)
    path.write_bytes(header + b"".join(pictures))
    return path


def _png(size: int) -> bytes:
    from PySide6.QtCore import QBuffer, QSize
    from PySide6.QtGui import QImageReader, QImageWriter

    reader, buffer = QImageReader(str(ROOT / "resources/icons/lotwright.svg")), QBuffer()
    reader.setScaledSize(QSize(size, size))
    if not QImageWriter(buffer, b"png").write(reader.read()):
        sys.exit(f"The icon cannot be drawn: {reader.errorString()}")
    return bytes(buffer.data().data())
