"""A process that loads no Qt, as a worker is, gets the C++ library that OR-Tools needs on Windows."""

import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
# A Windows on which only some copies of the library load. The solver is imported anew, its libraries being loaded.
IMPORT_ON_WINDOWS = """
import ctypes, logging, pathlib, sys, solver

def load(name):
    if pathlib.Path(name).parent.name not in {places!r}:
        raise FileNotFoundError(name)
    print("/".join(pathlib.Path(name).parts[-2:]))

ctypes.WinDLL, sys.platform = load, "win32"
del sys.modules["solver"]
import solver
assert not {{"ortools", "numba", "shiboken6", "PySide6"}} & set(sys.modules)
"""
LOADED_ON_WINDOWS = """
import pathlib, psutil, solver.mip.warm

for part in psutil.Process().memory_maps():
    if (path := pathlib.Path(part.path)).name.lower() == "msvcp140.dll":
        print(path.parent.name)
"""


def run(script):
    return subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True, check=True)


@pytest.mark.parametrize(
    ("places", "loaded"),
    [(["shiboken6"], "shiboken6/msvcp140.dll"), (["shiboken6", ""], "shiboken6/msvcp140.dll"), ([""], "msvcp140.dll")],
)
def test_importing_the_solver_loads_the_copy_that_comes_with_qt_or_else_the_systems(places, loaded):
    result = run(IMPORT_ON_WINDOWS.format(places=places))
    assert (result.stdout.split(), result.stderr) == ([loaded], "")


def test_with_no_copy_it_says_what_to_install():
    assert "Visual C++ Redistributable" in run(IMPORT_ON_WINDOWS.format(places=[])).stderr


@pytest.mark.skipif(sys.platform != "win32", reason="Only Windows has this library")
def test_or_tools_uses_no_copy_of_the_systems_or_of_pythons():
    assert run(LOADED_ON_WINDOWS).stdout.split() == ["shiboken6"]
