"""`run.py` on a tiny project of its own, which pip can install with no network."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from installer import run

PROJECT = '[build-system]\nrequires = []\nbuild-backend = "backend"\nbackend-path = ["."]\n'
BACKEND = """
import pathlib, zipfile

def build_editable(folder, config_settings=None, metadata_directory=None):
    with zipfile.ZipFile(f"{folder}/tiny-1-py3-none-any.whl", "w") as wheel:
        wheel.writestr("tiny.pth", str(pathlib.Path.cwd()))
        wheel.writestr("tiny-1.dist-info/METADATA", "Metadata-Version: 2.1\\nName: tiny\\nVersion: 1\\n")
        wheel.writestr("tiny-1.dist-info/WHEEL", "Wheel-Version: 1.0\\nRoot-Is-Purelib: true\\nTag: py3-none-any\\n")
        wheel.writestr("tiny-1.dist-info/entry_points.txt", "[console_scripts]\\nlotwright = tiny:main\\n")
        wheel.writestr("tiny-1.dist-info/RECORD", "")
    return "tiny-1-py3-none-any.whl"
"""
PROGRAM = "import os, sys\ndef main():\n    print(sys.argv[1:], os.path.basename(os.getcwd()))\n    return 1\n"


def test_it_sets_up_once_passes_arguments_on_and_sets_up_again_when_the_project_changes(tmp_path):
    (root := tmp_path / "my checkout" / "installer").mkdir(parents=True)
    script = Path(shutil.copy(run.__file__, root))
    for name, text in (("pyproject.toml", PROJECT), ("backend.py", BACKEND), ("tiny.py", PROGRAM)):
        (root.parent / name).write_text(text, "utf-8")
    (precompile := root / "precompile.py").write_text("open('compiled', 'a').write('x')", "utf-8")
    (root / "__init__.py").touch()

    def start():
        command = [sys.executable, script, "solve", "two words"]
        environment = os.environ | {"PIP_NO_INDEX": "1", "LOTWRIGHT_VENV": ""}
        return subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)

    first, second = start(), start()
    assert "Setting Lotwright up" in first.stderr
    assert not second.stderr
    for result in (first, second):
        assert (result.returncode, result.stdout) == (1, f"['solve', 'two words'] {tmp_path.name}\n")
    assert (root.parent / "compiled").read_text() == "xx"  # At every start, since the sources may have changed.
    precompile.write_text("raise SystemExit('It cannot be compiled.')", "utf-8")
    failed = start()
    assert (failed.returncode, failed.stdout, failed.stderr) == (1, "", "It cannot be compiled.\n")
    (root.parent / "pyproject.toml").write_text("[broken", "utf-8")
    third = start()
    assert "could not be installed" in third.stderr
    assert not third.stdout


def test_an_old_python_is_told_so(monkeypatch):
    monkeypatch.setattr(sys, "version_info", (3, 9, 0))
    with pytest.raises(SystemExit, match=r"needs Python 3\.11 or later"):
        run.main([])
