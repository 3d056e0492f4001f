"""Every order in a table, those that are behind first, and the chosen one in full below it."""

from collections.abc import Sequence
from functools import lru_cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QLineEdit, QPushButton, QSplitter, QVBoxLayout

from app.document.background import Task
from app.pages.orders.details import OrderDetails
from app.pages.orders.explaining import Explainer
from app.pages.orders.rows import order_rows
from app.paper import order_words
from app.shell.plan_page import PlanPage
from app.shell.window import MainWindow
from app.widgets.figures import FiguresTable
from app.widgets.file_dialogs import choose_to_save
from app.widgets.progress import run_with_progress
from app.widgets.text import Label
from db.sheets.words import unaccented
from db.sheets.writing import write_sheets
from solver import Evaluation, Plant
from solver.analysis.lateness.reasons import Reasons
from solver.plan.cover import OrderCover, cover
from solver.wording import tr


class OrdersPage(PlanPage):
    def __init__(self, window: MainWindow) -> None:
        super().__init__(window, "clipboard-check-outline", tr("Solve to see when each order is covered."))
        self._window = window
        self._listed: list[OrderCover] = []
        self.explainer = Explainer(window.now, self)
        self.explainer.progressed.connect(self._show_reasons)
        self.explainer.finished.connect(self.invalidate)  # To fit and sort the column of reasons.
        self.headline = Label(role="heading")
        self.only_behind = QCheckBox(tr("Only those behind"))
        self.only_behind.toggled.connect(self.invalidate)
        self.search = QLineEdit(placeholderText=tr("Order, customer, product or site"), clearButtonEnabled=True)
        self.search.setAccessibleName(tr("Find"))
        self.search.setFixedWidth(self.fontMetrics().averageCharWidth() * 40)
        self.search.textChanged.connect(self.invalidate)
        self.export = QPushButton(tr("Export…"))
        self.export.clicked.connect(self._export)
        self.table, self.details = FiguresTable(tr("Orders")), OrderDetails(window)
        self.table.row_selected.connect(self._choose)
        self.table.row_activated.connect(self.details.show_run.click)
        self._lay_out()
        window.opened.connect(self._start_afresh)
        window.now.changed.connect(self._explain_anew)
        self.details.outdated.connect(self._explain_anew)

    def _lay_out(self) -> None:
        head = QHBoxLayout()
        head.addWidget(self.headline, 1)
        for widget in (self.only_behind, self.search, self.export):
            head.addWidget(widget)
        parts = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        parts.addWidget(self.table)
        parts.addWidget(self.details)
        parts.setSizes([400, 170])
        layout = QVBoxLayout(self.content)
        layout.setContentsMargins(12, 12, 12, 12)
        layout.addLayout(head)
        layout.addWidget(parts, 1)

    def show_evaluation(self, evaluation: Evaluation) -> None:
        orders, chosen = cover(evaluation).orders, self._chosen()
        # While a search is on, each plan is replaced before its reasons could be read.
        self.explainer.explain(None if self.document.previewed else evaluation)
        self.headline.setText(
            order_words.count_behind(orders) if orders else tr("The plant has no orders yet. Add them under Demand.")
        )
        self._listed = sorted(
            self._wanted(evaluation.plant, orders), key=lambda order: (not order.behind, order.deadline)
        )
        self.table.show_rows(*order_rows(evaluation, self._listed, self.explainer.reasons))
        self.table.select_row(
            next((n for n, order in enumerate(self._listed) if chosen and order.row == chosen.row), 0)
        )
        self._show_reasons()

    def show_order(self, row: int) -> None:
        """`row` is of the demand table. The filter gives way if it hides that order."""
        if all(order.row != row for order in self._listed):
            self.search.clear()
            self.only_behind.setChecked(False)
        if (place := next((n for n, order in enumerate(self._listed) if order.row == row), None)) is not None:
            self.table.select_row(place)
            self.table.setFocus()
            self._choose(place)

    def hideEvent(self, event: QHideEvent) -> None:
        self.explainer.stop()
        self._stale = True  # So that the reasons are taken up again with the page.

    def _explain_anew(self) -> None:
        self.explainer.explain(None)
        self.invalidate()

    def _start_afresh(self) -> None:
        """The last plant's filter and choice mean nothing for this one."""
        self.search.clear()
        self.only_behind.setChecked(False)
        self._listed = []
        self.table.show_rows([], [])
        self.invalidate()

    def _wanted(self, plant: Plant, orders: Sequence[OrderCover]) -> Sequence[OrderCover]:
        if self.only_behind.isChecked():
            orders = [order for order in orders if order.behind]
        for word in unaccented(self.search.text()).casefold().split():
            labels = _labels(plant)
            orders = [order for order in orders if word in labels[order.row]]
        return orders

    def _chosen(self) -> OrderCover | None:
        row = self.table.current_row()
        return None if row is None else self._listed[row]

    def _choose(self, row: int) -> None:
        self.explainer.hurry(self._listed[row].row)
        self.document.select(self._listed[row].runs, self._listed[row].order.product)
        self._show_reasons()

    def _show_reasons(self) -> None:
        self.table.viewport().update()
        chosen, evaluation = self._chosen(), None if self.document.catching_up else self.document.evaluation
        self.details.setVisible(chosen is not None)
        if chosen and evaluation and self.isVisible():
            pending = (
                tr("The reason follows when the search ends.") if self.document.previewed else tr("Finding out why…")
            )
            self.details.show_order(evaluation, chosen, self.explainer.reasons.get(chosen.row), pending)

    def _export(self) -> None:
        evaluation, orders, known = self.document.evaluation, self._listed, dict(self.explainer.reasons)
        kinds = [tr("Excel workbook (*.xlsx)"), tr("CSV file (*.csv)")]
        if not evaluation or not (path := choose_to_save(self, tr("Export the orders"), tr("Orders"), kinds)):
            return

        past = self._window.now.past(evaluation.plant)

        def write(task: Task) -> None:
            reasons = Reasons(evaluation, past)
            for done, order in enumerate(orders):
                if not task.stop.is_set():  # Those that are left are then written without a reason.
                    known[order.row] = known.get(order.row) or reasons.of(order.row)
                    task.report(done / len(orders))
            write_sheets(path, [order_words.order_sheet(evaluation, orders, known)])

        run_with_progress(self, tr("Finding out why…"), write)
        self._window.say(tr("The orders are saved in {file}.").format(file=path.name))


@lru_cache(maxsize=1)  # Every letter typed, and every plan of a search, looks through them all.
def _labels(plant: Plant) -> list[str]:
    """What each order is found by."""
    titles = {product: plant.title(product) for product in plant.products}
    labels = (" ".join(filter(None, (row.order, row.customer, titles[row.product], row.site))) for row in plant.orders)
    return [unaccented(label).casefold() for label in labels]
