"""What the editors' drawings share."""

from PySide6.QtCore import QEvent, QRectF, Qt, SignalInstance
from PySide6.QtGui import QColor, QHelpEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QFrame, QScrollArea, QToolTip, QWidget

from app.document.document import Document
from app.look import theme
from app.widgets.grid.cells import LEFT
from app.widgets.live import LiveView
from app.widgets.text import tooltip
from solver.plant.draft import Draft

CENTRE = Qt.AlignmentFlag.AlignCenter


def ink(name: str = "text") -> QColor:
    return QColor(getattr(theme.colors(), name))


def caption(painter: QPainter, rect: QRectF, text: str, color: str = "text", align: Qt.AlignmentFlag = LEFT) -> None:
    """One line, cut short if it must be."""
    painter.setPen(ink(color))
    text = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, int(rect.width()))
    painter.drawText(rect, align | Qt.TextFlag.TextSingleLine, text)


def box(painter: QPainter, rect: QRectF, fill: QColor | None, edge: str = "", radius: float = 3) -> None:
    painter.setPen(QPen(ink(edge), 1) if edge else Qt.PenStyle.NoPen)
    painter.setBrush(fill or Qt.BrushStyle.NoBrush)
    painter.drawRoundedRect(rect, radius, radius)


class PlantDrawing(LiveView):
    """Follows the plant, and also what is still being typed into a cell beside it."""

    def __init__(self, document: Document, name: str, *more: SignalInstance) -> None:
        super().__init__(document.draft_changed, theme.changed, *more)
        self.document = document
        self.tips: list[tuple[QRectF, str]] = []  # Gathered while painting. A later one lies on top.
        self.wanted = self.rect()  # The part that is being painted.
        self._typed: Draft | None = None
        self._empty = ""
        self.setAccessibleName(name)

    @property
    def draft(self) -> Draft:
        return self._typed or self.document.draft

    @property
    def line(self) -> int:
        """The height of a line of text, by which everything is sized."""
        return self.fontMetrics().height() + 2

    def read(self) -> str:
        """Takes in `self.draft`. Where there is nothing to draw, it gives what to say in its place."""
        raise NotImplementedError

    def draw(self, painter: QPainter) -> None:
        raise NotImplementedError

    def preview(self, draft: Draft | None) -> None:
        self._typed = draft
        self.invalidate()

    def refresh(self) -> None:
        self._empty = self.read()
        self.setAccessibleDescription(self._empty)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        # All of it for a picture. On the screen, all that is in view, since the tips are renewed too.
        self.tips, self.wanted = [], event.rect().united(self.visibleRegion().boundingRect())
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(self.rect(), ink("surface"))
            if self._empty:
                painter.setPen(ink("muted"))
                painter.drawText(self.rect().adjusted(20, 0, -20, 0), CENTRE | Qt.TextFlag.TextWordWrap, self._empty)
            else:
                self.draw(painter)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent):
            tip = next((text for rect, text in reversed(self.tips) if rect.contains(event.pos())), "")
            QToolTip.showText(event.globalPos(), tooltip(tip), self)
            return True
        return super().event(event)


def scrolling(drawing: QWidget) -> QScrollArea:
    """For a drawing that sets its minimum size by how much it has to show."""
    area = QScrollArea(widgetResizable=True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setWidget(drawing)
    return area
