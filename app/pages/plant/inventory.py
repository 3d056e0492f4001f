"""Molds and dies: how many there are, where each is now, and their use against stock over the plan."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen
from PySide6.QtWidgets import QWidget

from app.document.document import Document
from app.drawing.plant_drawing import CENTRE, PlantDrawing, box, caption, ink, scrolling
from app.look import theme
from app.pages.plant.page import beside
from app.widgets.grid.cells import RIGHT
from app.widgets.grid.panel import TablePanel
from solver.plan.equipment import in_use
from solver.plant.draft import Draft
from solver.plant.loading import sound_machines
from solver.plant.patterns import mold_counts
from solver.plant.plant import Plant
from solver.plant.tables import TABLES
from solver.wording import number, tr

_MOST_DRAWN = 60


def molds_page(document: Document) -> QWidget:
    return beside(TablePanel(document, "molds"), scrolling(Inventory(document, "molds")), 46)


def dies_page(document: Document) -> QWidget:
    return beside(TablePanel(document, "tools"), scrolling(Inventory(document, "tools")), 38)


class Item(NamedTuple):
    name: str
    owned: int
    width: float
    mounted: Counter[str]  # By line.
    use: Sequence[tuple[float, int]]  # How many the plan holds from each clock hour on.

    @property
    def location(self) -> str:
        places = [tr("{count} on {line}").format(count=count, line=line) for line, count in self.mounted.items()]
        if (spare := self.owned - self.mounted.total()) > 0 or not places:
            places.append(tr("{count} in store").format(count=number(max(spare, 0))))
        return ", ".join(places)

    @property
    def peak(self) -> int:
        return max((used for _, used in self.use), default=0)


def _mounted(draft: Draft, table: str) -> defaultdict[str, Counter[str]]:
    where: defaultdict[str, Counter[str]] = defaultdict(Counter)
    if table == "molds":
        for line, machine in sound_machines(draft).items():
            for mold, count in mold_counts(machine.mounted).items():
                where[mold][line] = count
    else:
        tools = {row.get("product"): row["tool"] for row in draft.rows("products") if "tool" in row}
        for row in draft.rows("lines"):
            if "line" in row and (tool := tools.get(row.get("starts_with", ""))):
                where[tool][row["line"]] = 1
    return where


class Inventory(PlantDrawing):
    def __init__(self, document: Document, table: str) -> None:
        super().__init__(document, tr(TABLES[table].label), document.evaluation_changed, document.checked)
        self._table = table
        self._planned: Plant | None = None
        self.items: list[Item] = []

    def read(self) -> str:
        key, where = TABLES[self._table].key[0], _mounted(self.draft, self._table)
        evaluation = None if self.document.catching_up else self.document.evaluation
        holds = {} if evaluation is None else evaluation.molds if self._table == "molds" else evaluation.tools
        self._planned = evaluation.plant if evaluation else None
        self.items = [
            Item(
                name, max(row.get("count", 0), 0), max(row.get("width", 0), 0), where[name], in_use(holds.get(name, ()))
            )
            for row in self.draft.rows(self._table)
            if (name := row.get(key))
        ]
        self.setMinimumHeight(int(self.line * (2.6 + 3 * len(self.items))))
        return "" if self.items else tr("Type the first into the table, and it is drawn here.")

    def draw(self, painter: QPainter) -> None:
        line, room = self.line, self.width() - 2 * self.line
        shelf = QRectF(line, 0, room * 0.52, line)
        chart = QRectF(shelf.right() + line, 0, room - shelf.width() - line, line)
        caption(painter, shelf.translated(0, line * 0.5), tr("Now: filled ones are mounted"), "muted")
        text = tr("Use over the plan; the dashed line is the stock") if self._planned else tr("Solve to see their use")
        caption(painter, chart.translated(0, line * 0.5), text, "muted")
        longest = max(min(item.owned, _MOST_DRAWN) * (item.width or 1) for item in self.items) or 1
        scale = min(shelf.width() / longest, 2 * line / max(item.width or 1 for item in self.items))
        visible = self.visibleRegion().boundingRect()
        for index, item in enumerate(self.items):
            top = line * (2.6 + 3 * index)
            if visible.top() - 3 * line <= top <= visible.bottom():
                self._draw_shelf(painter, shelf.translated(0, top), index, (item.width or 1) * scale)
                if self._planned:
                    self._draw_use(painter, chart.translated(0, top), index, self._planned)

    def _draw_shelf(self, painter: QPainter, heading: QRectF, index: int, width: float) -> None:
        item = self.items[index]
        caption(painter, heading, tr("{name}: {location}").format(name=item.name, location=item.location))
        self.tips.append((heading, item.location))
        for piece in range(min(item.owned, _MOST_DRAWN)):
            rect = QRectF(heading.left() + piece * width, heading.bottom() + 2, max(width - 2.5, 1), self.line * 1.3)
            box(painter, rect, theme.series_color(index) if piece < item.mounted.total() else None, "muted", 2)

    def _draw_use(self, painter: QPainter, heading: QRectF, index: int, plant: Plant) -> None:
        item, over = self.items[index], self.items[index].peak > self.items[index].owned
        frame = heading.adjusted(0, 3, -3.5 * self.line, self.line * 1.5)
        across, up = frame.width() / plant.horizon, frame.height() / max(item.peak, item.owned, 1)
        painter.fillRect(frame, ink("stripe"))
        for (start, used), (end, _) in zip(item.use, item.use[1:], strict=False):
            start, end = max(start, 0.0), min(end, plant.horizon)
            if start < end:
                rect = QRectF(
                    frame.left() + start * across, frame.bottom() - used * up, (end - start) * across, used * up
                )
                painter.fillRect(rect, ink("error") if used > item.owned else theme.series_color(index))
        for period, start, end in zip(plant.periods, plant.edges, plant.edges[1:], strict=False):
            strip = QRectF(frame.left() + start * across, frame.top(), (end - start) * across, frame.height())
            box(painter, strip, None, "grid", 0)
            self.tips.append((strip, period.period))
            if index == 0 and strip.width() > painter.fontMetrics().horizontalAdvance(period.period):
                caption(
                    painter,
                    strip.translated(0, -self.line - 2).adjusted(0, 0, 0, self.line - strip.height()),
                    period.period,
                    "muted",
                    CENTRE,
                )
        level = frame.bottom() - item.owned * up
        painter.setPen(QPen(ink("text"), 1, Qt.PenStyle.DashLine))
        painter.drawLine(QPointF(frame.left(), level), QPointF(frame.right(), level))
        text = tr("{used} of {owned}").format(used=number(item.peak), owned=number(item.owned))
        caption(
            painter,
            QRectF(frame.topRight(), QPointF(heading.right(), frame.bottom())),
            text,
            "error" if over else "muted",
            RIGHT,
        )
