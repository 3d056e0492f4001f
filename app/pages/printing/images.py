"""Any chart in the window as a PNG or SVG file, just as it is shown."""

from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QPoint, QRect, QRectF, QSize
from PySide6.QtGui import QImage, QPaintDevice, QPainter
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtWidgets import QGraphicsView, QWidget

from app.drawing.plant_drawing import PlantDrawing
from app.look import theme
from app.widgets.file_dialogs import choose_to_save
from app.widgets.messages import ask, tell
from app.widgets.text import menu_text
from db.atomic import replacing
from solver.wording import tr

_SHARPNESS = 2  # Pixels of a PNG for each on screen, so that it can be printed.


def save_a_chart(page: QWidget) -> Path | None:
    """Asks which chart, where the page shows several, and where to put it."""
    charts: dict[str, QWidget] = {}
    shown = [w for w in page.findChildren(QWidget) if isinstance(w, QGraphicsView | PlantDrawing) and w.isVisible()]
    for chart in sorted(shown, key=lambda chart: chart.mapTo(page, chart.rect().topLeft()).y()):
        name = chart.accessibleName() or tr("Chart")
        charts[f"{name} {len(charts) + 1}" if name in charts else name] = chart
    if not charts:
        tell(page, tr("This page has no chart."), tr("Open a page with a chart, such as Schedule or Stock."))
        return None
    buttons = {name: menu_text(name) for name in charts}
    chosen = next(iter(charts)) if len(charts) == 1 else ask(page, tr("Which chart?"), "", buttons)
    filters = [tr("PNG images (*.png)"), tr("SVG drawings (*.svg)")]
    if chosen and (path := choose_to_save(page, tr("Save chart"), chosen, filters)):
        write_chart(charts[chosen], path)
        return path
    return None


def write_chart(chart: QWidget, path: Path) -> None:
    size, buffer = (chart.viewport() if isinstance(chart, QGraphicsView) else chart).size(), QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    if path.suffix.lower() == ".svg":
        drawing = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)  # The default, SVG Tiny, cannot clip.
        drawing.setOutputDevice(buffer)
        drawing.setTitle(chart.accessibleName())
        drawing.setResolution(chart.logicalDpiX())
        drawing.setSize(size)
        drawing.setViewBox(QRect(QPoint(), size))
        _paint(chart, drawing, size)
    else:
        image = QImage(size * _SHARPNESS, QImage.Format.Format_RGB32)
        image.setDevicePixelRatio(_SHARPNESS)
        _paint(chart, image, size)
        image.save(buffer, "PNG")  # type: ignore[call-overload]
    with replacing(path) as part:
        part.write_bytes(buffer.data().data())


def _paint(chart: QWidget, device: QPaintDevice, size: QSize) -> None:
    area = QRect(QPoint(), size)
    with QPainter(device) as painter:
        painter.setFont(chart.font())
        painter.fillRect(area, theme.colors().surface)
        if not isinstance(chart, QGraphicsView):
            chart.render(painter, QPoint())
            return
        painter.setRenderHints(chart.renderHints())
        _set_export_mode(chart, True)
        try:
            chart.render(painter, QRectF(area), area)
        finally:
            _set_export_mode(chart, False)


def _set_export_mode(chart: QGraphicsView, exporting: bool) -> None:
    """For the screen, pyqtgraph stamps its symbols from a bitmap."""
    for item in chart.items():
        if hasattr(item, "setExportMode"):
            item.setExportMode(exporting, {"antialias": True})
