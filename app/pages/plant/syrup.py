"""The page for the syrup room: tanks with their capacity and the minimum batches, and which products draw how much."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen
from PySide6.QtWidgets import QWidget

from app.document import needs
from app.document.document import Document
from app.drawing.plant_drawing import CENTRE, PlantDrawing, box, caption, ink, scrolling
from app.look import theme
from app.pages.plant.page import beside, show_tabs_when, tables, tabs
from app.widgets.grid.panel import TablePanel
from solver.plant.draft import Row
from solver.plant.tables import Product, Syrup
from solver.wording import number, tr

_TANK_WIDTH, _TANK_HEIGHT, _SYRUPS_FROM = 6.5, 7, 11.6  # In lines of text.


def syrup_page(document: Document) -> QWidget:
    parts = {
        **tables(document, "tanks", "syrups"),
        tr("Draw per unit"): TablePanel(document, "products", ("product", "syrup", "syrup_per_unit")),
        tr("Batch limits"): TablePanel(document, "limits", ("site", "period", "syrup_batches")),
        **tables(document, "tank_lines"),
    }
    body = tabs(parts)
    show_tabs_when(document, body, [4], needs.tank_lines)
    return beside(body, scrolling(SyrupRoom(document)), 44)


def _litres(amount: float) -> str:
    return tr("{litres} L").format(litres=number(amount))


class SyrupRoom(PlantDrawing):
    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("Tanks and syrups"))
        self.tanks: list[Row] = []
        self.drawn_by: dict[Syrup, list[Product]] = {}

    def read(self) -> str:
        self.tanks = [row for row in self.draft.rows("tanks") if "tank" in row]
        products = self.draft.typed(Product)
        self.drawn_by = {s: [p for p in products if p.syrup == s.syrup] for s in self.draft.typed(Syrup)}
        lines = sum(1.5 + max(len(users), 1) for users in self.drawn_by.values())
        self.setMinimumSize(
            int(self.line * (1 + _TANK_WIDTH * len(self.tanks))), int(self.line * (_SYRUPS_FROM + lines))
        )
        return "" if self.tanks or self.drawn_by else tr("Type a tank into the table, and it is drawn here.")

    def draw(self, painter: QPainter) -> None:
        line = self.line
        sizes = [*(row.get("capacity", 0) for row in self.tanks), *(syrup.min_batch for syrup in self.drawn_by)]
        scale = _TANK_HEIGHT * line / (max(*sizes, 0) or 1)
        for index, tank in enumerate(self.tanks):
            stand = QRectF(line * (1 + _TANK_WIDTH * index), line, line * (_TANK_WIDTH - 0.5), line * _TANK_HEIGHT)
            self._draw_tank(painter, stand, tank, scale)
        row = QRectF(line, line * _SYRUPS_FROM, min(self.width() - 2 * line, 36 * line), line)
        thirstiest = max((p.syrup_per_unit for users in self.drawn_by.values() for p in users), default=0.0)
        for syrup, users in self.drawn_by.items():
            text = tr("{syrup}: batches of {least} or more") if syrup.min_batch else "{syrup}"
            caption(painter, row, text.format(syrup=syrup.syrup, least=_litres(syrup.min_batch)))
            row.translate(0, line)
            for product in users:
                self._draw_use(painter, row, product, thirstiest)
                row.translate(0, line)
            if not users:
                caption(painter, row.adjusted(line, 0, 0, 0), tr("No product draws it yet"), "muted")
            row.translate(0, line * (0.5 if users else 1.5))

    def _draw_tank(self, painter: QPainter, stand: QRectF, tank: Row, scale: float) -> None:
        line, capacity = self.line, max(tank.get("capacity", 0), 0)
        body = stand.adjusted(line * 0.5, stand.height() - max(capacity * scale, line * 1.2), -line * 0.5, 0)
        box(painter, body, ink("stripe"), "muted", 7)
        minimums = [(syrup.min_batch, syrup.syrup) for syrup in self.drawn_by if syrup.min_batch > 0]
        if least := min((litres for litres, _ in minimums if litres <= capacity), default=0):
            low = body.adjusted(1, body.height() - least * scale, -1, -1)
            box(painter, low, ink("selection"), radius=6)
            if low.height() >= line * 0.8 and low.top() > body.top() + line:
                caption(painter, low, tr("min. {litres}").format(litres=number(least)), "muted", CENTRE)
        for litres in {litres for litres, _ in minimums}:
            level = body.bottom() - litres * scale
            painter.setPen(QPen(ink("accent"), 1.5, Qt.PenStyle.DashLine))
            painter.drawLine(QPointF(body.left(), level), QPointF(body.right(), level))
        text, color = (_litres(capacity), "text") if "capacity" in tank else (tr("Capacity?"), "error")
        caption(painter, QRectF(stand.left(), body.top() + 1, stand.width(), line), text, color, CENTRE)
        labels = [(tank["tank"], "text")]
        if needs.sites(self.draft):
            labels.append((tank.get("site", ""), "muted"))
        if "max_batches" in tank:
            labels.append((tr("Batches: {most}").format(most=number(tank["max_batches"])), "muted"))
        for place, (text, color) in enumerate(labels):
            caption(
                painter,
                QRectF(stand.left(), stand.bottom() + 3 + place * line, stand.width(), line),
                text,
                color,
                CENTRE,
            )
        text = tr("Minimum batch of {syrup}: {litres}")
        self.tips.append((stand, "\n".join(text.format(syrup=name, litres=_litres(n)) for n, name in minimums)))

    def _draw_use(self, painter: QPainter, row: QRectF, product: Product, thirstiest: float) -> None:
        third, amount = row.width() / 3, max(product.syrup_per_unit, 0)
        caption(
            painter,
            QRectF(row.left() + self.line, row.top(), third - self.line, row.height()),
            product.product,
            "muted",
        )
        bar = QRectF(row.left() + third, row.top() + 3, third * amount / max(thirstiest, 1e-9), row.height() - 6)
        box(painter, bar, theme.product_color(self.draft, product.product), radius=2)
        text = tr("{litres} a unit").format(litres=_litres(amount))
        caption(painter, QRectF(bar.right() + 6, row.top(), third, row.height()), text, "muted")
