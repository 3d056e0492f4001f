import ast
import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtGui import QColor, QIcon

from app.look import theme

ROOT = Path(__file__).parents[3]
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


def parameters(node):
    """Those of a function, or of a class by its `__init__` or its fields."""
    if isinstance(node, ast.FunctionDef):
        return [each.arg for each in node.args.args if each.arg != "self"]
    start = next((part for part in node.body if getattr(part, "name", "") == "__init__"), None)
    return parameters(start) if start else [part.target.id for part in node.body if isinstance(part, ast.AnnAssign)]


def choices(node):
    """The texts that an expression can give. Of a name and its color, the name."""
    match node:
        case ast.Constant(str(name)) if name:
            yield name
        case ast.JoinedStr() | ast.BinOp():  # A name that is put together gets no outline, so this fails the test.
            yield ast.unparse(node)
        case ast.IfExp(_, one, other):
            yield from (*choices(one), *choices(other))
        case ast.Starred(inner) | ast.Tuple([inner, *_]):
            yield from choices(inner)
        case ast.Dict(_, values):
            yield from (name for value in values for name in choices(value))


def icons_named(nodes):
    """What is given as an `icon` or kept in a table of them, and any other text that ends as many of their names do."""
    takers = {("icon", 0)} | {
        (node.name, names.index("icon"))
        for node in nodes
        if isinstance(node, ast.FunctionDef | ast.ClassDef) and node.name != "__init__"
        if "icon" in (names := parameters(node))
    }
    for node in nodes:
        match node:
            case ast.Call(ast.Name(called) | ast.Attribute(_, called), given):
                yield from (name for at, one in enumerate(given) if (called, at) in takers for name in choices(one))
            case ast.keyword("icon", value):
                yield from choices(value)
            case ast.Assign([ast.Name(table)], value) if table.endswith("_ICONS"):
                yield from choices(value)
            case ast.Constant(str(name)) if re.fullmatch("[a-z-]+-outline", name):
                yield name


def test_every_icon_that_the_source_names_has_an_outline():
    """If not, run `python -m resources.icons`."""
    nodes = [node for file in ROOT.glob("app/**/*.py") for node in ast.walk(ast.parse(file.read_bytes()))]
    named = set(icons_named(nodes))
    assert {"pin", "undo", "stop", "ice-cream"} <= named
    assert named - json.loads((ROOT / "resources/icons/outlines.json").read_bytes()).keys() == set()
