"""How far demand may be missed or exceeded, drawn as a funnel that opens with the days ahead."""

from collections import defaultdict

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from app.document.document import Document
from app.drawing.plant_drawing import PlantDrawing, box, caption, ink
from solver.plant.tables import Flexibility
from solver.wording import number, tr

_HEIGHT = 7.5  # Of one customer's funnel, in lines of text.


class FlexibilityFunnel(PlantDrawing):
    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("Flexibility"))
        self.terms: defaultdict[str | None, list[Flexibility]] = defaultdict(list)

    def read(self) -> str:
        self.terms = defaultdict(list)
        for term in sorted(self.draft.typed(Flexibility), key=lambda term: term.after_days):
            if min(term.after_days, term.less_percent, term.more_percent) >= 0:
                self.terms[term.customer].append(term)
        self.setMinimumHeight(int(self.line * _HEIGHT * len(self.terms)))
        return "" if self.terms else tr("With no rows every order is firm. Type one, and it is drawn here.")

    def draw(self, painter: QPainter) -> None:
        line, every = self.line, [term for terms in self.terms.values() for term in terms]
        days = max(term.after_days for term in every) * 1.35 or 7
        widest = max(max(term.less_percent, term.more_percent) for term in every) or 1
        for index, (customer, terms) in enumerate(self.terms.items()):
            title = QRectF(line, line * (0.4 + _HEIGHT * index), self.width() - 2 * line, line)
            others = tr("Other customers") if len(self.terms) > 1 else tr("All customers")
            caption(painter, title, customer or others)
            frame = QRectF(title.bottomLeft(), title.bottomRight() + QPointF(0, line * 3.6))
            self._draw_funnel(painter, frame, terms, frame.width() / days, (frame.height() / 2 - 2) / widest)

    def _draw_funnel(
        self, painter: QPainter, frame: QRectF, terms: list[Flexibility], across: float, up: float
    ) -> None:
        middle, line = frame.center().y(), self.line
        edges = [*(frame.left() + term.after_days * across for term in terms), frame.right()]
        caption(painter, QRectF(frame.left(), frame.bottom(), edges[0] - frame.left(), line), tr("Firm"), "muted")
        for term, left, right in zip(terms, edges, edges[1:], strict=False):
            band = QRectF(
                QPointF(left, middle - term.more_percent * up), QPointF(right, middle + term.less_percent * up)
            )
            box(painter, band, ink("selection"), "accent", 0)
            since = tr("After {days} days").format(days=number(term.after_days))
            range_ = f"−{number(term.less_percent)}%  +{number(term.more_percent)}%"
            for place, text in enumerate((since, range_)):
                caption(painter, QRectF(left, frame.bottom() + place * line, right - left, line), text, "muted")
            self.tips.append((QRectF(left, frame.top(), right - left, frame.height()), f"{since}: {range_}"))
        painter.setPen(ink("text"))
        painter.drawLine(QPointF(frame.left(), middle), QPointF(frame.right(), middle))
