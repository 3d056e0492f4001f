"""The key to the chart."""

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QBrush, QColor, QIcon, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from app.drawing.gantt.bar_painter import break_brush, downtime_brushes, kind_brush, product_brush
from app.drawing.gantt.labels import write
from app.drawing.gantt.layout import BarKind
from app.look import theme
from solver import Plant
from solver.wording import tr

_SAMPLE = 28
_MOST_PRODUCTS = 16  # Beyond that, colors are too alike to be looked up.
Entry = tuple[tuple[QBrush, ...] | QIcon, str]


def entries(plant: Plant) -> list[Entry]:
    """What this plant's chart can show."""
    products: list[Entry] = [((QBrush(theme.series_color(0)),), tr("Run, in its product's color"))]
    if len(plant.products) <= _MOST_PRODUCTS:
        products = [((QBrush(theme.product_color(plant.draft, name)),), name) for name in plant.products]
    rows = plant.draft.rows
    tanks, syrup = plant.on_clock and plant.tanks, theme.series_color(0)
    signs: list[tuple[object, Entry]] = [
        (True, ((kind_brush(BarKind.CHANGEOVER),), tr("Changeover"))),
        (any(row.get("ramp_hours") for row in rows("rates")), ((kind_brush(BarKind.RAMP),), tr("Ramp-up"))),
        (plant.on_clock, ((kind_brush(BarKind.WAIT),), tr("The line waits"))),
        (tanks, ((kind_brush(BarKind.CLEANING),), tr("Tank: cleaning"))),
        (tanks, ((product_brush(BarKind.MIXING, syrup),), tr("Tank: mixing"))),
        (tanks, ((product_brush(BarKind.STANDING, syrup),), tr("Tank: standing ready"))),
        (tanks, ((product_brush(BarKind.BATCH, syrup),), tr("Tank: feeding a line"))),
        (rows("shifts") or rows("crew_shifts"), ((break_brush(),), tr("No shift"))),
        (rows("downtime"), (downtime_brushes(), tr("Downtime"))),
        (True, (theme.icon("pin", "text"), tr("Pinned by order"))),
        (True, (theme.icon("lock-clock", "text"), tr("Pinned by time"))),
        (True, (theme.icon("note-text-outline", "text"), tr("Has a note"))),
        (True, (theme.icon("alert-octagon", "error"), tr("Breaks a rule"))),
        (
            not plant.on_clock and (plant.tanks or any(site.crews is not None for site in plant.sites.values())),
            (theme.icon("alert", "warning"), tr("Tank or crew needed twice")),
        ),
    ]
    return products + [entry for used, entry in signs if used]


class Legend(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._plant: Plant | None = None
        self._row = self.fontMetrics().height() + 4
        self.setAccessibleName(tr("Key to the chart"))

    def show_plant(self, plant: Plant) -> None:
        if plant is not self._plant:
            self._plant = plant
            self.setFixedHeight(self._row * len(entries(plant)) + 8)
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setPen(QColor(theme.colors().muted))
            for place, (sample, text) in enumerate(entries(self._plant) if self._plant else ()):
                rect = QRect(0, 8 + place * self._row, _SAMPLE, self._row - 6)
                if isinstance(sample, QIcon):
                    sample.paint(painter, rect, Qt.AlignmentFlag.AlignCenter)
                else:
                    for brush in sample:
                        painter.fillRect(rect, brush)
                write(painter, rect.adjusted(_SAMPLE + 8, 0, self.width() - _SAMPLE, 0).toRectF(), text)
