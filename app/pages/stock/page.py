"""Stock and lateness: every product above, the worst first, and the chosen one in full below."""

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QHBoxLayout,
    QLineEdit,
    QSizePolicy,
    QSplitter,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from app.drawing.stock_plot import StockPlot
from app.pages.stock.glance import Glance
from app.pages.stock.leads import Leads
from app.pages.stock.shades import STEPS, CoverKey
from app.pages.stock.tables import period_rows, total_rows
from app.shell.plan_page import PlanPage
from app.shell.window import MainWindow
from app.widgets.fields import named
from app.widgets.figures import FiguresTable
from app.widgets.picking import has_words
from app.widgets.text import Label, tooltip
from solver import Evaluation
from solver.analysis.days_of_cover import DaysOfCover, pooled_cover
from solver.plan.surplus import Surplus, surpluses
from solver.wording import number, tr

_MOST_SURPLUSES = 8


class StockPage(PlanPage):
    def __init__(self, window: MainWindow) -> None:
        super().__init__(window, "warehouse", tr("Solve to see each product's stock, and what is late."))
        self._cover: DaysOfCover | None = None
        self._rows: list[int] = []  # Of the cover, as they are listed.
        self._surpluses: list[Surplus] = []
        self._product: str | None = None
        self._column = 0
        self._selected: str | None = None  # What the document had selected when this page last looked.
        self.glance, self.leads = Glance(), Leads(self.document)
        self.products, self.periods = FiguresTable(tr("Products")), FiguresTable(tr("Periods"))
        self.plot, self.title = StockPlot(), Label(role="heading")
        self.count, self.surplus = Label(role="muted"), Label(role="warning", wrap=True)
        self.search = named(QLineEdit(placeholderText=tr("Code or description"), clearButtonEnabled=True), tr("Find"))
        self.only_thin = QCheckBox(tr("Only late, or under {days} days").format(days=number(STEPS[0])))
        self.sites = named(QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents), tr("Site"))
        self.views, self.details = QTabWidget(), QTabWidget()
        self._lay_out()
        for signal in (self.sites.activated, self.search.textChanged, self.only_thin.toggled):
            signal.connect(self.invalidate)
        self.views.currentChanged.connect(self.invalidate)
        self.details.currentChanged.connect(self._show_product)
        self.glance.chosen.connect(self._choose)
        self.glance.activated.connect(self._enter_cell)
        self.glance.typed.connect(self._find)
        self.products.row_selected.connect(lambda place: self._choose(self._rows[place]))
        self.document.selection_changed.connect(self._follow_selection)
        window.opened.connect(self._start_afresh)

    def _lay_out(self) -> None:
        self.search.setFixedWidth(self.fontMetrics().averageCharWidth() * 30)
        self.title.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        filters = QHBoxLayout(corner := QWidget())
        filters.setContentsMargins(0, 0, 0, 2)
        filters.setSpacing(12)
        for widget in (self.count, self.only_thin, self.sites, self.search):
            filters.addWidget(widget)
        self.views.setCornerWidget(corner)
        self.views.addTab(_stacked(self.glance, CoverKey()), tr("Days of cover"))
        self.views.addTab(self.products, tr("Totals"))
        self.details.addTab(self.leads, tr("Runs and orders"))
        self.details.addTab(self.periods, tr("Periods"))
        below = QHBoxLayout(chosen := QWidget())
        below.setContentsMargins(0, 2, 0, 0)
        below.setSpacing(16)
        below.addWidget(_stacked(self.title, self.plot, self.surplus), 1)
        below.addWidget(self.details, 1)
        parts = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        parts.addWidget(self.views)
        parts.addWidget(chosen)
        parts.setSizes([640, 360])
        layout = QVBoxLayout(self.content)
        layout.setContentsMargins(12, 6, 12, 8)
        layout.addWidget(parts)
        self.setTabOrder(self.glance, self.leads.table)

    def show_evaluation(self, evaluation: Evaluation) -> None:
        site, cover = self._list_sites(list(evaluation.plant.sites)), self._cover
        if cover is None or cover.evaluation is not evaluation or cover.site != site:
            cover = self._cover = DaysOfCover(evaluation, site) if site else pooled_cover(evaluation)
            self._surpluses = surpluses(evaluation)
        before, self._rows = self._product, self._wanted(cover)
        if (selected := self.document.selected_product) != self._selected:
            self._selected = selected
            self._bring_up(cover, selected)
        names = [cover.products[row] for row in self._rows]
        text = tr("Products: {shown} of {count}") if len(names) < len(cover.products) else tr("Products: {count}")
        self.count.setText(text.format(shown=number(len(names)), count=number(len(cover.products))))
        if self._product not in names:
            self._product = next(iter(names), None)
        row = cover.products.index(self._product) if self._product else None
        if row is not None and (self._product != before or self._column >= len(cover.edges) - 1):
            self._column = cover.worst_column(row)
        if self.views.currentWidget() is self.products:
            self.products.show_rows(*total_rows(evaluation, names, site))
            self.products.select_row(names.index(self._product) if self._product else None)
        else:
            self.glance.show_cover(cover, self._rows)
            if row is not None:
                self.glance.point_at(row, self._column, scroll=self._product != before)
        self._show_product()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Keys that the filter and the lists have no use for move between them."""
        key, above = event.key(), self.products if self.products.isVisible() else self.glance
        if key == Qt.Key.Key_Escape:
            if not self.leads.table.hasFocus():
                self.search.clear()
            above.setFocus()
        elif key in (Qt.Key.Key_Down, Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.search.hasFocus():
            above.setFocus()
        else:
            super().keyPressEvent(event)

    def _wanted(self, cover: DaysOfCover) -> list[int]:
        rows, title = cover.worst_first(), cover.evaluation.plant.title
        if self.only_thin.isChecked():
            thin = cover.days.min(axis=1) < STEPS[0]
            rows = [row for row in rows if thin[row]]
        if typed := self.search.text():
            rows = [row for row in rows if has_words(title(cover.products[row]), typed)]
        return rows

    def _bring_up(self, cover: DaysOfCover, product: str | None) -> None:
        """A product that was chosen on another page is shown, whatever the filter was."""
        if product in cover.products:
            self._product = product
            if cover.products.index(product) not in self._rows:
                self._clear_filter()
                self._rows = self._wanted(cover)

    def _clear_filter(self) -> None:
        with QSignalBlocker(self.search), QSignalBlocker(self.only_thin):
            self.search.clear()
            self.only_thin.setChecked(False)

    def _show_product(self) -> None:
        if (cover := self._cover) is None:
            return
        evaluation, product = cover.evaluation, self._product
        title = tr("{product}: stock at the end of each period")
        if evaluation.plant.on_clock:
            title = tr("{product}: stock hour by hour")
        nothing = tr("No product matches the filter.") if cover.products else ""
        self.title.setText(title.format(product=evaluation.plant.title(product)) if product else nothing)
        found = sorted(self._surpluses, key=lambda surplus: surplus.product != product)
        self.surplus.setText(str(found[0]) if found and found[0].product == product else "")
        self.surplus.setToolTip(tooltip("\n".join(map(str, found[:_MOST_SURPLUSES]))))
        self.surplus.setVisible(bool(self.surplus.text()))
        self.plot.show_stock(evaluation, product, cover.site)
        self._show_cell(cover)
        if self.details.currentWidget() is self.periods:
            self.periods.show_rows(*period_rows(evaluation, product, cover.site))

    def _show_cell(self, cover: DaysOfCover) -> None:
        if self._product is None:
            self.leads.show_nothing()
            return
        self.plot.mark(*cover.edges[self._column : self._column + 2])
        if self.details.currentWidget() is self.leads:
            self.leads.show_cell(cover, cover.products.index(self._product), self._column)

    def _list_sites(self, sites: list[str]) -> str | None:
        """Gives the one chosen, or `None` for all together."""
        if sites != [self.sites.itemText(n) for n in range(1, self.sites.count())]:
            self.sites.clear()
            self.sites.addItems([tr("All sites"), *sites])
        self.sites.setVisible(len(sites) > 1)
        return self.sites.currentText() if self.sites.currentIndex() > 0 else None

    def _choose(self, row: int, column: int | None = None) -> None:
        assert self._cover
        before, self._product = self._product, self._cover.products[row]
        self._selected, self._column = self._product, self._cover.worst_column(row) if column is None else column
        self.document.select(product=self._product)
        if self._product == before:
            self._show_cell(self._cover)
        else:
            self._show_product()

    def _follow_selection(self) -> None:
        if self.document.selected_product != self._selected:
            self.invalidate()

    def _enter_cell(self) -> None:
        self.details.setCurrentWidget(self.leads)
        self.leads.take_focus()

    def _find(self, text: str) -> None:
        if text.isprintable() and text.strip():
            self.search.setFocus()
            self.search.setText(text)

    def _start_afresh(self) -> None:
        """The last plant's filter and choice mean nothing for this one."""
        self._clear_filter()
        self._cover = self._product = None
        self.invalidate()


def _stacked(*widgets: QWidget) -> QWidget:
    layout = QVBoxLayout(both := QWidget())
    layout.setContentsMargins(0, 4, 0, 4)
    layout.setSpacing(4)
    for widget in widgets:
        layout.addWidget(widget)
    return both
