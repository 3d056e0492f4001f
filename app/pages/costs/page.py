"""What the plan costs, by kind, and how it spends each line's time."""

import pyqtgraph as pg
from PySide6.QtWidgets import QGridLayout

from app.drawing.plot_axes import dress
from app.look import theme
from app.shell.plan_page import PlanPage
from app.shell.window import MainWindow
from app.widgets.figures import Cell, Figure, FiguresTable
from app.widgets.text import Label
from solver import Evaluation
from solver.plan.evaluation import COST_LABELS
from solver.plan.headline import count_changeovers
from solver.wording import number, percent, tr


class CostsPage(PlanPage):
    def __init__(self, window: MainWindow) -> None:
        super().__init__(window, "chart-bar", tr("Solve to see what the plan costs, and how busy each line is."))
        self.costs, self.lines = FiguresTable(tr("Costs")), FiguresTable(tr("Lines"))
        self.plot = pg.PlotWidget()
        self.plot.setAccessibleName(tr("Costs"))
        self.plot.setMouseEnabled(x=False, y=False)
        self.plot.hideAxis("bottom")
        self.plot.getAxis("left").setStyle(tickLength=0, tickTextOffset=8)
        self.plot.invertY()
        theme.changed.connect(self.invalidate)
        layout = QGridLayout(self.content)
        layout.setContentsMargins(12, 12, 12, 12)
        layout.setHorizontalSpacing(16)
        self._heading = Label(role="heading")
        layout.addWidget(self._heading, 0, 0, 1, 2)
        layout.addWidget(self.costs, 1, 0)
        layout.addWidget(self.plot, 1, 1)
        layout.addWidget(Label(tr("Hours of each line"), "heading"), 2, 0)
        layout.addWidget(self.lines, 3, 0, 1, 2)
        layout.setColumnStretch(0, 1)
        layout.setColumnStretch(1, 2)
        layout.setRowStretch(3, 1)

    def show_evaluation(self, evaluation: Evaluation) -> None:
        costs = {tr(COST_LABELS[kind]): cost for kind, cost in evaluation.costs.items() if cost or kind != "transfer"}
        self._heading.setText(tr("Costs by kind") if evaluation.cost else tr("This plan has no costs."))
        for widget in (self.costs, self.plot):
            widget.setVisible(bool(evaluation.cost or evaluation.revenue))
        self._show_costs(evaluation, costs)
        self._draw(costs)
        headers = [tr("Line"), tr("Available (h)"), tr("Running (h)"), tr("Changing over (h)"), tr("Idle (h)")]
        rows = [_line_row(evaluation, line) for line in evaluation.plant.lines]
        self.lines.show_rows([*headers, tr("Busy"), tr("Changeovers"), tr("Of no time")], rows)

    def _show_costs(self, evaluation: Evaluation, costs: dict[str, float]) -> None:
        total, settings = evaluation.cost, evaluation.plant.settings
        decimals = 0 if total >= 1000 else 2
        rows: list[list[Figure]] = [
            [kind, Cell(number(cost, decimals), cost), _share(cost, total)] for kind, cost in costs.items()
        ]
        sums = {tr("All costs"): total}
        if settings.objective == "profit":
            sums |= {tr("Margin earned"): evaluation.revenue, tr("Profit"): evaluation.objective}
        for name, amount in sums.items():
            rows.append([Cell(name, bold=True), Cell(number(amount, decimals), amount, bold=True), None])
        self.costs.show_rows([tr("Kind"), settings.currency or tr("Amount"), tr("Share")], rows)
        height = self.costs.verticalHeader().length() + self.costs.horizontalHeader().sizeHint().height() + 4
        for widget in (self.costs, self.plot):
            widget.setFixedHeight(height)

    def _draw(self, costs: dict[str, float]) -> None:
        plot, colors, amounts = self.plot, theme.colors(), list(costs.values())
        dress(plot)
        plot.clear()
        plot.getAxis("left").setTicks([list(enumerate(costs))])
        plot.getAxis("left").setWidth(max(map(self.fontMetrics().horizontalAdvance, costs)) + 20)
        rows = list(range(len(amounts)))
        plot.addItem(pg.BarGraphItem(x0=0, y=rows, width=amounts, height=0.6, brush=colors.accent, pen=pg.mkPen(None)))
        for row, amount in enumerate(amounts):
            plot.addItem(label := pg.TextItem(number(amount), colors.text, anchor=(0, 0.5)))
            label.setPos(amount, row)
        plot.setRange(xRange=(0, 1.18 * max(amounts) or 1), yRange=(-0.6, len(amounts) - 0.4), padding=0)


def _line_row(evaluation: Evaluation, line: str) -> list[Figure]:
    loads = evaluation.load[line]
    available = evaluation.plant.available_in_all(line)
    running, changing = sum(load.run_hours for load in loads), sum(load.changeover_hours for load in loads)
    hours = [Cell(number(h, 1), h) for h in (available, running, changing, max(available - running - changing, 0))]
    return [line, *hours, _share(running + changing, available), *count_changeovers(evaluation, line)]


def _share(part: float, whole: float) -> Cell:
    share = part / whole if whole else 0.0
    return Cell(percent(share, 0), share)
