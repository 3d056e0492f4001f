"""The look of the window: light and dark colors, one color for each product, and icons."""

from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from string import Template
from zlib import crc32

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QColor, QIcon, QPalette
from PySide6.QtWidgets import QApplication

from app.look.icons import drawn_icon
from solver.plant.draft import Draft, Row


@dataclass(frozen=True)
class Colors:
    dark: bool
    window: str  # Bars and panels.
    surface: str  # Pages, tables and charts.
    stripe: str  # Every other row; time that is not worked.
    border: str
    grid: str
    text: str
    muted: str
    accent: str
    on_accent: str
    selection: str
    good: str
    warning: str
    error: str
    warning_fill: str
    error_fill: str


LIGHT = Colors(
    dark=False,
    window="#f1f3f6",
    surface="#ffffff",
    stripe="#f6f7f9",
    border="#cfd5dd",
    grid="#e6e9ee",
    text="#1d2733",
    muted="#5b6776",
    accent="#1f63a8",
    on_accent="#ffffff",
    selection="#d9e7f6",
    good="#1c7548",
    warning="#8f5c00",
    error="#b92f2a",
    warning_fill="#fdf1d6",
    error_fill="#fbe3e1",
)
DARK = Colors(
    dark=True,
    window="#242a32",
    surface="#1a1f26",
    stripe="#20262e",
    border="#414a56",
    grid="#2e353f",
    text="#e3e8ee",
    muted="#9ca8b7",
    accent="#6cb0f0",
    on_accent="#0e1b29",
    selection="#2a4562",
    good="#62c795",
    warning="#e8b654",
    error="#f28b84",
    warning_fill="#43381d",
    error_fill="#4a2928",
)
# Neighbours differ in hue and in lightness. All carry dark text, in either theme and on paper.
_PRODUCT_COLORS = (
    *("#7fb0dd", "#f0b26b", "#86c597", "#e6959c", "#b5a0dc", "#e3d074", "#72c5c7", "#c9a288"),
    *("#e2a6cf", "#b3c870", "#94a0e0", "#ee9f7f", "#a9d6ee", "#aab4c0", "#bde0b6", "#d8c3ec"),
)


class _Theme(QObject):
    changed = Signal()
    colors = LIGHT
    scheme: Qt.ColorScheme | None = None  # `None` follows the system.


_theme = _Theme()
changed = _theme.changed  # Whatever keeps colors, as a chart does, redraws on this.


def colors() -> Colors:
    return _theme.colors


def apply(choice: str = "system") -> None:
    """`choice` is "light", "dark" or "system"."""
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    if not app.styleSheet():
        app.setStyle("Fusion")
        app.styleHints().colorSchemeChanged.connect(lambda: _paint(app))
    _theme.scheme = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}.get(choice)
    app.styleHints().setColorScheme(_theme.scheme or Qt.ColorScheme.Unknown)  # For the title bar.
    _paint(app)


def _paint(app: QApplication) -> None:
    chosen = DARK if (_theme.scheme or app.styleHints().colorScheme()) == Qt.ColorScheme.Dark else LIGHT
    if chosen is _theme.colors and app.styleSheet():
        return
    _theme.colors = chosen
    for role, ink in _INKS.items():
        ink.setRgba(QColor(getattr(chosen, role)).rgba())
    app.setPalette(_palette(chosen))
    app.setStyleSheet(Template((files("resources") / "window.qss").read_text("utf-8")).substitute(vars(chosen)))
    _theme.changed.emit()


def _palette(c: Colors) -> QPalette:
    palette, role = QPalette(QColor(c.window), QColor(c.window)), QPalette.ColorRole
    inks = (role.WindowText, role.Text, role.ButtonText, role.ToolTipText, role.HighlightedText)
    for color, roles in (
        (c.text, inks),
        (c.surface, (role.Base, role.ToolTipBase)),
        (c.stripe, (role.AlternateBase,)),
        (c.selection, (role.Highlight,)),
        (c.accent, (role.Accent, role.Link, role.LinkVisited)),
        (c.muted, (role.PlaceholderText,)),
        (c.border, (role.Mid,)),
    ):
        for each in roles:
            palette.setColor(each, QColor(color))
    faint = QColor(c.muted)
    faint.setAlpha(150)
    for each in inks:
        palette.setColor(QPalette.ColorGroup.Disabled, each, faint)
    return palette


# Icons hold on to these very objects, so changing them recolors every icon that has been handed out.
_INKS = {r: QColor(getattr(LIGHT, r)) for r in ("text", "muted", "accent", "on_accent", "good", "warning", "error")}


@cache
def icon(name: str, color: str = "muted") -> QIcon:
    """A Material Design icon, such as "printer-outline", in one of the theme's colors. It follows the theme."""
    return drawn_icon(name, _INKS[color])


def application_icon() -> QIcon:
    return QIcon(str(files("resources") / "icons" / "lotwright.svg"))


def series_color(index: int) -> QColor:
    """The calm colors in turn, for whatever is not a product: molds, syrups, scenarios."""
    turn, place = divmod(index, len(_PRODUCT_COLORS))
    color = QColor(_PRODUCT_COLORS[place])
    # Each further round shifts the hues a little, so that a large plant has no two exactly alike.
    return QColor.fromHsv((color.hue() + 11 * turn) % 360, color.saturation(), color.value()) if turn else color


class _ProductOrder:
    """The place of each product in its table, kept for the table last asked about: charts ask for every bar."""

    rows: tuple[Row, ...] = ()
    places: dict[str | None, int] = {}  # noqa: RUF012

    def place(self, rows: tuple[Row, ...], product: str) -> int | None:
        if rows is not self.rows:
            self.rows, self.places = rows, {row.get("product"): place for place, row in enumerate(rows)}
        return self.places.get(product)


_order = _ProductOrder()


def product_color(draft: Draft, product: str) -> QColor:
    """The same on every page, in both themes and on paper. Write on it in `text_on` it."""
    place = _order.place(draft.rows("products"), product)
    return series_color(crc32(product.encode(errors="replace")) % len(_PRODUCT_COLORS) if place is None else place)


def text_on(fill: QColor) -> QColor:
    return QColor(LIGHT.text if fill.lightnessF() > 0.5 else DARK.text)
