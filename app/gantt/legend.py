"""The key to the chart."""

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QBrush, QColor, QIcon, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from app import theme
from app.gantt.drawing import kind_brush, pause_brush
from app.gantt.labels import write
from app.gantt.layout import Kind
from solver.wording import tr

_ROW, _SAMPLE = 22, 28


def _entries() -> list[tuple[QBrush | QIcon, str]]:
    return [
        (QBrush(theme.series_color(0)), tr("Run, in its product's color")),
        (kind_brush(Kind.CHANGEOVER), tr("Changeover")),
        (kind_brush(Kind.RAMP), tr("Ramp-up")),
        (pause_brush(downtime=False), tr("No shift")),
        (pause_brush(downtime=True), tr("Downtime")),
        (theme.icon("pin", "text"), tr("Pinned by order")),
        (theme.icon("lock-clock", "text"), tr("Pinned by time")),
        (theme.icon("note-text-outline", "text"), tr("Has a note")),
        (theme.icon("alert-octagon", "error"), tr("Breaks a rule")),
        (theme.icon("alert", "warning"), tr("Tank or crew needed twice")),
    ]


class Legend(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setFixedHeight(_ROW * len(_entries()) + 8)
        self.setAccessibleName(tr("Key to the chart"))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setPen(QColor(theme.colors().muted))
            for place, (sample, text) in enumerate(_entries()):
                rect = QRect(0, 8 + place * _ROW, _SAMPLE, _ROW - 7)
                if isinstance(sample, QIcon):
                    sample.paint(painter, rect, Qt.AlignmentFlag.AlignCenter)
                else:
                    painter.fillRect(rect, sample)
                write(painter, rect.adjusted(_SAMPLE + 8, 0, self.width() - _SAMPLE, 0).toRectF(), text)
