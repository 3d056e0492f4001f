"""Both installers, around a stand-in for the application. The whole build checks itself."""

import shutil
import subprocess
import sys

import pytest

from app.version import VERSION
from installer import pack


def output(*command):
    return subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout


@pytest.fixture
def application(tmp_path):
    (folder := tmp_path / "my builds" / "lotwright").joinpath("_internal").mkdir(parents=True)
    (folder / "_internal" / "data.txt").write_text("data", "utf-8")
    return folder


@pytest.fixture
def for_windows(application):
    for name in ("lotwright.exe", "lotwright-window.exe"):
        (application / name).write_bytes(b"MZ")
    return application


@pytest.mark.skipif(not (shutil.which("dpkg-deb") and shutil.which("objdump")), reason="Needs Debian's tools")
def test_the_deb_has_its_dependencies_menu_entry_icon_and_file_type(application):
    shutil.copy(shutil.which("dpkg-deb"), application / "lotwright")  # A program that links to zlib.
    (application / "lotwright").chmod(0o700)
    pack.main([str(application)])
    (package,) = application.parent.glob("*.deb")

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
def test_the_windows_installer_compiles_and_asks_for_no_administrator(for_windows, tmp_path):
    pytest.importorskip("PySide6.QtGui", exc_type=ImportError)
    pack.main([str(for_windows), "--out", str(out := tmp_path / "João" / "new")])
    (installer,) = out.iterdir()
    assert installer.name == f"lotwright-{VERSION}-setup.exe"
    content = installer.read_bytes()
    assert content.startswith(b"MZ")
    assert sys.platform == "win32" or b"PE\0\0\x64\x86" in content[:1024]  # For x86-64.
    assert b'level="asInvoker"' in content
    assert content.count(b"\x89PNG") >= 6  # The icon, in each size.


@pytest.mark.skipif(sys.platform != "linux", reason="Elsewhere NSIS may be found in its usual folder")
def test_packing_without_nsis_says_how_to_get_it(for_windows, monkeypatch):
    monkeypatch.setenv("PATH", "")
    with pytest.raises(SystemExit, match="apt install nsis"):
        pack.main([str(for_windows)])


@pytest.mark.parametrize("folder", [".", "..", "missing", "_internal/data.txt"])
def test_what_is_no_application_is_not_packed(application, folder):
    with pytest.raises(SystemExit, match="is not a built Lotwright"):
        pack.main([str(application / folder)])


def test_an_installer_is_not_packed_into_itself(for_windows, capsys):
    with pytest.raises(SystemExit):
        pack.main([str(for_windows), "--out", str(for_windows)])
    assert "outside the application" in capsys.readouterr().err
