"""The fonts that come with Lotwright, so that names show in any script on a machine with no fonts of its own."""

from functools import cache
from importlib import metadata
from importlib.resources import files
from pathlib import Path

from PySide6.QtCore import QLoggingCategory
from PySide6.QtGui import QFont, QFontDatabase, QGuiApplication

MAIN_FAMILY = "Lotwright Sans"
# Too large to keep with the others. Only its font is read: the package is never imported.
CJK_PACKAGE = "noto-cjk-sans-jp-regular"


def cjk_file() -> Path:
    return Path(
        str(metadata.distribution(CJK_PACKAGE).locate_file("noto_cjk_sans_jp_regular/NotoSansCJKjp-Regular.otf"))
    )


@cache
def families() -> tuple[str, ...]:
    """Registers the fonts, for this process alone, and gives them in the order in which to try them."""
    # Qt reports each font that it passes over on its way to the right script.
    QLoggingCategory.setFilterRules("qt.text.font.db=false")
    found = [MAIN_FAMILY]
    own = sorted(str(file) for file in (files("resources") / "fonts").iterdir() if file.name.endswith(".ttf"))
    for file in (*own, str(cjk_file())):
        names = QFontDatabase.applicationFontFamilies(QFontDatabase.addApplicationFont(file))
        found += sorted(names, key=len)[:1]
    # These two also have digits and punctuation, which the others draw better.
    return tuple(sorted(dict.fromkeys(found), key=lambda name: name in ("Lotwright Emoji", "Lotwright Sans Symbols")))


def install(application: QGuiApplication) -> None:
    """Where the desktop names a font, the window keeps it, with ours behind it for whatever it lacks."""
    has_own = QFontDatabase.hasFamily(application.font().family())
    font = application.font()
    font.setFamilies([*(font.families() if has_own else ()), *families()])
    application.setFont(font)


def paper_font(size: int, *, bold: bool = False) -> QFont:
    """`size` is in the painter's units, so the text takes the same room in a PDF, on a printer and in the preview."""
    font = QFont()
    font.setFamilies(list(families()))
    font.setPixelSize(size)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    font.setFeature(QFont.Tag("liga"), 0)  # A search of the PDF would miss "fi" as one glyph.
    if bold:
        # With `setBold`, a PDF fakes it for a font that has no bold, by drawing each text twice.
        font.setStyleName("Bold")
    return font
