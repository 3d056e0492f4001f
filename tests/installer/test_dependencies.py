import ast
import sys
import sysconfig
from functools import cache
from importlib import metadata

import pytest
from packaging.utils import canonicalize_name

from installer import dependencies
from installer.run import ROOT

OWN = ("app", "db", "resources", "solver")
ARTWORK_TOOLS = ("resources.fonts.__main__", "resources.icons.__main__")  # No part of the application.


@cache
def imported(without=()):
    return set(_imports({ROOT / f"{module.replace('.', '/')}.py" for module in (*ARTWORK_TOOLS, *without)}))


def _imports(left_out):
    for file in (file for package in OWN for file in (ROOT / package).rglob("*.py") if file not in left_out):
        for node in ast.walk(ast.parse(file.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                yield from (alias.name.split(".")[0] for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and not node.level:
                yield node.module.split(".")[0]


def test_every_import_is_declared():
    declared = {canonicalize_name(requirement.name) for requirement in dependencies.declared()}
    owners = metadata.packages_distributions()
    foreign = imported() - {*OWN, *sys.stdlib_module_names}
    assert "ortools" in foreign
    assert not {name for name in foreign if declared.isdisjoint(map(canonicalize_name, owners.get(name, ())))}


def test_nothing_is_imported_that_windows_lacks_or_that_reaches_the_network():
    posix = {"fcntl", "grp", "pty", "pwd", "resource", "termios", "tty"}
    assert not imported() & {*posix, "ftplib", "http", "smtplib", "socket", "ssl", "webbrowser"}


def test_the_application_takes_what_its_packages_need_and_nothing_else():
    assert {"llvmlite", "ortools", "protobuf", "shiboken6"} <= set(dependencies.shipped())
    others = set(dependencies.other_modules())
    assert {"numba", "pandas", "pytest"} <= others
    assert not others & {*imported(without=dependencies.COMPILER_MODULES), "google"}


def test_every_package_and_font_has_its_notice(tmp_path):
    shipped = dependencies.shipped()
    dependencies.write_notices(folder := tmp_path / "licences", shipped.values())
    texts = {file.parent.name: file.read_text("utf-8") for file in folder.glob("*/LICENSE.txt")}
    assert len(texts) == len(shipped)
    assert sum("SIL OPEN FONT LICENSE" in text for text in texts.values()) == 1
    assert any("SIL OPEN FONT LICENSE" in file.read_text("utf-8") for file in ROOT.glob("resources/fonts/*.txt"))
    assert "LESSER GENERAL PUBLIC" in (folder / "LGPL-3.0.txt").read_text("utf-8")
    assert list(folder.glob("Python-3*.txt"))


@pytest.mark.parametrize("name", ["Lib/LICENSE.txt", "LICENSE.txt", "LICENSE_PYTHON.txt"])
def test_pythons_licence_is_found_wherever_its_makers_put_it_and_is_asked_for_if_absent(tmp_path, monkeypatch, name):
    (library := tmp_path / "Lib").mkdir()
    monkeypatch.setattr(sys, "base_prefix", str(tmp_path))
    monkeypatch.setattr(sysconfig, "get_path", lambda _: str(library))
    with pytest.raises(SystemExit, match="Python comes with no licence text"):
        dependencies.write_notices(tmp_path / "without", [])
    (tmp_path / name).write_text("Terms", "utf-8")
    dependencies.write_notices(tmp_path / "with", [])
    assert [file.read_text("utf-8") for file in tmp_path.glob("with/Python-3*.txt")] == ["Terms"]


def test_a_package_with_no_licence_text_stops_the_build(tmp_path):
    (record := tmp_path / "bare-1.dist-info").mkdir()
    (record / "METADATA").write_text("Name: bare\nVersion: 1\n", "utf-8")
    with pytest.raises(SystemExit, match="bare comes with no licence text"):
        dependencies.write_notices(tmp_path / "licences", [metadata.PathDistribution(record)])
