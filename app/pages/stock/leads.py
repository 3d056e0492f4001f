"""The runs and orders behind one cell of cover, each of which leads to its own page."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QVBoxLayout, QWidget

from app.document.document import Document
from app.look import theme
from app.pages.stock.glance import describe_cell
from app.pages.stock.tables import units
from app.widgets.figures import Cell, Figure, FiguresTable
from app.widgets.text import Label
from solver.analysis.days_of_cover import DaysOfCover
from solver.plan.wishes import describe_due
from solver.wording import tr


class Leads(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._ways: list[Callable[[], object]] = []
        self.caption, self.table = Label(wrap=True), FiguresTable(tr("Runs and orders"))
        self.table.setToolTip(tr("Double-click a row, or press Enter on it, to go there."))
        self.table.row_activated.connect(lambda row: self._ways[row]())
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 4, 0, 0)
        layout.addWidget(self.caption)
        layout.addWidget(self.table, 1)

    def show_nothing(self) -> None:
        self.caption.clear()
        self.table.show_rows([], [])

    def show_cell(self, cover: DaysOfCover, row: int, column: int) -> None:
        plant, document = cover.evaluation.plant, self._document
        rows: list[list[Figure]] = []
        self._ways = []
        for firm, late in cover.orders(row, column):
            order = plant.orders[firm.row]
            site = order.site if len(plant.sites) > 1 else None
            name = ", ".join(filter(None, (order.order or tr("Order"), order.customer, site)))
            what = Cell(name, mark=theme.icon("clipboard-check-outline"))
            rows.append([what, Cell(describe_due(order), order.due), units(firm.firm), units(late, late=True)])
            self._ways.append(partial(document.order_requested.emit, firm.row))
        for timed in cover.runs(row, column):
            what = Cell(tr("Run on {line}").format(line=timed.run.line), mark=theme.icon("chart-gantt"))
            rows.append([what, plant.moment(timed.run.start), units(timed.made[cover.products[row]]), None])
            self._ways.append(partial(document.run_requested.emit, timed.index))
        self.caption.setText(describe_cell(cover, row, column))
        self.table.show_rows([tr("Order or run"), tr("Due or start"), tr("Units"), tr("Late")], rows)

    def take_focus(self) -> None:
        self.table.select_row(0)
        self.table.setFocus()
