"""Names in boxes that may be too small for them. A name is never reduced to dots alone."""

from collections.abc import Collection, Iterator
from os.path import commonprefix

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter

_FLAGS = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
_SIZES = (1.0, 0.88, 0.76, 0.66)  # Of the painter's font.
_OVERHANG = 1.15  # A line of type is taller than its letters.


def fits(painter: QPainter, rect: QRectF, text: str) -> bool:
    return _font_for(painter, rect, text) is not None


def write(painter: QPainter, rect: QRectF, text: str, ink: QColor, others: Collection[str] = ()) -> None:
    """Centres text in a box: wrapped, shrunk, on its side, and only then shortened to what tells it from `others`."""
    if not text or rect.width() <= 0:
        return
    painter.save()
    painter.setPen(ink)
    painter.translate(rect.center())
    box = rect.translated(-rect.center())
    on_its_side = QRectF(box.top(), box.left(), box.height(), box.width())
    if not fits(painter, box, text) and box.height() > box.width() and fits(painter, on_its_side, text):
        painter.rotate(-90)
        box = on_its_side
    for form in (text, *_shorter(text, others)):
        if font := _font_for(painter, box, form):
            break
    painter.setFont(font or _scaled(painter.font(), _SIZES[-1]))
    painter.drawText(box, _FLAGS | Qt.TextFlag.TextDontClip, form)
    painter.restore()


def _font_for(painter: QPainter, rect: QRectF, text: str) -> QFont | None:
    """The largest in which it fits. In the smallest, one line may overhang: fewer letters would be as tall."""
    plain = QFont(painter.font())
    try:
        for share in _SIZES:
            painter.setFont(font := _scaled(plain, share))
            needed = painter.boundingRect(rect, _FLAGS, text)
            one_line = share == _SIZES[-1] and needed.height() < 1.5 * painter.fontMetrics().height()
            if needed.width() <= rect.width() and (one_line or needed.height() <= rect.height() * _OVERHANG):
                return font
        return None
    finally:
        painter.setFont(plain)


def _scaled(font: QFont, share: float) -> QFont:
    scaled = QFont(font)
    if font.pointSizeF() > 0:
        scaled.setPointSizeF(font.pointSizeF() * share)
    else:
        scaled.setPixelSize(max(round(font.pixelSize() * share), 1))
    return scaled


def _shorter(text: str, others: Collection[str]) -> Iterator[str]:
    """Ever shorter forms. Names that begin alike, as codes do, keep their ends."""
    if "\n" in text:
        yield (text := text.splitlines()[0] or text)
    rivals = [other for other in others if other and other != text]
    if len(text.split()) > 1 and _initials(text) not in map(_initials, rivals):
        yield _initials(text)
    shared = max((len(commonprefix([text, other])) for other in rivals), default=0)  # noqa: RUF071
    for count in range(len(text) - 1, 0, -1):
        if count <= shared:
            part = text[min(shared, len(text) - count) :][:count].strip()
            yield from (f"…{part}", part) if len(part) > 1 else (part,)
        else:
            yield text[:count].rstrip() + "…" * (count > 1)


def _initials(text: str) -> str:
    """Figures stay whole: "Egg tray 30" is "ET30"."""
    return "".join(word if any(map(str.isdigit, word)) else word[0].upper() for word in text.split())
