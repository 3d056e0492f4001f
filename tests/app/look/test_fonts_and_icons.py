import os
import subprocess
import sys

import pytest
from PySide6.QtGui import QColor, QIcon

from app.look import theme

# Refuses what a locked-down Windows would, and any font package's code.
GUARDED_START = """
import os, sys

def guard(event, given):
    if event == "open" and given[2] & (os.O_WRONLY | os.O_RDWR) and str(given[0]).endswith((".ttf", ".otf")):
        raise PermissionError(given[0])
    if event in ("winreg.CreateKey", "winreg.SetValue"):
        raise PermissionError(event)
    if event == "import" and given[0].startswith(("qtawesome", "manimgx", "noto_cjk")):
        raise PermissionError(given[0])

sys.addaudithook(guard)
from PySide6.QtGui import QFontMetrics
from PySide6.QtWidgets import QApplication
from app.window import start

window = start(application := QApplication([]), None)
window.grab()
print(all(QFontMetrics(window.font()).inFontUcs4(ord(letter)) for letter in "a2:\\u53ef\\u05de"), flush=True)
os._exit(0)
"""


def test_the_window_opens_where_no_font_may_be_installed_and_there_are_none(tmp_path):
    (tmp_path / "fonts.conf").write_text("<fontconfig/>", encoding="utf-8")
    bare = os.environ | {"FONTCONFIG_FILE": str(tmp_path / "fonts.conf"), "QT_QPA_PLATFORM": "offscreen"}
    ended = subprocess.run([sys.executable, "-c", GUARDED_START], env=bare, capture_output=True, text=True)
    assert ended.stdout.strip() == "True", ended.stderr


@pytest.mark.parametrize("size", [16, 48])
def test_an_icon_is_centred_in_its_color_and_fades_when_disabled(qapp, size):
    icon = theme.icon("stop", "error")  # A square.
    image = icon.pixmap(size).toImage()
    inked = [x for x in range(size) if image.pixelColor(x, size // 2).alpha()]
    assert inked == [y for y in range(size) if image.pixelColor(size // 2, y).alpha()]
    assert 0 < inked[0] == size - 1 - inked[-1]
    assert image.pixelColor(size // 2, size // 2) == QColor(theme.colors().error)
    assert icon.pixmap(size, QIcon.Mode.Disabled).toImage().pixelColor(size // 2, size // 2).alpha() < 128


def test_a_changed_copy_of_an_icon_is_still_drawn(qapp):
    copy = QIcon(theme.icon("pin"))
    copy.setIsMask(True)
    assert copy.pixmap(16).toImage() == theme.icon("pin").pixmap(16).toImage()
