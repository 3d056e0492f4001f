"""The package for Debian and Ubuntu: the application under /opt, with its menu entry, icon and file type."""

import platform
import re
import shutil
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

from app.qt_libraries import FOR_A_WINDOW, FOR_PAINTING
from app.version import VERSION
from installer.run import ROOT

_HERE = Path(__file__).parent
_DESKTOP_FILES = {
    "usr/share/applications/lotwright.desktop": _HERE / "lotwright.desktop",
    "usr/share/mime/packages/lotwright.xml": _HERE / "lotwright.xml",
    "usr/share/icons/hicolor/scalable/apps/lotwright.svg": ROOT / "resources/icons/lotwright.svg",
}
_LINKS = {
    "usr/bin/lotwright": "/opt/lotwright/lotwright",
    "usr/share/doc/lotwright/licences": "/opt/lotwright/licences",
}
# Qt does without these where they cannot load: printers, Wayland and OpenGL.
_OPTIONAL_PARTS = re.compile(r"cups|wayland|WlShell|xcbglintegrations", re.IGNORECASE)
_CONTROL = """\
Package: lotwright
Version: {version}
Architecture: {architecture}
Maintainer: The Lotwright project
Installed-Size: {kilobytes}
Depends: {depends}
Recommends: libcups2, libwayland-client0, libwayland-cursor0, shared-mime-info, hicolor-icon-theme
Section: misc
Priority: optional
Description: production planning for plants where changeovers are expensive
 Lotwright decides what each line makes, how much and in what order, and prints
 the week's sheets. It needs neither Python nor a network.
"""


def is_application(folder: Path) -> bool:
    return (folder / "_internal").is_dir() and (program := folder / "lotwright").is_file() and _is_binary(program)


def pack(application: Path, out: Path) -> Path:
    out.mkdir(parents=True, exist_ok=True)
    architecture = _output("dpkg", "--print-architecture").strip()
    package = out / f"lotwright_{VERSION}_{architecture}.deb"
    with TemporaryDirectory(dir=out) as folder:
        root = Path(folder, "root")
        _lay_out(application, root)
        kilobytes = sum(file.lstat().st_size for file in root.rglob("*")) // 1024
        depends = ", ".join(_system_packages(application))
        control = _CONTROL.format(version=VERSION, architecture=architecture, kilobytes=kilobytes, depends=depends)
        (root / "DEBIAN").mkdir()
        (root / "DEBIAN/control").write_text(control, "utf-8")
        _output("chmod", "-R", "u=rwX,go=rX", root)  # Whatever the builder's umask.
        _output("dpkg-deb", "--root-owner-group", "-Zxz", "-z1", "--build", root, package)
    return package


def _lay_out(application: Path, root: Path) -> None:
    """No script is needed: dpkg's own triggers renew the menu, the icons and the file types."""
    shutil.copytree(application, root / "opt/lotwright", symlinks=True)
    for place in (*_DESKTOP_FILES, *_LINKS):
        (root / place).parent.mkdir(parents=True)
    for place, source in _DESKTOP_FILES.items():
        shutil.copyfile(source, root / place)
    for place, target in _LINKS.items():
        (root / place).symlink_to(target)


def _system_packages(application: Path) -> list[str]:
    """The packages of the libraries that the application links to and does not bring."""
    files = [file for file in application.rglob("*") if file.is_file()]
    required = [file for file in files if not _OPTIONAL_PARTS.search(str(file.relative_to(application)))]
    headers = _output("objdump", "--private-headers", *filter(_is_binary, required))
    libraries = set(re.findall(r"NEEDED +(\S+)", headers)) - {file.name for file in files}
    known = FOR_PAINTING | FOR_A_WINDOW  # A machine that builds need not have a screen's libraries.
    packages = {*known.values(), *map(_package_of, libraries - set(known))}
    # Python itself was compiled against this system's C library.
    return [f"libc6 (>= {platform.libc_ver()[1]})", *sorted(packages - {"libc6"})]


def _is_binary(file: Path) -> bool:
    with file.open("rb") as content:
        return content.read(4) == b"\x7fELF"


def _package_of(library: str) -> str:
    """Qt's libraries for X11 are named as Debian names their packages, so they need not be installed here."""
    if named := re.fullmatch(r"(libxcb[a-z-]*|libICE|libSM)\.so\.(\d+)", library):
        return named[1].lower() + named[2]
    return _output("dpkg-query", "--search", f"*/{platform.machine()}-linux-gnu/{library}").split(":")[0]


def _output(*command: str | Path) -> str:
    return subprocess.run(command, stdout=subprocess.PIPE, check=True, encoding="utf-8", errors="replace").stdout
