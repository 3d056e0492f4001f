"""Costs, loads, stock and lateness of several plans, in one color and one symbol for each plan."""

from collections.abc import Callable, Mapping, Sequence

import pyqtgraph as pg
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QWidget

from app.drawing.plot_axes import NumberAxis, PeriodAxis, dress
from app.look import theme
from app.pages.scenarios.compare.tables import heading
from app.widgets.text import Label
from solver import Evaluation
from solver.analysis.compare.comparison import Comparison
from solver.analysis.compare.figures import busy, late_by_period, stock_by_period
from solver.plan.evaluation import COST_LABELS
from solver.wording import tr

_SYMBOLS = {"o": "●", "s": "■", "t1": "▲", "d": "◆", "t": "▼", "star": "★"}
Series = Mapping[str, float]  # A plan's figures, by what stands under them.


def _symbol(place: int) -> str:
    return list(_SYMBOLS)[place % len(_SYMBOLS)]


class _Plot(pg.PlotWidget):  # type: ignore[misc]
    def __init__(self, title: str) -> None:
        super().__init__(axisItems={"left": NumberAxis(), "bottom": PeriodAxis()})
        self.setAccessibleName(title)
        self.setMouseEnabled(x=False, y=False)
        self.showGrid(y=True, alpha=0.5)

    def show_series(self, names: Sequence[str], series: Sequence[Series], *, bars: bool) -> None:
        dress(self)
        self.clear()
        self.getAxis("bottom").show_names(dict(enumerate(names)))
        width = min(0.8 / len(series), len(names) / 10)
        for place, figures in enumerate(series):
            color, shift = theme.series_color(place), (place + 0.5 - len(series) / 2) * width if bars else 0.0
            across = [n + shift for n, name in enumerate(names) if name in figures]
            up = [round(figures[name], 2) for name in names if name in figures]
            if bars and up:
                self.addItem(pg.BarGraphItem(x=across, height=up, width=0.9 * width, brush=color, pen=pg.mkPen(None)))
            pen = None if bars else pg.mkPen(color, width=2)
            marks = {"symbolBrush": color, "symbolPen": theme.colors().muted, "symbolSize": 8}
            self.plot(across, up, pen=pen, symbol=_symbol(place), antialias=True, **marks)
        most = max([1.0, *(figure for figures in series for figure in figures.values())])
        self.setRange(xRange=(-0.5, len(names) - 0.5), yRange=(-0.08 * most, 1.08 * most), padding=0)


class Charts(QWidget):
    def __init__(self) -> None:
        super().__init__()
        titles = (tr("Costs by kind"), tr("Lines busy (%)"), tr("Stock (units)"), tr("Late (units)"))
        self.plots, self._key, grid = [_Plot(title) for title in titles], QHBoxLayout(), QGridLayout(self)
        grid.addLayout(self._key, 0, 0, 1, 2)
        for place, (title, plot) in enumerate(zip(titles, self.plots, strict=True)):
            grid.addWidget(Label(title, "heading"), 1 + place // 2 * 2, place % 2)
            grid.addWidget(plot, 2 + place // 2 * 2, place % 2)
            grid.setColumnStretch(place % 2, 1)

    def show_comparison(self, comparison: Comparison) -> None:
        self._show_key(list(comparison.plans))
        plans, (costs, lines, stock, late) = list(comparison.plans.values()), self.plots
        kinds = {kind: tr(label) for kind, label in COST_LABELS.items() if any(round(p.costs[kind], 2) for p in plans)}
        costs.show_series(list(kinds.values()), [{kinds[k]: plan.costs[k] for k in kinds} for plan in plans], bars=True)
        loads = [{line: busy(plan, [line]) for line in plan.load} for plan in plans]
        lines.show_series(list(dict.fromkeys(line for load in loads for line in load)), loads, bars=True)
        rows = sorted((row for plan in plans for row in plan.plant.periods), key=lambda row: row.end)
        periods = list(dict.fromkeys(row.period for row in rows))
        for plot, figures in ((stock, stock_by_period), (late, late_by_period)):
            plot.show_series(periods, [_by_period(plan, figures) for plan in plans], bars=False)

    def _show_key(self, names: Sequence[str]) -> None:
        while item := self._key.takeAt(0):
            if widget := item.widget():
                widget.setParent(None)
        for place, name in enumerate(names):
            mark = Label(_SYMBOLS[_symbol(place)])
            mark.setStyleSheet(f"color: {theme.series_color(place).name()}; font-size: 13pt")
            self._key.addWidget(mark)
            self._key.addWidget(Label(heading(name, len(names))))
            self._key.addSpacing(10)
        self._key.addStretch()


def _by_period(plan: Evaluation, figures: Callable[[Evaluation], list[float]]) -> Series:
    return dict(zip(plan.plant.period_index, figures(plan), strict=True))
