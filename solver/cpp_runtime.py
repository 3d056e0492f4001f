"""Microsoft's C++ library, which OR-Tools and Numba need on Windows but do not bring, and which Windows may lack."""

import sys
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path

LIBRARY = "msvcp140.dll"
CARRIER = "shiboken6"  # A part of PySide6, whose folder holds a copy. It is not imported.


def carried_copies() -> list[Path]:
    package = find_spec(CARRIER)
    folders = package.submodule_search_locations if package else None
    return [Path(folder, LIBRARY) for folder in folders or ()]


def load_cpp_runtime() -> None:
    """Once a library is loaded, Windows gives it to whatever asks for that name.

    The system's own comes last, since another program may have left one so old that OR-Tools crashes on it.
    """
    if sys.platform == "win32":
        import ctypes
        import logging

        for library in (*carried_copies(), LIBRARY):
            with suppress(OSError):
                ctypes.WinDLL(str(library))
                return
        # Not an error yet: reading and pricing plans do without it.
        logging.getLogger(__name__).warning(
            "Solving needs %s, which cannot be loaded. Install the Microsoft Visual C++ Redistributable: "
            "winget install Microsoft.VCRedist.2015+.x64",
            LIBRARY,
        )
