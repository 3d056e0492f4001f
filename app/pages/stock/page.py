"""Stock and lateness for each product: all of them in a table, and the chosen one period by period."""

from collections.abc import Mapping, Sequence

from PySide6.QtWidgets import QComboBox, QGridLayout, QHBoxLayout

from app.drawing.stock_plot import StockPlot, levels_of, places_of
from app.look import theme
from app.shell.plan_page import PlanPage
from app.shell.window import MainWindow
from app.widgets.figures import Cell, Figure, FiguresTable
from app.widgets.text import Label
from solver import Evaluation
from solver.analysis.delays import late_by_place
from solver.plan.faults import UNIT_TOLERANCE
from solver.plan.stock import StockLevel
from solver.plan.surplus import surpluses
from solver.plant.plant import Place
from solver.wording import number, phrase, tr

# By the fields of `StockLevel`. Those that most plants never use get a column only where they are used.
_COLUMNS = {
    "made": phrase("Made"),
    "arrived": phrase("Arrived"),
    "sent": phrase("Sent"),
    "demand": phrase("Demand"),
    "extra_sales": phrase("Extra sales"),
    "stock": phrase("Closing stock"),
    "late": phrase("Late"),
}
_SELDOM_USED = ("arrived", "sent", "extra_sales")
_MOST_SURPLUSES = 3


class StockPage(PlanPage):
    def __init__(self, window: MainWindow) -> None:
        super().__init__(window, "warehouse", tr("Solve to see each product's stock, and what is late."))
        self._names: list[str] = []
        self.products, self.periods = FiguresTable(tr("Products")), FiguresTable(tr("Periods"))
        self.plot, self.title = StockPlot(), Label(role="heading")
        self.sites, self.surplus = QComboBox(), Label(role="warning", wrap=True)
        self.sites.setAccessibleName(tr("Site"))
        self.sites.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.sites.activated.connect(self.invalidate)
        self.products.row_selected.connect(self._choose)
        self.document.selection_changed.connect(self.invalidate)
        head = QHBoxLayout()
        head.addWidget(Label(tr("Units over the whole horizon"), "heading"), 1)
        head.addWidget(self.sites)
        layout = QGridLayout(self.content)
        layout.setContentsMargins(12, 12, 12, 12)
        layout.setHorizontalSpacing(16)
        layout.addLayout(head, 0, 0)
        layout.addWidget(self.products, 1, 0, 2, 1)
        layout.addWidget(self.title, 0, 1)
        layout.addWidget(self.plot, 1, 1)
        layout.addWidget(self.periods, 2, 1)
        layout.addWidget(self.surplus, 3, 0, 1, 2)
        for index, (across, down) in enumerate(((1, 5), (1, 4))):
            layout.setColumnStretch(index, across)
            layout.setRowStretch(index + 1, down)

    def show_evaluation(self, evaluation: Evaluation) -> None:
        site = self._list_sites(list(evaluation.plant.sites))
        self._names = [name for name in evaluation.plant.products if places_of(evaluation, name, site)]
        late = late_by_place(evaluation)
        headers = [tr("Product"), tr("Late"), tr("Opening"), tr("Made"), tr("Demand"), tr("Closing")]
        self.products.show_rows(headers, [_totals(evaluation, late, name, site) for name in self._names])
        chosen = self.document.selected_product
        product = chosen if chosen in self._names else next(iter(self._names), None)
        self.products.select_row(self._names.index(product) if product else None)
        title = tr("{product}: stock at the end of each period")
        if evaluation.plant.on_clock:
            title = tr("{product}: stock hour by hour, with each order at its deadline")
        self.title.setText(title.format(product=product) if product else "")
        found = sorted(surpluses(evaluation), key=lambda surplus: surplus.product != product)
        more = [tr("…and {count} more").format(count=number(len(found) - _MOST_SURPLUSES))]
        self.surplus.setText("\n".join([*map(str, found[:_MOST_SURPLUSES]), *more * (len(found) > _MOST_SURPLUSES)]))
        self.surplus.setVisible(bool(found))
        self.plot.show_stock(evaluation, product, site)
        levels = levels_of(evaluation, places_of(evaluation, product, site)) if product else []
        self._show_periods(evaluation, levels)

    def _list_sites(self, sites: list[str]) -> str | None:
        """Gives the one chosen, or `None` for all together."""
        if sites != [self.sites.itemText(n) for n in range(1, self.sites.count())]:
            self.sites.clear()
            self.sites.addItems([tr("All sites"), *sites])
        self.sites.setVisible(len(sites) > 1)
        return self.sites.currentText() if self.sites.currentIndex() > 0 else None

    def _show_periods(self, evaluation: Evaluation, levels: Sequence[StockLevel]) -> None:
        used = [key for key in _COLUMNS if key not in _SELDOM_USED or any(getattr(level, key) for level in levels)]
        rows: list[list[Figure]] = [
            [row.period, *(_units(getattr(level, key), late=key == "late") for key in used)]
            for row, level in zip(evaluation.plant.periods, levels, strict=False)
        ]
        self.periods.show_rows([tr("Period"), *(tr(_COLUMNS[key]) for key in used)], rows)

    def _choose(self, row: int) -> None:
        self.document.select(product=self._names[row])


def _totals(evaluation: Evaluation, late: Mapping[Place, float], product: str, site: str | None) -> list[Figure]:
    plant, places = evaluation.plant, places_of(evaluation, product, site)
    by_place = [evaluation.stock[place] for place in places]
    levels = [level for each in by_place for level in each]
    return [
        Cell(product, mark=theme.product_color(plant.draft, product)),
        _units(sum(late.get(place, 0.0) for place in places), late=True),
        _units(sum(plant.stock[place].opening for place in places if place in plant.stock)),
        _units(sum(level.made for level in levels)),
        _units(sum(level.demand for level in levels)),
        _units(sum(each[-1].stock for each in by_place)),
    ]


def _units(units: float, *, late: bool = False) -> Cell:
    if units <= UNIT_TOLERANCE:
        return Cell("–", 0.0, "muted")
    return Cell(number(units, 0 if units >= 10 else None), units, "error" if late else "")
