"""The key to the chart."""

from PySide6.QtCore import QEvent, QRect, QRectF, Qt, QTimer
from PySide6.QtGui import QBrush, QColor, QHelpEvent, QIcon, QPainter, QPaintEvent, QShowEvent
from PySide6.QtWidgets import QToolTip, QWidget

from app.drawing.gantt.bar_painter import BarPainter, break_brush, downtime_brushes, kind_brush, product_brush
from app.drawing.gantt.coloring import BY_PRODUCT, color_choices
from app.drawing.gantt.labels import write
from app.drawing.gantt.layout import BarKind
from app.drawing.gantt.row_chart import RowChart
from app.drawing.gantt.viewport import Viewport
from app.look import theme
from app.widgets.text import tooltip
from solver import Plant
from solver.wording import number, tr

_SAMPLE = 28
_MOST_PRODUCTS = 16  # Beyond that, colors are too alike to be looked up.
_MOST_VALUES = 32
_PAUSE_MS = 120  # The key waits for a pan or a zoom to end.
Entry = tuple[tuple[QBrush, ...] | QIcon, str]  # With no brushes, a heading or a remark.


def color_entries(drawing: BarPainter, frame: Viewport) -> list[Entry]:
    """Every color; or where there are too many to look up, those that take most of what is in sight."""
    coloring = drawing.coloring
    groups, most = coloring.groups, _MOST_PRODUCTS if coloring.choice == BY_PRODUCT else _MOST_VALUES
    above = [] if coloring.choice == BY_PRODUCT else [color_choices(drawing.plant)[coloring.choice]]
    below = []
    if len(groups) > most:
        hours = drawing.hours_in_sight(frame)
        largest = dict(hours.most_common(most))
        groups = [group for group in groups if group in largest]
        above.append(tr("The longest running in sight") if len(hours) > most else tr("In sight"))
        if len(hours) > most:
            below.append(tr("…and {count} more").format(count=number(len(hours) - most)))
    samples: list[Entry] = [((QBrush(drawing.color(group)),), coloring.name(group)) for group in groups]
    return [*(((), text) for text in above), *samples, *(((), text) for text in below)]


def sign_entries(plant: Plant) -> list[Entry]:
    """What else this plant's chart can show."""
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
        (True, (theme.icon("pin", "text"), tr("Pinned in sequence"))),
        (True, (theme.icon("lock-clock", "text"), tr("Pinned by time"))),
        (True, (theme.icon("note-text-outline", "text"), tr("Has a note"))),
        (True, (theme.icon("alert-octagon", "error"), tr("Breaks a rule"))),
        (
            not plant.on_clock and (plant.tanks or any(site.crews is not None for site in plant.sites.values())),
            (theme.icon("alert", "warning"), tr("Tank or crew needed twice")),
        ),
    ]
    return [entry for used, entry in signs if used]


class Legend(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.entries: list[Entry] = []
        self._chart: RowChart | None = None
        self._drawing: BarPainter | None = None
        self._row = self.fontMetrics().height() + 4
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._list)
        self.setAccessibleName(tr("Key to the chart"))

    def follow(self, chart: RowChart) -> None:
        self._chart = chart
        chart.redrawn.connect(self._notice)
        theme.changed.connect(self._list)

    def _notice(self) -> None:
        if self._chart and self._chart.drawing is not self._drawing:
            self._list()
        self._pause.start()

    def _list(self) -> None:
        if self.isVisible() and self._chart and (drawing := self._chart.drawing):
            self._drawing = drawing
            self.entries = [*color_entries(drawing, self._chart.frame()), ((), ""), *sign_entries(drawing.plant)]
            self.setFixedHeight(self._row * len(self.entries) + 8)
            self.update()

    def showEvent(self, event: QShowEvent) -> None:
        self._list()

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent):  # A long description is cut short in the panel.
            place = (event.pos().y() - 5) // self._row
            text = self.entries[place][1] if 0 <= place < len(self.entries) else ""
            QToolTip.showText(event.globalPos(), tooltip(text), self)
            return True
        return super().event(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            for place, (sample, text) in enumerate(self.entries):
                rect = QRect(0, 8 + place * self._row, _SAMPLE, self._row - 6)
                if isinstance(sample, QIcon):
                    sample.paint(painter, rect, Qt.AlignmentFlag.AlignCenter)
                else:
                    for brush in sample:
                        painter.fillRect(rect, brush)
                left = 0 if sample == () else _SAMPLE + 8
                painter.setPen(QColor(theme.colors().muted if left else theme.colors().text))
                write(painter, QRectF(left, rect.top() - 3, self.width() - left - 1, self._row), text)
