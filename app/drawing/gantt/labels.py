"""The text on a bar: as much of it as fits."""

from collections.abc import Collection, Sequence
from os.path import commonprefix
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFont, QFontMetrics, QPainter

from app.drawing.gantt.layout import Bar, BarKind
from app.drawing.gantt.viewport import Viewport
from app.look import theme
from solver.plant.plant import Plant
from solver.wording import titled

_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextSingleLine
_FIGURE_INKS = {
    BarKind.CHANGEOVER: "surface",
    BarKind.CREW: "surface",
    BarKind.WAIT: "text",
    BarKind.IDLE: "muted",
    BarKind.LOAD: "text",
    BarKind.OVERLOAD: "text",
}  # Their labels are shown whole, as figures are.
NARROWEST = 0.7  # In lines of text. A narrower bar has no label.
_TAG_ROOM = 11  # Pixels at the foot of a bar, where its pin goes.
_SQUEEZE = 4  # Pixels by which text may be taller than its bar; fonts leave that much blank.
_TELLING = 3  # The fewest letters that are worth an ellipsis.


def smaller(font: QFont) -> QFont:
    small = QFont(font)
    small.setPointSizeF(font.pointSizeF() * 0.84)
    return small


def write(painter: QPainter, rect: QRectF, text: str) -> None:
    """One line, shortened to fit, unless that leaves nothing to read."""
    painter.drawText(rect, _LEFT, _shortened(painter.fontMetrics(), text, rect.width()))


def _shortened(metrics: QFontMetrics, text: str, width: float, least: int = _TELLING) -> str:
    fitted = metrics.elidedText(text, Qt.TextElideMode.ElideRight, int(width) + 1)
    return fitted if fitted == text or len(fitted) > least else ""


class _Caption(NamedTuple):
    names: Sequence[str]  # Ever shorter ways to say it.
    detail: str
    title: str = ""  # The first name with the product's description, if it has one.

    def name(self, metrics: QFontMetrics, width: float) -> str:
        """As much as fits, with the name whole."""
        if self.title and (text := _shortened(metrics, self.title, width, len(self.names[0]) + 1 + _TELLING)):
            return text
        return next((name for name in self.names if metrics.horizontalAdvance(name) <= width), "")


class Labels:
    """A name in words may be shortened. A code or a figure is shown whole or not at all."""

    def __init__(self, plant: Plant) -> None:
        self._products = plant.products
        # Where every product is a "Tray" or a "Part", that word is the first to go.
        shared, space, _ = commonprefix(list(plant.products)).rpartition(" ")  # noqa: RUF071
        self._shared = shared + space if len(plant.products) > 1 else ""

    def paint(self, painter: QPainter, frame: Viewport, row: int, bar: Bar, lit: Collection[str]) -> None:
        colors, metrics, ink = theme.colors(), painter.fontMetrics(), _FIGURE_INKS.get(bar.kind)
        rect = (
            frame.span_rect(row, bar.start, bar.end)
            if ink and bar.kind is not BarKind.CREW
            else frame.bar_rect(row, bar)
        )
        rect.setLeft(max(rect.left(), 0))
        rect.setRight(min(rect.right(), frame.width))
        least = metrics.height() - _SQUEEZE
        if bar.kind is BarKind.RAMP or rect.height() < least:
            return
        if ink:
            painter.setPen(getattr(colors, ink))
            if metrics.horizontalAdvance(bar.label) <= rect.width() - 6:
                painter.drawText(rect.adjusted(4, 0, 0, 0), _LEFT, bar.label)
            elif bar.kind is BarKind.WAIT:
                _upwards(painter, rect, _Caption([bar.label], ""))
            return
        faded = lit and not any(product in lit for product, _ in bar.stripes)
        faded_ink = colors.text if colors.dark else colors.muted  # On dark, a faded bar is itself a middle grey.
        painter.setPen(faded_ink if faded else theme.LIGHT.text)
        if not bar.captions or rect.height() * bar.stripes[-1][1] < least:
            products = [product for product, _ in bar.stripes] if bar.kind is BarKind.RUN else []
            _fit(painter, rect, self._caption(bar.label, bar.detail, products))
            return
        top = rect.top()
        for (product, share), (label, detail) in zip(bar.stripes, bar.captions, strict=True):
            stripe = QRectF(rect.left(), top, rect.width(), rect.height() * share)
            _fit(painter, stripe, self._caption(label, detail, [product]))
            top = stripe.bottom()

    def paint_name(self, painter: QPainter, rect: QRectF, label: str, products: Sequence[str]) -> None:
        """For a run that has no bar yet."""
        _fit(painter, rect, self._caption(label, "", products))

    def _caption(self, label: str, detail: str, products: Sequence[str]) -> _Caption:
        names = [label, label.replace(self._shared, "")]
        if products and products != [label]:  # A pattern does without its counts of molds before its products.
            names.append("+".join(product.removeprefix(self._shared) for product in products))
        row = self._products.get(products[0]) if len(products) == 1 else None
        return _Caption(names, detail, titled(label, row.description) if row and row.description else "")


def _fit(painter: QPainter, rect: QRectF, caption: _Caption) -> None:
    """Across or upwards, then in small type, and only then cut short."""
    if _across(painter, rect.adjusted(4, 0, -2, 0), caption) or _upwards(painter, rect, caption):
        return
    font = painter.font()
    painter.setFont(smaller(font))
    done = _across(painter, rect.adjusted(1, 0, -1, 0), caption) or _upwards(painter, rect, caption)
    painter.setFont(font)
    if not done and not caption.title and (name := caption.names[-1])[:_TELLING].isalpha():
        write(painter, rect.adjusted(4, 0, -2, 0), name)


def _upwards(painter: QPainter, rect: QRectF, caption: _Caption) -> bool:
    metrics = painter.fontMetrics()
    spare = rect.height() - min(map(metrics.horizontalAdvance, caption.names))
    if spare < 0 or not NARROWEST * metrics.height() <= rect.width() < rect.height():
        return False
    foot = min(_TAG_ROOM, spare // 2)
    painter.save()
    painter.translate(rect.bottomLeft())
    painter.rotate(-90)
    done = _across(painter, QRectF(foot, -1, rect.height() - foot, rect.width()), caption)
    painter.restore()
    return done


def _across(painter: QPainter, rect: QRectF, caption: _Caption) -> bool:
    metrics, width, detail = painter.fontMetrics(), rect.width(), caption.detail
    if not (text := caption.name(metrics, width)):
        return False
    line, middle = metrics.height(), rect.center().y()
    if detail and rect.height() >= 2 * line - _SQUEEZE and metrics.horizontalAdvance(detail) <= width:
        painter.drawText(QRectF(rect.left(), middle - 1, width + 1, line), _LEFT, detail)
        middle -= line / 2 - 1
    elif detail:
        both = (f"{name}  {detail}" for name in ([caption.title] if caption.title else caption.names[:2]))
        text = next((each for each in both if metrics.horizontalAdvance(each) <= width), text)
    painter.drawText(QRectF(rect.left(), middle - line / 2, width + 1, line), _LEFT, text)
    return True
