"""`run.py` on a tiny project of its own, which pip can install with no network."""

import os
import shutil
import subprocess
import sys
import sysconfig
import tomllib

import pytest

from installer import run

PROJECT = '[build-system]\nrequires = []\nbuild-backend = "backend"\nbackend-path = ["."]\n'
BACKEND = """
import pathlib, zipfile

def build_editable(folder, config_settings=None, metadata_directory=None):
    with zipfile.ZipFile(f"{folder}/tiny-1-py3-none-any.whl", "w") as wheel:
        wheel.writestr("_editable_impl_lotwright.pth", str(pathlib.Path.cwd()))
        wheel.writestr("tiny-1.dist-info/METADATA", "Metadata-Version: 2.1\\nName: tiny\\nVersion: 1\\n")
        wheel.writestr("tiny-1.dist-info/WHEEL", "Wheel-Version: 1.0\\nRoot-Is-Purelib: true\\nTag: py3-none-any\\n")
        wheel.writestr("tiny-1.dist-info/entry_points.txt", "[console_scripts]\\nlotwright = tiny:main\\n")
        wheel.writestr("tiny-1.dist-info/RECORD", "")
    return "tiny-1-py3-none-any.whl"
"""
PROGRAM = "import os, sys\ndef main():\n    print(sys.argv[1:], os.path.basename(os.getcwd()))\n    return 1\n"


@pytest.fixture
def checkout(tmp_path):
    (root := tmp_path / "João Álvares" / "installer").mkdir(parents=True)
    shutil.copy(run.__file__, root)
    for name, text in (("pyproject.toml", PROJECT), ("backend.py", BACKEND), ("tiny.py", PROGRAM)):
        (root.parent / name).write_text(text, "utf-8")
    (root / "precompile.py").write_text("open('compiled', 'a').write('x')", "utf-8")
    (root / "__init__.py").touch()
    return root.parent


def launch(checkout):
    """As on Windows, names of files are Unicode, and the locale's encoding is not UTF-8."""
    command = [sys.executable, checkout / "installer/run.py", "solve", "two words"]
    environment = os.environ | {"PIP_NO_INDEX": "1", "LOTWRIGHT_VENV": "", "LC_ALL": "C", "PYTHONUTF8": "1"}
    return subprocess.run(command, cwd=checkout.parent, env=environment, capture_output=True, encoding="utf-8")


def test_it_sets_up_once_passes_arguments_on_and_sets_up_again_when_the_project_changes(checkout, tmp_path):
    first = launch(checkout)
    (paths,) = {file.resolve() for file in checkout.glob(".venv/**/*lotwright.pth")}
    paths.write_text(str(checkout), "utf-8")  # As pip leaves it when it is run by hand.
    second = launch(checkout)
    assert "Setting Lotwright up" in first.stderr
    assert not second.stderr
    for result in (first, second):
        assert (result.returncode, result.stdout) == (1, f"['solve', 'two words'] {tmp_path.name}\n")
    assert (checkout / "compiled").read_text() == "xx"  # At every start, since the sources may have changed.
    (checkout / "installer/precompile.py").write_text("raise SystemExit('It cannot be compiled.')", "utf-8")
    failed = launch(checkout)
    assert (failed.returncode, failed.stdout, failed.stderr) == (1, "", "It cannot be compiled.\n")

    (checkout / "pyproject.toml").write_text(PROJECT.replace("[]", '["hatchling>=9999"]'), "utf-8")
    lacking = launch(checkout)
    assert "hatchling>=9999" in lacking.stderr
    assert "The index lacks one" in lacking.stderr
    assert not lacking.stdout

    paths.with_name("later.pth").write_text("import sys; sys.version_info = (3, 15, 0)", "utf-8")
    assert "not made for Python 3.15. Lotwright needs" in (later := launch(checkout).stderr)
    assert "Delete that folder" in later


@pytest.mark.parametrize(
    ("owner", "name", "value", "cause"),
    [
        (sys, "version_info", (3, 10, 9), "3.10 is too old"),
        (sys, "version_info", (3, 15, 0), "OR-Tools.* not made for Python 3.15"),
        (sys, "maxsize", 2**31 - 1, "32-bit"),
        (sys.implementation, "name", "pypy", "pypy"),
        (sysconfig, "get_config_var", {"Py_GIL_DISABLED": 1}.get, "free-threaded"),
        (sysconfig, "get_platform", lambda: "win-arm64", "Windows on ARM"),
    ],
)
def test_a_python_without_the_packages_is_told_why_before_anything_is_made(tmp_path, owner, name, value, cause):
    with pytest.raises(SystemExit, match=f"{cause}.* from 3.11 to 3.14"), pytest.MonkeyPatch.context() as patch:
        patch.setenv("LOTWRIGHT_VENV", str(tmp_path / "environment"))
        patch.setattr(owner, name, value)
        run.main([])
    assert not (tmp_path / "environment").exists()


def test_pip_is_given_the_same_range_of_pythons():
    stated = tomllib.loads((run.ROOT / "pyproject.toml").read_text("utf-8"))["project"]["requires-python"]
    assert stated == f">=3.{run.OLDEST_PYTHON[1]},<3.{run.NEWEST_PYTHON[1] + 1}"


@pytest.mark.parametrize(
    ("said", "advice"),
    [
        ("Retrying after connection broken by 'NewConnectionError'\nNo matching distribution found", "a mirror."),
        ("connection broken by 'SSLError([SSL: CERTIFICATE_VERIFY_FAILED])'", "your network's own."),
        ("error: connection-failed", "a mirror."),
        ("OSError: [Errno 28] No space left on device", "The disk is full."),
        ("OSError: [WinError 5] Acesso negado", "or set LOTWRIGHT_VENV."),
        ("HINT: this system does not have Windows Long Path support enabled.", "a short path."),
        ("Something new", "pip says why above."),
    ],
)
def test_a_failure_of_pip_is_put_down_to_its_cause(tmp_path, monkeypatch, capsys, said, advice):
    (tmp_path / "pip.py").write_text(f"raise SystemExit({said!r})", "utf-8")  # Found before the real one.
    (tmp_path / "pyproject.toml").touch()
    monkeypatch.setenv("LOTWRIGHT_VENV", str(tmp_path / "environment"))
    environment = run.Environment(tmp_path)
    environment.python = sys.executable
    environment.scripts.mkdir(parents=True)
    for name in ("python", "pip", "python.exe", "pip.exe"):
        (environment.scripts / name).touch()
    with pytest.raises(SystemExit) as stop:
        environment.provide(set())
    assert stop.value.code.endswith(advice)
    assert said in capsys.readouterr().err
