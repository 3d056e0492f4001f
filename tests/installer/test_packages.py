"""Both installers, around a stand-in for the application. The whole build checks itself."""

import shutil
import subprocess
import sys

import pytest

from installer import linux, windows


def output(*command):
    return subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout


@pytest.fixture
def application(tmp_path):
    (folder := tmp_path / "my builds" / "lotwright").joinpath("_internal").mkdir(parents=True)
    (folder / "_internal" / "data.txt").write_text("data", "utf-8")
    return folder


@pytest.mark.skipif(not (shutil.which("dpkg-deb") and shutil.which("objdump")), reason="Needs Debian's tools")
def test_the_deb_has_its_dependencies_menu_entry_icon_and_file_type(application):
    shutil.copy(shutil.which("dpkg-deb"), application / "lotwright")  # A program that links to zlib.
    (application / "lotwright").chmod(0o700)
    package = linux.pack(application, application.parent)

    depends = output("dpkg-deb", "--field", package, "Depends").strip().split(", ")
    assert {"libxcb-cursor0", "zlib1g"} <= set(depends)
    assert depends[0].startswith("libc6 (>= 2.")
    rows = [line.split() for line in output("dpkg-deb", "--contents", package).splitlines()]
    contents = {row[5]: row[:2] for row in rows}
    assert contents["./opt/lotwright/lotwright"] == ["-rwxr-xr-x", "root/root"]
    assert {
        "./usr/bin/lotwright",
        "./usr/share/applications/lotwright.desktop",
        "./usr/share/icons/hicolor/scalable/apps/lotwright.svg",
        "./usr/share/mime/packages/lotwright.xml",
    } <= set(contents)


@pytest.mark.skipif(not shutil.which("makensis"), reason="Needs NSIS")
def test_the_windows_installer_compiles_and_asks_for_no_administrator(application):
    pytest.importorskip("PySide6.QtGui", exc_type=ImportError)
    content = windows.pack(application, application.parent).read_bytes()
    assert content.startswith(b"MZ")
    assert b'level="asInvoker"' in content
    assert content.count(b"\x89PNG") >= 6  # The icon, in each size.


@pytest.mark.skipif(sys.platform != "linux", reason="Elsewhere NSIS may be found in its usual folder")
def test_a_build_without_nsis_says_how_to_get_it(monkeypatch):
    monkeypatch.setenv("PATH", "")
    with pytest.raises(SystemExit, match="winget install"):
        windows.compiler()
