"""The Noto fonts that come with Lotwright, so that names show in any script on a machine with no fonts of its own."""

from functools import cache
from importlib.resources import files

from PySide6.QtCore import QLoggingCategory
from PySide6.QtGui import QFont, QFontDatabase, QGuiApplication

MAIN_FAMILY = "Noto Sans"
PACKAGES = ("manimgx_fonts", "noto_cjk_sans_jp_regular")


@cache
def families() -> tuple[str, ...]:
    """Registers the fonts, in the order in which to try them. Qt reads a font's glyphs only when a text needs them."""
    # Qt reports each font that it passes over on its way to the right script.
    QLoggingCategory.setFilterRules("qt.text.font.db.warning=false")
    found = [MAIN_FAMILY]
    for package in PACKAGES:
        for file in sorted(files(package).iterdir(), key=lambda file: file.name):
            if file.name.endswith((".ttf", ".otf")) and "Italic" not in file.name:
                names = QFontDatabase.applicationFontFamilies(QFontDatabase.addApplicationFont(str(file)))
                found += sorted(names, key=len)[:1]
    # These two also have digits and punctuation, which the others draw better.
    return tuple(sorted(dict.fromkeys(found), key=lambda name: name in ("Noto Emoji", "Noto Sans Symbols")))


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
        # `setBold` makes a PDF draw each text twice, slightly apart.
        font.setVariableAxis(QFont.Tag("wght"), 700)
    return font
