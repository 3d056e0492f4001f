"""The pack's pages one below another, as wide as there is room for."""

from PySide6.QtCore import QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QPageSize, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea

from app.look import theme
from app.paper.pack import Pack
from app.paper.page import WHITE
from solver.wording import tr

_GAP = 14.0  # Points around each sheet.


class PackPreview(QAbstractScrollArea):
    """Paints only the pages in sight, where Qt's own preview prints the whole pack again at every change."""

    def __init__(self) -> None:
        super().__init__()
        self.pack: Pack | None = None
        self.is_current = False
        self._sheet = QSizeF(1, 1)
        self.setAccessibleName(tr("Print preview"))
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalScrollBar().setSingleStep(24)  # The scroll bar counts in points, and so stays put on a resize.

    def show_pack(self, pack: Pack) -> None:
        self.pack, self._sheet = pack, pack.paper.size(QPageSize.Unit.Point)
        self.is_current = True
        self._fit()
        self.viewport().update()

    def fade(self) -> None:
        """The old pages keep the reader's place until the new ones are ready."""
        self.is_current = False
        self.viewport().update()

    @property
    def page_in_sight(self) -> int:
        return int((self.verticalScrollBar().value() + self._height / 2) / self._pitch)

    def turn_to(self, index: int) -> None:
        self.verticalScrollBar().setValue(round(index * self._pitch))

    @property
    def _zoom(self) -> float:
        return max(self.viewport().width(), 1) / (self._sheet.width() + 2 * _GAP)

    @property
    def _height(self) -> float:
        return self.viewport().height() / self._zoom

    @property
    def _pitch(self) -> float:
        return self._sheet.height() + _GAP

    def _fit(self) -> None:
        pages = len(self.pack.pages) if self.pack else 0
        self.verticalScrollBar().setRange(0, max(round(pages * self._pitch + _GAP - self._height), 0))
        self.verticalScrollBar().setPageStep(round(self._height))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def paintEvent(self, event: QPaintEvent) -> None:
        top = self.verticalScrollBar().value()
        with QPainter(self.viewport()) as painter:
            painter.fillRect(event.rect(), QColor(theme.colors().border))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
            painter.scale(self._zoom, self._zoom)
            first, last = int(top / self._pitch), int((top + self._height) / self._pitch)
            painter.translate(_GAP, _GAP + first * self._pitch - top)
            for page in self.pack.pages[first : last + 1] if self.pack else ():
                painter.fillRect(QRectF(0, 0, self._sheet.width(), self._sheet.height()), WHITE)
                page.paint(painter)
                painter.translate(0, self._pitch)
            if not self.is_current:
                painter.resetTransform()
                painter.setOpacity(0.6)
                painter.fillRect(event.rect(), QColor(theme.colors().border))
