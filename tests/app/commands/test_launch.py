import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from app import qt_libraries
from app.cli import main

ROOT = Path(__file__).parents[3]
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="Elsewhere Qt brings all that it needs")


def python(code, **environment):
    command = [sys.executable, "-c", code]
    return subprocess.run(command, cwd=ROOT, env=os.environ | environment, capture_output=True, text=True, timeout=60)


@on_linux
def test_a_missing_system_library_is_named_with_how_to_install_it(monkeypatch, capsys):
    monkeypatch.setenv("QT_QPA_PLATFORM", "xcb")
    monkeypatch.setenv("DISPLAY", "unused")
    monkeypatch.setattr(qt_libraries, "FOR_A_WINDOW", {"libabsent.so.0": "libabsent0"})
    assert main([]) == 2
    assert re.search(r"sudo \w+ install '?libabsent", capsys.readouterr().err)


def test_ci_installs_every_library_that_painting_needs():
    words = re.split(r"[\s()]", (ROOT / ".ci" / "run").read_text("utf-8"))
    assert set(qt_libraries.FOR_PAINTING.values()) <= set(words)


def test_a_screen_that_cannot_be_reached_gets_words_and_not_an_abort():
    result = python("from app.cli import main; main([])", QT_QPA_PLATFORM="nonesuch")
    assert result.returncode == 2
    assert "The window cannot open" in result.stderr


def test_the_words_come_before_the_message_box_at_which_windows_would_wait():
    result = python(
        "from PySide6 import QtCore, QtWidgets; import app.window; from app.commands.window import open_window\n"
        "def as_on_windows(arguments):\n"
        "    for name in 'one', 'other':\n"
        "        print('Trying', name, flush=True)\n"
        '        QtCore.qWarning(f\'Could not find the Qt platform plugin "{name}" in ""\')\n'
        "    raise SystemExit('The message box')\n"
        "QtWidgets.QApplication = as_on_windows; open_window()",
        QT_QPA_PLATFORM="one;other:option",
    )
    assert (result.returncode, result.stdout.split()[-1]) == (2, "other")
    assert "The window cannot open" in result.stderr


def test_the_window_comes_up_without_the_heavy_libraries():
    result = python(
        "import sys; from PySide6.QtWidgets import QApplication; from app.window import start\n"
        "window = start(QApplication([]), None)\n"
        "print(window.isVisible(), sorted({'ortools', 'pyqtgraph', 'sqlalchemy', 'xlsxwriter'} & set(sys.modules)))"
    )
    assert result.stdout == "True []\n"
