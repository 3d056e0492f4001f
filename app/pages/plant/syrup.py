"""The page for the syrup room: tanks with what they hold and feed, and syrups with their times and their users."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QMouseEvent, QPainter, QPen
from PySide6.QtWidgets import QToolTip, QWidget

from app.document import needs
from app.document.document import Document
from app.drawing.plant_drawing import CENTRE, PlantDrawing, box, caption, ink, scrolling
from app.look import theme
from app.pages.plant.page import beside, show_tabs_when, tables, tabs
from app.widgets.grid.panel import TablePanel
from app.widgets.text import tooltip
from solver.plant.cells import CellError
from solver.plant.draft import Row
from solver.plant.editing import names_in
from solver.plant.pipes import lines_beside, lines_fed, with_pipe_toggled
from solver.plant.tables import Product, Syrup
from solver.wording import duration, moment, number, titled, tr

_TANK_WIDTH, _TANK_HEIGHT, _PIPE_GAP = 6.5, 6, 1.4  # In lines of text.


def syrup_page(document: Document) -> QWidget:
    parts = {
        tr("Tanks"): TablePanel(document, "tanks", ("tank", "site", "capacity", "max_batches", "clean_hours")),
        **tables(document, "syrups"),
        tr("In the tanks"): TablePanel(document, "tanks", ("tank", "starts_with", "litres", "ready")),
        tr("Draw per unit"): TablePanel(document, "products", ("product", "syrup", "syrup_per_unit")),
        tr("Batch limits"): TablePanel(document, "limits", ("site", "period", "syrup_batches")),
        tr("Pipes"): TablePanel(document, "tank_lines"),
    }
    body = tabs(parts)
    show_tabs_when(document, body, [2], needs.tank_contents)
    show_tabs_when(document, body, [5], needs.tank_lines)
    return beside(body, scrolling(SyrupRoom(document)), 50)


def _litres(amount: float) -> str:
    return tr("{litres} L").format(litres=number(amount))


class SyrupRoom(PlantDrawing):
    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("Tanks and syrups"))
        self.tanks: list[Row] = []
        self.drawn_by: dict[Syrup, list[Product]] = {}
        self.lines: list[str] = []  # Those that pipes are drawn to.
        self._on_clock = False
        self._pipes_from = self._syrups_from = 0.0  # In lines of text.

    def read(self) -> str:
        self.tanks = [row for row in self.draft.rows("tanks") if "tank" in row]
        products = self.draft.typed(Product)
        self.drawn_by = {s: [p for p in products if p.syrup == s.syrup] for s in self.draft.typed(Syrup)}
        self._on_clock = needs.clock(self.draft)
        self.lines = names_in(self.draft, "lines") if self._on_clock and self.tanks else []
        self._pipes_from = 1.4 + _TANK_HEIGHT + max((len(self._labels(tank)) for tank in self.tanks), default=0)
        self._syrups_from = self._pipes_from + 0.6 + (_PIPE_GAP * len(self.lines) + 1.6 if self.lines else 0)
        lines = sum(1.5 + self._on_clock + max(len(users), 1) for users in self.drawn_by.values())
        width = 1 + _TANK_WIDTH * (len(self.tanks) + bool(self.lines))
        self.setMinimumSize(int(self.line * width), int(self.line * (self._syrups_from + lines)))
        return "" if self.tanks or self.drawn_by else tr("Type a tank into the table, and it is drawn here.")

    def draw(self, painter: QPainter) -> None:
        line = self.line
        sizes = [*(row.get("capacity", 0) for row in self.tanks), *(syrup.min_batch for syrup in self.drawn_by)]
        scale = _TANK_HEIGHT * line / (max(*sizes, 0) or 1)
        for index, tank in enumerate(self.tanks):
            stand = QRectF(line * (1 + _TANK_WIDTH * index), line, line * (_TANK_WIDTH - 0.5), line * _TANK_HEIGHT)
            self._draw_tank(painter, stand, tank, scale)
        if self.lines:
            self._draw_pipes(painter)
        row = QRectF(line, line * self._syrups_from, min(self.width() - 2 * line, 36 * line), line)
        thirstiest = max((p.syrup_per_unit for users in self.drawn_by.values() for p in users), default=0.0)
        visible = self.visibleRegion().boundingRect()
        for syrup, users in self.drawn_by.items():
            text = tr("{syrup}: batches of {least} or more") if syrup.min_batch else "{syrup}"
            caption(painter, row, text.format(syrup=syrup.syrup, least=_litres(syrup.min_batch)))
            row.translate(0, line)
            if self._on_clock:
                self._draw_life(painter, row.adjusted(line, 0, 0, 0), syrup)
                row.translate(0, line)
            for product in users:
                if visible.isEmpty() or visible.top() - line <= row.top() <= visible.bottom():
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
        filled = self._on_clock and tank.get("litres", 0) > 0
        if filled:
            depth = min(tank["litres"] * scale, body.height() - 1)
            box(painter, body.adjusted(1, body.height() - depth, -1, -1), ink("accent"), radius=6)
        elif least := min((litres for litres, _ in minimums if litres <= capacity), default=0):
            low = body.adjusted(1, body.height() - least * scale, -1, -1)
            box(painter, low, None if self._on_clock else ink("selection"), radius=6)  # There a fill is syrup.
            if low.height() >= line * 0.8 and low.top() > body.top() + line:
                caption(painter, low, tr("min. {litres}").format(litres=number(least)), "muted", CENTRE)
        for litres in {litres for litres, _ in minimums}:
            level = body.bottom() - litres * scale
            painter.setPen(QPen(ink("accent"), 1.5, Qt.PenStyle.DashLine))
            painter.drawLine(QPointF(body.left(), level), QPointF(body.right(), level))
        text, color = (_litres(capacity), "text") if "capacity" in tank else (tr("Capacity?"), "error")
        caption(painter, QRectF(stand.left(), body.top() + 1, stand.width(), line), text, color, CENTRE)
        labels = [(text, "muted" if place else "text") for place, text in enumerate(self._labels(tank))]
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

    def _labels(self, tank: Row) -> list[str]:
        labels = [tank["tank"], *([tank.get("site", "")] if needs.sites(self.draft) else [])]
        if "max_batches" in tank:
            labels.append(tr("Batches: {most}").format(most=number(tank["max_batches"])))
        if self._on_clock:
            if tank.get("litres"):
                labels.append(f"{_litres(tank['litres'])} {tank.get('starts_with', '?')}")
            else:
                last = tank.get("starts_with")
                labels.append(tr("Last held {syrup}").format(syrup=last) if last else tr("Clean and empty"))
            if "ready" in tank:
                labels.append(moment(tank["ready"]))
            if tank.get("clean_hours"):
                labels.append(tr("Cleaning {time}").format(time=duration(tank["clean_hours"])))
        return labels

    def valves(self) -> dict[tuple[str, str], QRectF]:
        """Where a tank's pipe crosses a line's, by tank and line."""
        found, size = {}, self.line * 0.8
        for index, tank in enumerate(self.tanks):
            x, beside = self.line * (0.75 + _TANK_WIDTH * (index + 0.5)), lines_beside(self.draft, tank["tank"])
            for place, name in enumerate(self.lines):
                if name in beside:
                    found[tank["tank"], name] = QRectF(x - size / 2, self._level(place) - size / 2, size, size)
        return found

    def _level(self, place: int) -> float:
        return self.line * (self._pipes_from + _PIPE_GAP * (place + 0.6))

    def _draw_pipes(self, painter: QPainter) -> None:
        line, valves = self.line, self.valves()
        end = line * (0.75 + _TANK_WIDTH * len(self.tanks))
        painter.setPen(QPen(ink("border"), 3))
        for valve in valves.values():
            painter.drawLine(QPointF(valve.center().x(), line * self._pipes_from), valve.center())
            painter.drawLine(valve.center(), QPointF(end, valve.center().y()))
        for place, name in enumerate(self.lines):
            caption(painter, QRectF(end + 6, self._level(place) - line / 2, self.width() - end - 8, line), name)
        fed = {tank["tank"]: lines_fed(self.draft, tank["tank"]) for tank in self.tanks}
        for (tank, name), valve in valves.items():
            is_open = name in fed[tank]
            box(painter, valve, ink("accent" if is_open else "surface"), "accent" if is_open else "muted", line * 0.4)
            text = tr("{tank} feeds {line}.") if is_open else tr("{tank} does not feed {line}.")
            self.tips.append((valve, text.format(tank=tank, line=name)))
        hint = QRectF(line, self._level(len(self.lines)) - line * 0.6, self.width() - line, line)
        if len(valves) > len(self.tanks):  # A tank's only pipe cannot be taken away.
            caption(painter, hint, tr("A filled dot is a pipe from the tank to the line. Click to change it."), "muted")

    def mousePressEvent(self, event: QMouseEvent) -> None:
        for (tank, line), valve in self.valves().items():
            if event.button() == Qt.MouseButton.LeftButton and valve.adjusted(-4, -4, 4, 4).contains(event.position()):
                try:
                    self.document.change_draft(with_pipe_toggled(self.document.draft, tank, line), tr("Change a pipe"))
                except CellError as error:
                    QToolTip.showText(event.globalPosition().toPoint(), tooltip(str(error)), self)
                return

    def _draw_life(self, painter: QPainter, row: QRectF, syrup: Syrup) -> None:
        """A batch from the start of mixing until it no longer keeps, on one scale for all syrups."""
        longest = max(max(each.mix_hours, 0) + max(each.keeps_hours or 0, 0) for each in self.drawn_by) or 1
        track = row.adjusted(0, 4, -row.width() * 0.55, -4)
        mixing = max(syrup.mix_hours, 0) / longest * track.width() * 0.9
        keeping = track.width() - mixing
        if syrup.keeps_hours is not None:
            keeping = max(syrup.keeps_hours, 0) / longest * track.width() * 0.9
        box(painter, QRectF(track.left(), track.top(), mixing, track.height()), ink("accent"), radius=0)
        box(painter, QRectF(track.left() + mixing, track.top(), keeping, track.height()), ink("selection"), "accent", 0)
        text = (
            tr("mixed in {mixing}, and keeps")
            if syrup.keeps_hours is None
            else tr("mixed in {mixing}, keeps {keeping}")
        )
        text = text.format(mixing=duration(syrup.mix_hours), keeping=duration(syrup.keeps_hours or 0))
        caption(painter, row.adjusted(track.width() + 6, 0, 0, 0), text, "muted")

    def _draw_use(self, painter: QPainter, row: QRectF, product: Product, thirstiest: float) -> None:
        name, amount = row.adjusted(self.line, 0, -row.width() / 2, 0), max(product.syrup_per_unit, 0)
        title = titled(product.product, product.description)
        caption(painter, name, title, "muted")
        self.tips.append((name, title))
        bar = QRectF(name.right(), row.top() + 3, row.width() / 4 * amount / max(thirstiest, 1e-9), row.height() - 6)
        box(painter, bar, theme.product_color(self.draft, product.product), radius=2)
        text = tr("{litres} a unit").format(litres=_litres(amount))
        caption(painter, QRectF(bar.right() + 6, row.top(), row.width() / 4, row.height()), text, "muted")
