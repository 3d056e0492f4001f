"""On Linux, Qt needs system libraries that pip cannot bring, and aborts without them. This names their packages."""

import os
import sys
from ctypes import CDLL
from pathlib import Path

from solver.wording import tr

# Each library with its package on Debian and Ubuntu.
FOR_PAINTING = {
    "libdbus-1.so.3": "libdbus-1-3",
    "libEGL.so.1": "libegl1",
    "libfontconfig.so.1": "libfontconfig1",
    "libfreetype.so.6": "libfreetype6",
    "libGL.so.1": "libgl1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libX11.so.6": "libx11-6",
    "libxkbcommon.so.0": "libxkbcommon0",
}
FOR_A_WINDOW = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-render.so.0": "libxcb-render0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-shm.so.0": "libxcb-shm0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-util.so.1": "libxcb-util1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}


def what_to_install(*, window: bool) -> str | None:
    """A message for the user, or `None` where nothing is missing. Without `window`, for painting off screen."""
    if sys.platform != "linux":
        return None
    needed = FOR_PAINTING | FOR_A_WINDOW if window and _uses_x11() else FOR_PAINTING
    missing = {library: package for library, package in needed.items() if not _loads(library)}
    if not missing:
        return None
    text = tr("Lotwright needs system libraries that are not installed: {libraries}.\nInstall them with:\n  {command}")
    if Path("/etc/debian_version").exists():
        command = "sudo apt install " + " ".join(missing.values())
    else:  # The package managers of the RPM family find a package by its library.
        manager = "zypper" if Path("/etc/zypp").exists() else "dnf"
        command = f"sudo {manager} install " + " ".join(f"'{library}()(64bit)'" for library in missing)
    return text.format(libraries=", ".join(missing), command=command)


def _uses_x11() -> bool:
    default = "wayland" if os.environ.get("WAYLAND_DISPLAY") else "xcb"
    return (os.environ.get("QT_QPA_PLATFORM") or default).startswith("xcb")


def _loads(library: str) -> bool:
    try:
        CDLL(library)
    except OSError:
        return False
    return True


if __name__ == "__main__":
    sys.exit(what_to_install(window=False))
