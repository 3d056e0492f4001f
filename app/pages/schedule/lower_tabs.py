"""The tabs beneath the Gantt chart, which share its clock: stock, load and transfers."""

from PySide6.QtWidgets import QComboBox, QHBoxLayout, QTabWidget, QWidget

from app.document.document import Document
from app.drawing.gantt.loads import load_rows, transfer_rows
from app.drawing.gantt.row_chart import NAMES_WIDTH, SCROLL_WIDTH, RowChart
from app.drawing.stock_plot import StockPlot
from app.look import theme
from app.widgets.product_picker import ProductPicker
from solver import Evaluation
from solver.wording import tr


class LowerTabs(QTabWidget):
    """Only the tab on show is kept up to date."""

    def __init__(self, document: Document, above: RowChart) -> None:
        super().__init__()
        self.setMinimumHeight(110)
        self._document, self._above = document, above
        self._shown: Evaluation | None = None
        self._drawn: tuple[object, ...] = ()
        self.stock, self.load, self.transfers = StockPlot(), RowChart(calendar=False), RowChart(calendar=False)
        self.stock.hideAxis("bottom")
        self.stock.getAxis("left").setWidth(NAMES_WIDTH)
        self.stock.getPlotItem().layout.setContentsMargins(0, 0, SCROLL_WIDTH, 0)
        for view, title in ((self.stock, tr("Stock")), (self.load, tr("Load")), (self.transfers, tr("Transfers"))):
            view.setAccessibleName(title)
            self.addTab(view, title)
        self.product, self.site = ProductPicker(30), QComboBox()
        self._choices = QWidget()
        corner = QHBoxLayout(self._choices)
        corner.setContentsMargins(0, 2, SCROLL_WIDTH, 2)
        self.site.setAccessibleName(tr("Site"))
        self.site.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.site.setMinimumContentsLength(10)
        corner.addWidget(self.product)
        corner.addWidget(self.site)
        self.setCornerWidget(self._choices)
        above.span_changed.connect(self._keep_time)
        theme.changed.connect(self._keep_time)
        self.load.span_changed.connect(self._lead)
        self.transfers.span_changed.connect(self._lead)
        self.product.picked.connect(lambda: document.select(product=self.product.last_choice))
        self.site.activated.connect(self._draw)
        self.currentChanged.connect(self._draw)

    def show_evaluation(self, shown: Evaluation) -> None:
        if self._shown is None or self._shown.plant is not shown.plant:
            self.product.show_products(shown.plant, shown.plant.products, self.product.last_choice)
            self.site.clear()
            self.site.addItem(tr("All sites"), None)
            for site in shown.plant.sites:
                self.site.addItem(site, site)
            self.site.setVisible(len(shown.plant.sites) > 1)
        self._shown = shown
        # A search must not wipe what is being typed or picked.
        if not (self.product.hasFocus() and (self.product.isModified() or self.product.listed)):
            self.product.show_product(self._document.selected_product)
        self.setTabVisible(self.indexOf(self.transfers), bool(shown.plant.routes))
        self._draw()

    def _draw(self) -> None:
        shown, view, product = self._shown, self.currentWidget(), self.product.last_choice
        wanted = (shown, view, *((product, self.site.currentData()) if view is self.stock else ()))
        if shown is None or wanted == self._drawn:
            return
        self._drawn = wanted
        self._choices.setVisible(view is self.stock)
        if isinstance(view, RowChart):
            view.blockSignals(True)  # Its first showing must not zoom the chart above.
            view.show_rows(shown.plant, load_rows(shown) if view is self.load else transfer_rows(shown))
            view.blockSignals(False)
        else:
            self.stock.show_stock(shown, product, self.site.currentData())
        self._keep_time()

    def _keep_time(self) -> None:
        if isinstance(view := self.currentWidget(), RowChart):
            view.follow(*self._above.span)
        else:
            self.stock.setXRange(*self._above.span, padding=0)

    def _lead(self, low: float, high: float) -> None:
        self._above.show_span(low, high)
